import { defineModel } from "../schema/model/defineModel.js"
import { optional, type Optional } from "../schema/model/field.js"
import type { FieldValues, Model, ModelBrand } from "../schema/model/Model.js"
import type { NoOptions } from "../schema/options.js"
import { Coordinate } from "./Coordinate.js"
import { GeoDistance } from "./GeoDistance.js"
import { Label, labelled } from "./label.js"
import { bearing, metresBetween } from "./measures/points.js"

/** The fields of a {@link RouteSegment}. */
export type RouteSegmentFields = {
  readonly from: typeof Coordinate
  readonly to: typeof Coordinate
  readonly name: Optional<typeof Label>
}

/** The shortest path from one place to another. The two places may be the same. */
export type RouteSegment = FieldValues<RouteSegmentFields> & ModelBrand<"RouteSegment">

/** The functions of {@link RouteSegment}. */
export interface RouteSegmentFacts {
  /** The length of the segment in metres. */
  readonly distance: (self: RouteSegment) => GeoDistance
  /** The direction at the start of the segment, in degrees clockwise from north. */
  readonly bearing: (self: RouteSegment) => number
  /** Writes the segment for display, as in `First leg: 0, 0 → 0, 1 (111.19 km)`. */
  readonly format: (self: RouteSegment) => string
}

/**
 * A model of one leg of a route. It has the coordinates `from` and `to`, and an optional `name` of one line.
 *
 * ```ts
 * import { RouteSegment } from "effect-primitives/geo"
 *
 * const leg = RouteSegment.parseUnsafe({ from: "0, 0", to: "0, 1", name: "First leg" })
 * RouteSegment.format(leg) // => "First leg: 0, 0 → 0, 1 (111.19 km)"
 * ```
 */
export const RouteSegment: Model<RouteSegment, RouteSegmentFields, NoOptions, RouteSegmentFacts> = defineModel({
  name: "RouteSegment",
  description: "One leg of a route, along a great circle",
  examples: [{ from: { latitude: 0, longitude: 0 }, to: { latitude: 0, longitude: 1 }, name: "First leg" }],
  fields: () => ({ from: Coordinate, to: Coordinate, name: optional(Label) }),
  facts: () => ({
    distance: ({ from, to }) => metresBetween(from, to),
    bearing: ({ from, to }) => bearing(from, to),
    format: ({ from, name, to }) => {
      const ends = [from, to].map(Coordinate.toDecimalDegrees).join(" → ")
      return labelled(name, `${ends} (${GeoDistance.format(metresBetween(from, to))})`)
    }
  })
})
