/**
 * Point in ring, by a ray due south. An edge never turns back in longitude, so whether it spans the ray is an exact
 * comparison of the given degrees; taking it half-open settles a ray through a vertex.
 */
import { cellAt, makeCells, NEAR_EDGE, UNKNOWN } from "./Cells.js"
import { BAND_DEGREES, LONGITUDE_MARGIN, ON_EDGE, type Path, POLAR } from "./Edges.js"
import type { Ring } from "./Ring.js"
import { makeSlabs, slabAt } from "./Slabs.js"

/** Building slabs or cells costs about this many searches, so a ring that is asked less often does without. */
const SCANS_BEFORE_SLABS = 16
const SCANS_BEFORE_CELLS = 32
const MIN_EDGES_FOR_SLABS = 32

/** More degrees of latitude than an edge under one degree wide can bulge. */
const CLEARANCE = 0.002

/** 1 if the edge crosses the ray, 0 if not, or `ON_EDGE`. */
const crossing = ({ edges, path }: Ring, at: number, lon: number, lat: number, margin: number): number => {
  const from = path[at]!
  const to = path[at + 2]!
  const low = from < to ? from : to
  const high = from < to ? to : from
  const isWrapped = high - low > 180 && edges.wraps
  if (isWrapped ? lon > low + margin && lon < high - margin : lon < low - margin || lon > high + margin) return 0

  const spans = (lon >= low && lon < high) !== isWrapped
  const south = Math.min(path[at + 1]!, path[at + 3]!)
  const north = Math.max(path[at + 1]!, path[at + 3]!)
  const bulge = edges.bulge(isWrapped ? 360 - (high - low) : high - low)
  if (lat > north + (north > 0 ? bulge : 0) + BAND_DEGREES) return spans ? 1 : 0
  if (lat < south - (south < 0 ? bulge : 0) - BAND_DEGREES) return 0

  const side = edges.side(path, at, lon, lat)
  if (side === ON_EDGE) return ON_EDGE
  const runsEast = from < to !== isWrapped
  return spans && runsEast === (side === 1) ? 1 : 0
}

/** `crossing` for an edge at the point's longitude. Most are so far above or below it that they need no sines. */
const quickCrossing = (ring: Ring, path: Path, at: number, lon: number, lat: number, margin: number): number => {
  const from = path[at]! - lon
  const to = path[at + 2]! - lon
  const start = path[at + 1]! - lat
  const end = path[at + 3]! - lat
  const width = Math.abs(to - from)
  const spans = from <= 0 !== to <= 0
  if (width < 1) {
    if (start > CLEARANCE && end > CLEARANCE) return 0
    if (start < -CLEARANCE && end < -CLEARANCE) return spans ? 1 : 0
  }
  const length = Math.sqrt(width * width + (end - start) * (end - start))
  const side = from * end - start * to
  if (width < 180 && Math.abs(side) > length * (ring.bend * length * length + margin)) {
    return spans && side > 0 === from < to ? 1 : 0
  }
  return crossing(ring, at, lon, lat, margin)
}

/** Whether an edge with ends this many degrees east of the point lies plainly to one side of it. */
const isBeside = (from: number, to: number, margin: number): boolean =>
  ((from > margin && to > margin) || (from < -margin && to < -margin)) && Math.abs(to - from) <= 180

/** At the seam, an edge of any longitude, or one at the map's other side, may be within the band. */
const castRay = (ring: Ring, lon: number, lat: number, isAtSeam: boolean): number => {
  const { path, slabs } = ring
  let parity = ring.holdsSouthPole ? 1 : 0

  if (slabs !== undefined && !isAtSeam) {
    const { cuts, edges, starts } = slabs
    const slab = slabAt(cuts, lon)
    for (let i = starts[slab]!, end = starts[slab + 1]!; i < end && parity < ON_EDGE; i++) {
      const at = edges[i]!
      if (isBeside(path[at]! - lon, path[at + 2]! - lon, LONGITUDE_MARGIN)) continue
      parity ^= quickCrossing(ring, path, at, lon, lat, LONGITUDE_MARGIN)
    }
  } else {
    const margin = isAtSeam ? 360 : LONGITUDE_MARGIN
    let from = path[0]! - lon
    for (let at = 0; at < path.length - 2 && parity < ON_EDGE; at += 2) {
      const to = path[at + 2]! - lon
      if (!isBeside(from, to, margin)) parity ^= quickCrossing(ring, path, at, lon, lat, margin)
      from = to
    }
    if (slabs === undefined && path.length > 2 * MIN_EDGES_FOR_SLABS && ring.scans >= SCANS_BEFORE_SLABS) {
      ring.slabs = makeSlabs(path, ring.edges.wraps)
    }
  }
  return Math.min(parity, ON_EDGE)
}

/** 1 if the ring encloses the point, 0 if not, or `ON_EDGE`. */
export const locate = (ring: Ring, lon: number, lat: number): number => {
  if (lat < ring.south || lat > ring.north || lon < ring.west || lon > ring.east) return 0
  const { cells } = ring
  const isAtSeam = Math.abs(lat) >= POLAR || Math.abs(lon) >= 180 - LONGITUDE_MARGIN
  if (cells === undefined || isAtSeam) {
    // With its slabs, a large ring is quick enough to wait longer for its cells.
    if (cells === undefined && ++ring.scans >= SCANS_BEFORE_CELLS + ring.path.length / 8) {
      ring.cells = makeCells(ring.path, ring, ring.bend)
    }
    return castRay(ring, lon === 180 ? -180 : lon, lat, isAtSeam)
  }
  const cell = cellAt(cells, ring, lon, lat)
  const state = cells.states[cell]!
  if (state < UNKNOWN) return state
  const place = castRay(ring, lon, lat, false)
  if (state !== NEAR_EDGE) cells.states[cell] = place
  return place
}

/** Whether the point is on a ring, or within an odd number of one polygon's rings. Those must be listed together. */
export const encloses = (rings: ReadonlyArray<Ring>, lon: number, lat: number): boolean => {
  let parity = 0
  for (let i = 0; i < rings.length; i++) {
    const ring = rings[i]!
    parity ^= locate(ring, lon, lat)
    if (parity >= ON_EDGE) return true
    if (parity === 1 && (i + 1 === rings.length || rings[i + 1]!.polygon !== ring.polygon)) return true
  }
  return false
}
