/** The columns of JSON records and objects in memory. Each record may have keys of its own, so each field has a cell. */
import * as Predicate from "effect/Predicate"
import { isPlainObject } from "../../schema/plainObject.js"
import type { Column } from "../api/Event.js"
import { BadCell, type Cell, cellText, ObjectCell, toCell, valueText } from "../formats/Cell.js"
import { objectIn, rawRow, THREW } from "../formats/RawRow.js"
import { importError } from "../api/ImportError.js"
import { optionSubject, say, theOption } from "../api/Message.js"
import { flatFeature } from "../layout/findKeys.js"
import type { Keys } from "../layout/Table.js"
import type { Notices } from "../rows/Notices.js"
import { detached, quoted } from "../api/phrases.js"
import { errorsColumn } from "../rows/rejectsFile.js"
import type { ImportSettings } from "../api/settings.js"
import { columnFor, type Columns, encodingHint, shownHeader } from "./Columns.js"
import type { Headers, Matcher } from "./Headers.js"
import { everyField, type ImportField } from "../fields/ImportField.js"

/** Stands in the cell of a nested object whose keys have gone to cells of their own. */
export const GIVEN_IN_PARTS: Cell = new ObjectCell(undefined)

const MAX_KEY_NOTICES = 100

/** Parses a record again with its long numbers as text, as parsing has rounded them. */
const withAllDigits = (record: Record<string, unknown>, text: string | undefined): Record<string, unknown> =>
  text === undefined || !/[\d.]{16}/.test(text)
    ? record
    : (JSON.parse(
        text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, (token) =>
          token.length < 16 || token.startsWith('"') || String(Number(token)) === token ? token : `"${token}"`
        )
      ) as Record<string, unknown>)

const listColumns = (names: ReadonlyArray<string>, headers: Headers | undefined, fieldsFor: Matcher): Array<Column> => {
  const columns = new Map(names.map((name) => [name, columnFor(name, fieldsFor(name), headers?.hasSecrets ?? false)]))
  const seen = new Set([...columns.values()].map(({ field }) => field))
  for (const field of headers?.fields ?? []) {
    if (columns.has(field.name) || everyField([field]).some(({ name }) => seen.has(name))) continue
    columns.set(field.name, { name: field.name, field: field.name, secret: field.secret })
  }
  return [...columns.values()]
}

/** Objects in memory have no `encoding`. */
export const objectColumns = (
  keys: Keys,
  encoding: string | undefined,
  headers: Headers | undefined,
  settings: ImportSettings,
  notices: Notices
): Columns => {
  if ([...settings.positions].some(Predicate.isNumber)) {
    throw importError(
      "InvalidOption",
      say`${optionSubject("columns")} must give keys, as the keys of an object have no position`
    )
  }
  const all = headers?.all ?? []
  const hasSecrets = headers?.hasSecrets ?? false
  const flat = (record: Record<string, unknown>) => (keys.areFeatures ? flatFeature(record) : record)
  const binding = new Map(all.map((field, index) => [field, index]))
  const fieldsFor = headers?.matcher(keys.names) ?? (() => [])
  const list = listColumns(keys.names, headers, fieldsFor)
  const indexes = new Map(list.map(({ name }, index) => [name, index]))
  const byField = new Map(list.map(({ field }, index) => [field, index] as const).reverse())

  let unused = 0
  let wrapper: string | undefined
  const matches = new Map<string, ReadonlyArray<ImportField>>()
  const match = (name: string, value: unknown, line: number): ReadonlyArray<ImportField> => {
    const isErrors = name === errorsColumn && !headers?.hasField(name)
    const fields = isErrors ? [] : fieldsFor(name)
    if (matches.size > settings.maxColumns + all.length) return fields
    matches.set(detached(name), fields)
    if (isErrors) notices.add("RejectsFile", `This is a rejects file: its key "${name}" is ignored`, { line })
    else if (headers !== undefined && fields.length === 0 && ++unused <= MAX_KEY_NOTICES) {
      const column = shownHeader(name, hasSecrets)
      const isList = Array.isArray(value) && Predicate.isObject(value[0]) && encoding !== undefined
      if (isList) wrapper ??= column
      const hint = isList
        ? say`; if it holds the list of records, name it in ${theOption("recordsAt")}`
        : headers.hintFor(name, all)
      const rest = unused === MAX_KEY_NOTICES ? ". Further such keys are not listed" : ""
      notices.add("UnusedColumn", say`The key ${quoted(column)} matches no field and is ignored${hint}${rest}`, {
        line,
        column
      })
    }
    return fields
  }

  const fill = (cells: Array<Cell>, record: Record<string, unknown>, prefix: string, line: number): void => {
    for (const key of Object.keys(record)) {
      const name = prefix + key
      const value = record[key]
      for (const field of matches.get(name) ?? match(name, value, line)) {
        const at = binding.get(field)!
        if (value === undefined || !field.name.startsWith(prefix)) continue
        if (cells[at] !== undefined)
          cells[at] = new BadCell(valueText(value), "Ambiguous", "Two keys of this record match this field; remove one")
        else if (field.finish === undefined || !isPlainObject(value)) cells[at] = toCell(value)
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
          ? (encodingHint([...matches.keys()], encoding) ?? say`Rename a key, or name it in ${theOption("columns")}.`)
          : say`If ${quoted(wrapper)} holds the list of records, name it in ${theOption("recordsAt")}.`
      headers?.requireKeys([...matches.keys()], (key) => shownHeader(key, hasSecrets), remedy)
    },
    bind: (source) => {
      const { fault, line, skip, text } = source
      const record = objectIn(source)
      const cells: Array<Cell> = []
      try {
        if (record !== undefined) fill(cells, flat(record), "", line)
      } catch {
        // Only an object in memory can throw, by a getter. It would do so again if it were shown.
        const unreadable = rawRow(line, [], THREW)
        return { ...unreadable, source: unreadable }
      }
      return { line, cells, fault, text, skip, source }
    },
    original: ({ source, text }) => {
      const record = objectIn(source!)
      if (record === undefined) return { cells: [text ?? cellText(source!.cells[0])], text }
      const cells = list.map(() => "")
      const surplus: Array<[string, unknown]> = []
      for (const [key, value] of Object.entries(flat(withAllDigits(record, text)))) {
        const field = matches.get(key)?.[0]?.name
        const index = indexes.get(key) ?? (field === undefined ? undefined : byField.get(field))
        if (index !== undefined && cells[index] === "") cells[index] = valueText(value)
        else if (key !== errorsColumn) surplus.push([key, value])
      }
      return { cells: surplus.length === 0 ? cells : [...cells, valueText(Object.fromEntries(surplus))], text }
    }
  }
}
