/** Well-known text (OGC Simple Features) of lines and polygons, as the GeoJSON that says the same. */
import { MAX_TEXT_LENGTH, rejectLongText } from "../../schema/primitive.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import type { JsonObject } from "../geoJson.js"
import { rejectReferenceSystem } from "./positionText.js"

const TYPES = ["Point", "LineString", "Polygon", "MultiPoint", "MultiLineString", "MultiPolygon", "GeometryCollection"]

const SRID = /^\s*SRID=(\d+);/i
const KEYWORD = /\s*([a-z]+?(?:nt|ng|on))\s*(z?m?)\s*(?=\(|empty)/iy
const NUMBER = /\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(?=[\s,)])/iy
const SIGN = /\s*([(),]|empty|$)/iy

/** A MultiPolygon has three levels of brackets, and a collection adds one. */
const MAX_DEPTH = 4

const readText = (text: string, example: string): JsonObject | Rejection => {
  const srid = SRID.exec(text)
  if (srid !== null && srid[1] !== "4326") return rejectReferenceSystem()
  let at = srid?.[0].length ?? 0

  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at
    const match = pattern.exec(text)
    if (match !== null) at = pattern.lastIndex
    return match
  }
  const rejectHere = () =>
    reject("InvalidFormat", `Expected WKT such as ${example}; this text has an error at character ${at + 1}`)

  const readList = (readItem: () => unknown, depth: number): Array<unknown> | Rejection => {
    const opening = take(SIGN)?.[1]?.toLowerCase()
    if (opening === "empty") return []
    if (opening !== "(" || depth > MAX_DEPTH) return rejectHere()
    const items: Array<unknown> = []
    for (let sign: string | undefined = ","; sign !== ")"; sign = take(SIGN)?.[1]) {
      const item = sign === "," ? readItem() : rejectHere()
      if (item instanceof Rejection) return item
      items.push(item)
    }
    return items
  }

  const readCoordinates = (depth: number): Array<unknown> | Rejection => {
    const position: Array<number> = []
    for (let number = take(NUMBER); number !== null; number = take(NUMBER)) position.push(Number(number[1]))
    if (position.length > 3) return rejectHere()
    return position.length > 0 ? position : readList(() => readCoordinates(depth + 1), depth)
  }

  const readGeometry = (depth: number): JsonObject | Rejection => {
    const [, word = "", dimensions = ""] = take(KEYWORD) ?? []
    const type = TYPES.find((name) => name.toLowerCase() === word.toLowerCase())
    if (type === undefined) return rejectHere()
    if (/m/i.test(dimensions)) return reject("NotAllowed", "A position cannot store a measure (the M value of WKT)")
    const isCollection = type === "GeometryCollection"
    const parts = isCollection ? readList(() => readGeometry(depth + 1), depth) : readCoordinates(depth)
    return parts instanceof Rejection ? parts : { type, [isCollection ? "geometries" : "coordinates"]: parts }
  }

  const geometry = readGeometry(1)
  return geometry instanceof Rejection || take(SIGN)?.[1] === "" ? geometry : rejectHere()
}

/** `expected` says all that the caller reads, and `example` shows its WKT. Only WKT, which is read in one pass, may be long. */
export const readWkt = (input: unknown, expected: string, example: string): JsonObject | Rejection => {
  const text = typeof input === "string" ? input : ""
  if (/^\s*(?:srid|multi|point|linestring|polygon|geometrycollection)/i.test(text)) return readText(text, example)
  return text.length > MAX_TEXT_LENGTH ? rejectLongText(MAX_TEXT_LENGTH, text.length) : reject("InvalidType", expected)
}
