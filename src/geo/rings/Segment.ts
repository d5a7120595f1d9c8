/** Single edges of either kind, and the points where two of them meet. */
import { azimuth, frameAt, type LonLat, offsetIn } from "../sphere/localFrame.js"
import { centralAngle, cosDegrees, eastward, RADIANS } from "../sphere/trigonometry.js"
import type { Box } from "./BoxTree.js"
import { BAND, type Edges, ON_EDGE, type Path } from "./Edges.js"
import { crossingOf, flatMap, globe } from "./meetings.js"
import { planarEdges } from "./planarEdges.js"
import type { Track } from "./Ring.js"
import { sphericalEdges } from "./sphericalEdges.js"

export interface Segment extends Box {
  readonly from: LonLat
  readonly to: LonLat
  readonly edges: Edges
  /** The two ends again. */
  readonly path: Path
}

const segmentOf = (from: LonLat, to: LonLat, edges: Edges, box: Box): Segment => ({
  ...box,
  from,
  to,
  edges,
  path: Float64Array.of(...from, ...to)
})

/** The edges whose box passes the test. Planar ones come in pieces of at most 90°, and as arcs where they are arcs. */
export const segmentsOf = ({ edges, path }: Track, isNear: (box: Box) => boolean): Array<Segment> => {
  const segments: Array<Segment> = []
  for (let at = 0; at < path.length - 2; at += 2) {
    const [lon1, lat1, lon2, lat2] = [path[at]!, path[at + 1]!, path[at + 2]!, path[at + 3]!]
    const pieces = edges.wraps ? 1 : Math.ceil(Math.max(Math.abs(lon2 - lon1), Math.abs(lat2 - lat1)) / 90) || 1
    const isArc = edges.wraps || lon1 === lon2 || (lat1 === lat2 && lat1 % 90 === 0)
    for (let piece = 0; piece < pieces; piece++) {
      const from: LonLat = piece === 0 ? [lon1, lat1] : edges.pointAt(path, at, piece / pieces)
      const to: LonLat = piece === pieces - 1 ? [lon2, lat2] : edges.pointAt(path, at, (piece + 1) / pieces)
      const box = (edges.wraps ? globe : flatMap).box(from, to)
      if (isNear(box)) segments.push(segmentOf(from, to, isArc ? sphericalEdges : planarEdges, box))
    }
  }
  return segments
}

const isOn = (point: LonLat, { east, edges, from, north, path, south, to, west }: Segment): boolean => {
  const [lon, lat] = point
  if (lon < west || lon > east || lat < south || lat > north) return false
  return (
    (lon === from[0] && lat === from[1]) ||
    (lon === to[0] && lat === to[1]) ||
    edges.side(path, 0, lon, lat) === ON_EDGE
  )
}

/** Halves a planar edge until each piece is plainly to one side of the arc's great circle, or is as good as straight. */
const crossingsOfUnlike = (flat: Segment, arc: Segment): Array<LonLat> => {
  const frame = frameAt(...arc.from)
  const { east, north } = offsetIn(frame, ...arc.to)
  const size = Math.hypot(east, north)
  if (size === 0) return []
  const pointAt = (fraction: number) => flat.edges.pointAt(flat.path, 0, fraction)
  const sideAt = (fraction: number) => {
    const offset = offsetIn(frame, ...pointAt(fraction))
    return (east * offset.north - north * offset.east) / size
  }
  const [wide, high] = [0, 1].map((axis) => Math.abs(flat.to[axis]! - flat.from[axis]!) * RADIANS) as [number, number]
  const curvature = (wide + high) * (flat.edges.topSpeed(flat.path, 0) + 2 * high)
  const search = (start: number, before: number, end: number, after: number): Array<LonLat> => {
    const sag = (curvature * (end - start) ** 2) / 8
    if (before * after > 0 && Math.min(Math.abs(before), Math.abs(after)) > sag + BAND) return []
    const middle = (start + end) / 2
    if (sag <= BAND / 4)
      return [pointAt(before * after < 0 ? start + ((end - start) * before) / (before - after) : middle)]
    const between = sideAt(middle)
    return [...search(start, before, middle, between), ...search(middle, between, end, after)]
  }
  return search(0, sideAt(0), 1, sideAt(1)).filter((point) => isOn(point, arc))
}

/** Where two edges cross or touch. Of a stretch that they share, its ends. */
export const meetingPoints = (a: Segment, b: Segment): Array<LonLat> => {
  const ends = [...[a.from, a.to].filter((end) => isOn(end, b)), ...[b.from, b.to].filter((end) => isOn(end, a))]
  if (a.edges !== b.edges) return [...ends, ...(a.edges.wraps ? crossingsOfUnlike(b, a) : crossingsOfUnlike(a, b))]
  // Two edges of one kind cross at most once.
  const crossing = ends.length > 0 ? undefined : crossingOf(a.edges.wraps ? globe : flatMap, a, b)
  return crossing === undefined ? ends : [crossing]
}

/** How far along the edge one of its points is, from 0 to 1. */
export const fractionAt = ({ edges, from, to }: Segment, point: LonLat): number => {
  const reach = (end: LonLat) =>
    edges.wraps ? centralAngle(...from, ...end) : Math.hypot(eastward(from[0], end[0]), end[1] - from[1])
  return Math.min(1, reach(point) / reach(to) || 0)
}

/** The direction of the edge at one of its points, in degrees from north. */
export const headingAt = ({ edges, from, to }: Segment, point: LonLat): number =>
  edges.wraps
    ? azimuth(...point, ...to)
    : Math.atan2((to[0] - from[0]) * cosDegrees(point[1]), to[1] - from[1]) / RADIANS
