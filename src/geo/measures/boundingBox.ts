import { shapeOf } from "../Boundary.js"
import type { GeoBoundary } from "../GeoBoundary.js"
import type { BoundingBox } from "../geoJson.js"
import { encloses } from "../rings/locate.js"
import type { Ring } from "../rings/Ring.js"
import { wrapDegrees } from "../sphere/trigonometry.js"

type Span = [west: number, east: number]

const latitudesOf = (rings: ReadonlyArray<Ring>): readonly [south: number, north: number] => {
  let [south, north] = [90, -90]
  for (const { edges, path } of rings) {
    for (let at = 0; at < path.length - 2; at += 2) {
      const [from, to] = [path[at + 1]!, path[at + 3]!]
      const bulge = edges.bulge(Math.abs(path[at + 2]! - path[at]!))
      const mayWiden = Math.max(from, to) + bulge > north || Math.min(from, to) - bulge < south
      const apex = mayWiden ? edges.apex(path, at) : from
      south = Math.min(south, from, apex)
      north = Math.max(north, from, apex)
    }
  }
  return [encloses(rings, 0, -90) ? -90 : south, encloses(rings, 0, 90) ? 90 : north]
}

/** The longitudes that edges pass through, from west to east. An edge at a pole is a point, and has none. */
const spansOf = (rings: ReadonlyArray<Ring>): Array<Span> => {
  const spans: Array<Span> = []
  const add = (west: number, east: number) => {
    const last = spans.at(-1)
    if (last === undefined || west > last[1] || east < last[0]) spans.push([west, east])
    else [last[0], last[1]] = [Math.min(last[0], west), Math.max(last[1], east)]
  }
  for (const { edges, path } of rings) {
    for (let at = 0; at < path.length - 2; at += 2) {
      if (Math.abs(path[at + 1]! + path[at + 3]!) === 180) continue
      const [low, high] = [Math.min(path[at]!, path[at + 2]!), Math.max(path[at]!, path[at + 2]!)]
      if (edges.wraps && high - low > 180) spans.push([high, 180], [-180, low])
      else add(low, high)
    }
  }
  return spans.sort((a, b) => a[0] - b[0])
}

/** All longitudes but the widest gap. */
const longitudesOf = (rings: ReadonlyArray<Ring>): Span => {
  const spans = spansOf(rings)
  if (spans.length === 0) return [rings[0]!.path[0]!, rings[0]!.path[0]!]
  const gaps: Array<{ readonly width: number; readonly rest: Span }> = []
  let reached = spans[0]![1]
  for (const [west, east] of spans) {
    if (west > reached) gaps.push({ width: west - reached, rest: [west, reached] })
    reached = Math.max(reached, east)
  }
  gaps.unshift({ width: spans[0]![0] + 360 - reached, rest: [spans[0]![0], reached] })
  // A stretch without edges may also be inside, from pole to pole.
  const gap = gaps
    .sort((a, b) => b.width - a.width)
    .find(({ rest, width }) => width > 0 && !encloses(rings, wrapDegrees(rest[1] + width / 2), 0))
  const [west, east] = gap?.rest ?? [-180, 180]
  if (west <= east) return [west, east]
  return east === -180 ? [west, 180] : [west === 180 ? -180 : west, east]
}

/**
 * Returns the smallest box that contains the region, as `[west, south, east, north]`. The box includes the parts of
 * arcs that bulge past their vertices. West is greater than east if the box crosses the antimeridian. If the region
 * contains a pole, the box spans all longitudes.
 *
 * ```ts
 * import { boundingBox, GeoBoundary } from "effect-primitives/geo"
 *
 * boundingBox(GeoBoundary.parseUnsafe(["0, 170", "0, -170", "10, 180"])) // => [170, 0, -170, 10]
 * ```
 */
export const boundingBox = (self: GeoBoundary): BoundingBox => {
  const { rings } = shapeOf(self)
  const [south, north] = latitudesOf(rings)
  const [west, east] = longitudesOf(rings)
  return [west, south, east, north]
}
