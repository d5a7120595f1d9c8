import type { Layout } from "../batch/api/Event.js"
import { specError } from "./SpecError.js"
import type { Spec } from "./Spec.js"

const quoted = (names: ReadonlyArray<string>): string => names.map((name) => `"${name}"`).join(", ")

/** Which of the names a column's field is, or is a part of. Money may have a column for each part. */
export const ownerOf = (field: string, names: ReadonlyArray<string>): string | undefined =>
  names.includes(field) ? field : names.find((name) => field.startsWith(`${name}.`))

/** Holds a file's columns to the `fieldsMatch` of its spec. */
export const checkFieldsMatch = (
  { descriptor: { fieldsMatch: mode }, fields: names }: Spec,
  { columns }: Layout
): void => {
  if (mode === undefined) return
  const refuse = (fault: string): never => {
    throw specError(`The spec's fieldsMatch is "${mode}", but ${fault}`)
  }
  const owners = columns.map(({ field }) => field && ownerOf(field, names))
  const found = [...new Set(owners)].filter((name) => name !== undefined)
  const lacking = names.filter((name) => !found.includes(name))
  const surplus = columns.filter(({ field, name }) => field === undefined && name !== "").map(({ name }) => name)

  if (mode !== "superset" && mode !== "partial" && lacking.length > 0) refuse(`the file lacks ${quoted(lacking)}`)
  if (mode !== "subset" && mode !== "partial" && surplus.length > 0) refuse(`the file also has ${quoted(surplus)}`)
  if (mode === "exact" && found.some((name, index) => name !== names[index])) {
    refuse(`the file's columns are not in the order ${quoted(names)}`)
  }
  if (found.length === 0) refuse("the file has none of the spec's fields")
}
