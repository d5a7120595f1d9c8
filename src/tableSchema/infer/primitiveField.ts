/** The primitive of a column, if one fits it and leaves its values saying what they said. */
import { markEvidence, orderEvidence } from "../../batch/cells/spelling.js"
import { countryReaders } from "../../schema/model/fieldReader.js"
import { readerOf } from "../../schema/reader.js"
import { type Reader, Rejection } from "../../schema/Rejection.js"
import { findType, type NamedType, typesIn } from "../catalog.js"
import { type Clue, CLUES } from "./clues.js"
import { type PlainField, plainField, provenBy } from "./plainField.js"
import { failures, HALF, MOST, NEARLY_ALL, type Sample, wordsOf } from "./Sample.js"

export interface Context {
  readonly hasAddress: boolean
  /** The file's one column of country codes, and a row's country. */
  readonly country?: { readonly name: string; readonly of: (record: ReadonlyArray<string>) => unknown }
}

/** `stricter` names a type that reads the values, but would rewrite them. */
export type Proposal = { readonly field: PlainField } | { readonly stricter: string } | undefined

const WITH_UNIT = /^-?\d[\d.,]* [\p{L}°]/u

/** With what the column proves, as the import will read it. */
const readerFor = ({ info, schema }: NamedType, { dateOrder, decimal, values }: Sample): Reader => {
  const settled = {
    decimal: () => decimal ?? provenBy(values, markEvidence),
    dateOrder: () => dateOrder ?? provenBy(values, orderEvidence)
  }
  const options = Object.entries(settled).flatMap(([name, setting]) =>
    name in info.optionSpecs ? [[name, setting()]] : []
  )
  return options.length === 0 ? info.read : readerOf(info.withOptions(schema.ast, Object.fromEntries(options)).ast)
}

const essence = (text: string): string => text.replace(/[\s-]/g, "").toLowerCase()

const saysTheSame = (value: string, encoded: unknown, isCode: boolean): boolean =>
  typeof encoded === "number"
    ? Number(value.replace(",", ".")) === encoded
    : typeof encoded === "string" && (isCode ? essence(value) === essence(encoded) : value === encoded)

/** Where a type has a form or a check digit, a value that misses it is a mistake, unless it keeps coming back. */
const areMistakes = (failed: ReadonlyArray<string>, { hasForm, values }: Partial<Clue>): boolean => {
  const counts = new Map<string, number>()
  for (const value of failed) counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].every(
    ([value, count]) => hasForm && (count < 3 || values?.test(value)) && !/[,;] ?\S+@|\S \S+ \S+ \p{L}{4}/u.test(value)
  )
}

const judged = (
  { info, name, schema }: NamedType,
  sample: Sample,
  clue: Partial<Clue>,
  share: number,
  read: (value: string, index: number) => unknown
): Proposal => {
  let isRewritten = false
  const encode = info.encoded?.encode ?? ((value: unknown) => value)
  const failed = failures(sample.values, share, (value, index) => {
    const outcome = read(value, index)
    if (outcome instanceof Rejection) return false
    isRewritten ||= !clue.respells && !saysTheSame(value, encode(outcome), clue.hasForm === true)
    return true
  })
  if (failed === undefined) return undefined
  if (!areMistakes(failed, clue))
    return failed.length <= sample.values.length * (1 - MOST) ? { stricter: name } : undefined
  if (isRewritten) return { stricter: name }
  // `type` is what other tools will make of the cells.
  const isNumber = schema.ast._tag === "Number" && /^(?:number|integer)$/.test(plainField(sample).type!)
  return { field: { type: isNumber ? "number" : "string", primitive: name } }
}

const byClue = async (clue: Clue, sample: Sample, { country, hasAddress }: Context): Promise<Proposal> => {
  const { records, values, words } = sample
  const isNamed = clue.header?.test(words) === true && (hasAddress || !clue.inAddress)
  if (!isNamed && !(clue.values && failures(values, MOST, (value) => clue.values!.test(value)))) return undefined
  const type = await findType(clue.primitive)
  if (clue.byCountry && isNamed && country !== undefined) {
    const readers = countryReaders(type.schema)
    const found = judged(type, sample, clue, HALF, (value, index) => readers(country.of(records[index]!))(value))
    if (found !== undefined && "field" in found) return { field: { ...found.field, countryField: country.name } }
  }
  return judged(type, sample, clue, isNamed ? HALF : MOST, readerFor(type, sample))
}

export const primitiveField = async (sample: Sample, context: Context): Promise<Proposal> => {
  const { values, words } = sample
  for (const clue of CLUES) {
    const found = await byClue(clue, sample, context)
    if (found !== undefined) return found
  }
  const namesake = (await typesIn("effect-primitives")).find(
    ({ name }) => name.toLowerCase() === words.replaceAll(" ", "")
  )
  const found =
    namesake &&
    judged(namesake, sample, { hasForm: namesake.name.endsWith("Code") }, NEARLY_ALL, readerFor(namesake, sample))
  if (found !== undefined || !failures(values, NEARLY_ALL, (value) => WITH_UNIT.test(value))) return found
  const quantities = (await typesIn("effect-primitives/quantities")).filter(({ info }) =>
    failures(values, NEARLY_ALL, (value) => !(info.read(value) instanceof Rejection))
  )
  // Units are shared: a pascal measures stress too. The header decides, or else the shortest name, the most general.
  const quantity =
    quantities.find(({ name }) => words.includes(wordsOf(name))) ??
    quantities.sort((a, b) => a.name.length - b.name.length)[0]
  return quantity && { stricter: quantity.name }
}
