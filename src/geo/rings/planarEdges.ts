/** Edges as RFC 7946 §3.1.1 has them: straight in longitude and latitude, and measured on the sphere. */
import { type Frame, type LonLat, offsetIn } from "../sphere/localFrame.js"
import { centralAngle, cosDegrees, eastward, RADIANS, sinDegrees } from "../sphere/trigonometry.js"
import { addCross, BAND_DEGREES, type Edges, ON_EDGE, type Path, type Vector } from "./Edges.js"

/** The three-point Gauss-Legendre rule on [0, 1], as place and weight. */
const NODES = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18]
] as const

const GOLDEN = (Math.sqrt(5) - 1) / 2

const stepOf = (path: Path, at: number): LonLat => [path[at + 2]! - path[at]!, path[at + 3]! - path[at + 1]!]

/** Over one degree the rule above is exact to rounding, and the distance to a point has at most one dip. */
const piecesOf = ([east, north]: LonLat): number => Math.ceil(Math.max(Math.abs(east), Math.abs(north)))

const pointAt = (path: Path, at: number, fraction: number): LonLat => {
  const [east, north] = stepOf(path, at)
  return [path[at]! + fraction * east, path[at + 1]! + fraction * north]
}

export const integrate = (path: Path, at: number, add: (point: LonLat, weight: number) => void): void => {
  const pieces = piecesOf(stepOf(path, at))
  for (let piece = 0; piece < pieces; piece++) {
    for (const [place, weight] of NODES) add(pointAt(path, at, (piece + place) / pieces), weight / pieces)
  }
}

const length = (path: Path, at: number): number => {
  const [east, north] = stepOf(path, at)
  let sum = 0
  integrate(path, at, ([, lat], weight) => (sum += weight * Math.sqrt((east * cosDegrees(lat)) ** 2 + north ** 2)))
  return sum * RADIANS
}

const topSpeed = (path: Path, at: number): number => {
  const [east, north] = stepOf(path, at)
  const [from, to] = [path[at + 1]!, path[at + 3]!]
  const nearestEquator = from * to < 0 ? 0 : Math.min(Math.abs(from), Math.abs(to))
  return Math.hypot(east * cosDegrees(nearestEquator), north) * RADIANS
}

/** Golden-section search, until the interval is down to rounding. */
const lowestBetween = (height: (place: number) => number, low: number, high: number): number => {
  let inner = low + GOLDEN * (high - low)
  let lowest = height(inner)
  for (let round = 0; round < 72; round++) {
    const trial = high - GOLDEN * (high - low)
    const value = height(trial)
    if (value < lowest) [high, inner, lowest] = [inner, trial, value]
    else [low, high] = [high, trial]
  }
  return lowest
}

const distance = (path: Path, at: number, point: Frame, limit: number): number => {
  const angleAt = (fraction: number) => centralAngle(point.lon, point.lat, ...pointAt(path, at, fraction))
  const pieces = piecesOf(stepOf(path, at)) || 1
  const longestPiece = topSpeed(path, at) / pieces
  const ends = Array.from({ length: pieces + 1 }, (_, piece) => angleAt(piece / pieces))
  let nearest = Math.min(limit, ...ends)
  for (let piece = 0; piece < pieces; piece++) {
    if ((ends[piece]! + ends[piece + 1]! - longestPiece) / 2 >= nearest) continue
    nearest = Math.min(nearest, lowestBetween(angleAt, piece / pieces, (piece + 1) / pieces))
  }
  return nearest
}

/** From the origin of a plane to a segment that starts at (x, y). */
export const gapToSegment = (x: number, y: number, stepX: number, stepY: number): number => {
  const fraction = Math.max(0, Math.min(1, -(x * stepX + y * stepY) / (stepX * stepX + stepY * stepY) || 0))
  return Math.sqrt((x + fraction * stepX) ** 2 + (y + fraction * stepY) ** 2)
}

const side = (path: Path, at: number, lon: number, lat: number): number => {
  const [east, north] = stepOf(path, at)
  const [x, y] = [path[at]! - lon, path[at + 1]! - lat]
  const scale = cosDegrees(lat)
  const isNear = (start: number) => gapToSegment(start * scale, y, east * scale, north) <= BAND_DEGREES
  // The map's two sides are one meridian.
  if (isNear(x) || isNear(x + 360 * Math.sign(lon))) return ON_EDGE
  return x * north - y * east > 0 ? 1 : 0
}

/** sin(x) / x - 1. */
const sincLessOne = (x: number): number => (Math.abs(x) < 0.003 ? x ** 4 / 120 - x ** 2 / 6 : Math.sin(x) / x - 1)

/** Green's theorem: -∮ (sin φ - sin φ₀) dλ, in closed form for each edge. */
const signedArea = (ring: Path): number => {
  const base = ring[1]!
  let sum = 0
  for (let at = 0; at < ring.length - 2; at += 2) {
    const rise = (ring[at + 1]! - base + (ring[at + 3]! - base)) / 2
    const atMiddle = 2 * cosDegrees(base + rise / 2) * sinDegrees(rise / 2)
    const curvature = sinDegrees(base + rise) * sincLessOne((ring[at + 3]! - ring[at + 1]!) * (RADIANS / 2))
    sum -= (ring[at + 2]! - ring[at]!) * (atMiddle + curvature)
  }
  return sum * RADIANS
}

const moment = (ring: Path, frame: Frame): Vector => {
  const sum: Vector = [0, 0, 0]
  for (let at = 0; at < ring.length - 2; at += 2) {
    const [stepEast, stepNorth] = stepOf(ring, at)
    integrate(ring, at, ([lon, lat], weight) => {
      const { down, east, north } = offsetIn(frame, lon, lat)
      const turn = eastward(frame.lon, lon)
      const [sin, cos, sinTurn, cosTurn] = [sinDegrees(lat), cosDegrees(lat), sinDegrees(turn), cosDegrees(turn)]
      // The velocity along the edge: away from the polar axis in the frame's meridian, along that axis, and east.
      const outward = -stepNorth * sin * cosTurn - stepEast * cos * sinTurn
      const axial = stepNorth * cos
      const velocity: Vector = [
        stepEast * cos * cosTurn - stepNorth * sin * sinTurn,
        axial * frame.cos - outward * frame.sin,
        axial * frame.sin + outward * frame.cos
      ]
      addCross(sum, weight * RADIANS, [east, north, -down], velocity)
    })
  }
  return sum
}

export const planarEdges: Edges = {
  wraps: false,
  bulge: () => 0,
  bend: () => 0,
  apex: (path, at) => path[at + 1]!,
  length,
  topSpeed,
  pointAt,
  distance,
  side,
  signedArea,
  moment
}
