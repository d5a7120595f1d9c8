/** The values of GeoLine: frozen LineStrings, whose numbers are also kept in the form that measures need. */
import type { ModelBrand } from "../schema/model/Model.js"
import { freezeLists, positionsOf } from "./Boundary.js"
import type { GeoJsonPosition } from "./geoJson.js"
import { makeTrack, type Outline, type Track } from "./rings/Ring.js"

export interface LineMembers {
  readonly type: "LineString"
  readonly coordinates: ReadonlyArray<Readonly<GeoJsonPosition>>
}

/** The same type as GeoLine, for the files that its Schema is built from. */
export type Line = ModelBrand<"GeoLine"> & LineMembers

const tracks = /* @__PURE__ */ new WeakMap<object, Track>()

export const isLine = (value: unknown): value is Line => tracks.has(value as object)

export const trackOf = (self: Line): Track => {
  const track = tracks.get(self)
  if (track === undefined) throw new TypeError("Expected a GeoLine; decode GeoJSON with GeoLine.parse first")
  return track
}

export const makeLine = (outline: Outline): Line => {
  const line = Object.freeze({ type: "LineString", coordinates: freezeLists(positionsOf(outline)) })
  tracks.set(line, makeTrack(outline))
  return line as Line
}
