/** Edges as great-circle arcs. */
import { alongArc, angleToArc, type Frame, frameAt, offsetIn, sideOfArc } from "../sphere/localFrame.js"
import { centralAngle, RADIANS } from "../sphere/trigonometry.js"
import { addCross, BAND, type Edges, ON_EDGE, type Path, type Vector } from "./Edges.js"
import { signedAreaOf } from "./poleFan.js"

const length = (path: Path, at: number): number => centralAngle(path[at]!, path[at + 1]!, path[at + 2]!, path[at + 3]!)

const apex = (path: Path, at: number): number => {
  const start = frameAt(path[at]!, path[at + 1]!)
  const end = frameAt(path[at + 2]!, path[at + 3]!)
  const { east, north } = offsetIn(start, end.lon, end.lat)
  // It turns if each end sees the other to the north, or each to the south.
  if (north * offsetIn(end, start.lon, start.lat).north <= 0) return start.lat
  // Clairaut's relation: sin(azimuth)·cos(latitude) is the same all along a great circle.
  return (Math.sign(north) * Math.atan2(Math.hypot(north, east * start.sin), Math.abs(east * start.cos))) / RADIANS
}

/** θ / sin θ - 1. */
const arcOverSine = (angle: number): number =>
  angle < 0.003 ? angle ** 2 / 6 + (7 * angle ** 4) / 360 : angle / Math.sin(angle) - 1

/**
 * An arc from a to b adds (θ / sin θ)·a × b. Round a ring, the a × b alone sum to the same from any origin, so they are
 * taken from the frame's, where they do not cancel on a small ring.
 */
const moment = (ring: Path, frame: Frame): Vector => {
  const sum: Vector = [0, 0, 0]
  let a = offsetIn(frame, ring[0]!, ring[1]!)
  for (let at = 0; at < ring.length - 2; at += 2) {
    const b = offsetIn(frame, ring[at + 2]!, ring[at + 3]!)
    addCross(sum, 1, [a.east, a.north, -a.down], [b.east, b.north, -b.down])
    addCross(sum, arcOverSine(length(ring, at)), [a.east, a.north, 1 - a.down], [b.east, b.north, 1 - b.down])
    a = b
  }
  return sum
}

export const sphericalEdges: Edges = {
  wraps: true,
  // The true limit is width² / 917 for a short edge, and reaches this one at 180°.
  bulge: (width) => (width * width) / 360,
  // Along an arc, a place on the flat map accelerates by at most √2·sin φ / cos² φ.
  bend: (latitude) => {
    const cosSquared = Math.cos(latitude * RADIANS) ** 2
    return latitude >= 90 ? Infinity : ((RADIANS / 8) * Math.sqrt(2 - 2 * cosSquared)) / cosSquared
  },
  apex,
  length,
  topSpeed: length,
  pointAt: (path, at, fraction) =>
    // From pole to pole, an edge keeps to the meridian that its ends name.
    Math.abs(path[at + 3]! - path[at + 1]!) === 180
      ? [path[at]!, path[at + 1]! * (1 - 2 * fraction)]
      : alongArc(path[at]!, path[at + 1]!, path[at + 2]!, path[at + 3]!, fraction),
  distance: (path, at, point, limit) =>
    Math.min(
      limit,
      angleToArc(offsetIn(point, path[at]!, path[at + 1]!), offsetIn(point, path[at + 2]!, path[at + 3]!))
    ),
  side: (path, at, lon, lat) => {
    const point = frameAt(lon, lat)
    const from = offsetIn(point, path[at]!, path[at + 1]!)
    const to = offsetIn(point, path[at + 2]!, path[at + 3]!)
    const side = sideOfArc(from, to)
    return Math.abs(side) <= BAND && angleToArc(from, to) <= BAND ? ON_EDGE : side > 0 ? 1 : 0
  },
  signedArea: signedAreaOf,
  moment
}

/**
 * Redraws a ring so that it reaches and leaves a pole along meridians, joined by an edge of no length at the pole
 * itself. Every edge then keeps between the longitudes of its ends.
 */
export const squaredAtPoles = (ring: Path): Path => {
  const path = [ring[0]!, ring[1]!]
  for (let at = 0; at < ring.length - 2; at += 2) {
    const [lon1, lat1, lon2, lat2] = [ring[at]!, ring[at + 1]!, ring[at + 2]!, ring[at + 3]!]
    if (Math.abs(lat2 - lat1) === 180) path.push(lon1, 0)
    else if (Math.abs(lat1) === 90) path.push(lon2, lat1)
    else if (Math.abs(lat2) === 90) path.push(lon1, lat2)
    else if (Math.abs(lon2 - lon1) === 180) {
      const pole = lat1 + lat2 > 0 ? 90 : -90
      path.push(lon1, pole, lon2, pole)
    }
    path.push(lon2, lat2)
  }
  return Float64Array.from(path)
}
