import { Effect, Schema, type Stream } from "effect"
import * as Batch from "effect-primitives/batch"
import * as Report from "effect-primitives/report"
import * as TableSchema from "effect-primitives/table-schema"

declare const spec: TableSchema.Spec
declare const file: Blob

TableSchema.load({}) satisfies Effect.Effect<TableSchema.Spec, TableSchema.SpecError>
TableSchema.decode({ spec, open: () => file }) satisfies Stream.Stream<
  Batch.Event<TableSchema.Row>,
  Batch.ImportError | TableSchema.SpecError
>
void Effect.runPromise(Batch.collect(spec.schema, file, spec.options))
Report.acceptedWriter(spec.schema, "csv", { fields: spec.fields }).row({}) satisfies string
// @ts-expect-error A foreign key reads the file again, so the table needs a function that opens it.
TableSchema.decode({ spec, open: file })
// @ts-expect-error No workbook is written.
Report.acceptedWriter(spec.schema, "xlsx")

const Note = Schema.Struct({ text: Schema.String })
declare const accepted: Batch.Accepted<typeof Note.Type>
Report.acceptedWriter(Note, "csv").row(accepted.value)
// @ts-expect-error an event is not a row
Report.acceptedWriter(Note, "csv").row(accepted)
