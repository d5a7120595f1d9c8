import { shapeOf } from "../Boundary.js"
import type { GeoBoundary } from "../GeoBoundary.js"
import type { Coordinate } from "../Coordinate.js"
import type { Vector } from "../rings/Edges.js"
import { layersOf } from "../rings/nesting.js"
import { mileageOf, type Ring } from "../rings/Ring.js"
import { type Frame, frameAt, offsetIn, pointToward } from "../sphere/localFrame.js"
import { cosDegrees, eastward, sinDegrees } from "../sphere/trigonometry.js"
import { toCoordinate } from "./points.js"

const frameOf = ({ path }: Ring): Frame => frameAt(path[0]!, path[1]!)

/** The same vector, in another frame. */
const carry = ([east, north, up]: Vector, from: Frame, to: Frame): Vector => {
  const turn = eastward(to.lon, from.lon)
  const [sin, cos] = [sinDegrees(turn), cosDegrees(turn)]
  const axial = up * from.sin + north * from.cos
  const ownOutward = up * from.cos - north * from.sin
  const outward = ownOutward * cos - east * sin
  return [ownOutward * sin + east * cos, axial * to.cos - outward * to.sin, axial * to.sin + outward * to.cos]
}

const plus = (sum: Vector, weight: number, [x, y, z]: Vector): Vector => [
  sum[0] + weight * x,
  sum[1] + weight * y,
  sum[2] + weight * z
]

const outlineMoment = (rings: ReadonlyArray<Ring>, frame: Frame): Vector => {
  let sum: Vector = [0, 0, 0]
  for (const { edges, path } of rings) {
    for (let at = 0; at < path.length - 2; at += 2) {
      const { down, east, north } = offsetIn(frame, ...edges.pointAt(path, at, 0.5))
      sum = plus(sum, 2 * Math.sin(edges.length(path, at) / 2), [east, north, 1 - down])
    }
  }
  return sum
}

/**
 * Returns the point on the surface above the region's centre of mass. That point may lie outside the region.
 *
 * If the region has no area, or its centre of mass is the Earth's centre, the result is the centroid of its edges. If
 * that does not exist either, the result is the first vertex.
 */
export const centroid = (self: GeoBoundary): Coordinate => {
  const { rings } = shapeOf(self)
  const frame = frameOf(rings[0]!)
  let moment: Vector = [0, 0, 0]
  let length = 0
  for (const { ring, sign, signedArea } of layersOf(rings)) {
    const own = frameOf(ring)
    moment = plus(moment, sign * Math.sign(signedArea), carry(ring.edges.moment(ring.path, own), own, frame))
    length += mileageOf(ring).at(-1)!
  }
  // Rounding alone leaves a moment like that of a strip some nanometres wide along every edge.
  const noise = 4e-15 * length
  if (Math.hypot(...moment) <= noise) moment = outlineMoment(rings, frame)
  return toCoordinate(Math.hypot(...moment) <= noise ? [frame.lon, frame.lat] : pointToward(frame, ...moment))
}
