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
  /** The leaf of each box. */
  readonly leaves: Int32Array
}

/** Past this depth boxes are halved by count, so that no spacing can overflow the stack. */
const MAX_SPATIAL_DEPTH = 48

export const makeBoxTree = (boxes: ReadonlyArray<Box>): BoxTree => {
  const links = new Int32Array(Math.max(0, 2 * boxes.length - 1))
  const bounds = new Float64Array(4 * links.length)
  const leaves = new Int32Array(boxes.length)
  const order = new Int32Array(boxes.length)
  // Twice the centre of each box, in the order of `order`.
  const xs = new Float64Array(boxes.length)
  const ys = new Float64Array(boxes.length)
  for (let i = 0; i < boxes.length; i++) {
    const { east, north, south, west } = boxes[(order[i] = i)]!
    xs[i] = west + east
    ys[i] = south + north
  }

  /** Parts the boxes at the middle of their centres' longer extent, and says where the second part starts. */
  const divide = (start: number, end: number): number => {
    let left = Infinity
    let right = -Infinity
    let bottom = Infinity
    let top = -Infinity
    for (let i = start; i < end; i++) {
      const x = xs[i]!
      const y = ys[i]!
      if (x < left) left = x
      if (x > right) right = x
      if (y < bottom) bottom = y
      if (y > top) top = y
    }
    const isWide = right - left > top - bottom
    const centres = isWide ? xs : ys
    const others = isWide ? ys : xs
    const middle = isWide ? (left + right) / 2 : (bottom + top) / 2
    let split = start
    for (let i = start; i < end; i++) {
      // Swapping each time and counting by a comparison avoids a branch that is taken at random.
      const centre = centres[i]!
      const other = others[i]!
      const box = order[i]!
      centres[i] = centres[split]!
      others[i] = others[split]!
      order[i] = order[split]!
      centres[split] = centre
      others[split] = other
      order[split] = box
      split += Number(centre < middle)
    }
    return split
  }

  const build = (node: number, start: number, end: number, depth: number): void => {
    const at = 4 * node
    if (end - start === 1) {
      const box = boxes[order[start]!]!
      bounds[at] = box.west
      bounds[at + 1] = box.south
      bounds[at + 2] = box.east
      bounds[at + 3] = box.north
      links[node] = ~order[start]!
      leaves[order[start]!] = node
      return
    }
    let split = depth < MAX_SPATIAL_DEPTH && end - start > 2 ? divide(start, end) : start
    if (split === start) split = (start + end) >>> 1
    const second = node + 2 * (split - start)
    build(node + 1, start, split, depth + 1)
    build(second, split, end, depth + 1)
    bounds[at] = Math.min(bounds[at + 4]!, bounds[4 * second]!)
    bounds[at + 1] = Math.min(bounds[at + 5]!, bounds[4 * second + 1]!)
    bounds[at + 2] = Math.max(bounds[at + 6]!, bounds[4 * second + 2]!)
    bounds[at + 3] = Math.max(bounds[at + 7]!, bounds[4 * second + 3]!)
    links[node] = node + 2 * (end - start) - 1
  }

  if (boxes.length > 0) build(0, 0, boxes.length, 0)
  return { bounds, links, leaves }
}

/** Whether a box holds the point. The tree's numbers lie closer together in memory than those of the boxes. */
export const boxHolds = ({ bounds, leaves }: BoxTree, place: number, lon: number, lat: number): boolean => {
  const at = 4 * leaves[place]!
  return (
    (Number(bounds[at]! <= lon) &
      Number(bounds[at + 2]! >= lon) &
      Number(bounds[at + 1]! <= lat) &
      Number(bounds[at + 3]! >= lat)) ===
    1
  )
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

/** The places in the list of the boxes that meet the given one, in ascending order. It stops at `most`. */
export const boxesMeeting = (
  tree: BoxTree,
  west: number,
  south: number,
  east: number,
  north: number,
  most: number = Infinity
): Array<number> => {
  const { bounds, links } = tree
  const found: Array<number> = []
  let node = 0
  while (node < links.length && found.length < most) {
    const at = 4 * node
    const link = links[node]!
    // One branch in place of four, each of which would be taken at random.
    const meets =
      Number(bounds[at]! <= east) &
      Number(bounds[at + 2]! >= west) &
      Number(bounds[at + 1]! <= north) &
      Number(bounds[at + 3]! >= south)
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
