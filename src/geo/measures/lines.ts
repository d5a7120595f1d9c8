/** Along a line, on the sphere. Altitude plays no part. */
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import type { Coordinate } from "../Coordinate.js"
import type { GeoDistance } from "../GeoDistance.js"
import type { GeoLine } from "../GeoLine.js"
import { trackOf } from "../Line.js"
import { nearestEdge } from "../rings/nearestEdge.js"
import { mileageOf } from "../rings/Ring.js"
import { lengthOf } from "../rings/size.js"
import { slabAt } from "../rings/Slabs.js"
import { footOnArc, frameAt, type LonLat, offsetIn, pointToward } from "../sphere/localFrame.js"
import { centralAngle, EARTH_RADIUS } from "../sphere/trigonometry.js"
import { toCoordinate } from "./points.js"

/** The length of a line in metres. */
export const length = (self: GeoLine): GeoDistance => lengthOf(trackOf(self)) as GeoDistance

/**
 * Returns the point that many metres along the line, or `Option.none()` if that is before its start or past its end.
 *
 * ```ts
 * import { Option } from "effect"
 * import { GeoLine, pointAlong } from "effect-primitives/geo"
 *
 * const track = GeoLine.parseUnsafe(["0, 179", "0, -179"])
 * Option.map(pointAlong(track, 200_000), ({ longitude }) => longitude.toFixed(3)) // => Option.some("-179.201")
 * ```
 */
export const pointAlong: {
  (metres: number): (self: GeoLine) => Option.Option<Coordinate>
  (self: GeoLine, metres: number): Option.Option<Coordinate>
} = dual(2, (self: GeoLine, metres: number) => {
  const total = length(self)
  if (!(metres >= 0 && metres <= total)) return Option.none()
  const track = trackOf(self)
  const { edges, path } = track
  const mileage = mileageOf(track)
  const angle = metres === total ? mileage.at(-1)! : metres / EARTH_RADIUS
  const vertex = slabAt(mileage, angle) - 1
  const fraction = (angle - mileage[vertex]!) / (mileage[vertex + 1]! - mileage[vertex]!)
  return Option.some(
    toCoordinate(fraction > 0 ? edges.pointAt(path, 2 * vertex, fraction) : [path[2 * vertex]!, path[2 * vertex + 1]!])
  )
})

/** The place on a line that {@link nearestOnLine} has found. */
export interface PointOnLine {
  readonly point: Coordinate
  /** How far it is from the point that you gave. */
  readonly distance: GeoDistance
  /** How far it is from the start of the line, measured along the line. */
  readonly along: GeoDistance
}

/**
 * Finds the point on the line that is nearest to the given point. If several are equally near, it returns one of them.
 *
 * ```ts
 * import { Coordinate, GeoLine, nearestOnLine } from "effect-primitives/geo"
 *
 * const { along, distance } = nearestOnLine(GeoLine.parseUnsafe(["0, 179", "0, -179"]), Coordinate.parseUnsafe("1, 180"))
 * Math.round(along) // => 111_195
 * Math.round(distance) // => 111_195
 * ```
 */
export const nearestOnLine: {
  (point: Coordinate): (self: GeoLine) => PointOnLine
  (self: GeoLine, point: Coordinate): PointOnLine
} = dual(2, (self: GeoLine, { latitude, longitude }: Coordinate) => {
  const track = trackOf(self)
  const frame = frameAt(longitude, latitude)
  const { angle, vertex } = nearestEdge(track, frame, Infinity)!
  const [from, to] = [vertex, vertex + 1].map((at): LonLat => [track.path[2 * at]!, track.path[2 * at + 1]!]) as [
    LonLat,
    LonLat
  ]
  const foot = footOnArc(offsetIn(frame, ...from), offsetIn(frame, ...to))
  const nearest = [from, to, ...(foot ? [pointToward(frame, ...foot)] : [])].reduce((best, point) =>
    centralAngle(longitude, latitude, ...point) < centralAngle(longitude, latitude, ...best) ? point : best
  )
  const mileage = mileageOf(track)
  const along = Math.min(mileage[vertex]! + centralAngle(...from, ...nearest), mileage[vertex + 1]!)
  return { point: toCoordinate(nearest), distance: EARTH_RADIUS * angle, along: EARTH_RADIUS * along } as PointOnLine
})
