import type { Box } from "./BoxTree.js"
import type { Cells } from "./Cells.js"
import { BAND_DEGREES, type Edges, LONGITUDE_MARGIN, type Path, POLAR } from "./Edges.js"
import { enclosureOf } from "./poleFan.js"
import type { Slabs } from "./Slabs.js"
import { sphericalEdges, squaredAtPoles } from "./sphericalEdges.js"

/** A closed ring, or a line, as it was given. */
export interface Outline {
  readonly positions: Path
  /** By vertex, whatever followed longitude and latitude. */
  readonly extras: ReadonlyMap<number, ReadonlyArray<number>> | undefined
}

/** A ring or a line, ready to be measured. */
export interface Track extends Outline {
  readonly edges: Edges
  /** The positions, redrawn if they meet a pole. */
  readonly path: Path
  /** The length of the path up to each vertex. */
  mileage: Float64Array | undefined
}

/** Its box holds all that it encloses, and may hold more. */
export interface Ring extends Track, Box {
  /** The same for all the rings of one polygon. */
  readonly polygon: number
  readonly holdsSouthPole: boolean
  /** On the flat map, an edge of L degrees strays from a straight line by less than this times L². */
  readonly bend: number
  /** How often it has been searched edge by edge. */
  scans: number
  slabs: Slabs | undefined
  cells: Cells | undefined
}

/** Widens bounds by the band. What comes near a pole or the antimeridian is given all longitudes. */
export const paddedBox = (west: number, south: number, east: number, north: number): Box => {
  const isAllRound = Math.max(-south, north) >= POLAR || Math.max(-west, east) >= 180 - LONGITUDE_MARGIN
  return {
    west: isAllRound ? -180 : west - LONGITUDE_MARGIN,
    south: south - BAND_DEGREES,
    east: isAllRound ? 180 : east + LONGITUDE_MARGIN,
    north: north + BAND_DEGREES
  }
}

/** The bounds of the vertices, and the most longitude that an edge spans the short way. */
const extentOf = (positions: Path): Box & { readonly widest: number } => {
  let west = 180
  let south = 90
  let east = -180
  let north = -90
  let widest = 0
  for (let at = 2; at < positions.length; at += 2) {
    const lon = positions[at]!
    const lat = positions[at + 1]!
    if (lon < west) west = lon
    if (lon > east) east = lon
    if (lat < south) south = lat
    if (lat > north) north = lat
    const step = Math.abs(lon - positions[at - 2]!)
    if (step > widest && 360 - step > widest) widest = Math.min(step, 360 - step)
  }
  return { west, south, east, north, widest }
}

export const makeRing = ({ extras, positions }: Outline, polygon: number, edges: Edges): Ring => {
  const { east, north, south, west, widest } = extentOf(positions)
  const meetsPole = edges.wraps && (widest === 180 || south === -90 || north === 90)
  const path = meetsPole ? squaredAtPoles(positions) : positions
  // A ring within half of the longitudes can enclose neither a pole nor the antimeridian.
  const enclosure = edges.wraps && east - west >= 180 ? enclosureOf(path) : undefined
  const holdsSouthPole = enclosure?.holdsSouthPole ?? false
  const box = paddedBox(
    enclosure ? -180 : west,
    holdsSouthPole ? -90 : south - edges.bulge(widest),
    east,
    enclosure?.holdsNorthPole ? 90 : north + edges.bulge(widest)
  )
  return {
    positions,
    extras,
    polygon,
    edges,
    path,
    holdsSouthPole,
    bend: edges.bend(Math.max(-box.south, box.north)),
    west: box.west,
    south: box.south,
    east: box.east,
    north: box.north,
    scans: 0,
    slabs: undefined,
    cells: undefined,
    mileage: undefined
  }
}

export const makeTrack = (outline: Outline): Track => ({
  ...outline,
  edges: sphericalEdges,
  path: squaredAtPoles(outline.positions),
  mileage: undefined
})

export const mileageOf = (ring: Track): Float64Array => {
  if (ring.mileage !== undefined) return ring.mileage
  const { edges, path } = ring
  const mileage = new Float64Array(path.length / 2)
  for (let i = 1; i < mileage.length; i++) mileage[i] = mileage[i - 1]! + edges.length(path, 2 * i - 2)
  return (ring.mileage = mileage)
}

/** The rings of each polygon. */
export const byPolygon = (rings: ReadonlyArray<Ring>): Array<Array<Ring>> => {
  const polygons: Array<Array<Ring>> = []
  for (const ring of rings) (polygons[ring.polygon] ??= []).push(ring)
  return polygons
}
