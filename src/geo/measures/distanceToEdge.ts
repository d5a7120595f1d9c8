import { dual } from "effect/Function"
import { shapeOf } from "../Boundary.js"
import type { GeoBoundary } from "../GeoBoundary.js"
import type { Coordinate } from "../Coordinate.js"
import type { GeoDistance } from "../GeoDistance.js"
import { nearestEdge } from "../rings/nearestEdge.js"
import { frameAt } from "../sphere/localFrame.js"
import { EARTH_RADIUS } from "../sphere/trigonometry.js"

/** The distance in metres from a point to the nearest edge of the boundary. The point may be inside or outside. */
export const distanceToEdge: {
  (point: Coordinate): (self: GeoBoundary) => GeoDistance
  (self: GeoBoundary, point: Coordinate): GeoDistance
} = dual(2, (self: GeoBoundary, point: Coordinate) => {
  const frame = frameAt(point.longitude, point.latitude)
  const angle = shapeOf(self).rings.reduce((best, ring) => nearestEdge(ring, frame, best)?.angle ?? best, Math.PI)
  return (EARTH_RADIUS * angle) as GeoDistance
})
