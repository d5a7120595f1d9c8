/** Makes the columns of JSON records, and of objects in memory, from the keys of the first ones. */
import * as Predicate from "effect/Predicate"
import { objectIn, type RawRow, tooManyColumns } from "../formats/RawRow.js"
import { errorsColumn } from "../rows/rejectsFile.js"
import type { Keys, Search } from "./Table.js"

/** The keys of this many records make the list of columns. */
export const KEY_SAMPLE = 1000

/** It calls no getter of an ordinary object, which might throw. */
const isFeature = (record: Record<string, unknown>): boolean =>
  Object.getOwnPropertyDescriptor(record, "type")?.value === "Feature" &&
  (record["properties"] === null || Predicate.isObject(record["properties"]))

/** A GeoJSON feature (RFC 7946) as one record: its properties, and then its other members such as `geometry`. */
export const flatFeature = (record: Record<string, unknown>): Record<string, unknown> => {
  if (!isFeature(record)) return record
  const { properties, type: _, ...members } = record
  return { ...(properties as object), ...members, ...(properties as object) }
}

export const keysOf = (rows: ReadonlyArray<RawRow>, { guide, settings }: Search): Keys => {
  const namesIn = (view: typeof flatFeature) => {
    const names = new Set<string>()
    for (const row of rows) {
      for (const name of Object.keys(view(objectIn(row) ?? {}))) {
        if (name !== errorsColumn || guide?.hasField(name)) names.add(name)
        if (names.size > settings.maxColumns) throw tooManyColumns(row.line, settings.maxColumns)
      }
    }
    return [...names]
  }
  const names = namesIn((record) => record)
  if (!rows.some((row) => isFeature(objectIn(row) ?? {}))) return { names, areFeatures: false }
  // A schema that describes the feature itself gets it as it is.
  const flat = namesIn(flatFeature)
  const areFeatures =
    guide === undefined ||
    (guide.fit(["properties"]).matches === 0 && guide.fit(flat).matches >= guide.fit(names).matches)
  return { names: areFeatures ? flat : names, areFeatures }
}
