/** The two messages of an import in parts. They are plain data, so they can go to another thread or machine. */
import type { NonEmptyReadonlyArray } from "effect/Array"
import * as Schema from "effect/Schema"
import { Issue } from "../Event.js"

/** Some records of a file, and all that has been settled about how to read them. It holds secrets in the clear. */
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

/** What the records of a part have decoded to, before their unique keys are compared with those of other rows. */
export interface DecodedPart<A> {
  /** The number of each record that has decoded. */
  readonly records: ReadonlyArray<number>
  /** The value of each. You may replace them one for one, such as by their text, before you send them back. */
  readonly values: ReadonlyArray<A>
  /** The issues of each of the other records. */
  readonly failures: ReadonlyArray<NonEmptyReadonlyArray<Issue>>
  /** The values of every record's unique keys, secrets included. */
  readonly keys: ReadonlyArray<string | null>
  /** Each field whose cells have got leading zeros, and how many have. */
  readonly padded: ReadonlyArray<readonly [field: string, count: number]>
}

/** The Schema of a decoded part whose values have the given Schema. */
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
