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

/**
 * A region of the globe. It has the `type` and `coordinates` of GeoJSON, with every ring closed, and its kind of
 * `edges`. Compare two values with `Equal.equals`.
 *
 * A value keeps its numbers in private fields. A copy made by a spread or `structuredClone` is plain GeoJSON, which you
 * must decode again.
 */
export type GeoBoundary = ModelBrand<"GeoBoundary"> & BoundaryMembers

/** The options of {@link GeoBoundary}. */
export interface GeoBoundaryOptions {
  /**
   * How vertices are joined. The default, `"spherical"`, uses great-circle arcs. `"planar"` uses straight lines in
   * longitude and latitude, as RFC 7946 does. If the input has an `edges` member, that member overrides this option.
   *
   * Planar edges are never replaced by arcs, so long ones lose no accuracy. `contains` keeps its tolerance of a
   * micrometre, and `boundingBox` is exact. `area` uses an exact formula, `perimeter` and `centroid` use numerical
   * integration, and `distanceToEdge` uses a search. All are accurate down to rounding error. The tests check the area
   * and perimeter to one part in a billion, and the centroid to a millimetre. The measures are still those of the
   * sphere, not of the ellipsoid.
   */
  readonly edges?: EdgeKind | undefined
}

/** The functions of {@link GeoBoundary}. */
export interface GeoBoundaryFacts {
  /**
   * Makes a region with planar edges from `[west, south, east, north]`, such as a map's viewport. The box may cross the
   * antimeridian.
   */
  readonly fromBoundingBox: (box: BoundingBox) => Result<GeoBoundary, ValidationError>
  /** Returns a copy as plain GeoJSON. The copy has an `edges` member if the edges are planar. */
  readonly toGeoJson: (self: GeoBoundary) => GeoJsonBoundary
  /** Counts the vertices of all rings. The repeated position that closes a ring is not counted. */
  readonly vertexCount: (self: GeoBoundary) => number
  /** The area in square kilometres. */
  readonly areaInSquareKilometers: (self: GeoBoundary) => number
  /** The area in square statute miles. */
  readonly areaInSquareMiles: (self: GeoBoundary) => number
  /** Writes a summary for display, as in `Polygon of 4 vertices, 12364.00 km², perimeter 444.76 km`. */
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
  if (south > north) return reject("Mismatch", "In a box, south cannot be greater than north")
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
 * A region of the globe, which may have holes and several parts. It reads a GeoJSON Polygon or MultiPolygon, a
 * GeometryCollection of those, a Feature that has one, the same shapes as WKT, or a list of anything that `Coordinate`
 * reads. The encoded form is a Polygon or MultiPolygon.
 *
 * ```ts
 * import { contains, Coordinate, GeoBoundary } from "effect-primitives/geo"
 *
 * const fiji = GeoBoundary.parseUnsafe(["15 S 176 E", "15 S 178 W", "20 S 178 W", "20 S 176 E"])
 * contains(fiji, Coordinate.parseUnsafe("-17, 180")) // => true
 * ```
 *
 * What a ring encloses:
 *
 * - A ring encloses the smaller part of the globe, whether it runs clockwise or not. If the parts are exact halves, it
 *   encloses the one without the south pole. A great circle through both poles may enclose either half.
 * - A ring that runs along both longitude -180 and longitude 180, such as a box round the tropics, encloses what it
 *   shows on a flat map. If arcs would enclose something else, that ring gets planar edges.
 *
 * What decoding keeps and changes:
 *
 * - Vertices keep their order, their altitudes and any further numbers of a position. An open ring is closed.
 * - A number at most 1e-12 past its limit, such as 180.00000000000006, is set to the limit.
 * - Longitudes that continue past 180, as Alaska's often do, are brought into range. Each edge must then span less than
 *   180°. With planar edges, the whole ring must lie past 180.
 * - `properties`, `id`, `bbox` and the accuracy of a vertex are dropped. Use `feature` to keep the properties and the
 *   id.
 *
 * Every bad position is reported, under a path such as `coordinates.0.2`.
 *
 * | Code | Cause |
 * | --- | --- |
 * | `OutOfRange` | A longitude or latitude is past its limit. |
 * | `InvalidLength` | There is no ring, a ring has fewer than 3 vertices, or a position has only one number. |
 * | `Mismatch` | A member of a GeometryCollection has other `edges` than the collection. |
 * | `InvalidFormat` | The WKT is broken. The message says at which character. |
 * | `InvalidType` | The geometry is of another kind, or a position is not a list of numbers. |
 * | `Ambiguous` | A list has a bare pair such as `[10, 20]`, or an arc joins opposite points of the globe. An arc from pole to pole along one meridian is accepted. |
 * | `NotAllowed` | The `crs` or SRID is not WGS 84, the WKT has M values, or `edges` has an unknown value. |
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
