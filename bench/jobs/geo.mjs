// Geo beside the fastest peers, on small shapes, the US counties of us-atlas, and the 255 countries of world-atlas at 1:10m.
import assert from "node:assert/strict"
import { createRequire } from "node:module"
import * as turf from "@turf/turf"
import { area, contains, Coordinate, distance, GeoBoundary, GeoIndex, PointIndex } from "effect-primitives/geo"
import { around } from "geokdbush"
import KDBush from "kdbush"
import pointInPolygon from "point-in-polygon-hao"
import { feature } from "topojson-client"
import whichPolygon from "which-polygon"
import { compare, flattened, report, seededRandom } from "../harness.mjs"

const atlas = createRequire(import.meta.url)("world-atlas/countries-10m.json")
const world = feature(atlas, atlas.objects.countries)
const random = seededRandom(4)

/** Points spread evenly over a box of longitude and latitude, as each side takes them. */
const pointsIn = ([west, south, east, north], length) => {
  const positions = Array.from({ length }, () => [west + random() * (east - west), south + random() * (north - south)])
  return {
    positions,
    coordinates: positions.map(([longitude, latitude]) => Coordinate.parseUnsafe({ latitude, longitude }))
  }
}
const near = (expected, tolerance) => (actual) =>
  assert.ok(Math.abs(actual - expected) <= tolerance * expected, `${actual} is not ${expected}`)
const count = (list, test) => {
  let sum = 0
  for (let i = 0; i < list.length; i++) if (test(list[i])) sum++
  return sum
}
const decodeWorld = () => world.features.map((country) => GeoBoundary.parseUnsafe(country))

{
  const { coordinates, positions } = pointsIn([-180, -90, 180, 90], 200_001)
  const viaTurf = () => {
    let sum = 0
    for (let i = 1; i < positions.length; i++) sum += turf.distance(positions[i - 1], positions[i])
    return sum * 1000
  }
  const ours = () => {
    let sum = 0
    for (let i = 1; i < coordinates.length; i++) sum += distance(coordinates[i - 1], coordinates[i])
    return sum
  }
  // turf's sphere is 8.8 m larger.
  const verify = near(viaTurf(), 2e-6)
  await compare(
    "distance, a pair",
    [
      { name: "distance", run: ours, verify },
      { name: "turf distance", run: viaTurf, verify, target: 2 }
    ],
    { operations: 200_000, rounds: 21 }
  )
}

{
  const stores = pointsIn([-125, 25, -67, 49], 100_000)
  const { coordinates, positions } = pointsIn([-125, 25, -67, 49], 20_000)
  const makeIndex = () => PointIndex.make(stores.coordinates.entries())
  const makePeer = () => {
    const tree = new KDBush(stores.positions.length)
    for (const [longitude, latitude] of stores.positions) tree.add(longitude, latitude)
    return tree.finish()
  }
  const [index, peer] = [makeIndex(), makePeer()]
  const viaPeer = () =>
    positions.reduce((sum, [longitude, latitude]) => sum + around(peer, longitude, latitude, 5)[4], 0)
  const ours = () => coordinates.reduce((sum, point) => sum + PointIndex.nearest(index, point, { count: 5 })[4].key, 0)
  const verify = near(viaPeer(), 0)
  await compare(
    "the nearest 5 of 100,000 points",
    [
      { name: "PointIndex.nearest", run: ours, verify },
      { name: "geokdbush", run: viaPeer, verify, target: 1.5 }
    ],
    { operations: positions.length }
  )
  await compare("building that index", [
    { name: "PointIndex.make", run: makeIndex, verify: ({ size }) => assert.equal(size, 100_000) },
    { name: "kdbush", run: makePeer, verify: ({ numItems }) => assert.equal(numItems, 100_000) }
  ])
}

for (const [size, radius] of [
  ["10 km", 0.05],
  ["1,000 km", 5]
]) {
  const corners = Array.from({ length: 12 }, (_, corner) => {
    const [turn, reach] = [(corner * Math.PI) / 6, radius * (0.6 + 0.4 * random())]
    return [8 + 1.5 * reach * Math.cos(turn), 47 + reach * Math.sin(turn)]
  })
  const zone = { type: "Polygon", coordinates: [[...corners, corners[0]]] }
  const { coordinates, positions } = pointsIn(turf.bbox(zone), 200_000)
  const boundary = GeoBoundary.parseUnsafe(zone)
  const viaPeer = () => count(positions, (position) => pointInPolygon(position, zone.coordinates))
  // The peer's edges are straight on the map.
  const verify = near(viaPeer(), 0.01)
  await compare(
    `contains, a point in the box of 12 vertices ${size} across`,
    [
      { name: "contains", run: () => count(coordinates, (point) => contains(boundary, point)), verify },
      { name: "point-in-polygon-hao", run: viaPeer, verify, target: 1 }
    ],
    { operations: positions.length, rounds: 21 }
  )
}

