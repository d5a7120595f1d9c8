/** The columns of JSON records and objects in memory. Each record may have keys of its own, so each field has a cell. */
import * as Predicate from "effect/Predicate"
import { isPlainObject } from "../../schema/plainObject.js"
import { BadCell, cellText } from "../formats/Cell.js"
import type { Column } from "../Event.js"
import type { Notices } from "../Notices.js"
import { type RawRow, tooManyColumns } from "../formats/RawRow.js"
import { errorsColumn } from "../rejectsFile.js"
import type { ImportSettings } from "../settings.js"
import { detached, quoted } from "../phrases.js"
import { type Columns, type Row, shownHeader } from "./Columns.js"
import { everyField, type ImportField } from "./ImportField.js"
import { GIVEN_IN_PARTS } from "../cells/rowReader.js"
import type { Headers } from "./Headers.js"

/** The keys of this many records make the list of columns. */
export const KEY_SAMPLE = 1000

const MAX_KEY_NOTICES = 100

interface ObjectRow extends Row {
  readonly record: unknown
}

/** Parses a record again with its long numbers as text, as parsing has rounded them. */
const withAllDigits = (record: object, text: string | undefined): object =>
  text === undefined || !/[\d.]{16}/.test(text)
    ? record
    : (JSON.parse(
        text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, (token) =>
          token.length < 16 || token.startsWith('"') || String(Number(token)) === token ? token : `"${token}"`
        )
      ) as object)

const listColumns = (
  sample: ReadonlyArray<RawRow>,
  headers: Headers | undefined,
  hasSecrets: boolean,
  limit: number
) => {
  const columns = new Map<string, Column>()
  for (const { cells, line } of sample) {
    for (const name of Predicate.isObject(cells[0]) ? Object.keys(cells[0]) : []) {
      if (columns.has(name)) continue
      const fields = headers?.fieldsFor(name) ?? []
      if (name === errorsColumn && fields[0]?.name !== name) continue
      if (columns.size === limit) throw tooManyColumns(line, limit)
      columns.set(name, {
        name,
        field: fields[0]?.name,
        secret: fields.length === 0 ? hasSecrets : fields.some(({ secret }) => secret)
      })
    }
  }
  const seen = new Set([...columns.values()].map(({ field }) => field))
  for (const field of headers?.fields ?? []) {
    if (columns.has(field.name) || everyField([field]).some(({ name }) => seen.has(name))) continue
    columns.set(field.name, { name: field.name, field: field.name, secret: field.secret })
  }
  return [...columns.values()]
}

export const objectColumns = (
  sample: ReadonlyArray<RawRow>,
  headers: Headers | undefined,
  settings: ImportSettings,
  notices: Notices
): Columns<ObjectRow> => {
  const all = headers?.all ?? []
  const hasSecrets = all.some(({ secret }) => secret)
  const binding = new Map(all.map((field, index) => [field, index]))
  const list = listColumns(sample, headers, hasSecrets, settings.maxColumns)
  const indexes = new Map(list.map(({ name }, index) => [name, index]))
  const byField = new Map(list.map(({ field }, index) => [field, index] as const).reverse())

  let unused = 0
  let wrapper: string | undefined
  const matches = new Map<string, ReadonlyArray<ImportField>>()
  const match = (name: string, value: unknown, line: number): ReadonlyArray<ImportField> => {
    const isErrors = name === errorsColumn && !all.some((field) => field.name === name)
    const fields = isErrors ? [] : (headers?.fieldsFor(name) ?? [])
    if (matches.size > settings.maxColumns + all.length) return fields
    matches.set(detached(name), fields)
    if (isErrors) notices.add("RejectsFile", `This is a rejects file: its key "${name}" is ignored`, { line })
    else if (headers !== undefined && fields.length === 0 && ++unused <= MAX_KEY_NOTICES) {
      const column = shownHeader(name, hasSecrets)
      const isList = Array.isArray(value) && Predicate.isObject(value[0]) && sample.length === 1
      if (isList) wrapper ??= column
      const hint = isList ? "; if it holds the list of records, save that list alone" : headers.hintFor(name, all)
      const rest = unused === MAX_KEY_NOTICES ? ". Further such keys are not listed" : ""
      notices.add("UnusedColumn", `The key ${quoted(column)} matches no field and is ignored${hint}${rest}`, {
        line,
        column
      })
    }
    return fields
  }

  const fill = (cells: Array<unknown>, record: Record<string, unknown>, prefix: string, line: number): void => {
    for (const key of Object.keys(record)) {
      const name = prefix + key
      const value = record[key]
      for (const field of matches.get(name) ?? match(name, value, line)) {
        const at = binding.get(field)!
        if (value === undefined || !field.name.startsWith(prefix)) continue
        if (cells[at] !== undefined)
          cells[at] = new BadCell(cellText(value), "Ambiguous", "Two keys of this record hold this field")
        else if (field.finish === undefined || !isPlainObject(value)) cells[at] = value
        else {
          cells[at] = GIVEN_IN_PARTS
          fill(cells, value, `${field.name}.`, line)
        }
      }
    }
  }

  return {
    list,
    binding,
    columnOf: ({ name }) => byField.get(name),
    refuseMissing: ({ accepted, rejected }) => {
      // Those of a rejects file may all have been rejected for lack of one key.
      if (matches.size === 0 || matches.size > settings.maxColumns || matches.has(errorsColumn)) return
      const isNoneMatched = [...matches.values()].every((fields) => fields.length === 0)
      if (!isNoneMatched && (accepted > 0 || rejected < 2)) return
      const remedy =
        wrapper === undefined
          ? "Rename a key, or name it in the columns option."
          : `If ${quoted(wrapper)} holds the list of records, save that list alone.`
      headers?.requireKeys([...matches.keys()], (key) => shownHeader(key, hasSecrets), remedy)
    },
    arrange: ({ cells: given, fault, line, text }) => {
      if (given.length === 0) return undefined
      const [record] = given
      const cells: Array<unknown> = []
      if (!Predicate.isObject(record)) return { line, cells, fault: fault ?? "Expected an object", text, record }
      fill(cells, record, "", line)
      return { line, cells, fault, text, record }
    },
    original: ({ record, text }) => {
      if (!Predicate.isObject(record)) return { cells: [text ?? cellText(record)], text }
      const cells = list.map(() => "")
      const surplus: Array<[string, unknown]> = []
      for (const [key, value] of Object.entries(withAllDigits(record, text))) {
        const field = matches.get(key)?.[0]?.name
        const index = indexes.get(key) ?? (field === undefined ? undefined : byField.get(field))
        if (index !== undefined && cells[index] === "") cells[index] = cellText(value)
        else if (key !== errorsColumn) surplus.push([key, value])
      }
      return { cells: surplus.length === 0 ? cells : [...cells, cellText(Object.fromEntries(surplus))], text }
    }
  }
}
