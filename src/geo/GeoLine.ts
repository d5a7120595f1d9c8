import * as Predicate from "effect/Predicate"
import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import type { ModelBrand } from "../schema/model/Model.js"
import type { NoOptions } from "../schema/options.js"
import { parseWith } from "../schema/parse.js"
import { type Primitive, valuePrimitive } from "../schema/primitive.js"
import { reject, Rejection } from "../schema/Rejection.js"
import type { ValidationError } from "../schema/ValidationError.js"
import { positionsOf } from "./Boundary.js"
import { Coordinate } from "./Coordinate.js"
import { GeoDistance } from "./GeoDistance.js"
import { GEOMETRY_COLUMNS, type GeoJsonLine, type JsonObject, readGeometry, rejectAt } from "./geoJson.js"
import { GeoRoute } from "./GeoRoute.js"
import { isLine, type LineMembers, makeLine, trackOf } from "./Line.js"
import { readOutline, readVertices } from "./readOutline.js"
import { lengthOf } from "./rings/size.js"
import { decodePolyline, encodePolyline } from "./text/polyline.js"
import { readWkt } from "./text/wkt.js"

/** A line on the globe, such as a recorded track. It has the `type` and `coordinates` of a GeoJSON LineString. */
export type GeoLine = ModelBrand<"GeoLine"> & LineMembers

/** How a polyline is encoded. */
export interface PolylineOptions {
  /** The decimal places of each angle, from 0 to 7. The default is 5, as in Google Maps. */
  readonly precision?: number | undefined
}

/** The functions of {@link GeoLine}. */
export interface GeoLineFacts {
  /**
   * Decodes text in Google's encoded polyline format. The text does not record its precision, so pass the one that it
   * was written with.
   */
  readonly fromPolyline: (text: string, options?: PolylineOptions) => Result.Result<GeoLine, ValidationError>
  /** Writes the line in Google's encoded polyline format, which rounds the angles and drops the altitudes. */
  readonly toPolyline: (self: GeoLine, options?: PolylineOptions) => string
  /** Makes the line through a route's waypoints. It fails if two consecutive waypoints are opposite on the globe. */
  readonly fromRoute: (route: GeoRoute) => Result.Result<GeoLine, ValidationError>
  /** Makes a route with one segment for each edge. It fails if an altitude is outside the range of `Coordinate`. */
  readonly toRoute: (self: GeoLine) => Result.Result<GeoRoute, ValidationError>
  /** Returns a copy as a plain GeoJSON LineString. */
  readonly toGeoJson: (self: GeoLine) => GeoJsonLine
  /** Writes a summary for display, as in `Line of 3 vertices, 222.39 km`. */
  readonly format: (self: GeoLine) => string
}

const readPositions = (positions: unknown): GeoLine | Rejection => {
  const outline = positions instanceof Rejection ? positions : readOutline(positions, "line", "spherical")
  return outline instanceof Rejection ? outline : makeLine(outline)
}

const readLineString = ({ coordinates, type }: JsonObject): GeoLine | Rejection => {
  // GDAL writes every track as a MultiLineString. Joining several parts would invent the ways between them.
  const isOnePart = type === "MultiLineString" && Array.isArray(coordinates) && coordinates.length === 1
  if (type !== "LineString" && !isOnePart) {
    const advice = type === "MultiLineString" ? "; read each part of a MultiLineString on its own" : ""
    return rejectAt(["type"], reject("InvalidType", `Expected a GeoJSON LineString${advice}`))
  }
  const line = readPositions(isOnePart ? coordinates[0] : coordinates)
  return line instanceof Rejection ? rejectAt(isOnePart ? ["coordinates", 0] : ["coordinates"], line) : line
}

const readLine = (input: unknown): GeoLine | Rejection => {
  if (isLine(input)) return input
  if (Array.isArray(input)) return readPositions(readVertices(input))
  if (Predicate.isObject(input)) return readGeometry(input, readLineString)
  const expected = "Expected a GeoJSON LineString or Feature, WKT, or a list of coordinates"
  const geometry = readWkt(input, expected, "LINESTRING (8 47, 9 48)")
  return geometry instanceof Rejection ? geometry : readLineString(geometry)
}

const scaleOf = ({ precision = 5 }: PolylineOptions = {}): number => {
  if (!Number.isInteger(precision) || precision < 0 || precision > 7) {
    throw new RangeError("The precision of a polyline is a whole number from 0 to 7")
  }
  return 10 ** precision
}

const toGeoJson = (self: GeoLine): GeoJsonLine => ({ type: "LineString", coordinates: positionsOf(trackOf(self)) })

/**
 * A line of two or more vertices, joined by great-circle arcs. It reads a GeoJSON LineString, a Feature that has one,
 * WKT, or a list of anything that {@link Coordinate} reads. A MultiLineString is accepted only if it has one part. The
 * encoded form is the LineString.
 *
 * The rules and error codes for positions are those of `GeoBoundary`.
 *
 * ```ts
 * import { GeoLine } from "effect-primitives/geo"
 *
 * const track = GeoLine.parseUnsafe("LINESTRING (179 0, -179 0)")
 * GeoLine.format(track) // => "Line of 2 vertices, 222.39 km"
 * ```
 */
export const GeoLine: Primitive<GeoLine, GeoJsonLine, NoOptions, GeoLineFacts> = valuePrimitive({
  name: "GeoLine",
  description: "A way over the globe, as a GeoJSON LineString",
  // oxfmt-ignore
  examples: [{ type: "LineString", coordinates: [[10, 40], [20, 40], [20, 50]] }],
  usualColumns: GEOMETRY_COLUMNS,
  // The reader sets the limit, which WKT does not have.
  maxLength: Infinity,
  encoded: () =>
    Schema.Struct({ type: Schema.Literal("LineString"), coordinates: Schema.Array(Schema.Array(Schema.Finite)) }),
  encoder: () => toGeoJson,
  isCanonical: isLine,
  reader: () => readLine,
  facts: (_, self) => ({
    fromPolyline: (text, options) => {
      const scale = scaleOf(options)
      return parseWith((given) => {
        const line =
          typeof given === "string"
            ? readPositions(decodePolyline(given.trim(), scale))
            : reject("InvalidType", "Expected text")
        return line instanceof Rejection ? line : self.check(line)
      })(text)
    },
    toPolyline: (line, options) => encodePolyline(line.coordinates, scaleOf(options)),
    fromRoute: (route) => self.parse(GeoRoute.waypoints(route)),
    toRoute: (line) =>
      Result.flatMap(
        Result.all(line.coordinates.map((position) => Coordinate.fromPosition(position.slice(0, 3)))),
        GeoRoute.fromWaypoints
      ),
    toGeoJson,
    format: (line) =>
      `Line of ${line.coordinates.length} vertices, ${GeoDistance.format(lengthOf(trackOf(line)) as GeoDistance)}`
  })
})
