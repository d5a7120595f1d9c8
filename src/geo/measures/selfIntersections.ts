import { shapeOf } from "../Boundary.js"
import type { GeoBoundary } from "../GeoBoundary.js"
import type { Coordinate } from "../Coordinate.js"
import { boxesMeeting, makeBoxTree } from "../rings/BoxTree.js"
import { crossingOf, flatMap, globe, type Surface } from "../rings/meetings.js"
import { byPolygon, type Ring } from "../rings/Ring.js"
import type { LonLat } from "../sphere/localFrame.js"
import { toCoordinate } from "./points.js"

/** A place where a boundary meets itself. */
export interface SelfIntersection {
  /** Whether the two sides pass through each other, only touch, or run along each other. */
  readonly kind: "cross" | "touch" | "overlap"
  readonly point: Coordinate
  /** The two edges that meet. Each is given as the indexes, in `coordinates`, of the position where it starts. */
  readonly edges: readonly [ReadonlyArray<number>, ReadonlyArray<number>]
}

/** An edge owns its start and not its end, so that a meeting at a vertex is found once. */
interface Edge {
  readonly before: LonLat
  readonly from: LonLat
  readonly to: LonLat
  readonly ring: ReadonlyArray<number>
  readonly vertex: number
  readonly previousVertex: number
}

type Meeting = readonly [kind: SelfIntersection["kind"], point: LonLat]

/** Leaves out the edges of no length that repeated vertices make. */
const edgesOf = (surface: Surface, { positions }: Ring, ring: ReadonlyArray<number>): Array<Edge> => {
  const pointAt = (vertex: number): LonLat => [positions[2 * vertex]!, positions[2 * vertex + 1]!]
  const corners: Array<{ readonly from: LonLat; readonly vertex: number }> = []
  for (let vertex = 0; vertex < positions.length / 2 - 1; vertex++) {
    const [from, to] = [pointAt(vertex), pointAt(vertex + 1)]
    if (!surface.isSame(from, to)) corners.push({ from, vertex })
    // The poles alone do not say which way an arc goes between them.
    if (surface === globe && Math.abs(to[1] - from[1]) === 180) corners.push({ from: [from[0], 0], vertex })
  }
  return corners.map(({ from, vertex }, i) => {
    const [previous, next] = [corners.at(i - 1)!, corners[(i + 1) % corners.length]!]
    return { before: previous.from, from, to: next.from, ring, vertex, previousVertex: previous.vertex }
  })
}

/** Whether two ways out of one point start along the same line. */
const runTogether = (surface: Surface, point: LonLat, a: LonLat, b: LonLat): boolean =>
  surface.isOn(a, point, b) || surface.isOn(b, point, a)

/** Two sides through one point cross if their ways in and out alternate round it. */
const kindAt = (surface: Surface, point: LonLat, a: Edge, b: Edge): SelfIntersection["kind"] => {
  const waysOf = ({ before, from, to }: Edge) => [surface.isSame(point, from) ? before : from, to] as const
  const [ours, theirs] = [waysOf(a), waysOf(b)]
  if (ours.some((way) => theirs.some((other) => runTogether(surface, point, way, other)))) return "overlap"
  const turnTo = (way: LonLat) => (surface.direction(point, way) - surface.direction(point, ours[0]) + 360) % 360
  return turnTo(theirs[0]) < turnTo(ours[1]) === turnTo(theirs[1]) < turnTo(ours[1]) ? "touch" : "cross"
}

const meetingsOf = (surface: Surface, a: Edge, b: Edge): Array<Meeting> => {
  const isOn = (point: LonLat, edge: Edge) => surface.isOn(point, edge.from, edge.to)
  const onOther = [isOn(a.from, b), isOn(b.from, a)]
  if (onOther.includes(true) || isOn(a.to, b) || isOn(b.to, a)) {
    const points = onOther[0] && !surface.isSame(a.from, b.to) ? [a.from] : []
    if (onOther[1] && !surface.isSame(b.from, a.to) && !surface.isSame(b.from, a.from)) points.push(b.from)
    return points.map((point) => [kindAt(surface, point, a, b), point])
  }
  const point = crossingOf(surface, a, b)
  return point === undefined ? [] : [["cross", point]]
}

/**
 * Finds every place where a boundary's rings cross, touch or run along themselves or each other. Decoding accepts all
 * of these, and only a crossing makes `area` and `centroid` wrong. Where edges run along each other, the vertices of
 * that stretch are reported. A polygon that lies wholly inside another is not reported.
 *
 * ```ts
 * import { GeoBoundary, selfIntersections } from "effect-primitives/geo"
 *
 * const bowTie = GeoBoundary.parseUnsafe(["-1, -1", "1, 1", "-1, 1", "1, -1"])
 * selfIntersections(bowTie).map(({ edges, kind }) => [kind, ...edges]) // => [["cross", [0, 0], [0, 2]]]
 * ```
 */
export const selfIntersections = (self: GeoBoundary): Array<SelfIntersection> => {
  const surface = shapeOf(self).rings.every(({ edges }) => edges.wraps) ? globe : flatMap
  const edges = byPolygon(shapeOf(self).rings).flatMap((rings, polygon) =>
    rings.flatMap((ring, index) => edgesOf(surface, ring, self.type === "Polygon" ? [index] : [polygon, index]))
  )
  const boxes = edges.map(({ from, to }) => surface.box(from, to))
  const tree = makeBoxTree(boxes)
  const found: Array<SelfIntersection> = []
  const report = ([kind, point]: Meeting, a: ReadonlyArray<number>, b: ReadonlyArray<number>) =>
    found.push({ kind, point: toCoordinate(point), edges: [a, b] })

  edges.forEach((edge, index) => {
    const { before, from, previousVertex, ring, to, vertex } = edge
    // The tip of a spike.
    if (runTogether(surface, from, before, to)) report(["overlap", from], [...ring, previousVertex], [...ring, vertex])
    const { east, north, south, west } = boxes[index]!
    for (const place of boxesMeeting(tree, west, south, east, north)) {
      if (place <= index) continue
      const other = edges[place]!
      for (const meeting of meetingsOf(surface, edge, other))
        report(meeting, [...ring, vertex], [...other.ring, other.vertex])
    }
  })
  return found
}
