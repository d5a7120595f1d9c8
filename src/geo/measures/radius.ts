import { dual } from "effect/Function"
import type { Coordinate } from "../Coordinate.js"
import type { GeoDistance } from "../GeoDistance.js"
import { EARTH_RADIUS, RADIANS } from "../sphere/trigonometry.js"
import { metresBetween } from "./points.js"

/** Whether a point is at most `radius` metres from the centre. */
export const isWithinRadius: {
  (center: Coordinate, radius: number): (point: Coordinate) => boolean
  (point: Coordinate, center: Coordinate, radius: number): boolean
} = dual(3, (point: Coordinate, center: Coordinate, radius: number) => metresBetween(point, center) <= radius)

/** A point that {@link nearest} has found. */
export interface NearbyPoint {
  readonly point: Coordinate
  /** Its index in the list that was searched. */
  readonly index: number
  /** Its distance from the centre. */
  readonly distance: GeoDistance
}

/**
 * Returns the points that are at most `radius` metres from the centre, nearest first. Points at the same distance keep
 * their order. Pass `Infinity` as the radius to sort all the points. To search the same points many times, use a
 * `PointIndex`.
 *
 * ```ts
 * import { Coordinate, nearest } from "effect-primitives/geo"
 *
 * const shops = ["0, 3", "0, -179.9", "0, 179.95"].map(Coordinate.parseUnsafe)
 * nearest(shops, Coordinate.parseUnsafe("0, 180"), 20_000).map(({ index }) => index) // => [2, 1]
 * ```
 */
export const nearest: {
  (center: Coordinate, radius: number): (points: Iterable<Coordinate>) => Array<NearbyPoint>
  (points: Iterable<Coordinate>, center: Coordinate, radius: number): Array<NearbyPoint>
} = dual(3, (points: Iterable<Coordinate>, center: Coordinate, radius: number) => {
  // Latitude alone rules out most points. The extra metre leaves the close calls to the distance.
  const reach = (radius + 1) / EARTH_RADIUS / RADIANS
  const found: Array<NearbyPoint> = []
  let index = -1
  for (const point of points) {
    index++
    if (Math.abs(point.latitude - center.latitude) > reach) continue
    const distance = metresBetween(point, center)
    if (distance <= radius) found.push({ point, index, distance })
  }
  return found.sort((a, b) => a.distance - b.distance)
})
