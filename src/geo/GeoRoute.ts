import { dual } from "effect/Function"
import * as Option from "effect/Option"
import type { Result } from "effect/Result"
import * as Schema from "effect/Schema"
import { defineModel } from "../schema/model/defineModel.js"
import { optional, type Optional } from "../schema/model/field.js"
import type { FieldValues, Model, ModelBrand } from "../schema/model/Model.js"
import type { NoOptions } from "../schema/options.js"
import type { ValidationError } from "../schema/ValidationError.js"
import type { Coordinate } from "./Coordinate.js"
import { GeoDistance } from "./GeoDistance.js"
import { Label, labelled } from "./label.js"
import { metresBetween, pointBetween } from "./measures/points.js"
import { makeRouteBuilder, type RouteBuilder } from "./RouteBuilder.js"
import { RouteSegment } from "./RouteSegment.js"

/** The fields of a {@link GeoRoute}. */
export type GeoRouteFields = {
  /** One or more segments. Each must start where the previous one ends. */
  readonly segments: Schema.$Array<typeof RouteSegment>
  readonly name: Optional<typeof Label>
}

/** A route whose segments join without gaps. */
export type GeoRoute = FieldValues<GeoRouteFields> & ModelBrand<"GeoRoute">

/** The functions of {@link GeoRoute}. */
export interface GeoRouteFacts {
  /** Starts an empty builder, to which you can add segments with `addLeg`, `addSegment` and `addSegments`. */
  readonly builder: () => RouteBuilder<GeoRoute>
  /** Makes the route through two or more places. */
  readonly fromWaypoints: (waypoints: ReadonlyArray<Coordinate>) => Result<GeoRoute, ValidationError>
  /** Where the first segment starts. */
  readonly start: (self: GeoRoute) => Coordinate
  /** Where the last segment ends. */
  readonly end: (self: GeoRoute) => Coordinate
  /** Lists the start of the route, and then the end of each segment. */
  readonly waypoints: (self: GeoRoute) => Array<Coordinate>
  /** The sum of the segments' lengths. */
  readonly totalDistance: (self: GeoRoute) => GeoDistance
  /** The length of each segment. */
  readonly segmentDistances: (self: GeoRoute) => Array<GeoDistance>
  /** For each segment, the distance along the route from its start to the end of that segment. */
  readonly cumulativeDistances: (self: GeoRoute) => Array<GeoDistance>
  /** Returns the point that many metres along the route, or `Option.none()` if that is outside the route. */
  readonly pointAt: {
    (distance: number): (self: GeoRoute) => Option.Option<Coordinate>
    (self: GeoRoute, distance: number): Option.Option<Coordinate>
  }
  /** Writes a summary for display, as in `Survey: 2 segments, 222.39 km`. */
  readonly format: (self: GeoRoute) => string
}

const segmentDistances = (self: GeoRoute): Array<GeoDistance> => self.segments.map(RouteSegment.distance)

const cumulativeDistances = (self: GeoRoute): Array<GeoDistance> => {
  let sum = 0
  return segmentDistances(self).map((length) => (sum += length) as GeoDistance)
}

const totalDistance = (self: GeoRoute): GeoDistance => cumulativeDistances(self).at(-1)!

const pointAt = (self: GeoRoute, distance: number): Option.Option<Coordinate> => {
  if (distance < 0) return Option.none()
  let behind = 0
  for (const { from, to } of self.segments) {
    if (distance === behind) return Option.some(from)
    const length = metresBetween(from, to)
    if (distance === behind + length) return Option.some(to)
    if (distance < behind + length) return Option.some(pointBetween(from, to, (distance - behind) / length))
    behind += length
  }
  return Option.none()
}

// By distance, so that 180 joins -180, and a pole joins itself under any longitude.
const gapsIn = (segments: ReadonlyArray<RouteSegment>) =>
  segments.flatMap(({ from }, index) => {
    const gap = index === 0 ? 0 : metresBetween(segments[index - 1]!.to, from)
    if (gap === 0) return []
    const size = gap < 0.01 ? "less than 0.01 m" : GeoDistance.format(gap as GeoDistance)
    const message = `A segment starts where the one before it ends; this one starts ${size} from there`
    return { path: ["segments", index, "from"], message }
  })

/**
 * A model of a route: one or more `segments`, and an optional `name` of one line. Each segment must start at the
 * latitude and longitude where the previous one ends. Every gap is reported as a `Mismatch` at `segments.N.from`.
 *
 * ```ts
 * import { Result } from "effect"
 * import { GeoRoute } from "effect-primitives/geo"
 *
 * const route = GeoRoute.builder().withName("Survey").addLeg("0, 0", "0, 1").addLeg("0, 1", "1, 1").build()
 * GeoRoute.format(Result.getOrThrow(route)) // => "Survey: 2 segments, 222.39 km"
 * ```
 */
export const GeoRoute: Model<GeoRoute, GeoRouteFields, NoOptions, GeoRouteFacts> = defineModel({
  name: "GeoRoute",
  description: "A route of segments, each starting where the last one ends",
  examples: [
    {
      segments: [
        { from: { latitude: 0, longitude: 0 }, to: { latitude: 0, longitude: 1 } },
        { from: { latitude: 0, longitude: 1 }, to: { latitude: 1, longitude: 1 } }
      ],
      name: "Survey"
    }
  ],
  fields: () => ({
    segments: Schema.Array(RouteSegment).check(
      Schema.isMinLength(1, { message: "A route has at least one segment", "~notes": {} })
    ),
    name: optional(Label)
  }),
  rules: (rule) => [rule(["segments"], ({ segments }) => gapsIn(segments))],
  facts: (_, { parse }) => ({
    builder: () => makeRouteBuilder(parse),
    fromWaypoints: (waypoints) => parse({ segments: waypoints.slice(1).map((to, i) => ({ from: waypoints[i], to })) }),
    start: (self) => self.segments[0]!.from,
    end: (self) => self.segments.at(-1)!.to,
    waypoints: (self) => [self.segments[0]!.from, ...self.segments.map(({ to }) => to)],
    totalDistance,
    segmentDistances,
    cumulativeDistances,
    pointAt: dual(2, pointAt),
    format: (self) => {
      const count = `${self.segments.length} segment${self.segments.length === 1 ? "" : "s"}`
      return labelled(self.name, `${count}, ${GeoDistance.format(totalDistance(self))}`)
    }
  })
})
