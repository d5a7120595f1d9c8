import * as Result from "effect/Result"
import * as Schema from "effect/Schema"
import { type DegreesOptions, degreesOptions } from "../primitives/place/degrees.js"
import { makeBuilder } from "../schema/model/Builder.js"
import type { FieldValues, ModelBrand, RecordMembers } from "../schema/model/Model.js"
import { parseWith, toResult } from "../schema/parse.js"
import { type Primitive, valuePrimitive } from "../schema/primitive.js"
import { Rejection } from "../schema/Rejection.js"
import type { ValidationError } from "../schema/ValidationError.js"
import { GEOMETRY_COLUMNS, type GeoJsonPoint, type GeoJsonPosition } from "./geoJson.js"
import { type CoordinateFields, coordinateReaders, coordinateRecord, OTHER_KEYS } from "./readCoordinate.js"
import { plainDigits } from "./text/metres.js"

/**
 * A place on the globe. It has a `latitude` and a `longitude` in WGS 84 degrees, and optionally an `altitude` and an
 * `accuracy` in metres. The object is frozen.
 */
export type Coordinate = FieldValues<CoordinateFields> & ModelBrand<"Coordinate">

/** The encoded form of a {@link Coordinate}. */
export interface EncodedCoordinate {
  readonly latitude: number
  readonly longitude: number
  readonly altitude?: number
  readonly accuracy?: number
}

/** The functions of {@link Coordinate}. `Coordinate.parse` can read every text that they write. */
export interface CoordinateFacts extends RecordMembers<Coordinate, CoordinateFields> {
  /** Decodes a GeoJSON position, which is an array with the longitude first: `[-74.006, 40.7128]`. */
  readonly fromPosition: (position: ReadonlyArray<number>) => Result.Result<Coordinate, ValidationError>
  /** Writes all the fields for display, as in `40.712800° N, 74.006000° W, 10.5m (±5m)`. */
  readonly format: (self: Coordinate) => string
  /** Writes the same text as `format`, but without the accuracy: `40.712800° N, 74.006000° W, 10.5m`. */
  readonly toCardinal: (self: Coordinate) => string
  /** Writes the latitude and longitude without rounding, as in `40.7128, -74.006`. */
  readonly toDecimalDegrees: (self: Coordinate) => string
  /** Writes degrees, minutes and seconds, as in `40°42′46.08″N 74°00′21.60″W`. */
  readonly toDms: (self: Coordinate) => string
  /** Writes the text that Google Maps accepts in its search box and its URLs, as in `40.7128,-74.006`. */
  readonly toGoogleMaps: (self: Coordinate) => string
  /** Writes a geo URI (RFC 5870) with the altitude and accuracy, as in `geo:40.7128,-74.006,10.5;u=5`. */
  readonly toGeoUri: (self: Coordinate) => string
  /** Returns a GeoJSON position: the longitude, the latitude, and the altitude if there is one. */
  readonly toPosition: (self: Coordinate) => GeoJsonPosition
  /** Returns a GeoJSON Point. The accuracy is left out, because GeoJSON cannot store it. */
  readonly toGeoJson: (self: Coordinate) => GeoJsonPoint
}

const records = new WeakMap<DegreesOptions, ReturnType<typeof coordinateRecord>>()

/** One record for the reader and the facts of each setting of the options. */
const recordFor = (options: DegreesOptions) => {
  if (!records.has(options)) records.set(options, coordinateRecord(options))
  return records.get(options)!
}

const DEFAULTS: DegreesOptions = {}

const toPosition = ({ altitude, latitude, longitude }: Coordinate): GeoJsonPosition =>
  altitude === undefined ? [longitude, latitude] : [longitude, latitude, altitude]

const toGoogleMaps = (self: EncodedCoordinate): string => `${plainDigits(self.latitude)},${plainDigits(self.longitude)}`

const toGeoUri = (self: EncodedCoordinate): string => {
  const altitude = self.altitude === undefined ? "" : `,${plainDigits(self.altitude)}`
  return `geo:${toGoogleMaps(self)}${altitude}${self.accuracy === undefined ? "" : `;u=${plainDigits(self.accuracy)}`}`
}

/** Also as OurAirports and Darwin Core head them. */
const columnsFor = (names: ReadonlyArray<string>) => ({
  usualColumns: names.flatMap((name) => [name, `${name}_deg`, `${name}_dd`, `decimal_${name}`])
})

const decimalNumber = (minimum: number, maximum?: number) =>
  Schema.Finite.check(
    Schema.isGreaterThanOrEqualTo(minimum),
    ...(maximum === undefined ? [] : [Schema.isLessThanOrEqualTo(maximum)])
  )

