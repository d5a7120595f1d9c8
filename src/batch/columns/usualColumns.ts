/** Gives a field that no header names the columns that its type usually has, as `lat` and `lon` for a place. */
import { loose } from "../layout/nearest.js"
import type { ImportField } from "../fields/ImportField.js"

const usualOf = ({ annotations }: ImportField): ReadonlyArray<string> => annotations.usualColumns ?? []

/** One header for each field, or none at all if any field has none or several. */
const oneEach = (
  fields: ReadonlyArray<ImportField>,
  prefixes: ReadonlyArray<string>,
  free: ReadonlyArray<string>
): Array<[string, ImportField]> | undefined => {
  const found = fields.map((field) => {
    const wanted = new Set(prefixes.flatMap((prefix) => usualOf(field).map((name) => loose(prefix + name))))
    return free.filter((header) => wanted.has(loose(header)))
  })
  const isClear = found.length > 0 && found.every((headers) => headers.length === 1)
  return isClear ? found.map(([header], index) => [header!, fields[index]!]) : undefined
}

/** `free` are the headers that no field has, and `settled` the fields that have a column or must have a given one. */
export const adoptColumns = (
  all: ReadonlyArray<ImportField>,
  free: ReadonlyArray<string>,
  settled: ReadonlySet<ImportField>
): ReadonlyMap<string, ImportField> => {
  const inPrimitives = new Set(all.flatMap(({ finish, parts }) => (finish === undefined ? parts : [])))
  const wholes = all.filter((field) => usualOf(field).length > 0 && !inPrimitives.has(field))
  const claims = wholes.flatMap((field) => {
    const isInSettled = all.some((outer) => settled.has(outer) && field.name.startsWith(`${outer.name}.`))
    if (settled.has(field) || isInSettled) return []
    const open = field.parts.filter((part) => usualOf(part).length > 0 && !settled.has(part))
    // A bare `lat` does not say which of two places it belongs to.
    const isOnly = wholes.every(
      (other) => other === field || other.type === undefined || other.type.identity !== field.type?.identity
    )
    const isBare = isOnly && !field.parts.some((part) => settled.has(part))
    const outer = field.name.slice(0, -field.key.length)
    return (
      oneEach(open, [field.name, ...(field.annotations.aliases ?? []).map((alias) => outer + alias)], free) ??
      (isBare ? oneEach(open, [outer, ""], free) : undefined) ??
      // A geometry may be of another kind, which must not cost the rows of an optional field.
      (isBare && field.required ? oneEach([field], [""], free) : undefined) ??
      []
    )
  })
  return new Map(claims.filter(([header]) => claims.filter(([other]) => other === header).length === 1))
}
