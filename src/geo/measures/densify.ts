import { dual } from "effect/Function"
import { redrawn } from "../Boundary.js"
import type { GeoBoundary } from "../GeoBoundary.js"
import type { Outline, Ring } from "../rings/Ring.js"
import { EARTH_RADIUS } from "../sphere/trigonometry.js"
import { perimeter } from "./size.js"

const MAX_NEW_VERTICES = 10_000_000

const densifyRing = ({ edges, extras, positions }: Ring, maxAngle: number): Outline => {
  const dense: Array<number> = []
  const moved = new Map<number, ReadonlyArray<number>>()
  for (let at = 0; at < positions.length; at += 2) {
    if (extras?.has(at / 2)) moved.set(dense.length / 2, extras.get(at / 2)!)
    dense.push(positions[at]!, positions[at + 1]!)
    if (at + 2 === positions.length) break
    const pieces = Math.ceil(edges.topSpeed(positions, at) / maxAngle)
    for (let piece = 1; piece < pieces; piece++) {
      const [lon, lat] = edges.pointAt(positions, at, piece / pieces)
      dense.push(lon + 0, lat + 0)
    }
  }
  return { positions: Float64Array.from(dense), extras: extras && moved }
}

/**
 * Adds vertices along a boundary's edges, so that no edge is longer than `maxLength` metres. The region stays the same,
 * and software that joins vertices in another way then draws nearly the same shape. New vertices have no altitude.
 *
 * It throws a `RangeError` if `maxLength` is not positive, or is less than a ten-millionth of the perimeter.
 */
export const densify: {
  (maxLength: number): (self: GeoBoundary) => GeoBoundary
  (self: GeoBoundary, maxLength: number): GeoBoundary
} = dual(2, (self: GeoBoundary, maxLength: number) => {
  if (!(maxLength > 0 && perimeter(self) / maxLength <= MAX_NEW_VERTICES)) {
    throw new RangeError("densify needs a positive length in metres, at least a ten-millionth of the perimeter")
  }
  return redrawn(self, (ring) => densifyRing(ring, maxLength / EARTH_RADIUS))
})
