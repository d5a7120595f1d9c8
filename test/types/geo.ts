import { pipe, Schema } from "effect"
import { Latitude, type Longitude } from "effect-primitives"
import * as Geo from "effect-primitives/geo"
import { expectTypeOf } from "vitest"

declare const latitude: Latitude
declare const longitude: Longitude
declare const point: Geo.Coordinate
declare const region: Geo.GeoBoundary

// @ts-expect-error a longitude is no latitude
Latitude.format(longitude)
// @ts-expect-error a coordinate cannot be written as a literal
export const literal: Geo.Coordinate = { latitude, longitude }
// @ts-expect-error nor can its fields be swapped
Geo.Coordinate.update(point, { latitude: longitude })
// @ts-expect-error GeoJSON must be decoded first
Geo.area({ type: "Polygon", coordinates: [], edges: "spherical" })
// @ts-expect-error the boundary comes first
Geo.contains(point, region)
// @ts-expect-error a plain number has no unit
Geo.GeoDistance.toMiles(5)
// @ts-expect-error no such edges
Geo.GeoBoundary.with({ edges: "rhumb" })

expectTypeOf(point.latitude).toEqualTypeOf<Geo.Latitude>()
expectTypeOf(pipe(point, Geo.distance(point))).toEqualTypeOf<Geo.GeoDistance>()
expectTypeOf(pipe(Geo.GeoIndex.make([[1, region]]), Geo.GeoIndex.find(point))).toEqualTypeOf<Array<number>>()
expectTypeOf(Geo.GeoRoute.annotate({}).builder().withName("").addLeg("", "").segmentCount).toEqualTypeOf<number>()

declare const line: Geo.GeoLine
// @ts-expect-error a boundary is no line
Geo.length(region)
// @ts-expect-error a line covers nothing
Geo.covers(line, region)
expectTypeOf(pipe(line, Geo.simplify(5))).toEqualTypeOf<Geo.GeoLine>()
expectTypeOf(Geo.simplify(region, 5)).toEqualTypeOf<Geo.GeoBoundary>()
expectTypeOf(pipe(Geo.PointIndex.make([[1, point]]), Geo.PointIndex.nearest(point))[0]!.key).toEqualTypeOf<number>()

export const Stores = Geo.featureCollection(Geo.Coordinate, Schema.Struct({ staff: Schema.FiniteFromString }))
const [store] = Stores.parseUnsafe({}).features
expectTypeOf(store!.properties.staff).toEqualTypeOf<number>()
expectTypeOf(store!.geometry).toEqualTypeOf<Geo.Coordinate>()
expectTypeOf(Schema.encodeSync(Stores)(Stores.parseUnsafe({})).features[0]!.geometry).toEqualTypeOf<Geo.GeoJsonPoint>()
