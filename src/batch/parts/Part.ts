/** The two messages of an import in parts. They are plain data, so they can go to another thread or machine. */
import type { NonEmptyReadonlyArray } from "effect/Array"
import * as Schema from "effect/Schema"
import { Issue } from "../api/Event.js"

/** Some records of a file, with everything that was detected about how to read them. Its secrets are not masked. */
export interface Part {
  /** The number of each record, as in its event. No other part of the import has any of them. */
  readonly records: ReadonlyArray<number>
  /** The line of each record. */
  readonly lines: ReadonlyArray<number>
  /** The cells, in a form that only the same version of this library reads. */
  readonly packed: {
    readonly setting: string
    readonly text: string
    readonly lengths: ReadonlyArray<number>
  }
}

const wholeNumbers = /* @__PURE__ */ Schema.Array(Schema.Int)

/** The Schema of a part, for an Rpc. */
export const Part: Schema.Codec<Part> = Schema.Struct({
  records: wholeNumbers,
  lines: wholeNumbers,
  packed: Schema.Struct({ setting: Schema.String, text: Schema.String, lengths: wholeNumbers })
}).annotate({ identifier: "ImportPart" })

/** The result of decoding a part. Its unique keys have not yet been compared with those of other rows. */
export interface DecodedPart<A> {
  /** The number of each valid record. Such a record may still be rejected later, as a `Duplicate`. */
  readonly records: ReadonlyArray<number>
  /**
   * The value of each valid record. Before you send the part back, you may replace each value, for example with its text
   * or with `null`. The replacement becomes the value of the `Accepted` event.
   */
  readonly values: ReadonlyArray<A>
  /** The issues of each of the other records. */
  readonly failures: ReadonlyArray<NonEmptyReadonlyArray<Issue>>
  /** The values of every record's unique keys, secrets included. */
  readonly keys: ReadonlyArray<string | null>
  /** The fields to which `padZeros` has added zeros, each with the number of such cells. */
  readonly padded: ReadonlyArray<readonly [field: string, count: number]>
}

/** Makes the Schema of a decoded part whose values have the given Schema. */
export const DecodedPart = <S extends Schema.Top>(
  value: S
): Schema.Codec<DecodedPart<S["Type"]>, unknown, S["DecodingServices"], S["EncodingServices"]> =>
  Schema.Struct({
    records: wholeNumbers,
    values: Schema.Array(value),
    failures: Schema.Array(Schema.NonEmptyArray(Issue)),
    keys: Schema.Array(Schema.NullOr(Schema.String)),
    padded: Schema.Array(Schema.Tuple([Schema.String, Schema.Int]))
  })
