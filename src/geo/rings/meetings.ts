/** How two edges can meet: on the globe for arcs, and on the flat map for planar edges. */
import { angleToArc, azimuth, frameAt, type LonLat, offsetIn, pointToward, sideOfArc } from "../sphere/localFrame.js"
import { centralAngle, RADIANS } from "../sphere/trigonometry.js"
import type { Box } from "./BoxTree.js"
import { BAND, BAND_DEGREES } from "./Edges.js"
import { gapToSegment } from "./planarEdges.js"
import { paddedBox } from "./Ring.js"
import { sphericalEdges } from "./sphericalEdges.js"

export interface Surface {
  readonly isSame: (a: LonLat, b: LonLat) => boolean
  readonly isOn: (point: LonLat, from: LonLat, to: LonLat) => boolean
  /** In degrees, clockwise. */
  readonly direction: (from: LonLat, to: LonLat) => number
  /** Positive if the point is to the left of the edge, in proportion to its distance from the edge's line. */
  readonly side: (point: LonLat, from: LonLat, to: LonLat) => number
  /** The point that divides the chord in the given ratio. */
  readonly divide: (from: LonLat, to: LonLat, fraction: number) => LonLat
  readonly box: (from: LonLat, to: LonLat) => Box
}

const endsSeenFrom = (point: LonLat, from: LonLat, to: LonLat) => {
  const frame = frameAt(...point)
  return [offsetIn(frame, ...from), offsetIn(frame, ...to)] as const
}

const boxOfEnds = ([lon1, lat1]: LonLat, [lon2, lat2]: LonLat, bulge: number, isAllRound: boolean): Box =>
  paddedBox(
    isAllRound ? -180 : Math.min(lon1, lon2),
    Math.min(lat1, lat2) - bulge,
    Math.max(lon1, lon2),
    Math.max(lat1, lat2) + bulge
  )

export const globe: Surface = {
  isSame: (a, b) => centralAngle(...a, ...b) <= BAND,
  isOn: (point, from, to) => angleToArc(...endsSeenFrom(point, from, to)) <= BAND,
  direction: (from, to) => azimuth(...from, ...to),
  side: (point, from, to) => sideOfArc(...endsSeenFrom(point, from, to)),
  divide: (from, to, fraction) => {
    const frame = frameAt(...from)
    const { down, east, north } = offsetIn(frame, ...to)
    return pointToward(frame, fraction * east, fraction * north, 1 - fraction * down)
  },
  box: (from, to) => {
    const width = Math.abs(to[0] - from[0])
    return boxOfEnds(from, to, sphericalEdges.bulge(Math.min(width, 360 - width)), width >= 180)
  }
}

export const flatMap: Surface = {
  isSame: (a, b) => Math.hypot(b[0] - a[0], b[1] - a[1]) <= BAND_DEGREES,
  isOn: ([x, y], from, to) => gapToSegment(from[0] - x, from[1] - y, to[0] - from[0], to[1] - from[1]) <= BAND_DEGREES,
  direction: (from, to) => Math.atan2(to[0] - from[0], to[1] - from[1]) / RADIANS,
  side: ([x, y], from, to) => (from[0] - x) * (to[1] - from[1]) - (from[1] - y) * (to[0] - from[0]),
  divide: (from, to, fraction) => [from[0] + fraction * (to[0] - from[0]), from[1] + fraction * (to[1] - from[1])],
  box: (from, to) => boxOfEnds(from, to, 0, false)
}

interface Ends {
  readonly from: LonLat
  readonly to: LonLat
}

/** Where two edges pass through each other, if no end of either is on the other. */
export const crossingOf = (surface: Surface, a: Ends, b: Ends): LonLat | undefined => {
  const [start, end] = [surface.side(a.from, b.from, b.to), surface.side(a.to, b.from, b.to)]
  if (start * end >= 0) return undefined
  const point = surface.divide(a.from, a.to, start / (start - end))
  return surface.isOn(point, b.from, b.to) ? point : undefined
}
