// What the runners and the importer agree on.
import { Schema } from "effect"
import { compile, CountryCode, EmailAddress, model, Money, optional } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import { ClusterSchema, Entity } from "effect/cluster"
import { Rpc } from "effect/rpc"

export const Invoice = compile(
  model("Invoice", {
    id: Schema.Int,
    email: EmailAddress,
    country: CountryCode,
    total: Money,
    note: optional(Schema.String)
  })
)

export const options: Batch.Options = { unique: [["id"]] }

/** A runner stores the rows of a part itself, so it sends back no values. */
export const PartStore = Entity.make("PartStore", [
  Rpc.make("Store", {
    payload: { importId: Schema.String, part: Batch.Part },
    // A part that is sent again gets the stored answer.
    primaryKey: ({ importId, part }) => `${importId}:${part.records[0]}`,
    success: Batch.DecodedPart(Schema.Null),
    error: Batch.ImportError
  }).annotate(ClusterSchema.Persisted, true)
])
