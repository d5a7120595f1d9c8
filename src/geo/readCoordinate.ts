/** Every kind of input that a Coordinate reads ends in one record of four fields. */
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import type { DegreesOptions } from "../primitives/place/degrees.js"
import { Latitude } from "../primitives/place/Latitude.js"
import { Longitude } from "../primitives/place/Longitude.js"
import { changedIssue } from "../schema/details.js"
import type { Issue } from "../schema/Issue.js"
import { defineModel } from "../schema/model/defineModel.js"
import { optional, type Optional } from "../schema/model/field.js"
import type { FieldValues, Model, ModelBrand } from "../schema/model/Model.js"
import { decimalOption, type DecimalOptions } from "../schema/options.js"
import { isMissing } from "../schema/pastedText.js"
import { type Primitive, valuePrimitive } from "../schema/primitive.js"
import { readerOf } from "../schema/reader.js"
import { type Reader, reject, Rejection, rejectAll } from "../schema/Rejection.js"
import { GeoDistance } from "./GeoDistance.js"
import { type JsonObject, readGeometry, rejectAt, swapHint } from "./geoJson.js"
import { EARTH_RADIUS } from "./sphere/trigonometry.js"
import { readMetres } from "./text/metres.js"
import { readPositionText, rejectBarePair, type WrittenPosition } from "./text/positionText.js"

// The same type as in `Coordinate.ts`, which is built from this file.
type Coordinate = FieldValues<CoordinateFields> & ModelBrand<"Coordinate">

/** The fields of a Coordinate. */
export type CoordinateFields = {
  /** Degrees north of the equator. */
  readonly latitude: typeof Latitude
  /** Degrees east of Greenwich. */
  readonly longitude: typeof Longitude
  /** Metres above sea level. Distances ignore it. */
  readonly altitude: Optional<Primitive<number, number, DecimalOptions>>
  /** The radius of uncertainty, in metres. */
  readonly accuracy: Optional<typeof GeoDistance>
}

const isAltitude = (value: unknown): boolean => typeof value === "number" && value >= -EARTH_RADIUS && value <= 1e9

const Altitude: Primitive<number, number, DecimalOptions> = valuePrimitive({
  name: "Altitude",
  description: "Metres above sea level",
  examples: [10.5],
  runtimeType: "number",
  reads: "decimal",
  options: { decimal: decimalOption },
  encoded: () => Schema.Finite,
  isCanonical: (value) => isAltitude(value) && !Object.is(value, -0),
  reader:
    ({ decimal }) =>
    (input) => {
      const metres = readMetres(input, decimal)
      if (typeof metres !== "number" || isAltitude(metres)) return metres
      return reject("OutOfRange", "An altitude is from -6,371 km (the Earth's centre) to a million km")
    }
})

export const coordinateRecord = (options: DegreesOptions): Model<Coordinate, CoordinateFields> => {
  const fields: CoordinateFields = {
    latitude: Latitude.with(options),
    longitude: Longitude.with(options),
    altitude: optional(Altitude.with({ decimal: options.decimal })),
    accuracy: optional(GeoDistance.with({ decimal: options.decimal }))
  }
  return defineModel({ name: "Coordinate", fields: () => fields })
}

const withSwapHint = (outcome: Rejection, { latitude, longitude }: JsonObject): Rejection => {
  const toNumber = (part: unknown) => (typeof part === "number" || typeof part === "string" ? Number(part) : NaN)
  const hint = swapHint(toNumber(latitude), toNumber(longitude))
  if (hint === "") return outcome
  return rejectAll(
    outcome.issues.map((issue) =>
      issue.path[0] === "latitude" ? changedIssue(issue, { message: issue.message + hint }) : issue
    )
  )!
}

/** The other keys that maps and geocoders give the fields, in any case. */
export const OTHER_KEYS = {
  latitude: ["latitude", "lat"],
  longitude: ["longitude", "lon", "lng", "long"],
  altitude: ["altitude", "alt"]
} as const

