/** How a boundary lies to another one, or to a line. */
import { dual } from "effect/Function"
import { shapeOf } from "../Boundary.js"
import type { GeoBoundary } from "../GeoBoundary.js"
import type { GeoLine } from "../GeoLine.js"
import { isLine, trackOf } from "../Line.js"
import { type Box, boxesMeeting, makeBoxTree } from "../rings/BoxTree.js"
import { BAND } from "../rings/Edges.js"
import type { Track } from "../rings/Ring.js"
import { fractionAt, headingAt, meetingPoints, type Segment, segmentsOf } from "../rings/Segment.js"
import { type Shape, shapeHolds } from "../rings/Shape.js"
import { type LonLat, travel } from "../sphere/localFrame.js"
import { wrapDegrees } from "../sphere/trigonometry.js"

/** A function that tests a boundary against another boundary or a line. It also works in a `pipe`. */
export interface Relation {
  (that: GeoBoundary | GeoLine): (self: GeoBoundary) => boolean
  (self: GeoBoundary, that: GeoBoundary | GeoLine): boolean
}

const tracksOf = (shape: GeoBoundary | GeoLine): ReadonlyArray<Track> =>
  isLine(shape) ? [trackOf(shape)] : shapeOf(shape).rings

const overlap = (a: Box, b: Box): boolean =>
  a.west <= b.east && b.west <= a.east && a.south <= b.north && b.south <= a.north

/** Finds the items whose box meets a given one. */
const finder = <A extends Box>(items: ReadonlyArray<A>): ((box: Box) => Array<A>) => {
  const tree = makeBoxTree(items)
  return ({ east, north, south, west }) => boxesMeeting(tree, west, south, east, north).map((place) => items[place]!)
}

/** The edges of a shape that come near any of the boxes. */
const segmentsNear = ({ rings }: Shape, boxes: ReadonlyArray<Box>): Array<Segment> => {
  const near = finder(boxes)
  return rings.flatMap((ring) => {
    const rivals = near(ring)
    const isNear = (box: Box) => (rivals.length === 1 ? overlap(box, rivals[0]!) : near(box).length > 0)
    return rivals.length === 0 ? [] : segmentsOf(ring, isNear)
  })
}

const startsIn = (shape: Shape, { path }: Track): boolean => shapeHolds(shape, path[0]!, path[1]!)

/**
 * Whether a boundary has any point in common with another boundary or a line. Touching at an edge is enough.
 *
 * ```ts
 * import { GeoBoundary, GeoLine, intersects } from "effect-primitives/geo"
 *
 * const fiji = GeoBoundary.parseUnsafe(["-15, 176", "-15, -178", "-20, -178", "-20, 176"])
 * intersects(fiji, GeoLine.parseUnsafe(["-10, 180", "-30, 180"])) // => true
 * ```
 */
export const intersects: Relation = dual(2, (self: GeoBoundary, that: GeoBoundary | GeoLine) => {
  const shape = shapeOf(self)
  if (tracksOf(that).some((track) => startsIn(shape, track))) return true
  if (!isLine(that) && shape.rings.some((ring) => startsIn(shapeOf(that), ring))) return true
  const theirs = isLine(that) ? segmentsOf(trackOf(that), () => true) : segmentsNear(shapeOf(that), shape.rings)
  const ours = segmentsNear(shape, theirs)
  const near = finder(ours)
  return theirs.some((segment) => near(segment).some((other) => meetingPoints(segment, other).length > 0))
})

/** The middle of each piece that the other edges cut this one into. */
const middlesOf = (segment: Segment, others: ReadonlyArray<Segment>): Array<LonLat> => {
  const points = others.flatMap((other) => (other === segment ? [] : meetingPoints(segment, other)))
  const cuts = [...new Set([0, 1, ...points.map((point) => fractionAt(segment, point))])].sort((a, b) => a - b)
  return cuts.slice(1).map((cut, index) => segment.edges.pointAt(segment.path, 0, (cuts[index]! + cut) / 2))
}

/** Far enough from an edge to be clearly off it. */
const ASIDE = 5 * BAND

/**
 * Whether the second shape, a boundary or a line, lies wholly inside the first. A region covers itself and its own
 * edges. Gaps of less than five micrometres are ignored.
 *
 * ```ts
 * import { covers, GeoBoundary } from "effect-primitives/geo"
 *
 * const arctic = GeoBoundary.parseUnsafe(["60, 0", "60, 120", "60, -120"])
 * covers(arctic, GeoBoundary.parseUnsafe(["85, 10", "85, 130", "85, -110"])) // => true
 * ```
 */
export const covers: Relation = dual(2, (self: GeoBoundary, that: GeoBoundary | GeoLine) => {
  const shape = shapeOf(self)
  const isOutside = (point: LonLat) => !shapeHolds(shape, ...point)
  const tracks = tracksOf(that)
  if (!tracks.every((track) => startsIn(shape, track))) return false
  const theirs = tracks.flatMap((track) => segmentsOf(track, () => true))
  if (theirs.some(({ to }) => isOutside(to))) return false
  if (isLine(that)) {
    const near = finder(segmentsNear(shape, theirs))
    return !theirs.some((segment) => middlesOf(segment, near(segment)).some(isOutside))
  }
  // All the edges together cut the globe into faces, and each face lies beside some piece of an edge.
  const inner = shapeOf(that)
  const all = [...theirs, ...segmentsNear(shape, inner.rings)]
  const near = finder(all)
  return !all.some((segment, index) =>
    middlesOf(segment, near(segment)).some((middle) => {
      const isTheirs = index < theirs.length
      if (isTheirs && isOutside(middle)) return true
      if (!isTheirs && !shapeHolds(inner, ...middle)) return false
      const heading = headingAt(segment, middle)
      return [90, -90]
        .map((turn) => travel(...middle, wrapDegrees(heading + turn), ASIDE))
        .some((point) => isOutside(point) && shapeHolds(inner, ...point))
    })
  )
})