{
  const topology = createRequire(import.meta.url)("us-atlas/counties-10m.json")
  const counties = flattened(feature(topology, topology.objects.counties))
  const { coordinates, positions } = pointsIn([-125, 25, -67, 49], 200_000)
  const makeIndex = () => GeoIndex.make(counties.features.map((county) => [county.id, GeoBoundary.parseUnsafe(county)]))
  const [index, query] = [makeIndex(), whichPolygon(counties)]
  const viaPeer = () => count(positions, (position) => query(position) !== null)
  const verify = near(viaPeer(), 0.002)
  await compare(
    "which US county holds a point",
    [
      {
        name: "GeoIndex.find",
        run: () => count(coordinates, (point) => GeoIndex.find(index, point).length > 0),
        verify
      },
      { name: "which-polygon", run: viaPeer, verify, target: 2 }
    ],
    { operations: positions.length }
  )
  await compare(
    "decoding and indexing the counties",
    [
      {
        name: "GeoBoundary.parse and GeoIndex.make",
        run: makeIndex,
        verify: ({ size }) => assert.equal(size, counties.features.length)
      },
      {
        name: "which-polygon",
        run: () => whichPolygon(counties),
        verify: (built) => assert.ok(built([-100, 40])),
        target: 0.5
      }
    ],
    { rounds: 41, warmUps: 5 }
  )
}

{
  const canada = world.features.find(({ properties }) => properties.name === "Canada")
  const { coordinates, positions } = pointsIn(turf.bbox(canada), 200_000)
  const few = positions.slice(0, 500)
  const viaTurf = () => count(few, (position) => turf.booleanPointInPolygon(position, canada))
  const inside = viaTurf()
  const prepare = () => GeoBoundary.parseUnsafe(canada)
  const ask = (boundary, points) => count(points, (point) => contains(boundary, point))
  assert.equal(ask(prepare(), coordinates.slice(0, few.length)), inside)
  await compare("contains, a point in Canada's box; each round starts on a fresh boundary", [
    {
      name: "contains",
      prepare,
      run: (boundary) => ask(boundary, coordinates),
      verify: near((inside / few.length) * coordinates.length, 0.15),
      operations: coordinates.length
    },
    { name: "turf booleanPointInPolygon", run: viaTurf, verify: near(inside, 0), operations: few.length, target: 100 },
    {
      name: "point-in-polygon-hao",
      run: () => count(few, (position) => canada.geometry.coordinates.some((rings) => pointInPolygon(position, rings))),
      verify: near(inside, 0),
      operations: few.length
    }
  ])

  const winnipeg = Coordinate.parseUnsafe("49.9, -97.14")
  await compare(
    "the first contains on a fresh boundary",
    [
      { name: "contains", prepare, run: (boundary) => contains(boundary, winnipeg), verify: assert.ok },
      {
        name: "turf booleanPointInPolygon",
        run: () => turf.booleanPointInPolygon([-97.14, 49.9], canada),
        verify: assert.ok
      }
    ],
    { rounds: 21 }
  )
}

{
  const { coordinates, positions } = pointsIn([-180, -60, 180, 80], 300_000)
  const few = positions.slice(0, 10_000)
  const makeIndex = (boundaries) => GeoIndex.make(boundaries.map((boundary, i) => [i, boundary]))
  const query = whichPolygon(world)
  const viaPeer = () => count(few, (position) => query(position) !== null)
  // The peer draws the rings of Russia and Fiji the long way round, so the shares of land differ a little.
  const land = viaPeer() / few.length
  await compare("which country holds a point; each round starts on a fresh index", [
    {
      name: "GeoIndex.find",
      prepare: () => makeIndex(decodeWorld()),
      run: (index) => count(coordinates, (point) => GeoIndex.find(index, point).length > 0),
      verify: near(land * coordinates.length, 0.1),
      operations: coordinates.length
    },
    { name: "which-polygon", run: viaPeer, verify: near(land * few.length, 1e-9), operations: few.length, target: 20 }
  ])
  await compare("building that index", [
    { name: "GeoIndex.make", prepare: decodeWorld, run: makeIndex, verify: ({ size }) => assert.equal(size, 255) },
    { name: "which-polygon", run: () => whichPolygon(world), verify: (built) => assert.ok(built([10, 50])) }
  ])
}

{
  const total = (boundaries) => boundaries.reduce((sum, boundary) => sum + area(boundary), 0)
  await compare(
    "the first area of every country",
    [
      // GeographicLib's total on the same sphere.
      { name: "area", prepare: decodeWorld, run: total, verify: near(146_719_887e6, 4e-9) },
      { name: "turf area", run: () => turf.area(world), verify: near(146_719_887e6, 0.2), target: 1 }
    ],
    { rounds: 21 }
  )
  report("total", `${Math.round(total(decodeWorld()) / 1e6).toLocaleString("en")} km²`)
  await compare("decoding every country", [
    { name: "GeoBoundary.parse", run: decodeWorld, verify: ({ length }) => assert.equal(length, 255) }
  ])
}
