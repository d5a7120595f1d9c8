import type { Result } from "effect/Result"
import * as Schema from "effect/Schema"
import type { ModelBrand } from "../schema/model/Model.js"
import { choiceOption } from "../schema/options.js"
import { parseWith } from "../schema/parse.js"
import { type Primitive, valuePrimitive } from "../schema/primitive.js"
import { reject, Rejection } from "../schema/Rejection.js"
import type { ValidationError } from "../schema/ValidationError.js"
import { type BoundaryMembers, coordinatesOf, isBoundary, shapeOf } from "./Boundary.js"
import { GeoDistance } from "./GeoDistance.js"
import { type BoundingBox, type EdgeKind, GEOMETRY_COLUMNS, type GeoJsonBoundary } from "./geoJson.js"
import { readBoundary } from "./readBoundary.js"
import { areaOf, perimeterOf } from "./rings/size.js"
import { METRES_IN } from "./text/metres.js"

/** A region of the globe. It has the `type` and `coordinates` of GeoJSON, with every ring closed, and its `edges`. */
export type GeoBoundary = ModelBrand<"GeoBoundary"> & BoundaryMembers

/** The options of {@link GeoBoundary}. */
export interface GeoBoundaryOptions {
  /**
   * `"planar"` joins vertices as RFC 7946 does, straight in longitude and latitude. The default is great-circle arcs.
   * Input with an `edges` member of its own keeps that.
   */
  readonly edges?: EdgeKind | undefined
}

/** What {@link GeoBoundary} can do with a region. */
export interface GeoBoundaryFacts {
  /** The region between two meridians and two parallels, such as a map's viewport. It may cross the antimeridian. */
  readonly fromBoundingBox: (box: BoundingBox) => Result<GeoBoundary, ValidationError>
  /** A plain copy, as it was read. It has `edges` if they are planar. */
  readonly toGeoJson: (self: GeoBoundary) => GeoJsonBoundary
  /** Over all rings, without their closing positions. */
  readonly vertexCount: (self: GeoBoundary) => number
  /** `area`, in square kilometres. */
  readonly areaInSquareKilometers: (self: GeoBoundary) => number
  /** `area`, in square statute miles. */
  readonly areaInSquareMiles: (self: GeoBoundary) => number
  /** For display: `Polygon of 4 vertices, 12364.00 km², perimeter 444.76 km`. */
  readonly format: (self: GeoBoundary) => string
}

const toGeoJson = (self: GeoBoundary, namesEdges = self.edges === "planar"): GeoJsonBoundary =>
  ({ type: self.type, coordinates: coordinatesOf(self), ...(namesEdges && { edges: self.edges }) }) as GeoJsonBoundary

const vertexCount = (self: GeoBoundary): number =>
  shapeOf(self).rings.reduce((count, { positions }) => count + positions.length / 2 - 1, 0)

const format = (self: GeoBoundary): string => {
  const size = areaOf(shapeOf(self))
  const sizeText = size < 1e6 ? `${size.toFixed(2)} m²` : `${(size / 1e6).toFixed(2)} km²`
  return `${self.type} of ${vertexCount(self)} vertices, ${sizeText}, perimeter ${GeoDistance.format(perimeterOf(shapeOf(self)) as GeoDistance)}`
}

const readBox = (box: unknown): GeoBoundary | Rejection => {
  if (!Array.isArray(box) || box.length !== 4 || !Array.from(box).every((side) => typeof side === "number")) {
    return reject("InvalidType", "Expected four numbers: west, south, east and north")
  }
  const [west, south, east, north] = box as unknown as BoundingBox
  if (!box.every((side, index) => Math.abs(side) <= (index % 2 === 0 ? 180 : 90))) {
    return reject("OutOfRange", "West and east are from -180 to 180 degrees, and south and north from -90 to 90")
  }
  if (south > north) return reject("Mismatch", "The south of a box cannot be north of its north")
  // oxfmt-ignore
  const between = (left: number, right: number) => [[[left, south], [right, south], [right, north], [left, north]]]
  return readBoundary(
    west <= east
      ? { type: "Polygon", coordinates: between(west, east) }
      : { type: "MultiPolygon", coordinates: [between(west, 180), between(-180, east)] },
    "planar"
  )
}

const encodedShape = (): Schema.Top => {
  const rings = Schema.Array(Schema.Array(Schema.Array(Schema.Finite)))
  const edges = Schema.optionalKey(Schema.Literals(["spherical", "planar"]))
  return Schema.Union([
    Schema.Struct({ type: Schema.Literal("Polygon"), coordinates: rings, edges }),
    Schema.Struct({ type: Schema.Literal("MultiPolygon"), coordinates: Schema.Array(rings), edges })
  ])
}

/**
 * A region, with holes and several parts if need be. Reads a GeoJSON Polygon or MultiPolygon, the geometry of a Feature,
 * WKT, or a list of coordinates. Winding does not matter, and an open ring is closed.
 *
 * ```ts
 * import { contains, Coordinate, GeoBoundary } from "effect-primitives/geo"
 *
 * const fiji = GeoBoundary.parseUnsafe(["15 S 176 E", "15 S 178 W", "20 S 178 W", "20 S 176 E"])
 * contains(fiji, Coordinate.parseUnsafe("-17, 180")) // => true
 * ```
 */
export const GeoBoundary: Primitive<GeoBoundary, GeoJsonBoundary, GeoBoundaryOptions, GeoBoundaryFacts> =
  valuePrimitive({
    name: "GeoBoundary",
    description: "A region of the globe, as a GeoJSON Polygon or MultiPolygon",
    // oxfmt-ignore
    examples: [
    { type: "Polygon", coordinates: [[[10, 40], [20, 40], [20, 50], [10, 40]]] },
    { type: "MultiPolygon", coordinates: [[[[0, 0, 5], [1, 0, 6], [1, 1, 7], [0, 0, 5]]]], edges: "planar" }
  ],
    options: { edges: choiceOption("How vertices are joined", ["spherical", "planar"]) },
    usualColumns: GEOMETRY_COLUMNS,
    // The reader sets the limit, which WKT does not have.
    maxLength: Infinity,
    encoded: encodedShape,
    // Spherical edges are named too where this type would read them back as planar.
    encoder:
      ({ edges }) =>
      (value) =>
        toGeoJson(value, edges === "planar" || value.edges === "planar"),
    isCanonical: isBoundary,
    reader:
      ({ edges = "spherical" }) =>
      (input) =>
        readBoundary(input, edges),
    facts: (_, self) => ({
      fromBoundingBox: parseWith((box) => {
        const outcome = readBox(box)
        return outcome instanceof Rejection ? outcome : self.check(outcome)
      }),
      toGeoJson: (value) => toGeoJson(value),
      vertexCount,
      areaInSquareKilometers: (value) => areaOf(shapeOf(value)) / METRES_IN.km ** 2,
      areaInSquareMiles: (value) => areaOf(shapeOf(value)) / METRES_IN.mi ** 2,
      format
    })
  })
