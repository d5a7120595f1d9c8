/**
 * The unit sphere as seen from one of its points. Offsets come from differences of degrees, so that they keep their
 * digits however close the points are, and neither a pole nor the antimeridian is a special case.
 */
import { centralAngle, cosDegrees, eastward, RADIANS, sinDegrees, wrapDegrees } from "./trigonometry.js"

export type LonLat = readonly [longitude: number, latitude: number]

export interface Frame {
  readonly lon: number
  readonly lat: number
  readonly sin: number
  readonly cos: number
}

/** A point's offset from the frame's origin. Seen from the sphere's centre, the point is `1 - down` up. */
export interface Offset {
  readonly east: number
  readonly north: number
  readonly down: number
}

export const frameAt = (lon: number, lat: number): Frame => ({ lon, lat, sin: sinDegrees(lat), cos: cosDegrees(lat) })

export const offsetIn = (frame: Frame, lon: number, lat: number): Offset => {
  const step = eastward(frame.lon, lon)
  const cos = cosDegrees(lat)
  const across = 2 * cos * sinDegrees(step / 2) ** 2
  return {
    east: cos * sinDegrees(step),
    // The second form keeps its digits near the antipode.
    north:
      Math.abs(step) <= 90
        ? sinDegrees(lat - frame.lat) + frame.sin * across
        : sinDegrees(lat + frame.lat) - frame.sin * 2 * cos * cosDegrees(step / 2) ** 2,
    down: 2 * sinDegrees((lat - frame.lat) / 2) ** 2 + frame.cos * across
  }
}

/** Where a direction from the sphere's centre, of any length, meets the surface. */
export const pointToward = (frame: Frame, east: number, north: number, up: number): LonLat => {
  if (east === 0 && north === 0 && up >= 0) return [frame.lon, frame.lat]
  const outward = up * frame.cos - north * frame.sin
  return [
    wrapDegrees(frame.lon + Math.atan2(east, outward) / RADIANS),
    Math.atan2(up * frame.sin + north * frame.cos, Math.hypot(east, outward)) / RADIANS
  ]
}

/** The first direction of the arc between two points, in degrees from -180 to 180. North if every direction would do. */
export const azimuth = (lon1: number, lat1: number, lon2: number, lat2: number): number => {
  const { east, north } = offsetIn(frameAt(lon1, lat1), lon2, lat2)
  return Math.atan2(east + 0, north + 0) / RADIANS
}

/** The point at an angle, in radians, along the great circle that leaves at `direction`, from -180 to 180. */
export const travel = (lon: number, lat: number, direction: number, angle: number): LonLat => {
  const sin = Math.sin(angle)
  return pointToward(frameAt(lon, lat), sin * sinDegrees(direction), sin * cosDegrees(direction), Math.cos(angle))
}

export const alongArc = (lon1: number, lat1: number, lon2: number, lat2: number, fraction: number): LonLat =>
  travel(lon1, lat1, azimuth(lon1, lat1, lon2, lat2), fraction * centralAngle(lon1, lat1, lon2, lat2))

/** Positive when the origin is to the left of the arc. Its size is at most the angle between origin and arc. */
export const sideOfArc = (from: Offset, to: Offset): number => from.east * to.north - from.north * to.east

const angleToward = (east: number, north: number, up: number): number =>
  Math.atan2(Math.sqrt(east * east + north * north), up)

/** The direction of the origin's projection on the arc's plane, if that falls within the arc. */
export const footOnArc = (from: Offset, to: Offset): readonly [east: number, north: number, up: number] | undefined => {
  const rise = from.down - to.down
  const versine = ((to.east - from.east) ** 2 + (to.north - from.north) ** 2 + rise * rise) / 2
  // The projection is a·from + b·to.
  const a = versine * (1 - to.down) - rise
  const b = versine * (1 - from.down) + rise
  if (a <= 0 || b <= 0) return undefined
  return [a * from.east + b * to.east, a * from.north + b * to.north, a * (1 - from.down) + b * (1 - to.down)]
}

/** The angle from the origin to the nearest point of an arc. */
export const angleToArc = (from: Offset, to: Offset): number => {
  const toEnd = Math.min(angleToward(from.east, from.north, 1 - from.down), angleToward(to.east, to.north, 1 - to.down))
  const foot = footOnArc(from, to)
  return foot === undefined ? toEnd : Math.min(toEnd, angleToward(foot[0], foot[1], foot[2]))
}
