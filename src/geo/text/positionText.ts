/** The notations of a position. Ranges are left to Coordinate. */
import type { DecimalMark } from "../../schema/numberText.js"
import { clean } from "../../schema/pastedText.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import { type AnglePair, readAnglePair } from "./anglePair.js"
import { unpackPair } from "./packedPair.js"
import { readPlainPair } from "./plainPair.js"

export interface WrittenPosition extends AnglePair {
  readonly altitude?: number | undefined
  readonly accuracy?: number | undefined
}

const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i
const WKT = /^(?:SRID=(\d+); ?)?POINT ?(Z?M?) ?\(([^()]*)\)$/i
const LABELLED =
  /^(lat(?:itude)?|l(?:ng|on|ong|ongitude)) ?[:= ]([^:=l]+)(lat(?:itude)?|l(?:ng|on|ong|ongitude)) ?[:= ](.+)$/i
// What `Coordinate.format` and ExifTool put after the angles.
const ACCURACY = / \(± ?(\d+(?:\.\d+)?) ?m\)$/
const ALTITUDE = /, (?:(-?\d+(?:\.\d+)?) ?m(?: Above Sea Level)?|(\d+(?:\.\d+)?) ?m Below Sea Level)$/

export const rejectBarePair = (): Rejection =>
  reject(
    "Ambiguous",
    "The order of a bare pair is unknown; name latitude and longitude, or use Coordinate.fromPosition"
  )

export const rejectReferenceSystem = (): Rejection =>
  reject("NotAllowed", "Expected WGS 84 longitude and latitude; this names another reference system")

const twoOrThreeNumbers = (parts: ReadonlyArray<string>): readonly [number, number, number?] | undefined =>
  (parts.length === 2 || parts.length === 3) && parts.every((part) => NUMBER.test(part))
    ? (parts.map(Number) as [number, number, number?])
    : undefined

/** RFC 5870, and the query that Android adds. */
const readGeoUri = (text: string): WrittenPosition | Rejection => {
  const [address = "", query = ""] = text.slice("geo:".length).toLowerCase().split("?")
  const [position = "", ...parameters] = address.split(";").map((part) => part.trim())
  const valuesOf = (name: string) =>
    parameters.filter((part) => part.split("=")[0] === name).map((part) => part.slice(name.length + 1))
  if (valuesOf("crs").some((system) => system !== "wgs84")) return rejectReferenceSystem()
  const numbers = twoOrThreeNumbers(position.trim().split(/, ?/))
  const [uncertainty, another] = valuesOf("u")
  if (numbers === undefined || another !== undefined || (uncertainty !== undefined && !NUMBER.test(uncertainty))) {
    return reject("InvalidFormat", "Expected a geo URI such as geo:48.2,16.37 or geo:48.2,16.37,183;u=40")
  }
  const [latitude, longitude, altitude] = numbers
  if (latitude === 0 && longitude === 0 && /(?:^|&)q=/.test(query)) {
    return reject("InvalidFormat", "This geo URI is a search, not a position")
  }
  const accuracy = uncertainty === undefined ? undefined : Number(uncertainty)
  return { latitude, longitude, altitude, accuracy }
}

const readWktPoint = (text: string): WrittenPosition | Rejection => {
  const [, srid = "4326", dimensions = "", inside = ""] = WKT.exec(text) ?? []
  if (srid !== "4326") return rejectReferenceSystem()
  if (/m/i.test(dimensions)) return reject("NotAllowed", "A coordinate cannot store the measure of a POINT M")
  const numbers = twoOrThreeNumbers(inside.trim().split(" "))
  if (numbers === undefined || (dimensions !== "" && numbers.length < 3)) {
    return reject("InvalidFormat", "Expected a WKT point such as POINT (16.37 48.2) or POINT Z (16.37 48.2 183)")
  }
  return { longitude: numbers[0], latitude: numbers[1], altitude: numbers[2] }
}

/** Two angles, perhaps with brackets, labels or the closing slash of ISO 6709. */
const readAngles = (text: string, decimal: DecimalMark | undefined): AnglePair | Rejection | undefined => {
  const inner = /^\(.*\)$/.test(text) ? text.slice(1, -1).trim() : text.replace(/^([+-].*)\/$/, "$1")
  const [, firstLabel = "", first = "", secondLabel = "", second = ""] = LABELLED.exec(inner) ?? []
  const isLatitudeFirst = /^lat/i.test(firstLabel)
  if (isLatitudeFirst === /^lat/i.test(secondLabel)) return readAnglePair(inner, decimal)
  const angles = [first.trimEnd().replace(/[,;]$/, ""), second]
  const pair = readAnglePair((isLatitudeFirst ? angles : angles.toReversed()).join(";"), decimal)
  return pair instanceof Rejection || pair?.order !== "longitude first"
    ? pair
    : reject("Mismatch", "A latitude is N or S, and a longitude E or W")
}

export const readPositionText = (raw: string, decimal: DecimalMark | undefined): WrittenPosition | Rejection => {
  const plain = decimal === "," ? undefined : readPlainPair(raw)
  if (plain !== undefined) return plain

  const text = clean(raw)
  if (/^geo:/i.test(text)) return readGeoUri(text)
  if (/^(?:point|srid)/i.test(text)) return readWktPoint(text)
  if (/^\[[^,]*\d, ?[-\d][^\]]*\]$/.test(text.slice(0, 100))) return rejectBarePair()
  const packed = unpackPair(text)
  if (packed !== undefined) {
    const { angles, height, referenceSystem = "WGS84" } = packed
    if (!/^(?:WGS_?84|EPSG:?(?:4326|4979))$/i.test(referenceSystem)) return rejectReferenceSystem()
    const pair = readAnglePair(angles, ".")!
    return pair instanceof Rejection ? pair : { ...pair, altitude: height === undefined ? undefined : Number(height) }
  }
  const accuracy = ACCURACY.exec(text)
  const altitude = ALTITUDE.exec(text.slice(0, accuracy?.index))
  const pair = readAngles(text.slice(0, (altitude ?? accuracy)?.index), decimal)
  if (pair === undefined) {
    const example = decimal === "," ? "40,7128; -74,006" : "40.7128, -74.006"
    return reject("InvalidFormat", `Expected a latitude and a longitude, such as ${example} or 40°42′46″N 74°00′22″W`)
  }
  if (pair instanceof Rejection) return pair
  return {
    ...pair,
    altitude: altitude ? Number(altitude[1] ?? `-${altitude[2]}`) : undefined,
    accuracy: accuracy ? Number(accuracy[1]) : undefined
  }
}
