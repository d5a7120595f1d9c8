// One runner. Start one for each core of each machine: tsx examples/cluster/runner.ts HOST PORT
import { Console, Effect, Layer, Schedule } from "effect"
import * as Batch from "effect-primitives/batch"
import * as Report from "effect-primitives/report"
import { SqlClient } from "effect/sql"
import { runnerAt } from "./layers.js"
import { Invoice, options, PartStore } from "./protocol.js"

const [host = "127.0.0.1", port = "34431"] = process.argv.slice(2)

const Handlers = PartStore.toLayer(
  Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const decode = Batch.partDecoder(Invoice, options)
    const writer = Report.acceptedWriter(Invoice, "jsonl")

    const store = Effect.fnUntraced(function* (
      importId: string,
      first: number,
      decoded: Batch.DecodedPart<typeof Invoice.Type>
    ) {
      const claimed = yield* sql`
        INSERT INTO import_parts VALUES (${importId}, ${first}, ${`${host}:${port}`})
        ON CONFLICT DO NOTHING RETURNING 1`
      if (claimed.length === 0) return
      const rows = decoded.values.map((value, index) => ({
        record: decoded.records[index],
        invoice: writer.row(value)
      }))
      yield* sql`
        INSERT INTO import_rows
        SELECT ${importId}, record, invoice::json
        FROM json_to_recordset(${JSON.stringify(rows)}::text::json) AS given (record bigint, invoice text)`
    }, sql.withTransaction)

    return {
      Store: Effect.fnUntraced(function* ({ payload: { importId, part } }) {
        const decoded = yield* decode(part)
        yield* store(importId, part.records[0]!, decoded).pipe(
          Effect.retry({ schedule: Schedule.exponential("200 millis"), times: 5 }),
          Effect.orDie
        )
        return { ...decoded, values: decoded.values.map(() => null) }
      })
    }
  })
)

const Ready = Layer.effectDiscard(Console.log(`Listening on ${host}:${port}`))

await Effect.runPromise(Layer.launch(Ready.pipe(Layer.provide(Handlers), Layer.provide(runnerAt(host, Number(port))))))
