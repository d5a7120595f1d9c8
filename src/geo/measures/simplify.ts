import { dual } from "effect/Function"
import { redrawn } from "../Boundary.js"
import type { GeoBoundary } from "../GeoBoundary.js"
import type { GeoLine } from "../GeoLine.js"
import { isLine, makeLine, trackOf } from "../Line.js"
import { gapToSegment } from "../rings/planarEdges.js"
import type { Outline, Track } from "../rings/Ring.js"
import { angleToArc, frameAt, offsetIn } from "../sphere/localFrame.js"
import { centralAngle, EARTH_RADIUS, RADIANS } from "../sphere/trigonometry.js"

/** No point of the edges at a vertex strays farther than this angle from a shortcut, if its neighbours do not either. */
type Stray = (first: number, last: number, vertex: number) => number

const strayOf = ({ edges, positions }: Track): Stray => {
  const [lon, lat] = [(vertex: number) => positions[2 * vertex]!, (vertex: number) => positions[2 * vertex + 1]!]
  if (!edges.wraps) {
    // A degree on the flat map is at most a degree on the globe.
    return (first, last, vertex) =>
      RADIANS *
      gapToSegment(lon(first) - lon(vertex), lat(first) - lat(vertex), lon(last) - lon(first), lat(last) - lat(first))
  }
  const lengths = Float64Array.from({ length: positions.length / 2 - 1 }, (_, edge) =>
    edges.length(positions, 2 * edge)
  )
  return (first, last, vertex) => {
    const frame = frameAt(lon(vertex), lat(vertex))
    const angle = angleToArc(offsetIn(frame, lon(first), lat(first)), offsetIn(frame, lon(last), lat(last)))
    // An arc bulges away from the shortcut between its ends.
    return angle / Math.cos(Math.max(lengths[vertex - 1]!, lengths[vertex]!) / 2)
  }
}

/** Douglas and Peucker's method. */
const thinned = (track: Track, tolerance: number, least: number): Outline => {
  const { extras, positions } = track
  const stray = strayOf(track)
  // The border of the map is where a region has been cut, and its pieces must still fit.
  const kept = Array.from({ length: positions.length / 2 }, (_, vertex) => vertex).filter(
    (vertex, _, all) =>
      vertex === 0 ||
      vertex === all.length - 1 ||
      (least > 2 && (Math.abs(positions[2 * vertex]!) === 180 || Math.abs(positions[2 * vertex + 1]!) === 90))
  )
  const spans = kept.slice(1).map((last, index) => [kept[index]!, last] as const)
  for (const [first, last] of spans) {
    if (last - first < 2) continue
    let [farthest, most] = [first + 1, -1]
    for (let vertex = first + 1; vertex < last; vertex++) {
      const angle = stray(first, last, vertex)
      if (angle > most) [farthest, most] = [vertex, angle]
    }
    // An arc of nearly half the globe could swing to any side.
    const isLong =
      centralAngle(positions[2 * first]!, positions[2 * first + 1]!, positions[2 * last]!, positions[2 * last + 1]!) > 3
    if (most <= tolerance && kept.length >= least && !isLong) continue
    kept.push(farthest)
    spans.push([first, farthest], [farthest, last])
  }
  kept.sort((a, b) => a - b)
  return {
    positions: Float64Array.from(kept.flatMap((vertex) => [positions[2 * vertex]!, positions[2 * vertex + 1]!])),
    extras:
      extras && new Map(kept.flatMap((vertex, index) => (extras.has(vertex) ? [[index, extras.get(vertex)!]] : [])))
  }
}

/**
 * Removes vertices from a line or a boundary, so that the result is nowhere more than `metres` from the original. A
 * ring keeps at least three vertices. It throws a `RangeError` if `metres` is negative.
 *
 * Rings that are closer together than `metres` may cross afterwards. Neighbouring regions may get gaps or overlaps
 * along their shared border.
 *
 * ```ts
 * import { GeoLine, simplify } from "effect-primitives/geo"
 *
 * simplify(GeoLine.parseUnsafe(["0, 0", "0.0001, 1", "0, 2"]), 20).coordinates // => [[0, 0], [2, 0]]
 * ```
 */
export const simplify: {
  (metres: number): <Shape extends GeoLine | GeoBoundary>(self: Shape) => Shape extends GeoLine ? GeoLine : GeoBoundary
  <Shape extends GeoLine | GeoBoundary>(self: Shape, metres: number): Shape extends GeoLine ? GeoLine : GeoBoundary
} = dual(2, (self: GeoLine | GeoBoundary, metres: number) => {
  if (!(metres >= 0)) throw new RangeError("simplify needs a number of metres that is not negative")
  const tolerance = metres / EARTH_RADIUS
  if (isLine(self)) return makeLine(thinned(trackOf(self), tolerance, 2))
  return redrawn(self, (ring) => thinned(ring, tolerance, 4))
})
