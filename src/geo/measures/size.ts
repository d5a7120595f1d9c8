import { shapeOf } from "../Boundary.js"
import type { GeoBoundary } from "../GeoBoundary.js"
import type { GeoDistance } from "../GeoDistance.js"
import { areaOf, perimeterOf } from "../rings/size.js"

/**
 * The area of a region in square metres, on the sphere. For the WGS 84 ellipsoid, use `geodesicArea`. The result is
 * wrong if rings cross or polygons overlap, and `selfIntersections` finds the crossings.
 *
 * The tests check that even a region of one square metre is measured to one part in ten million.
 *
 * ```ts
 * import { area, GeoBoundary } from "effect-primitives/geo"
 *
 * const octant = GeoBoundary.parseUnsafe(["0, 0", "0, 90", "90, 0"])
 * Math.round(area(octant) / 1e6) // => 63_758_059
 * ```
 */
export const area = (self: GeoBoundary): number => areaOf(shapeOf(self))

/** The length of all rings in metres, including holes. An edge that a ring follows in both directions counts twice. */
export const perimeter = (self: GeoBoundary): GeoDistance => perimeterOf(shapeOf(self)) as GeoDistance
