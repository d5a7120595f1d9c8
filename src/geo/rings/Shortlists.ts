/**
 * Remembers which boxes meet the parts of the map that have been asked about. A part that meets many is divided, so a
 * point reaches its short list by a few steps of arithmetic, where the tree takes dozens of comparisons.
 */
import { boxesMeeting, type BoxTree } from "./BoxTree.js"

interface Part {
  readonly places: ReadonlyArray<number> | undefined
  /** Row by row, if it is divided. */
  readonly parts: Array<Part | undefined> | undefined
}

export interface Shortlists {
  readonly tree: BoxTree
  readonly world: Part
  /** How many more entries it may hold, which keeps its memory linear in the boxes. */
  room: number
}

const SIDE = 4
const SHORT = 6
/** The smallest part is about 40 metres wide. */
const MAX_DEPTH = 10
const ROOM_A_NODE = 32
const ROUNDING = 1e-9

const divided = (): Part => ({ places: undefined, parts: Array.from({ length: SIDE * SIDE }) })

export const makeShortlists = (tree: BoxTree): Shortlists => ({
  tree,
  world: divided(),
  room: ROOM_A_NODE * tree.links.length
})

const partOf = (lists: Shortlists, column: number, row: number, depth: number): Part => {
  const [width, height] = [360 / SIDE ** depth, 180 / SIDE ** depth]
  const [west, south] = [column * width - 180, row * height - 90]
  const most = depth < MAX_DEPTH ? SHORT + 1 : Infinity
  const places = boxesMeeting(
    lists.tree,
    west - ROUNDING,
    south - ROUNDING,
    west + width + ROUNDING,
    south + height + ROUNDING,
    most
  )
  const isShort = places.length < most
  lists.room -= isShort ? places.length + 1 : SIDE * SIDE
  return isShort ? { places: places.slice(), parts: undefined } : divided()
}

/** In ascending order, the places of all the boxes that hold the point, and perhaps of a few more. */
export const shortlistAt = (lists: Shortlists, lon: number, lat: number): ReadonlyArray<number> => {
  const x = Math.min((lon + 180) / 360, 1 - Number.EPSILON)
  const y = Math.min((lat + 90) / 180, 1 - Number.EPSILON)
  let part = lists.world
  for (let depth = 1, scale = SIDE; part.parts !== undefined; depth++, scale *= SIDE) {
    const column = (x * scale) | 0
    const row = (y * scale) | 0
    const at = (row & (SIDE - 1)) * SIDE + (column & (SIDE - 1))
    if (part.parts[at] === undefined && lists.room <= 0) return boxesMeeting(lists.tree, lon, lat, lon, lat)
    part = part.parts[at] ??= partOf(lists, column, row, depth)
  }
  return part.places!
}
