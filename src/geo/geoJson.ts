/** The parts of RFC 7946 that points, lines and boundaries share. */
import * as Predicate from "effect/Predicate"
import { addIssuesAt, reject, Rejection, rejectAll } from "../schema/Rejection.js"
import { rejectReferenceSystem } from "./text/positionText.js"

/** A longitude, a latitude, and optionally an altitude in metres, in that order. */
export type GeoJsonPosition = Array<number>

/** A GeoJSON Point. */
export interface GeoJsonPoint {
  readonly type: "Point"
  readonly coordinates: GeoJsonPosition
}

/** A GeoJSON LineString. */
export interface GeoJsonLine {
  readonly type: "LineString"
  readonly coordinates: Array<GeoJsonPosition>
}

/** How a boundary's vertices are joined: by great-circle arcs, or by straight lines in longitude and latitude. */
export type EdgeKind = "spherical" | "planar"

/** A GeoJSON Polygon or MultiPolygon. This library adds the member `edges`, which other readers ignore. */
export type GeoJsonBoundary = { readonly edges?: EdgeKind } & (
  | { readonly type: "Polygon"; readonly coordinates: Array<Array<GeoJsonPosition>> }
  | { readonly type: "MultiPolygon"; readonly coordinates: Array<Array<Array<GeoJsonPosition>>> }
)

/** The sides of a box in degrees, as in RFC 7946 §5. West is greater than east if the box crosses the antimeridian. */
export type BoundingBox = readonly [west: number, south: number, east: number, north: number]

export type JsonObject = Readonly<Record<string, unknown>>

/** Where GeoJSON, PostGIS and GDAL put a record's shape. */
export const GEOMETRY_COLUMNS: ReadonlyArray<string> = ["geometry", "geom", "the_geom", "wkt"]

export const rejectAt = (path: ReadonlyArray<PropertyKey>, part: Rejection): Rejection =>
  rejectAll(addIssuesAt([], path, part))!

/** For a latitude out of range, in a pair that would be good the other way round. */
export const swapHint = (latitude: number, longitude: number): string =>
  Math.abs(latitude) > 90 && Math.abs(latitude) <= 180 && Math.abs(longitude) <= 90
    ? "; latitude and longitude may be swapped"
    : ""

/** GeoJSON before RFC 7946 could name another reference system, whose numbers would be misread here. */
export const hasOtherReferenceSystem = ({ crs }: JsonObject): boolean => {
  if (!Predicate.isObject(crs)) return false
  const { code, name = code } = Predicate.isObject(crs["properties"]) ? crs["properties"] : {}
  return !(name === 4326 || (typeof name === "string" && /\b(?:CRS:?84h?|4326|4979)$/i.test(name)))
}

/** Reads a geometry, alone or as that of a Feature. */
export const readGeometry = <A>(input: JsonObject, read: (geometry: JsonObject) => A | Rejection): A | Rejection => {
  if (hasOtherReferenceSystem(input)) return rejectAt(["crs"], rejectReferenceSystem())
  if (input["type"] !== "Feature") return read(input)
  const { geometry } = input
  if (!Predicate.isObject(geometry)) return rejectAt(["geometry"], reject("Required", "This Feature has no geometry"))
  const outcome = hasOtherReferenceSystem(geometry) ? rejectAt(["crs"], rejectReferenceSystem()) : read(geometry)
  return outcome instanceof Rejection ? rejectAt(["geometry"], outcome) : outcome
}
