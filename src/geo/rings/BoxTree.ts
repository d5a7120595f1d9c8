/** A static tree of boxes in longitude and latitude. It follows its data, be that countries or one town's parcels. */
import type { Frame } from "../sphere/localFrame.js"
import { eastward, RADIANS, sinDegrees } from "../sphere/trigonometry.js"

export interface Box {
  readonly west: number
  readonly south: number
  readonly east: number
  readonly north: number
}

export interface BoxTree {
  /** West, south, east and north of each node, parents first. */
  readonly bounds: Float64Array
  /** For a parent, the first node after its descendants. For a leaf, the complement of its box's place in the list. */
  readonly links: Int32Array
}

/** Past this depth boxes are halved by count, so that no spacing can overflow the stack. */
const MAX_SPATIAL_DEPTH = 48

export const makeBoxTree = (boxes: ReadonlyArray<Box>): BoxTree => {
  const links = new Int32Array(Math.max(0, 2 * boxes.length - 1))
  const bounds = new Float64Array(4 * links.length)
  const order = Int32Array.from(boxes.keys())
  const xs = new Float64Array(boxes.map(({ east, west }) => west + east))
  const ys = new Float64Array(boxes.map(({ north, south }) => south + north))

  /** Parts the boxes at the middle of their centres' longer extent, and says where the second part starts. */
  const divide = (start: number, end: number): number => {
    let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity]
    for (let i = start; i < end; i++) {
      left = Math.min(left, xs[order[i]!]!)
      right = Math.max(right, xs[order[i]!]!)
      bottom = Math.min(bottom, ys[order[i]!]!)
      top = Math.max(top, ys[order[i]!]!)
    }
    const isWide = right - left > top - bottom
    const centres = isWide ? xs : ys
    const middle = isWide ? (left + right) / 2 : (bottom + top) / 2
    let split = start
    for (let i = start; i < end; i++) {
      const box = order[i]!
      if (centres[box]! >= middle) continue
      order[i] = order[split]!
      order[split++] = box
    }
    return split
  }

  const build = (node: number, start: number, end: number, depth: number): void => {
    if (end - start === 1) {
      const { east, north, south, west } = boxes[order[start]!]!
      bounds.set([west, south, east, north], 4 * node)
      links[node] = ~order[start]!
      return
    }
    let split = depth < MAX_SPATIAL_DEPTH ? divide(start, end) : start
    if (split === start) split = (start + end) >>> 1
    const second = node + 2 * (split - start)
    build(node + 1, start, split, depth + 1)
    build(second, split, end, depth + 1)
    for (let side = 0; side < 4; side++) {
      const a = bounds[4 * (node + 1) + side]!
      const b = bounds[4 * second + side]!
      bounds[4 * node + side] = side < 2 ? Math.min(a, b) : Math.max(a, b)
    }
    links[node] = node + 2 * (end - start) - 1
  }

  if (boxes.length > 0) build(0, 0, boxes.length, 0)
  return { bounds, links }
}

/** A point is in few boxes, and for those the built-in sort takes longer to start than insertion takes to finish. */
const ascending = (list: Array<number>): Array<number> => {
  if (list.length > 16) return list.sort((a, b) => a - b)
  for (let i = 1; i < list.length; i++) {
    const item = list[i]!
    let at = i
    for (; at > 0 && list[at - 1]! > item; at--) list[at] = list[at - 1]!
    list[at] = item
  }
  return list
}

/** The places in the list of the boxes that meet the given one, in ascending order. */
export const boxesMeeting = (
  tree: BoxTree,
  west: number,
  south: number,
  east: number,
  north: number
): Array<number> => {
  const { bounds, links } = tree
  const found: Array<number> = []
  let node = 0
  while (node < links.length) {
    const at = 4 * node
    const link = links[node]!
    const meets = bounds[at]! <= east && bounds[at + 2]! >= west && bounds[at + 1]! <= north && bounds[at + 3]! >= south
    if (meets && link < 0) found.push(~link)
    node = meets || link < 0 ? node + 1 : link
  }
  return ascending(found)
}

/** No point of a node's box is nearer than this angle. */
const gapTo = (bounds: Float64Array, node: number, { cos, lat, lon }: Frame): number => {
  const [west, south, east, north] = [
    bounds[4 * node]!,
    bounds[4 * node + 1]!,
    bounds[4 * node + 2]!,
    bounds[4 * node + 3]!
  ]
  const across =
    lon >= west && lon <= east ? 0 : Math.min(Math.abs(eastward(lon, west)), Math.abs(eastward(lon, east)), 90)
  // Sines have rounded the result, so it is made a little smaller.
  return Math.max((south - lat) * RADIANS, (lat - north) * RADIANS, Math.asin(cos * sinDegrees(across))) * (1 - 1e-7)
}

/** Visits the boxes within an angle of the point, near ones first. Each visit says how far the search must still reach. */
export const visitNear = (tree: BoxTree, point: Frame, angle: number, visit: (place: number) => number): void => {
  const { bounds, links } = tree
  let reach = angle
  const descend = (node: number, gap: number): void => {
    if (gap > reach) return
    if (links[node]! < 0) {
      reach = visit(~links[node]!)
      return
    }
    const second = links[node + 1]! < 0 ? node + 2 : links[node + 1]!
    const [toFirst, toSecond] = [gapTo(bounds, node + 1, point), gapTo(bounds, second, point)]
    if (toFirst <= toSecond) descend(node + 1, toFirst)
    descend(second, toSecond)
    if (toFirst > toSecond) descend(node + 1, toFirst)
  }
  if (links.length > 0) descend(0, gapTo(bounds, 0, point))
}
