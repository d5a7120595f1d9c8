// A module of its own, so that a bundle which does not use GeographicLib goes without.
import { dual } from "effect/Function"
import geographiclib from "geographiclib-geodesic"
import type { Coordinate } from "../Coordinate.js"
import type { GeoDistance } from "../GeoDistance.js"

/**
 * The shortest distance on the WGS 84 ellipsoid, in metres, by Karney's method in GeographicLib.
 *
 * ```ts
 * import { Coordinate, geodesicDistance } from "effect-primitives/geo"
 *
 * const newYork = Coordinate.parseUnsafe("40.7128, -74.006")
 * const losAngeles = Coordinate.parseUnsafe("34.0522, -118.2437")
 * Math.round(geodesicDistance(newYork, losAngeles)) // => 3_944_422
 * ```
 */
export const geodesicDistance: {
  (to: Coordinate): (from: Coordinate) => GeoDistance
  (from: Coordinate, to: Coordinate): GeoDistance
} = dual(2, (from: Coordinate, to: Coordinate) => {
  const { DISTANCE, WGS84 } = geographiclib.Geodesic
  return WGS84.Inverse(from.latitude, from.longitude, to.latitude, to.longitude, DISTANCE).s12 as GeoDistance
})
