import { Schema } from "effect"
import { CountryCode, model, optional } from "effect-primitives"
import { Coordinate, feature, featureCollection, GeoBoundary, GeoLine, Latitude } from "effect-primitives/geo"
import { describe, expect, test } from "vitest"
import { load, refusal } from "../batch/support.js"
import { faultsOf } from "../support/expectations.js"
import { ring } from "./support.js"

const place = { latitude: 47.37, longitude: 8.54 }
const Store = model("Store", { name: Schema.String, place: Coordinate })

describe("a Coordinate finds its columns", () => {
  test.each([
    "name,lat,lon\nA,47.37,8.54",
    "LNG;Name;LAT\n8,54;A;47,37",
    "name,Latitude,Long,alt\nA,47.37,8.54,1300",
    "name,latitude_deg,longitude_deg,dme_latitude_deg\nA,47.37,8.54,1",
    "name,decimalLatitude,decimalLongitude\nA,47.37,8.54",
    "name,place_lat,place_lng,lat,lon\nA,47.37,8.54,1,2",
    "name,place.latitude,place.lon\nA,47.37,8.54",
    'name,place,lat,lon\nA,"47.37, 8.54",1,2',
    "name,WKT\nA,POINT (8.54 47.37)",
    '{"name":"A","lat":47.37,"lng":8.54}',
    '{"name":"A","place":{"lat":47.37,"lng":8.54}}'
  ])("in %j", async (file) => {
    expect((await load(Store, file)).rows).toEqual([{ name: "A", place }])
  })

  test("and a fault names the column", async () => {
    const report = await load(Store, "name,lat,lon\nA,147.37,8.54")
    expect(report.issues).toMatchObject([{ code: "OutOfRange", column: "lat" }])
  })

  test("but guesses neither between two columns nor between two places", async () => {
    expect(await refusal(Store, "name,lat,lon,lng\nA,1,2,3")).toMatch(/^MissingColumn/)
    const Trip = model("Trip", { from: Coordinate, to: Coordinate })
    expect(await refusal(Trip, 'from,lat,lon\n"1, 2",3,4')).toMatch(/^MissingColumn/)
    expect((await load(Trip, "from_lat,from_lon,to_lat,to_lon\n47.37,8.54,47.37,8.54")).rows).toEqual([
      { from: place, to: place }
    ])
  })

  test("and takes none from a field of that name", async () => {
    const Row = model("Row", { lat: Latitude, place: optional(Coordinate) })
    expect((await load(Row, "lat,lon\n1,2")).rows).toEqual([{ lat: 1 }])
  })
})

test("any Schema can have usual columns", async () => {
  const Row = model("Row", { article: Schema.String.annotate({ usualColumns: ["sku"] }), count: Schema.Finite })
  expect((await load(Row, "SKU,count\nA-1,2")).rows).toEqual([{ article: "A-1", count: 2 }])
})

describe("features", () => {
  const geometry = { type: "Polygon", coordinates: [ring("8 47, 9 47, 9 48, 8 47")] }
  const region = { type: "Feature", id: 7, geometry, properties: { country: "CH" } }
  const collection = { type: "FeatureCollection", features: [region] }
  const Properties = Schema.Struct({ country: CountryCode })
  const Regions = featureCollection(GeoBoundary, Properties)

  test("keep their properties, and encode to GeoJSON", () => {
    expect(Schema.encodeSync(Regions)(Regions.parseUnsafe(collection))).toEqual(collection)
    const Stop = feature(Schema.NullOr(Schema.Union([Coordinate, GeoLine])), Properties)
    for (const shape of [
      { type: "Point", coordinates: [8.54, 47.37, 408] },
      { type: "LineString", coordinates: ring("1 2, 3 4") },
      null
    ]) {
      expect(Schema.encodeSync(Stop)(Stop.parseUnsafe({ ...region, geometry: shape }))).toEqual({
        ...region,
        geometry: shape
      })
    }
  })

  test("report every fault, and another reference system", () => {
    const broken = {
      ...region,
      geometry: { ...geometry, coordinates: [ring("8 47, 9 97, 9 48")] },
      properties: { country: "ZZ" }
    }
    const crs = { type: "name", properties: { name: "EPSG:3857" } }
    expect(faultsOf(Regions.parse({ ...collection, features: [region, broken], crs }))).toEqual([
      "features.1.geometry.coordinates.0.1:OutOfRange",
      "features.1.properties.country:Unknown",
      "crs:NotAllowed"
    ])
  })

  test("are imported with their geometry, as they are or as flat rows", async () => {
    const file = JSON.stringify(collection)
    expect((await load(feature(GeoBoundary, Properties), file)).rows).toEqual([region])
    const Region = model("Region", { country: CountryCode, border: GeoBoundary })
    expect((await load(Region, file)).rows).toEqual([{ country: "CH", border: geometry }])
    expect((await load(Region, 'the_geom,country\n"POLYGON ((8 47, 9 47, 9 48))",CH')).rows).toEqual([
      { country: "CH", border: geometry }
    ])
    const point = { ...region, geometry: { type: "Point", coordinates: [8.54, 47.37] }, properties: { name: "A" } }
    const points = JSON.stringify({ ...collection, features: [point] })
    expect((await load(Store, points)).rows).toEqual([{ name: "A", place }])
    expect((await load(feature(Coordinate, Schema.Struct({ name: Schema.String })), points)).rows).toEqual([point])
  })
})
