/** A grid over a ring's box. All the points of a cell that no edge comes near are on one side, so one answer serves them. */
import type { Box } from "./BoxTree.js"
import { LONGITUDE_MARGIN, type Path } from "./Edges.js"

export const UNKNOWN = 2
export const NEAR_EDGE = 3

export interface Cells {
  /** Row by row: 0 for outside, 1 for inside, `UNKNOWN` or `NEAR_EDGE`. */
  readonly states: Uint8Array
  readonly side: number
  readonly columnsADegree: number
  readonly rowsADegree: number
}

/** The grid takes twice the memory of the ring, and a kilobyte. */
const CELLS_AN_EDGE = 32
const LEAST_CELLS = 1024

/** Long edges that are near most cells would make the grid slow to build, and of no use. */
const MAX_MARKS_A_CELL = 4

const NO_CELLS: Cells = { states: /* @__PURE__ */ Uint8Array.of(NEAR_EDGE), side: 1, columnsADegree: 0, rowsADegree: 0 }

export const cellAt = (
  { columnsADegree, rowsADegree, side }: Cells,
  { south, west }: Box,
  lon: number,
  lat: number
): number => (((lat - south) * rowsADegree) | 0) * side + (((lon - west) * columnsADegree) | 0)

/** `bend` is that of the ring. */
export const makeCells = (path: Path, { east, north, south, west }: Box, bend: number): Cells => {
  const side = Math.ceil(Math.sqrt(LEAST_CELLS + (CELLS_AN_EDGE * path.length) / 2))
  // The far sides of the box must fall within the last cells.
  const [columnsADegree, rowsADegree] = [(side - 0.01) / (east - west), (side - 0.01) / (north - south)]
  const states = new Uint8Array(side * side).fill(UNKNOWN)
  const column = (lon: number) => Math.max(0, Math.min(side - 1, Math.floor((lon - west) * columnsADegree)))
  const row = (lat: number) => Math.max(0, Math.min(side - 1, Math.floor((lat - south) * rowsADegree)))
  let marks = MAX_MARKS_A_CELL * states.length

  for (let at = 0; at < path.length - 2; at += 2) {
    const across = path[at + 2]! - path[at]!
    const up = path[at + 3]! - path[at + 1]!
    if (Math.abs(across) >= 180 || bend === Infinity) return NO_CELLS
    const pieces = Math.ceil(2 * Math.max(Math.abs(across) * columnsADegree, Math.abs(up) * rowsADegree)) || 1
    const stray = bend * (across * across + up * up) + LONGITUDE_MARGIN
    const wide = Math.abs(across) / pieces / 2 + stray
    const high = Math.abs(up) / pieces / 2 + stray
    for (let piece = 0.5; piece < pieces; piece++) {
      const lon = path[at]! + (across * piece) / pieces
      const lat = path[at + 1]! + (up * piece) / pieces
      const first = column(lon - wide)
      const last = column(lon + wide)
      for (let y = row(lat - high), top = row(lat + high); y <= top; y++) {
        for (let x = first; x <= last; x++) states[y * side + x] = NEAR_EDGE
        marks -= last - first + 1
      }
      if (marks < 0) return NO_CELLS
    }
  }
  return { states, side, columnsADegree, rowsADegree }
}
