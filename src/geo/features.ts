/** GeoJSON's features, whose geometry and properties are Schemas of the user's choice. */
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import { defineModel } from "../schema/model/defineModel.js"
import { optional, type Optional } from "../schema/model/field.js"
import type { FieldValues, Model, ModelBrand } from "../schema/model/Model.js"
import { typeInfoOf } from "../schema/TypeInfo.js"
import { Coordinate, type EncodedCoordinate } from "./Coordinate.js"
import { type GeoJsonPoint, hasOtherReferenceSystem } from "./geoJson.js"
import { rejectReferenceSystem } from "./text/positionText.js"

type AsGeoJson<Encoded> = Encoded extends EncodedCoordinate ? GeoJsonPoint : Encoded

/** The fields of a feature. */
export type FeatureFields<Geometry extends Schema.Top, Properties extends Schema.Top> = {
  readonly type: Schema.Literal<"Feature">
  readonly id: Optional<Schema.Codec<string | number>>
  readonly geometry: Schema.Codec<
    Geometry["Type"],
    AsGeoJson<Geometry["Encoded"]>,
    Geometry["DecodingServices"],
    Geometry["EncodingServices"]
  >
  readonly properties: Properties
  /** The reference system that older files name. It must be WGS 84. */
  readonly crs: Optional<Schema.Codec<unknown>>
}

/** The fields of a collection of features. */
export type FeatureCollectionFields<Geometry extends Schema.Top, Properties extends Schema.Top> = {
  readonly type: Schema.Literal<"FeatureCollection">
  readonly features: Schema.$Array<FeatureModel<Geometry, Properties>>
  /** The reference system that older files name. It must be WGS 84. */
  readonly crs: Optional<Schema.Codec<unknown>>
}

/** The model that {@link feature} returns. */
export type FeatureModel<Geometry extends Schema.Top, Properties extends Schema.Top> = Model<
  FieldValues<FeatureFields<Geometry, Properties>> & ModelBrand<"Feature">,
  FeatureFields<Geometry, Properties>
>

/** The model that {@link featureCollection} returns. */
export type FeatureCollectionModel<Geometry extends Schema.Top, Properties extends Schema.Top> = Model<
  FieldValues<FeatureCollectionFields<Geometry, Properties>> & ModelBrand<"FeatureCollection">,
  FeatureCollectionFields<Geometry, Properties>
>

const referenceSystem = () => {
  const { code, message } = rejectReferenceSystem().issues[0]
  return optional(
    Schema.Unknown.check(Schema.makeFilter((crs) => !hasOtherReferenceSystem({ crs }), { code, message }))
  )
}

const mayBeCoordinate = (ast: SchemaAST.AST): boolean =>
  ast._tag === "Union"
    ? ast.types.some(mayBeCoordinate)
    : typeInfoOf(ast)?.identity === typeInfoOf(Coordinate.ast)!.identity

/** A Coordinate encodes to its fields, which are not GeoJSON. */
const encodingPoints = (geometry: Schema.Top): Schema.Top =>
  mayBeCoordinate(geometry.ast)
    ? Schema.Unknown.pipe(
        Schema.decodeTo(geometry, {
          decode: SchemaGetter.passthrough(),
          encode: SchemaGetter.transform((encoded) =>
            Predicate.hasProperty(encoded, "latitude") ? Coordinate.toGeoJson(encoded as Coordinate) : encoded
          )
        })
      )
    : geometry

/**
 * Makes a model of a GeoJSON Feature from your Schemas for its geometry and its properties. Use `Schema.NullOr` if
 * either of them may be `null`. Every issue is reported under its path.
 *
 * The model encodes to GeoJSON again, and writes a `Coordinate` as a Point. It keeps `id` and `crs`, but drops `bbox`
 * and any other member.
 *
 * ```ts
 * import { Schema } from "effect"
 * import { Coordinate, feature } from "effect-primitives/geo"
 *
 * const Store = feature(Coordinate, Schema.Struct({ name: Schema.String }))
 * const geometry = { type: "Point", coordinates: [8.54, 47.37] }
 * Store.parseUnsafe({ type: "Feature", geometry, properties: { name: "Zurich" } }).geometry.latitude // => 47.37
 * ```
 */
export const feature = <Geometry extends Schema.Top, Properties extends Schema.Top>(
  geometry: Geometry,
  properties: Properties
): FeatureModel<Geometry, Properties> =>
  defineModel({
    name: "Feature",
    fields: () => ({
      type: Schema.Literal("Feature"),
      id: optional(Schema.Union([Schema.String, Schema.Finite])),
      geometry: encodingPoints(geometry),
      properties,
      crs: referenceSystem()
    })
  } as never)

/**
 * Makes a model of a GeoJSON FeatureCollection. Each of its features is decoded as by {@link feature}.
 *
 * ```ts
 * import { Schema } from "effect"
 * import { Coordinate, featureCollection } from "effect-primitives/geo"
 *
 * const Stores = featureCollection(Coordinate, Schema.Struct({ name: Schema.String }))
 * const geometry = { type: "Point", coordinates: [8.54, 47.37] }
 * const { features } = Stores.parseUnsafe({
 *   type: "FeatureCollection",
 *   features: [{ type: "Feature", geometry, properties: { name: "Zurich" } }]
 * })
 * features.map(({ properties }) => properties.name) // => ["Zurich"]
 * ```
 */
export const featureCollection = <Geometry extends Schema.Top, Properties extends Schema.Top>(
  geometry: Geometry,
  properties: Properties
): FeatureCollectionModel<Geometry, Properties> =>
  defineModel({
    name: "FeatureCollection",
    fields: () => ({
      type: Schema.Literal("FeatureCollection"),
      features: Schema.Array(feature(geometry, properties)),
      crs: referenceSystem()
    })
  } as never)
