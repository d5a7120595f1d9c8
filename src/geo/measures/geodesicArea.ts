import geographiclib from "geographiclib-geodesic"
import { shapeOf } from "../Boundary.js"
import type { GeoBoundary } from "../GeoBoundary.js"
import type { Path } from "../rings/Edges.js"
import { layersOf } from "../rings/nesting.js"
import { integrate } from "../rings/planarEdges.js"
import { RADIANS, sinDegrees } from "../sphere/trigonometry.js"

const areaWithinGeodesics = (path: Path): number => {
  const polygon = geographiclib.Geodesic.WGS84.Polygon(false)
  for (let at = 0; at < path.length - 2; at += 2) polygon.AddPoint(path[at + 1]!, path[at]!)
  return polygon.Compute(false, true).area!
}

/** The area between the equator and a parallel, for each radian of longitude. */
const zoneTo = (latitude: number): number => {
  const { a, f } = geographiclib.Constants.WGS84
  const eccentricity = Math.sqrt(f * (2 - f))
  const sin = eccentricity * sinDegrees(latitude)
  return ((a * (1 - f)) ** 2 / (2 * eccentricity)) * (sin / (1 - sin * sin) + Math.atanh(sin))
}

const areaWithinStraightEdges = (path: Path): number => {
  const base = zoneTo(path[1]!)
  let sum = 0
  for (let at = 0; at < path.length - 2; at += 2) {
    integrate(path, at, ([, lat], weight) => (sum += weight * (path[at + 2]! - path[at]!) * (zoneTo(lat) - base)))
  }
  return sum * RADIANS
}

/**
 * The area in square metres on the WGS 84 ellipsoid, by Karney's method in GeographicLib. Each arc is replaced by the
 * shortest line on the ellipsoid. Planar edges stay straight in longitude and latitude.
 *
 * ```ts
 * import { GeoBoundary, geodesicArea } from "effect-primitives/geo"
 *
 * Math.round(geodesicArea(GeoBoundary.parseUnsafe(["0, 0", "0, 90", "90, 0"])) / 1e6) // => 63_758_203
 * ```
 */
export const geodesicArea = (self: GeoBoundary): number => {
  let sum = 0
  for (const { ring, sign } of layersOf(shapeOf(self).rings)) {
    sum += sign * Math.abs((ring.edges.wraps ? areaWithinGeodesics : areaWithinStraightEdges)(ring.path))
  }
  return Math.max(0, sum)
}
