/** Proposes a Table Schema from the start of a file. It adds no constraint, as a sample proves none. */
import * as DateTime from "effect/DateTime"
import * as Effect from "effect/Effect"
import type { Preview } from "../../batch/api/Event.js"
import { loose } from "../../batch/layout/nearest.js"
import type { Spelling } from "../../batch/api/Options.js"
import { listed, quoted } from "../../batch/api/phrases.js"
import { trim } from "../../schema/pastedText.js"
import { findType } from "../catalog.js"
import type { FieldDescriptor, TableDescriptor } from "../descriptor.js"
import { ADDRESS_HEADER, CLUES, SECRET_HEADER } from "./clues.js"
import { plainField } from "./plainField.js"
import { type Context, primitiveField } from "./primitiveField.js"
import { type Sample, wordsOf } from "./Sample.js"

/** The options of {@link infer}, with which you say how the file's cells are written. */
export type InferOptions = Pick<Spelling, "missingValues" | "decimal" | "dateOrder" | "pivotYear">

/** A proposed Table Schema. */
export interface Inference {
  readonly tableSchema: TableDescriptor
  /** The positions of the columns whose headers are too alike to tell apart. Pass them as an import's `columns`. */
  readonly columns: Readonly<Record<string, number>>
  /** Messages about what was assumed, and about columns that could have a stricter type. */
  readonly notices: ReadonlyArray<string>
}

