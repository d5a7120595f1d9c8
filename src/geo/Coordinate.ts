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

/** A place on the globe: `latitude` and `longitude` in WGS 84 degrees, and perhaps `altitude` and `accuracy` in metres. */
export type Coordinate = FieldValues<CoordinateFields> & ModelBrand<"Coordinate">

/** The encoded form of a {@link Coordinate}. */
export interface EncodedCoordinate {
  readonly latitude: number
  readonly longitude: number
  readonly altitude?: number
  readonly accuracy?: number
}

/** What {@link Coordinate} can do with a place. `Coordinate.parse` reads every printed form back. */
export interface CoordinateFacts extends RecordMembers<Coordinate, CoordinateFields> {
  /** Reads a bare GeoJSON position: longitude first. */
  readonly fromPosition: (position: ReadonlyArray<number>) => Result.Result<Coordinate, ValidationError>
  /** All that is known: `40.712800° N, 74.006000° W, 10.5m (±5m)`. */
  readonly format: (self: Coordinate) => string
  /** Like `format`, without the accuracy. */
  readonly toCardinal: (self: Coordinate) => string
  /** Every digit: `40.7128, -74.006`. */
  readonly toDecimalDegrees: (self: Coordinate) => string
  /** Degrees, minutes and seconds: `40°42′46.08″N 74°00′21.60″W`. */
  readonly toDms: (self: Coordinate) => string
  /** As the search box and the URLs of Google Maps take it: `40.7128,-74.006`. */
  readonly toGoogleMaps: (self: Coordinate) => string
  /** RFC 5870, with altitude and accuracy: `geo:40.7128,-74.006,10.5;u=5`. */
  readonly toGeoUri: (self: Coordinate) => string
  /** Longitude, latitude, and the altitude if there is one. */
  readonly toPosition: (self: Coordinate) => GeoJsonPosition
  /** A GeoJSON Point, which has no place for the accuracy. */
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
 * A place. Reads an object of its fields, a GeoJSON Point, and text: a decimal pair with the latitude first, hemisphere
 * letters, degrees, minutes and seconds, ISO 6709, a geo URI or a WKT point.
 *
 * ```ts
 * import { Coordinate } from "effect-primitives/geo"
 *
 * const place = Coordinate.parseUnsafe(`40°42'46.08"N 74°00'21.6"W`)
 * place // => { latitude: 40.7128, longitude: -74.006 }
 * Coordinate.toGeoUri(place) // => "geo:40.7128,-74.006"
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
