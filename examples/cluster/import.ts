// Imports a file over the runners: tsx examples/cluster/import.ts FILE IMPORT_ID
// After a crash, run it again with the same file and id. Nothing is stored twice.
import { createReadStream } from "node:fs"
import { Effect, Stream } from "effect"
import * as Batch from "effect-primitives/batch"
import * as Report from "effect-primitives/report"
import { SqlClient } from "effect/sql"
import { Client } from "./layers.js"
import { Invoice, options, PartStore } from "./protocol.js"

const [file, importId] = process.argv.slice(2)
if (file === undefined || importId === undefined) throw new Error("Give a file and an id for its import")

/** An entity takes one part at a time, so this many are in work at once. */
const ENTITIES = 16

const program = Effect.gen(function* () {
  const sql = yield* SqlClient.SqlClient
  const entity = yield* PartStore.client
  const findings = new Report.Findings()
  let sent = 0
  const decode = (part: Batch.Part) => entity(`${sent++ % ENTITIES}`).Store({ importId, part })

  // Only this side sees that a row repeats an earlier one, so it takes such a row out again.
  const storeRejected = Effect.fnUntraced(function* (rejected: ReadonlyArray<Batch.Rejected>) {
    const issues = rejected.flatMap(({ issues: own, record }) =>
      own.map((issue, position) => ({ record, position, issue: JSON.stringify(issue) }))
    )
    yield* sql`
      WITH given AS (
        SELECT * FROM json_to_recordset(${JSON.stringify(issues)}::text::json) AS given (record bigint, position integer, issue text)
      ), repeated AS (
        DELETE FROM import_rows WHERE import_id = ${importId} AND record IN (SELECT record FROM given)
      )
      INSERT INTO import_issues SELECT ${importId}, record, position, issue::json FROM given ON CONFLICT DO NOTHING`
  })

  const events = Batch.decodeInParts(
    Invoice,
    createReadStream(file),
    { decode, partSize: 2000, concurrency: ENTITIES },
    options
  )
  yield* Stream.runForEachArray(events, (chunk) => {
    for (const event of chunk) findings.take(event)
    const rejected = chunk.filter((event) => event._tag === "Rejected")
    return rejected.length === 0 ? Effect.void : storeRejected(rejected)
  })
  process.stdout.write(Report.summary(findings.outcome(file)))
})

await Effect.runPromise(Effect.provide(program, Client))
