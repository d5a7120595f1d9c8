// Imports a customer file that has mistakes in it, and shows the accepted rows and every error.
import { createReadStream } from "node:fs"
import { Effect } from "effect"
import { Iban, Money } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import Customer from "./row.js"

const file = createReadStream(new URL("customers.csv", import.meta.url))
const { counts, issues, notices, rows } = await Effect.runPromise(
  Batch.collect(Customer, file, { unique: [["id"], ["email"]] })
)

const printTable = (title: string, table: ReadonlyArray<ReadonlyArray<string | number>>) => {
  const widths = (table[0] ?? []).map((_, column) => Math.max(...table.map((row) => String(row[column]).length)))
  const lines = table.map((row) => `  ${row.map((cell, column) => String(cell).padEnd(widths[column]!)).join("  ")}`)
  console.log(`${title}\n${lines.map((line) => line.trimEnd()).join("\n")}\n`)
}

printTable("Accepted rows, in their canonical form", [
  ["id", "name", "email", "country", "postalCode", "iban", "joined", "balance"],
  ...rows.map((row) => [
    row.id,
    row.name,
    row.email,
    row.country,
    row.postalCode ?? "",
    row.iban === undefined ? "" : Iban.mask(row.iban).slice(-8),
    row.joined,
    Money.format(row.balance)
  ])
])

printTable("Errors", [
  ["line", "column", "value", "cause"],
  ...issues.map(({ code, column, line, message, value }) => [
    line,
    column ?? "(whole row)",
    value ?? "",
    `${code}: ${message}`
  ])
])

printTable(
  "Notices",
  notices.map(({ message }) => [message])
)

console.log(`${counts.read} rows read: ${counts.accepted} accepted, ${counts.rejected} rejected, ${counts.skipped} skipped

The command line does the same, and can write the rows and a report:
  cd examples/import-customers
  npx effect-primitives check customers.csv --schema spec.json --rejects rejects.csv --report report.html`)
