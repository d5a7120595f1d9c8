/** Table Schema's `geopoint` and `geojson`. Each value keeps its field's format, so that accepted rows import again. */
import * as Predicate from "effect/Predicate"
import type * as Schema from "effect/Schema"
import { trim } from "../schema/pastedText.js"
import { reject, Rejection } from "../schema/Rejection.js"
import { jsonType, textType } from "./plainTypes.js"

const DEGREES = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i

const rejectPoint = (parts: ReadonlyArray<unknown>, example: string): Rejection | undefined => {
  const isNumber = (part: unknown) => typeof part === "number" || (typeof part === "string" && DEGREES.test(trim(part)))
  if (parts.length !== 2 || !parts.every(isNumber))
    return reject("InvalidFormat", `Expected a point such as ${example}`)
  const [longitude, latitude] = parts.map(Number) as [number, number]
  return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90
    ? undefined
    : reject("OutOfRange", "Expected a longitude from -180 to 180, and a latitude from -90 to 90")
}

export const GEOPOINT_FORMATS: Readonly<Record<string, () => Schema.Top>> = {
  default: () =>
    textType("geopoint", (text) => {
      const parts = text.split(",").map(trim)
      return rejectPoint(parts, "2.35, 48.85, with the longitude first") ?? parts.join(", ")
    }),
  array: () =>
    jsonType("geopoint", (value) =>
      rejectPoint(Array.isArray(value) ? value : [], "[2.35, 48.85], with the longitude first")
    ),
  object: () =>
    jsonType("geopoint", (value) => {
      const isPair = Predicate.isObject(value) && Object.keys(value).length === 2
      return rejectPoint(isPair ? [value["lon"], value["lat"]] : [], '{"lon": 2.35, "lat": 48.85}')
    })
}

type Test = (value: unknown) => boolean

const listOf =
  (test: Test, least = 0): Test =>
  (value) =>
    Array.isArray(value) && value.length >= least && value.every(test)

const isPosition = listOf(Predicate.isNumber, 2)
const isLine = listOf(isPosition, 2)
const isRing: Test = (value) =>
  listOf(isPosition, 4)(value) && String((value as Array<unknown>)[0]) === String((value as Array<unknown>).at(-1))

/** RFC 7946, 3.1. */
const COORDINATES = new Map<unknown, Test>([
  ["Point", isPosition],
  ["MultiPoint", listOf(isPosition)],
  ["LineString", isLine],
  ["MultiLineString", listOf(isLine)],
  ["Polygon", listOf(isRing)],
  ["MultiPolygon", listOf(listOf(isRing))]
])

const isGeometry: Test = (value) => {
  if (!Predicate.isObject(value)) return false
  const { coordinates, geometries, type } = value
  if (type === "GeometryCollection") return listOf(isGeometry)(geometries)
  const test = COORDINATES.get(type)
  return test !== undefined && (test(coordinates) || (Array.isArray(coordinates) && coordinates.length === 0))
}

const isFeature: Test = (value) =>
  Predicate.isObject(value) &&
  value["type"] === "Feature" &&
  (value["geometry"] === null || isGeometry(value["geometry"]))

const isGeoJson: Test = (value) =>
  Predicate.isObject(value) && value["type"] === "FeatureCollection"
    ? listOf(isFeature)(value["features"])
    : isFeature(value) || isGeometry(value)

const isTopology: Test = (value) =>
  Predicate.isObject(value) &&
  value["type"] === "Topology" &&
  Predicate.isObject(value["objects"]) &&
  listOf(isLine)(value["arcs"])

const shaped = (test: Test, expected: string) => () =>
  jsonType("geojson", (value) => (test(value) ? undefined : reject("InvalidFormat", `Expected ${expected}`)))

export const GEOJSON_FORMATS: Readonly<Record<string, () => Schema.Top>> = {
  default: shaped(isGeoJson, "a GeoJSON geometry, Feature or FeatureCollection, whose rings are closed"),
  topojson: shaped(isTopology, "a TopoJSON Topology with objects and arcs")
}
