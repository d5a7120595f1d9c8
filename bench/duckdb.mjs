// duckdb.mjs TABLE IN OUT does what a data engineer would write in place of `check --out`: typed columns and patterns.
import { DuckDBInstance } from "@duckdb/node-api"
import { TABLES } from "./tables.mjs"

const [table, ...paths] = process.argv.slice(2)
const [input, output] = paths.map((path) => `'${path.replaceAll("'", "''")}'`)
const connection = await (await DuckDBInstance.create(":memory:", { threads: "2" })).connect()

await connection.run(`COPY (${TABLES[table].query(input)}) TO ${output} (FORMAT json)`)
