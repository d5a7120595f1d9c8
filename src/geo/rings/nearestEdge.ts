import type { Frame } from "../sphere/localFrame.js"
import { centralAngle } from "../sphere/trigonometry.js"
import { mileageOf, type Track } from "./Ring.js"

export interface NearestEdge {
  readonly angle: number
  /** The vertex where the edge starts. */
  readonly vertex: number
}

/**
 * The nearest edge, unless it is `limit` or more away. A stretch of length L whose ends are a and b away comes no nearer
 * than (a + b - L) / 2, which rules out most of a track by halves.
 */
export const nearestEdge = (track: Track, point: Frame, limit: number): NearestEdge | undefined => {
  const { edges, path } = track
  const mileage = mileageOf(track)
  const toVertex = (vertex: number) => centralAngle(point.lon, point.lat, path[2 * vertex]!, path[2 * vertex + 1]!)
  let [angle, vertex] = [limit, -1]
  const consider = (found: number, start: number) => {
    if (found < angle) [angle, vertex] = [found, start]
  }

  const search = (first: number, toFirst: number, last: number, toLast: number): void => {
    if ((toFirst + toLast - (mileage[last]! - mileage[first]!)) / 2 >= angle) return
    if (last - first === 1) return consider(edges.distance(path, 2 * first, point, angle), first)
    const middle = (first + last) >>> 1
    const toMiddle = toVertex(middle)
    consider(toMiddle, middle)
    if (toFirst <= toLast) search(first, toFirst, middle, toMiddle)
    search(middle, toMiddle, last, toLast)
    if (toFirst > toLast) search(first, toFirst, middle, toMiddle)
  }

  const last = mileage.length - 1
  const [toStart, toEnd] = [toVertex(0), toVertex(last)]
  consider(toStart, 0)
  consider(toEnd, last - 1)
  search(0, toStart, last, toEnd)
  return vertex < 0 ? undefined : { angle, vertex }
}