/**
 * A place on the globe. It reads these inputs:
 *
 * - An object of its fields. The short keys `lat`, `lon`, `lng`, `long` and `alt` also work, in any letter case. The
 *   altitude and accuracy are numbers of metres, or text in the units that `GeoDistance` reads.
 * - A GeoJSON Point, or a Feature that has one.
 * - Text: a pair of angles, ISO 6709, the forms of aviation and NMEA, a geo URI or a WKT point. In a pair the latitude
 *   comes first, unless hemisphere letters or labels give another order.
 *
 * An array such as `[10, 20]` is `Ambiguous`, because its order is unknown. So is `0045.5N 00030.2E`, whose digits may
 * be plain degrees, or degrees and minutes. A reference system other than WGS 84 is `NotAllowed`. The options and the
 * other error codes are those of `Latitude`.
 *
 * A longitude of 180 or -180 is kept as given, and so is the longitude of a pole. Two coordinates of one place can
 * therefore differ, but their `distance` is 0.
 *
 * Like a model, this type has `fields`, `update` and `builder`.
 *
 * ```ts
 * import { Result } from "effect"
 * import { Coordinate } from "effect-primitives/geo"
 *
 * Coordinate.parseUnsafe(`40°42'46.08"N 74°00'21.6"W`) // => { latitude: 40.7128, longitude: -74.006 }
 *
 * const builder = Coordinate.builder().withLatitude(40.7128).withLongitude("74.006 W")
 * const place = Result.getOrThrow(builder.with({ altitude: 10.5, accuracy: 5 }).build())
 * Coordinate.format(place) // => "40.712800° N, 74.006000° W, 10.5m (±5m)"
 * Coordinate.toGeoUri(place) // => "geo:40.7128,-74.006,10.5;u=5"
 * Coordinate.toGeoJson(place) // => { type: "Point", coordinates: [-74.006, 40.7128, 10.5] }
 * ```
 */
export const Coordinate: Primitive<Coordinate, EncodedCoordinate, DegreesOptions, CoordinateFacts> = valuePrimitive({
  name: "Coordinate",
  description: "A place on the globe, in WGS 84 degrees",
  examples: [
    { latitude: 40.7128, longitude: -74.006 },
    { latitude: 27.9881, longitude: 86.925, altitude: 8848, accuracy: 5 }
  ],
  options: degreesOptions,
  usualColumns: GEOMETRY_COLUMNS,
  encoded: () =>
    Schema.Struct({
      latitude: decimalNumber(-90, 90).annotate(columnsFor(OTHER_KEYS.latitude)),
      longitude: decimalNumber(-180, 180).annotate(columnsFor(OTHER_KEYS.longitude)),
      altitude: Schema.optionalKey(Schema.Finite),
      accuracy: Schema.optionalKey(decimalNumber(0))
    }),
  encoder:
    () =>
    ({ accuracy, altitude, latitude, longitude }) => ({
      latitude,
      longitude,
      ...(altitude !== undefined && { altitude }),
      ...(accuracy !== undefined && { accuracy })
    }),
  toText: toGeoUri,
  isCanonical: (value) => recordFor(DEFAULTS).is(value),
  reader: (options) => coordinateReaders(recordFor(options), options).read,
  facts: (options, self) => {
    const record = recordFor(options)
    const { fields } = record
    const { readPosition } = coordinateReaders(record, options)
    const toCardinal = ({ altitude, latitude, longitude }: Coordinate) => {
      const angles = `${fields.latitude.toCardinal(latitude)}, ${fields.longitude.toCardinal(longitude)}`
      return altitude === undefined ? angles : `${angles}, ${Number(altitude.toFixed(1)).toFixed(1)}m`
    }
    return {
      fields,
      builder: () => makeBuilder(["latitude", "longitude", "altitude", "accuracy"], self.parse),
      update: (value, patch) => Result.flatMap(record.update(value, patch), (next) => toResult(self.check(next))),
      fromPosition: parseWith((position) => {
        const outcome = readPosition(position)
        return outcome instanceof Rejection ? outcome : self.check(outcome)
      }),
      format: (value) =>
        toCardinal(value) + (value.accuracy === undefined ? "" : ` (±${Number(value.accuracy.toFixed(3))}m)`),
      toCardinal,
      toDecimalDegrees: (value) => toGoogleMaps(value).replace(",", ", "),
      toDms: ({ latitude, longitude }) => `${fields.latitude.toDms(latitude)} ${fields.longitude.toDms(longitude)}`,
      toGoogleMaps,
      toGeoUri,
      toPosition,
      toGeoJson: (value) => ({ type: "Point", coordinates: toPosition(value) })
    }
  }
})
