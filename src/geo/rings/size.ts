/** The size of a shape on the sphere, in square metres and in metres. */
import { EARTH_RADIUS } from "../sphere/trigonometry.js"
import { layersOf } from "./nesting.js"
import { mileageOf, type Track } from "./Ring.js"
import type { Shape } from "./Shape.js"

export const areaOf = ({ rings }: Shape): number => {
  const sum = layersOf(rings).reduce((total, { sign, signedArea }) => total + sign * Math.abs(signedArea), 0)
  return Math.max(0, sum) * EARTH_RADIUS ** 2
}

export const perimeterOf = ({ rings }: Shape): number =>
  EARTH_RADIUS * rings.reduce((sum, ring) => sum + mileageOf(ring).at(-1)!, 0)

export const lengthOf = (track: Track): number => EARTH_RADIUS * mileageOf(track).at(-1)!
