import * as Predicate from "effect/Predicate"
import { reject, Rejection } from "../schema/Rejection.js"
import { type Boundary, isBoundary, makeBoundary } from "./Boundary.js"
import { type EdgeKind, hasOtherReferenceSystem, type JsonObject, readGeometry, rejectAt } from "./geoJson.js"
import { readEach, readOutline, readVertices } from "./readOutline.js"
import type { Outline } from "./rings/Ring.js"
import { rejectReferenceSystem } from "./text/positionText.js"
import { readWkt } from "./text/wkt.js"

type Polygons = Array<Array<Outline>>

const readParts = <A>(input: unknown, parts: string, read: (item: unknown) => A | Rejection): Array<A> | Rejection => {
  if (!Array.isArray(input)) return reject("InvalidType", `Expected a list of ${parts}`)
  return input.length === 0 ? reject("InvalidLength", `Expected one or more ${parts}`) : readEach(input, read)
}

const readPolygons = ({ coordinates, type }: JsonObject, edges: EdgeKind): Polygons | Rejection => {
  if (type !== "Polygon" && type !== "MultiPolygon") {
    const advice = type === "FeatureCollection" ? "; read a collection with featureCollection" : ""
    return rejectAt(["type"], reject("InvalidType", `Expected a GeoJSON Polygon or MultiPolygon${advice}`))
  }
  const readPolygon = (rings: unknown) => readParts(rings, "rings", (ring) => readOutline(ring, "ring", edges))
  const parts = type === "Polygon" ? readPolygon(coordinates) : readParts(coordinates, "polygons", readPolygon)
  if (parts instanceof Rejection) return rejectAt(["coordinates"], parts)
  return (type === "Polygon" ? [parts] : parts) as Polygons
}

/** A boundary has one kind of edges and one reference system, so a member cannot have others. */
const readMember = (member: JsonObject, edges: EdgeKind): Polygons | Rejection => {
  if (hasOtherReferenceSystem(member)) return rejectAt(["crs"], rejectReferenceSystem())
  if ((member["edges"] ?? edges) === edges) return readPolygons(member, edges)
  return rejectAt(
    ["edges"],
    reject("Mismatch", `This collection has ${edges} edges, so its members must have the same`)
  )
}

const readCollection = ({ geometries }: JsonObject, edges: EdgeKind): Polygons | Rejection => {
  const members = readParts(geometries, "polygons", (member) => readMember(Object(member) as JsonObject, edges))
  return members instanceof Rejection ? rejectAt(["geometries"], members) : members.flat()
}

const readShape = (geometry: JsonObject, fallback: EdgeKind): Boundary | Rejection => {
  const edges = geometry["edges"] ?? fallback
  if (edges !== "spherical" && edges !== "planar") {
    return rejectAt(["edges"], reject("NotAllowed", 'Edges are "spherical" or "planar"'))
  }
  const { type } = geometry
  const polygons = (type === "GeometryCollection" ? readCollection : readPolygons)(geometry, edges)
  if (polygons instanceof Rejection) return polygons
  return makeBoundary(type === "Polygon" ? type : "MultiPolygon", polygons, edges)
}

/** `edges` is for input that does not name its own. */
export const readBoundary = (input: unknown, edges: EdgeKind): Boundary | Rejection => {
  if (isBoundary(input)) return input
  if (Array.isArray(input)) {
    const positions = readVertices(input)
    const outline = positions instanceof Rejection ? positions : readOutline(positions, "ring", edges)
    return outline instanceof Rejection ? outline : makeBoundary("Polygon", [[outline]], edges)
  }
  if (Predicate.isObject(input)) return readGeometry(input, (geometry) => readShape(geometry, edges))
  const expected = "Expected a GeoJSON Polygon, MultiPolygon or Feature, WKT, or a list of coordinates"
  const geometry = readWkt(input, expected, "POLYGON ((8 47, 9 47, 9 48, 8 47))")
  return geometry instanceof Rejection ? geometry : readShape(geometry, edges)
}
