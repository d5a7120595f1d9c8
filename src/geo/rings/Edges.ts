import type { Frame, LonLat } from "../sphere/localFrame.js"
import { EARTH_RADIUS, RADIANS } from "../sphere/trigonometry.js"

/** Longitude and latitude in turn. The edge `at` runs from the pair at that offset to the next pair. */
export type Path = Float64Array

/** Parts along a frame's east, north and up. */
export type Vector = [number, number, number]

/** A point within a micrometre of an edge is on it: sines have already rounded both. In radians. */
export const BAND: number = 1e-6 / EARTH_RADIUS
export const BAND_DEGREES: number = BAND / RADIANS

/** The band is narrower than this many degrees of longitude, up to the latitude `POLAR`. */
export const LONGITUDE_MARGIN = 1e-7
export const POLAR = 89.99

export const ON_EDGE = 2

/** What depends on how two vertices are joined. Measures are on the unit sphere. */
export interface Edges {
  /** Whether an edge between longitudes more than 180° apart takes the short way. */
  readonly wraps: boolean
  /** A bound on how many degrees an edge runs poleward of its ends, given its width in longitude. */
  readonly bulge: (width: number) => number
  /** `Ring.bend`, for edges that keep within this many degrees of the equator. */
  readonly bend: (latitude: number) => number
  /** The latitude where an edge turns between north and south, or that of its start if it does not. */
  readonly apex: (path: Path, at: number) => number
  readonly length: (path: Path, at: number) => number
  /** No fraction of an edge is longer than that fraction of this. */
  readonly topSpeed: (path: Path, at: number) => number
  readonly pointAt: (path: Path, at: number, fraction: number) => LonLat
  /** The angle from a point to the edge, or `limit` if that is less. */
  readonly distance: (path: Path, at: number, point: Frame, limit: number) => number
  /** 1 if the point is to the left of the edge, 0 if to the right, or `ON_EDGE`. */
  readonly side: (path: Path, at: number, lon: number, lat: number) => number
  /** The area of a ring, positive if it runs counter-clockwise. */
  readonly signedArea: (ring: Path) => number
  /** Twice the integral of position over a ring's left side, which is ∮ p × dp, in a frame near the ring. */
  readonly moment: (ring: Path, frame: Frame) => Vector
}

/** Adds `weight` times a × b to the sum. */
export const addCross = (sum: Vector, weight: number, a: Vector, b: Vector): void => {
  sum[0] += weight * (a[1] * b[2] - a[2] * b[1])
  sum[1] += weight * (a[2] * b[0] - a[0] * b[2])
  sum[2] += weight * (a[0] * b[1] - a[1] * b[0])
}

const POOL_SIZE = 2048
let pool: ArrayBuffer | undefined
let used = 0

/** A path of zeros. A buffer costs more to make than a short ring does to read, so short paths share one. */
export const newPath = (length: number): Path => {
  if (length > POOL_SIZE / 4) return new Float64Array(length)
  if (pool === undefined || used + length > POOL_SIZE) [pool, used] = [new ArrayBuffer(8 * POOL_SIZE), 0]
  used += length
  return new Float64Array(pool, 8 * (used - length), length)
}
