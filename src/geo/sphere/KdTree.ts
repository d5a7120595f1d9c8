/** Points as unit vectors in a k-d tree. In space, neither a pole nor the antimeridian is a special place. */
import { cosDegrees, sinDegrees } from "./trigonometry.js"

export interface KdTree {
  /** x, y and z of each point, in the tree's order. The middle of each range divides it. */
  readonly vectors: Float64Array
  /** Each point's place in the list. */
  readonly places: Uint32Array
  /** For each middle, the axis along which it divides. */
  readonly axes: Uint8Array
}

interface Position {
  readonly latitude: number
  readonly longitude: number
}

const LEAF_SIZE = 8

/** More than the rounding of a squared chord, so that the exact distance can settle every close call. */
const SLACK = 1e-14

const putVector = (vectors: Float64Array, at: number, { latitude, longitude }: Position): void => {
  const cos = cosDegrees(latitude)
  vectors[at] = cos * cosDegrees(longitude)
  vectors[at + 1] = cos * sinDegrees(longitude)
  vectors[at + 2] = sinDegrees(latitude)
}

export const makeKdTree = (points: ReadonlyArray<Position>): KdTree => {
  const vectors = new Float64Array(3 * points.length)
  const places = new Uint32Array(points.length)
  const axes = new Uint8Array(points.length)
  for (let i = 0; i < points.length; i++) putVector(vectors, 3 * (places[i] = i), points[i]!)

  const swap = (i: number, j: number): void => {
    const place = places[i]!
    places[i] = places[j]!
    places[j] = place
    for (let axis = 0; axis < 3; axis++) {
      const part = vectors[3 * i + axis]!
      vectors[3 * i + axis] = vectors[3 * j + axis]!
      vectors[3 * j + axis] = part
    }
  }

  // Pivots at scattered places keep sorted and symmetric input from taking quadratic time.
  let scatter = 0

  /** Hoare's selection: puts the point of that rank in its place. */
  const select = (rank: number, first: number, last: number, axis: number): void => {
    while (first < last) {
      scatter = (scatter + 0.618_033_988_75) % 1
      const pivot = vectors[3 * (first + Math.floor(scatter * (last - first + 1))) + axis]!
      let [i, j] = [first, last]
      while (i <= j) {
        while (vectors[3 * i + axis]! < pivot) i++
        while (vectors[3 * j + axis]! > pivot) j--
        if (i <= j) swap(i++, j--)
      }
      if (j < rank) first = i
      if (rank < i) last = j
    }
  }

  /** Judged on a sample, since a poor choice costs only speed. */
  const widestAxis = (start: number, end: number): number => {
    const stride = 3 * Math.ceil((end - start) / 32)
    let [widest, most] = [0, -1]
    for (let axis = 0; axis < 3; axis++) {
      let [low, high] = [1, -1]
      for (let at = 3 * start + axis; at < 3 * end; at += stride) {
        low = Math.min(low, vectors[at]!)
        high = Math.max(high, vectors[at]!)
      }
      if (high - low > most) [widest, most] = [axis, high - low]
    }
    return widest
  }

  const build = (start: number, end: number): void => {
    if (end - start <= LEAF_SIZE) return
    const middle = (start + end) >>> 1
    select(middle, start, end - 1, (axes[middle] = widestAxis(start, end)))
    build(start, middle)
    build(middle + 1, end)
  }

  build(0, points.length)
  return { vectors, places, axes }
}

/** Keeps the `count` smallest numbers in a heap with the largest on top. */
const keepSmallest = (heap: Array<number>, count: number, value: number): void => {
  let at = 0
  if (heap.length < count) {
    for (at = heap.push(value) - 1; at > 0 && heap[(at - 1) >> 1]! < value; at = (at - 1) >> 1)
      heap[at] = heap[(at - 1) >> 1]!
  } else {
    if (value >= heap[0]!) return
    for (let child = 1; child < count; at = child, child = 2 * at + 1) {
      if (child + 1 < count && heap[child + 1]! > heap[child]!) child++
      if (heap[child]! <= value) break
      heap[at] = heap[child]!
    }
  }
  heap[at] = value
}

const target = /* @__PURE__ */ new Float64Array(3)
const gaps = /* @__PURE__ */ new Float64Array(3)

/** The places of the `count` nearest points within the angle, and of any that rounding cannot tell from them. */
export const placesNear = (
  { axes, places, vectors }: KdTree,
  point: Position,
  count: number,
  angle: number
): Array<number> => {
  putVector(target, 0, point)
  gaps.fill(0)
  const [x, y, z] = [target[0]!, target[1]!, target[2]!]
  const heap: Array<number> = []
  const seen: Array<number> = []
  const squares: Array<number> = []
  let reach = (2 * Math.sin(Math.min(angle, Math.PI) / 2)) ** 2 + SLACK

  const scan = (start: number, end: number): void => {
    for (let i = start; i < end; i++) {
      const square = (vectors[3 * i]! - x) ** 2 + (vectors[3 * i + 1]! - y) ** 2 + (vectors[3 * i + 2]! - z) ** 2
      if (square > reach) continue
      seen.push(places[i]!)
      squares.push(square)
      keepSmallest(heap, count, square)
      if (heap.length === count) reach = heap[0]! + SLACK
    }
  }

  /** `gaps` holds how far the range's cell is from the point along each axis. */
  const search = (start: number, end: number): void => {
    if (end - start <= LEAF_SIZE) return scan(start, end)
    const middle = (start + end) >>> 1
    const axis = axes[middle]!
    const gap = target[axis]! - vectors[3 * middle + axis]!
    if (gap < 0) search(start, middle)
    else search(middle + 1, end)
    const before = gaps[axis]!
    gaps[axis] = gap
    if (gaps[0]! ** 2 + gaps[1]! ** 2 + gaps[2]! ** 2 <= reach) {
      scan(middle, middle + 1)
      if (gap < 0) search(middle + 1, end)
      else search(start, middle)
    }
    gaps[axis] = before
  }

  search(0, places.length)
  return seen.filter((_, i) => squares[i]! <= reach)
}
