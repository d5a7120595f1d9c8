/** Between two points, on the sphere. Altitude plays no part. */
import { dual } from "effect/Function"
import type { Coordinate } from "../Coordinate.js"
import type { GeoDistance } from "../GeoDistance.js"
import { alongArc, azimuth, type LonLat, travel } from "../sphere/localFrame.js"
import { centralAngle, EARTH_RADIUS, wrapDegrees } from "../sphere/trigonometry.js"

/** For the results of our own formulas, which are in range. Adding zero clears a minus zero. */
export const toCoordinate = ([longitude, latitude]: LonLat): Coordinate =>
  Object.freeze({ latitude: latitude + 0, longitude: longitude + 0 }) as Coordinate

export const metresBetween = (from: Coordinate, to: Coordinate): GeoDistance =>
  (EARTH_RADIUS * centralAngle(from.longitude, from.latitude, to.longitude, to.latitude)) as GeoDistance

/**
 * The length in metres of the shortest path between two points, on a sphere of radius 6,371 km. For the WGS 84
 * ellipsoid, use `geodesicDistance`.
 *
 * The tests compare it with GeographicLib on the same sphere. The two agree within 0.1 µm, from a distance of a
 * millimetre up to half way round the globe.
 *
 * ```ts
 * import { Coordinate, distance } from "effect-primitives/geo"
 *
 * const newYork = Coordinate.parseUnsafe("40.7128, -74.006")
 * const losAngeles = Coordinate.parseUnsafe("34.0522, -118.2437")
 * Math.round(distance(newYork, losAngeles)) // => 3_935_746
 * ```
 */
export const distance: {
  (to: Coordinate): (from: Coordinate) => GeoDistance
  (from: Coordinate, to: Coordinate): GeoDistance
} = dual(2, metresBetween)

/** The distance in metres from each point of a list to one other point, in the order of the list. */
export const distances: {
  (to: Coordinate): (points: ReadonlyArray<Coordinate>) => Float64Array
  (points: ReadonlyArray<Coordinate>, to: Coordinate): Float64Array
} = dual(2, (points: ReadonlyArray<Coordinate>, to: Coordinate) => {
  const metres = new Float64Array(points.length)
  for (let i = 0; i < metres.length; i++) metres[i] = metresBetween(points[i]!, to)
  return metres
})

/**
 * The direction in which the shortest path starts, in degrees clockwise from north. It is at least 0 and less than 360.
 *
 * It is 0 if the points are the same, or opposite on the globe. From a pole, the direction is measured as from a point
 * just beside the pole at the same longitude.
 */
export const bearing: {
  (to: Coordinate): (from: Coordinate) => number
  (from: Coordinate, to: Coordinate): number
} = dual(2, (from: Coordinate, to: Coordinate) => {
  const degrees = azimuth(from.longitude, from.latitude, to.longitude, to.latitude)
  return degrees < 0 ? (degrees + 360) % 360 : degrees
})

/** A direction and how far to follow it. */
export interface Course {
  /** Degrees clockwise from north. */
  readonly bearing: number
  /** Metres. A negative distance goes backwards. */
  readonly distance: number
}

/**
 * Returns the point that you reach if you start in the direction `bearing` and follow a great circle for `distance`
 * metres. It throws a `RangeError` unless both numbers are finite.
 *
 * ```ts
 * import { Coordinate, destination } from "effect-primitives/geo"
 *
 * const end = destination(Coordinate.parseUnsafe("0, 0"), { bearing: 90, distance: 111_195 })
 * end.longitude.toFixed(3) // => "1.000"
 * ```
 */
export const destination: {
  (course: Course): (from: Coordinate) => Coordinate
  (from: Coordinate, course: Course): Coordinate
} = dual(2, (from: Coordinate, course: Course) => {
  if (!Number.isFinite(course.bearing) || !Number.isFinite(course.distance)) {
    throw new RangeError("destination needs { bearing, distance }, both finite numbers")
  }
  const direction = wrapDegrees(course.bearing % 360)
  return toCoordinate(travel(from.longitude, from.latitude, direction, course.distance / EARTH_RADIUS))
})

export const pointBetween = (from: Coordinate, to: Coordinate, fraction: number): Coordinate =>
  toCoordinate(alongArc(from.longitude, from.latitude, to.longitude, to.latitude, fraction))

/**
 * Returns the point halfway along the shortest path. For opposite points of the globe, it takes the path that starts
 * north.
 */
export const midpoint: {
  (to: Coordinate): (from: Coordinate) => Coordinate
  (from: Coordinate, to: Coordinate): Coordinate
} = dual(2, (from: Coordinate, to: Coordinate) => pointBetween(from, to, 0.5))
