import { Context, Effect, Schema, SchemaGetter, Stream } from "effect"
import { EmailAddress, type Iban, model } from "effect-primitives"
import * as Batch from "effect-primitives/batch"

const Subscriber = model("Subscriber", { email: EmailAddress })
type Subscriber = typeof Subscriber.Type

declare const bytes: Uint8Array
declare const report: Effect.Success<typeof collected>

// Rows keep their brands, and bytes bring no error or service of their own.
export const collected = Batch.collect(Subscriber, bytes)
collected satisfies Effect.Effect<Batch.FileReport<Subscriber>, Batch.ImportError>
Batch.decode(Subscriber, new Blob([])) satisfies Stream.Stream<Batch.Event<Subscriber>, Batch.ImportError>
Batch.collectRows(Subscriber, [{}]) satisfies Effect.Effect<Batch.Report<Subscriber>, Batch.ImportError>
// @ts-expect-error An email address is no IBAN.
report.rows[0]!.email satisfies Iban

// A Stream's errors and services pass through, and so do the schema's services.
class Disk extends Context.Service<Disk, string>()("Disk") {}
declare const stream: Stream.Stream<Uint8Array, "gone", Disk>
Batch.collect(Subscriber, stream) satisfies Effect.Effect<unknown, Batch.ImportError | "gone", Disk>
// @ts-expect-error The source's error must be handled.
Batch.collect(Subscriber, stream) satisfies Effect.Effect<unknown, Batch.ImportError, Disk>

const Stored = Schema.Struct({
  path: Schema.String.pipe(
    Schema.decode({
      decode: SchemaGetter.checkEffect((path: string) => Disk.useSync((root) => path.startsWith(root))),
      encode: SchemaGetter.passthrough()
    })
  )
})
// @ts-expect-error The schema needs a service.
void Effect.runPromise(Batch.collect(Stored, bytes))

// @ts-expect-error A path is no source.
void Batch.collect(Subscriber, "subscribers.csv")
// @ts-expect-error Objects in memory have no delimiter.
void Batch.collectRows(Subscriber, [], { delimiter: ";" })

// The options of a text file are typed, and so is what the layout says of them.
void Batch.collect(Subscriber, bytes, { header: false, columns: { email: 3 }, quote: false, recordsAt: "data" })
report.layout.quote satisfies string | false | undefined
// @ts-expect-error Only `false` turns quotes off.
void Batch.collect(Subscriber, bytes, { quote: true })
// @ts-expect-error Objects in memory have no footer.
void Batch.collectRows(Subscriber, [], { skipFooter: 1 })

// A workbook has its options, and a preview lists its sheets.
void Effect.map(Batch.preview(bytes, { range: "A:D", skipHidden: true }), ({ sheets }) => {
  sheets?.[0]?.tables satisfies ReadonlyArray<string> | undefined
})
// @ts-expect-error Objects in memory have no range.
void Batch.collectRows(Subscriber, [], { range: "A:D" })