/** Reads an object under those keys, and reports its faults under them too. */
const readOtherKeys = (input: JsonObject, read: (fields: JsonObject) => Coordinate | Rejection) => {
  const fields = { ...input }
  const given = new Map<PropertyKey, string>()
  for (const [field, names] of Object.entries<ReadonlyArray<string>>(OTHER_KEYS)) {
    const [key, ...others] = Object.keys(input).filter(
      (each) => names.includes(each.toLowerCase()) && !isMissing(input[each])
    )
    if (key === undefined) continue
    const rival = others.find((other) => input[other] !== input[key])
    if (rival !== undefined)
      return reject("Ambiguous", `The keys "${key}" and "${rival}" give two values for the ${field}`)
    fields[field] = input[key]
    given.set(field, key)
  }
  const outcome = read(fields)
  const underGivenKey = (issue: Issue) => changedIssue(issue, { path: issue.path.map((key) => given.get(key) ?? key) })
  return outcome instanceof Rejection ? rejectAll(outcome.issues.map(underGivenKey))! : outcome
}

export interface CoordinateReaders {
  readonly read: Reader<Coordinate>
  readonly readPosition: Reader<Coordinate>
}

export const coordinateReaders = (
  record: Model<Coordinate, CoordinateFields>,
  { decimal }: DecimalOptions
): CoordinateReaders => {
  const readRecord = readerOf(record.ast) as Reader<Coordinate>

  const readFields = (fields: JsonObject) => {
    const outcome = readRecord(fields)
    return outcome instanceof Rejection ? withSwapHint(outcome, fields) : outcome
  }

  const readLatitude = readerOf(record.fields.latitude.ast)
  const readLongitude = readerOf(record.fields.longitude.ast)

  /** Most positions are two angles, and need none of a record's work on absent fields. */
  const readAngles = (position: WrittenPosition): Coordinate | Rejection => {
    const latitude = readLatitude(position.latitude)
    if (latitude instanceof Rejection) {
      const [issue] = latitude.issues
      const hint = position.order === undefined ? swapHint(position.latitude, position.longitude) : ""
      return hint === "" ? latitude : new Rejection([changedIssue(issue, { message: issue.message + hint })])
    }
    const longitude = readLongitude(position.longitude)
    return longitude instanceof Rejection ? longitude : (Object.freeze({ latitude, longitude }) as Coordinate)
  }

  /** Text and positions have no named fields to blame, so they report their first cause as a whole. */
  const readWritten = (position: WrittenPosition) => {
    if (position.altitude === undefined && position.accuracy === undefined) return readAngles(position)
    const outcome = (position.order === undefined ? readFields : readRecord)(position as never)
    return outcome instanceof Rejection ? new Rejection([changedIssue(outcome.issues[0], { path: [] })]) : outcome
  }

  const readPosition: Reader<Coordinate> = (position) => {
    if (!Array.isArray(position) || !Array.from(position).every((part) => typeof part === "number")) {
      return reject("InvalidType", "Expected a position: numbers in the order longitude, latitude")
    }
    if (position.length < 2 || position.length > 3) {
      return reject("InvalidLength", "A position has a longitude, a latitude and at most an altitude")
    }
    return readWritten({ longitude: position[0], latitude: position[1], altitude: position[2] })
  }

  const readPoint = ({ coordinates, type }: JsonObject) => {
    if (type !== "Point") return rejectAt(["type"], reject("InvalidType", "Expected a GeoJSON Point"))
    const outcome = readPosition(coordinates)
    return outcome instanceof Rejection ? rejectAt(["coordinates"], outcome) : outcome
  }

  const read: Reader<Coordinate> = (input) => {
    if (typeof input === "string") {
      const position = readPositionText(input, decimal)
      return position instanceof Rejection ? position : readWritten(position)
    }
    if (Predicate.isObject(input)) {
      const isGeoJson =
        input["latitude"] === undefined && "type" in input && ("coordinates" in input || "geometry" in input)
      if (isGeoJson) return readGeometry(input, readPoint)
      const isUsual = input["latitude"] !== undefined && input["longitude"] !== undefined
      return isUsual ? readFields(input) : readOtherKeys(input, readFields)
    }
    return Array.isArray(input) && (input.length === 2 || input.length === 3)
      ? rejectBarePair()
      : reject("InvalidType", "Expected latitude and longitude as an object or as text, or a GeoJSON Point")
  }

  return { read, readPosition }
}