/** What publishers write for a value that is missing or withheld. */
const MARKER = /^(?:#?n\/?a|n\.a\.|nan|null|none|nil|[-–—.?*]{1,3})$/i

interface Guess {
  readonly field: FieldDescriptor
  readonly stricter?: string | undefined
}

const typeOf = async (sample: Sample, context: Context): Promise<Guess> => {
  const { name, values, words } = sample
  const proposal = await primitiveField(sample, context)
  if (proposal !== undefined && "field" in proposal) return { field: { name, ...proposal.field } }
  const plain = plainField(sample)
  // "Credit card" may head amounts, and no secret has a fraction.
  const isSecret = SECRET_HEADER.test(words) && !(plain.type === "number" && values.some((value) => /[.,]/.test(value)))
  const isMasked = isSecret || CLUES.some(({ isSecret, primitive }) => isSecret && primitive === proposal?.stricter)
  return { field: { name, ...(isMasked ? { type: "string", secret: true } : plain) }, stricter: proposal?.stricter }
}

/** A marker is missing only where it keeps a column from having a type. In text it stays, and `NA` may be Namibia. */
const guessOf = async (sample: Sample, context: Context, missing: ReadonlyArray<string>): Promise<Guess> => {
  const markers = [...new Set(sample.values.filter((value) => MARKER.test(value)))]
  const isKept = sample.values.map((value) => !MARKER.test(value))
  if (markers.length === 0 || !isKept.includes(true)) return typeOf(sample, context)
  const kept = <A>(list: ReadonlyArray<A>) => list.filter((_, index) => isKept[index])
  const guess = await typeOf({ ...sample, values: kept(sample.values), records: kept(sample.records) }, context)
  const { primitive, type } = guess.field
  const isValue =
    primitive === undefined ? () => type === "string" || type === "any" : (await findType(primitive)).info.is
  const absent = markers.filter((marker) => !isValue(marker))
  return absent.length === 0 ? guess : { ...guess, field: { ...guess.field, missingValues: [...missing, ...absent] } }
}

const noticesOf = (guesses: ReadonlyArray<Guess>, missing: ReadonlyArray<string>): Array<string> => {
  const about = (start: string, detailOf: (guess: Guess) => string | false | undefined) => {
    const items = guesses.flatMap((guess) => (detailOf(guess) ? `${guess.field.name} (${detailOf(guess)})` : []))
    return items.length === 0 ? [] : [`${start}: ${listed(items, 6)}`]
  }
  const pivotOf = ({ field }: Guess) => field.options?.["pivotYear"] as number | undefined
  return [
    ...about("These texts are read as missing values", ({ field }) =>
      (field.missingValues as Array<string> | undefined)?.slice(missing.length).map(quoted).join(", ")
    ),
    ...about(
      "Two-digit years are read as years in these ranges",
      (guess) => pivotOf(guess) !== undefined && `${pivotOf(guess)} to ${pivotOf(guess)! + 99}`
    ),
    ...about(
      "A spec could give these columns a stricter primitive, which would rewrite or reject some values",
      ({ stricter }) => stricter
    )
  ]
}

/** Headers match loosely, so columns whose headers are alike go by their positions. A repeated name gets its number. */
const withOwnNames = (samples: ReadonlyArray<Sample>) => {
  const keyOf = ({ name }: Sample) => loose(name) || name
  const counts = new Map<string, number>()
  for (const sample of samples) counts.set(keyOf(sample), (counts.get(keyOf(sample)) ?? 0) + 1)
  const taken = new Set<string>()
  const columns: Array<readonly [string, number]> = []
  const named = samples.flatMap((sample, index) => {
    if (sample.name === "") return []
    const name = taken.has(sample.name) ? `${sample.name} (${index + 1})` : sample.name
    taken.add(name)
    if (counts.get(keyOf(sample))! > 1) columns.push([name, index + 1])
    return { ...sample, name, index }
  })
  return { named, columns: Object.fromEntries(columns) }
}

const inferTable = async (
  { layout, records }: Preview,
  options: InferOptions,
  thisYear: number
): Promise<Inference> => {
  const missing = [...new Set(["", ...(options.missingValues ?? [])])]
  const isJson = layout.format.startsWith("json")
  // As in an import, a lone dot is a decimal point where a decimal comma is unlikely.
  const trustsDot =
    layout.delimiter === undefined ||
    (layout.delimiter === "," &&
      layout.columns.length > 1 &&
      !records.some((record) => record.some((cell) => /^-?\d+,(?:\d\d?|\d{4,})$/.test(cell))))
  const samples = layout.columns.map(({ name }, index): Sample => {
    const filled = records.filter((record) => !missing.includes(trim(record[index] ?? "")))
    // Long text is no primitive, and its start shows that.
    const values = filled.map((record) => trim(record[index]!).slice(0, 400))
    return { ...options, name: trim(name), words: wordsOf(name), values, records: filled, isJson, trustsDot, thisYear }
  })
  const { columns, named } = withOwnNames(samples)
  const hasAddress = named.some(({ words }) => ADDRESS_HEADER.test(words))
  let guesses = await Promise.all(named.map((sample) => guessOf(sample, { hasAddress }, missing)))

  const countries = named.filter((_, index) => guesses[index]!.field.primitive === "CountryCode")
  if (countries.length === 1) {
    const { read } = (await findType("CountryCode")).info
    const at = countries[0]!.index
    const country = { name: countries[0]!.name, of: (record: ReadonlyArray<string>) => read(record[at]) }
    const mayDepend = ({ words }: Sample) => CLUES.some(({ byCountry, header }) => byCountry && header?.test(words))
    guesses = await Promise.all(
      named.map(async (sample, index) =>
        mayDepend(sample) ? guessOf(sample, { hasAddress, country }, missing) : guesses[index]!
      )
    )
  }
  const fields = guesses.map(({ field }) => field)
  return {
    tableSchema: { fields, ...(missing.length > 1 && { missingValues: missing }) },
    columns: isJson ? {} : columns,
    notices: noticesOf(guesses, missing)
  }
}

/**
 * Proposes a Table Schema for the records of a `Batch.preview`. A guessed type never changes the meaning of a value, and
 * no field becomes required or unique.
 *
 * | Column | Inferred type |
 * | --- | --- |
 * | Values with a fixed form or a check digit, such as emails and IBANs | That primitive, if three quarters of the values look like it and are valid. Half is enough if the header suggests it. A word that fails three times makes the column text. |
 * | Countries, currencies, names and places | That primitive, if it accepts every value as it is written |
 * | `France`, `5 in`, `12.5%` or `3 EUR` | Text. A notice names the stricter primitive. |
 * | Numbers | `integer` or `number`, if 95% are numbers and the rest have a letter among their digits, as `1O` has, or are errors such as `#REF!`. The field is `lossless`, so a `02138` after the sample is rejected and not read as 2138. |
 * | Digits with a leading zero or under a header such as "zip", and versions such as 1.1 and 1.10 | Text |
 * | Dates | `date` or `datetime`, unless the order of day and month is unclear |
 * | Dates with two-digit years | A date with a `pivotYear` in its options. Years are at most ten years ahead, and births are in the past. |
 * | `NA`, `NULL`, `-` and the like, among values that are not text | The type of the other values, with these markers as its `missingValues` |
 *
 * ```ts
 * import { Effect } from "effect"
 * import * as Batch from "effect-primitives/batch"
 * import * as TableSchema from "effect-primitives/table-schema"
 *
 * const start = Batch.preview(new Blob(["country,people\nFrance,68\nMalta,NA\n"]))
 * const { tableSchema } = await Effect.runPromise(Effect.flatMap(start, (preview) => TableSchema.infer(preview)))
 * tableSchema.fields.map(({ missingValues, type }) => [type, missingValues]) // => [["string", undefined], ["integer", ["", "NA"]]]
 * ```
 */
export const infer = (preview: Preview, options: InferOptions = {}): Effect.Effect<Inference> =>
  Effect.flatMap(DateTime.now, (now) =>
    Effect.promise(() => inferTable(preview, options, DateTime.getPartUtc(now, "year")))
  )
