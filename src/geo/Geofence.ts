import { dual } from "effect/Function"
import { defineModel } from "../schema/model/defineModel.js"
import { optional, type Optional } from "../schema/model/field.js"
import type { FieldValues, Model, ModelBrand } from "../schema/model/Model.js"
import type { NoOptions } from "../schema/options.js"
import { Coordinate } from "./Coordinate.js"
import { GeoDistance } from "./GeoDistance.js"
import { Label, labelled } from "./label.js"
import type { BoundingBox } from "./geoJson.js"
import { metresBetween } from "./measures/points.js"
import { cosDegrees, EARTH_RADIUS, RADIANS, wrapDegrees } from "./sphere/trigonometry.js"

/** The fields of a {@link Geofence}. */
export type GeofenceFields = {
  readonly center: typeof Coordinate
  /** The radius in metres along the ground. It is at most 20,015 km, half way round the globe. */
  readonly radius: typeof GeoDistance
  readonly name: Optional<typeof Label>
}

/** A circle on the globe. */
export type Geofence = FieldValues<GeofenceFields> & ModelBrand<"Geofence">

/** The functions of {@link Geofence}. */
export interface GeofenceFacts {
  /** Whether the point is inside or on the circle. */
  readonly contains: {
    (point: Coordinate): (self: Geofence) => boolean
    (self: Geofence, point: Coordinate): boolean
  }
  /** The distance to the circle, from inside or outside. */
  readonly distanceToEdge: {
    (point: Coordinate): (self: Geofence) => GeoDistance
    (self: Geofence, point: Coordinate): GeoDistance
  }
  /** The area in square metres. */
  readonly area: (self: Geofence) => number
  /** The smallest box that contains the circle. Use it to narrow a database query before you call `contains`. */
  readonly boundingBox: (self: Geofence) => BoundingBox
  /** Writes the circle for display, as in `Depot: within 5.00 km of 40.7128, -74.006`. */
  readonly format: (self: Geofence) => string
}

const HALF_ROUND = Math.PI * EARTH_RADIUS

const boundingBox = ({ center: { latitude, longitude }, radius }: Geofence): BoundingBox => {
  const angle = radius / EARTH_RADIUS
  const [south, north] = [latitude - angle / RADIANS, latitude + angle / RADIANS]
  if (south <= -90 || north >= 90) return [-180, Math.max(south, -90), 180, Math.min(north, 90)]
  const reach = Math.asin(Math.min(1, Math.sin(angle) / cosDegrees(latitude))) / RADIANS
  return [wrapDegrees(longitude - reach), south, wrapDegrees(longitude + reach), north]
}

/**
 * A model of a circle on the globe. It has a `center`, a `radius`, and an optional `name` of one line.
 *
 * ```ts
 * import { Coordinate, Geofence } from "effect-primitives/geo"
 *
 * const downtown = Geofence.parseUnsafe({ center: "40.7128, -74.006", radius: "5 km" })
 * Geofence.contains(downtown, Coordinate.parseUnsafe("40.7484, -73.9857")) // => true
 * ```
 */
export const Geofence: Model<Geofence, GeofenceFields, NoOptions, GeofenceFacts> = defineModel({
  name: "Geofence",
  description: "A circle on the globe: a centre, and a radius in metres",
  examples: [{ center: { latitude: 40.7128, longitude: -74.006 }, radius: 5000, name: "Depot" }],
  fields: () => ({ center: Coordinate, radius: GeoDistance, name: optional(Label) }),
  rules: (rule) => [
    rule(
      ["radius"],
      ({ radius }) =>
        radius <= HALF_ROUND || {
          code: "OutOfRange",
          message: "A radius is at most 20,015 km, half way round the globe"
        }
    )
  ],
  facts: () => ({
    contains: dual(2, (self: Geofence, point: Coordinate) => metresBetween(point, self.center) <= self.radius),
    distanceToEdge: dual(
      2,
      (self: Geofence, point: Coordinate) => Math.abs(metresBetween(point, self.center) - self.radius) as GeoDistance
    ),
    area: ({ radius }) => 4 * Math.PI * (EARTH_RADIUS * Math.sin(radius / (2 * EARTH_RADIUS))) ** 2,
    boundingBox,
    format: ({ center, name, radius }) =>
      labelled(name, `within ${GeoDistance.format(radius)} of ${Coordinate.toDecimalDegrees(center)}`)
  })
})
