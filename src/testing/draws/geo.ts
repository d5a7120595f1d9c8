import {
  Coordinate,
  destination,
  GeoBoundary,
  GeoDistance,
  GeoLine,
  GeoRoute,
  Latitude,
  Longitude
} from "../../geo/index.js"
import { drawing, type Draws } from "../Draw.js"
import type { Random } from "../Random.js"

const point = (random: Random, places = 6) => ({
  latitude: random.decimal(-90, 90, places),
  longitude: random.decimal(-180, 180, places)
})

/** Vertices at rising bearings around a centre, so that no two edges cross. */
const ring = (random: Random, center: Coordinate, radius: number): Array<[number, number]> => {
  const count = random.integer(4, 12)
  const vertices = random.list(count, count, (index): [number, number] => {
    const bearing = ((index + random.fraction() / 2) * 360) / count
    const { latitude, longitude } = destination(center, { bearing, distance: radius * (0.6 + 0.4 * random.fraction()) })
    return [longitude, latitude]
  })
  return [...vertices, vertices[0]!]
}

export const geoDraws: Draws = [
  drawing(Latitude, (random, { decimalPlaces }) => point(random, decimalPlaces).latitude),
  drawing(Longitude, (random, { decimalPlaces }) => point(random, decimalPlaces).longitude),
  drawing(Coordinate, (random, { decimalPlaces }) => ({
    ...point(random, decimalPlaces),
    altitude: random.chance(0.3) ? random.decimal(-400, 9000, 1) : undefined,
    accuracy: random.chance(0.3) ? random.decimal(0, 100, 1) : undefined
  })),
  drawing(GeoDistance, (random) => random.decimal(0, 10 ** random.integer(1, 7), 3)),
  drawing(GeoBoundary, (random, { edges }) => {
    // Straight edges mean something else across the antimeridian and round a pole, so those keep away from both.
    const [north, east] = edges === "planar" ? [60, 150] : [90, 180]
    const center = Coordinate.parseUnsafe({
      latitude: random.decimal(-north, north, 4),
      longitude: random.decimal(-east, east, 4)
    })
    const radius = 10 ** (1 + 5 * random.fraction())
    const hole = random.chance(0.3) ? [ring(random, center, radius / 5)] : []
    return { type: "Polygon", coordinates: [ring(random, center, radius), ...hole] }
  }),
  drawing(GeoLine, (random) => {
    let at = Coordinate.parseUnsafe(point(random))
    const stride = 10 ** (1 + 5 * random.fraction())
    return random.list(2, 12, () => (at = destination(at, { bearing: 360 * random.fraction(), distance: stride })))
  }),
  drawing(GeoRoute, (random) => {
    const waypoints = random.list(2, 7, () => point(random))
    return { segments: waypoints.slice(1).map((to, index) => ({ from: waypoints[index], to })) }
  })
]
