/** Reads the positions of a ring or a line. */
import type { Issue } from "../schema/Issue.js"
import { readerOf } from "../schema/reader.js"
import { addIssuesAt, reject, Rejection, rejectAll } from "../schema/Rejection.js"
import { Coordinate } from "./Coordinate.js"
import { type EdgeKind, type GeoJsonPosition, swapHint } from "./geoJson.js"
import { newPath } from "./rings/Edges.js"
import type { Outline } from "./rings/Ring.js"
import { wrapDegrees } from "./sphere/trigonometry.js"

/** Reprojected files have numbers such as 180.00000000000006. This many degrees are a tenth of a micrometre. */
const ROUNDING = 1e-12

/** Ends within this many degrees of antipodal leave their great circle to rounding. */
const ANTIPODAL = 1e-9

/** Reads every item, and reports each bad one under its index. */
export const readEach = <A>(
  list: ReadonlyArray<unknown>,
  read: (item: unknown) => A | Rejection
): Array<A> | Rejection => {
  let issues: Array<Issue> | undefined
  // A copy of the right size, since a list that grows takes room for many more items.
  const items = list.slice()
  for (let index = 0; index < list.length; index++) {
    const outcome = (items[index] = read(list[index]))
    if (outcome instanceof Rejection) addIssuesAt((issues ??= []), [index], outcome)
  }
  return issues === undefined ? (items as Array<A>) : rejectAll(issues)!
}

/** The positions of a list of anything that Coordinate reads. */
export const readVertices = (list: ReadonlyArray<unknown>): Array<GeoJsonPosition> | Rejection => {
  const vertices = readEach(list, readerOf(Coordinate.ast) as (input: unknown) => Coordinate | Rejection)
  return vertices instanceof Rejection ? vertices : vertices.map(Coordinate.toPosition)
}

const LONGITUDE_RANGE = "A longitude is from -180 to 180 degrees"

const rejectPosition = (position: unknown): Rejection | undefined => {
  if (!Array.isArray(position) || !Array.from(position).every((part) => typeof part === "number")) {
    return reject("InvalidType", "Expected a position: numbers in the order longitude, latitude")
  }
  if (position.length < 2) return reject("InvalidLength", "A position has a longitude and a latitude")
  if (!position.every(Number.isFinite)) return reject("OutOfRange", "Expected finite numbers")
  const [lon, lat] = position as [number, number]
  if (Math.abs(lon) > 360 + ROUNDING) return reject("OutOfRange", LONGITUDE_RANGE)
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

/**
 * Brings longitudes that run on past 180 into range, in place. That keeps the shape if every edge then takes the way that
 * it took before. One edge may jump back, as it does where a ring has gone round a pole.
 */
const wrapLongitudes = (positions: Float64Array, edges: EdgeKind, count: number): Array<Issue> => {
  const longitudes = positions.filter((_, at) => at % 2 === 0)
  const jumps = longitudes.filter((lon, vertex) => Math.abs(lon - (longitudes[vertex + 1] ?? lon)) >= 180).length
  const side = [1, -1].find((sign) => longitudes.every((lon) => sign * lon >= 180))
  const isRing = longitudes[0] === longitudes.at(-1)
  if (side !== undefined || (edges === "spherical" && jumps <= (isRing ? 1 : 0))) {
    for (const [vertex, lon] of longitudes.entries()) positions[2 * vertex] = side ? lon - 360 * side : wrapDegrees(lon)
    return []
  }
  const advice =
    edges === "planar"
      ? "with planar edges, cut the ring at the antimeridian"
      : "it may run on past 180 only where each edge spans less than 180 degrees"
  const message = `${LONGITUDE_RANGE}; ${advice}`
  const vertices = [...longitudes.keys()].filter((vertex) => vertex < count && Math.abs(longitudes[vertex]!) > 180)
  return vertices.map((vertex) => ({ path: [vertex], code: "OutOfRange", message }))
}

/** Copies positions for as long as they are two numbers in range, and says where it has stopped. */
const copyPlain = (list: ReadonlyArray<unknown>, start: number, positions: Float64Array): number => {
  for (let vertex = start; vertex < list.length; vertex++) {
    const position = list[vertex]
    if (!Array.isArray(position) || position.length !== 2) return vertex
    const lon: unknown = position[0]
    const lat: unknown = position[1]
    if (!(typeof lon === "number" && typeof lat === "number" && Math.abs(lon) <= 180 && Math.abs(lat) <= 90))
      return vertex
    positions[2 * vertex] = lon + 0
    positions[2 * vertex + 1] = lat + 0
  }
  return list.length
}

export const readOutline = (list: unknown, kind: "ring" | "line", edges: EdgeKind): Outline | Rejection => {
  if (!Array.isArray(list)) return reject("InvalidType", `Expected a ${kind}: a list of positions`)
  const count = list.length
  const isClosed = count > 1 && list[0]?.[0] === list[count - 1]?.[0] && list[0]?.[1] === list[count - 1]?.[1]
  const needsClosing = kind === "ring" && !isClosed
  const positions = newPath(2 * (needsClosing ? count + 1 : count))
  const issues: Array<Issue> = []
  let extras: Map<number, ReadonlyArray<number>> | undefined
  let runsOn = false

  for (let vertex = copyPlain(list, 0, positions); vertex < count; vertex = copyPlain(list, vertex + 1, positions)) {
    const position: unknown = list[vertex]
    const fault = rejectPosition(position)
    if (fault !== undefined) {
      addIssuesAt(issues, [vertex], fault)
      continue
    }
    const [lon, lat, ...extra] = position as [number, number, ...Array<number>]
    runsOn ||= Math.abs(lon) > 180 + ROUNDING
    positions[2 * vertex] = clamp(lon, Math.abs(lon) > 180 + ROUNDING ? 360 : 180)
    positions[2 * vertex + 1] = clamp(lat, 90)
    if (extra.length > 0)
      (extras ??= new Map()).set(
        vertex,
        extra.map((part) => part + 0)
      )
  }
  if (needsClosing) {
    positions.copyWithin(2 * count, 0, 2)
    if (extras?.has(0)) extras.set(count, extras.get(0)!)
  }
  if (runsOn) for (const issue of wrapLongitudes(positions, edges, count)) issues.push(issue)
  if (issues.length > 0) return rejectAll(issues.sort((a, b) => Number(a.path[0]) - Number(b.path[0])))!

  const vertices = kind === "ring" ? positions.length / 2 - 1 : count
  const least = kind === "ring" ? 3 : 2
  if (vertices < least)
    return reject("InvalidLength", `A ${kind} has at least ${least} vertices; this one has ${vertices}`)
  return (edges === "spherical" ? rejectAntipodalEdges(positions) : undefined) ?? { positions, extras }
}
