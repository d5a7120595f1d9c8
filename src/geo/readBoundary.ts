import * as Predicate from "effect/Predicate"
import type { Issue } from "../schema/Issue.js"
import { readerOf } from "../schema/reader.js"
import { addIssuesAt, reject, Rejection, rejectAll } from "../schema/Rejection.js"
import { type Boundary, isBoundary, makeBoundary } from "./Boundary.js"
import { Coordinate } from "./Coordinate.js"
import { type EdgeKind, type JsonObject, readGeometry, rejectAt, swapHint } from "./geoJson.js"
import type { Outline } from "./rings/Ring.js"

/** Reprojected files have numbers such as 180.00000000000006. This many degrees are a tenth of a micrometre. */
const ROUNDING = 1e-12

/** Ends within this many degrees of antipodal leave their great circle to rounding. */
const ANTIPODAL = 1e-9

/** Reads every item, and reports each bad one under its index. */
const readEach = <A>(list: ReadonlyArray<unknown>, read: (item: unknown) => A | Rejection): Array<A> | Rejection => {
  const issues: Array<Issue> = []
  const items = Array.from(list, (item, index) => {
    const outcome = read(item)
    if (outcome instanceof Rejection) addIssuesAt(issues, [index], outcome)
    return outcome as A
  })
  return rejectAll(issues) ?? items
}

const readParts = <A>(input: unknown, parts: string, read: (item: unknown) => A | Rejection): Array<A> | Rejection => {
  if (!Array.isArray(input)) return reject("InvalidType", `Expected a list of ${parts}`)
  return input.length === 0 ? reject("InvalidLength", `Expected one or more ${parts}`) : readEach(input, read)
}

const rejectPosition = (position: unknown): Rejection | undefined => {
  if (!Array.isArray(position) || !Array.from(position).every((part) => typeof part === "number")) {
    return reject("InvalidType", "Expected a position: numbers in the order longitude, latitude")
  }
  if (position.length < 2) return reject("InvalidLength", "A position has a longitude and a latitude")
  if (!position.every(Number.isFinite)) return reject("OutOfRange", "Expected finite numbers")
  const [lon, lat] = position as [number, number]
  if (Math.abs(lon) > 180 + ROUNDING) return reject("OutOfRange", "A longitude is from -180 to 180 degrees")
  if (Math.abs(lat) <= 90 + ROUNDING) return undefined
  return reject("OutOfRange", `A latitude is from -90 to 90 degrees${swapHint(lat, lon)}`)
}

const clamp = (degrees: number, limit: number): number => Math.max(-limit, Math.min(limit, degrees)) + 0

/** No one arc joins antipodes, except that an edge from pole to pole can name its meridian. */
const rejectAntipodalEdges = (positions: Float64Array): Rejection | undefined => {
  const issues: Array<Issue> = []
  for (let at = 0; at < positions.length - 2; at += 2) {
    if (Math.abs(positions[at + 1]! + positions[at + 3]!) > ANTIPODAL) continue
    const width = Math.abs(positions[at + 2]! - positions[at]!)
    if (Math.abs(positions[at + 1]!) === 90 ? width % 360 === 0 : Math.abs(width - 180) > ANTIPODAL) continue
    const message = 'The next vertex is opposite this one on the globe; put one between them, or set edges to "planar"'
    issues.push({ path: [at / 2], code: "Ambiguous", message })
  }
  return rejectAll(issues)
}

const readRing = (ring: unknown, edges: EdgeKind): Outline | Rejection => {
  if (!Array.isArray(ring)) return reject("InvalidType", "Expected a ring: a list of positions")
  const count = ring.length
  const isClosed = count > 1 && ring[0]?.[0] === ring[count - 1]?.[0] && ring[0]?.[1] === ring[count - 1]?.[1]
  const positions = new Float64Array(2 * (isClosed ? count : count + 1))
  const issues: Array<Issue> = []
  let extras: Map<number, ReadonlyArray<number>> | undefined

  for (let vertex = 0; vertex < count; vertex++) {
    const position: unknown = ring[vertex]
    if (Array.isArray(position) && position.length === 2) {
      const lon: unknown = position[0]
      const lat: unknown = position[1]
      if (typeof lon === "number" && typeof lat === "number" && Math.abs(lon) <= 180 && Math.abs(lat) <= 90) {
        positions[2 * vertex] = lon + 0
        positions[2 * vertex + 1] = lat + 0
        continue
      }
    }
    const fault = rejectPosition(position)
    if (fault !== undefined) {
      addIssuesAt(issues, [vertex], fault)
      continue
    }
    const [lon, lat, ...extra] = position as [number, number, ...Array<number>]
    positions[2 * vertex] = clamp(lon, 180)
    positions[2 * vertex + 1] = clamp(lat, 90)
    if (extra.length > 0)
      (extras ??= new Map()).set(
        vertex,
        extra.map((part) => part + 0)
      )
  }
  if (issues.length > 0) return rejectAll(issues)!

  const vertices = positions.length / 2 - 1
  if (vertices < 3) return reject("InvalidLength", `A ring has at least 3 vertices; this one has ${vertices}`)
  if (!isClosed) {
    positions.copyWithin(2 * count, 0, 2)
    if (extras?.has(0)) extras.set(count, extras.get(0)!)
  }
  return (edges === "spherical" ? rejectAntipodalEdges(positions) : undefined) ?? { positions, extras }
}

const readPolygons = (geometry: JsonObject, fallback: EdgeKind): Boundary | Rejection => {
  const { coordinates, type } = geometry
  const edges = geometry["edges"] ?? fallback
  if (type !== "Polygon" && type !== "MultiPolygon") {
    const advice = type === "FeatureCollection" ? "; read each feature of a collection on its own" : ""
    return rejectAt(["type"], reject("InvalidType", `Expected a GeoJSON Polygon or MultiPolygon${advice}`))
  }
  if (edges !== "spherical" && edges !== "planar") {
    return rejectAt(["edges"], reject("NotAllowed", 'Edges are "spherical" or "planar"'))
  }
  const readPolygon = (rings: unknown) => readParts(rings, "rings", (ring) => readRing(ring, edges))
  const parts = type === "Polygon" ? readPolygon(coordinates) : readParts(coordinates, "polygons", readPolygon)
  if (parts instanceof Rejection) return rejectAt(["coordinates"], parts)
  return makeBoundary(type, (type === "Polygon" ? [parts] : parts) as Array<Array<Outline>>, edges)
}

const readVertices = (list: ReadonlyArray<unknown>, edges: EdgeKind): Boundary | Rejection => {
  const read = readerOf(Coordinate.ast) as (input: unknown) => Coordinate | Rejection
  const vertices = readEach(list, read)
  const outline = vertices instanceof Rejection ? vertices : readRing(vertices.map(Coordinate.toPosition), edges)
  return outline instanceof Rejection ? outline : makeBoundary("Polygon", [[outline]], edges)
}

/** `edges` is for input that does not name its own. */
export const readBoundary = (input: unknown, edges: EdgeKind): Boundary | Rejection => {
  if (isBoundary(input)) return input
  if (Array.isArray(input)) return readVertices(input, edges)
  if (Predicate.isObject(input)) return readGeometry(input, (geometry) => readPolygons(geometry, edges))
  return reject("InvalidType", "Expected a GeoJSON Polygon, MultiPolygon or Feature, or a list of coordinates")
}
