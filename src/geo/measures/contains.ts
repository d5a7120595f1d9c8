import { dual } from "effect/Function"
import { shapeOf } from "../Boundary.js"
import type { GeoBoundary } from "../GeoBoundary.js"
import type { Coordinate } from "../Coordinate.js"
import { shapeHolds } from "../rings/Shape.js"

/**
 * Whether the point is inside the boundary, or within a micrometre of its edge.
 *
 * The first few calls on a boundary scan its edges. After that the boundary builds an index, whose memory grows
 * linearly with its vertices. So decode a boundary once, and keep it.
 *
 * ```ts
 * import { contains, Coordinate, GeoBoundary } from "effect-primitives/geo"
 *
 * const park = GeoBoundary.parseUnsafe("POLYGON ((8 47, 9 47, 9 48, 8 48))")
 * contains(park, Coordinate.parseUnsafe("47.5, 8.5")) // => true
 * ```
 */
export const contains: {
  (point: Coordinate): (self: GeoBoundary) => boolean
  (self: GeoBoundary, point: Coordinate): boolean
} = dual(2, (self: GeoBoundary, point: Coordinate) => shapeHolds(shapeOf(self), point.longitude, point.latitude))
