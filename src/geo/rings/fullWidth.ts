/**
 * A ring that is drawn from one side of the flat map to the other, as a box from -180 to 180 is. On the globe those sides
 * are one line, so arcs may enclose nothing, or the rest of the world.
 */
import type { Path } from "./Edges.js"
import { locate } from "./locate.js"
import { planarEdges } from "./planarEdges.js"
import { makeRing, type Ring } from "./Ring.js"

/** The middle of the longest edge along one side of the map. */
const latitudeAlong = (positions: Path, side: number): number | undefined => {
  let [longest, middle]: [number, number | undefined] = [0, undefined]
  for (let at = 0; at < positions.length - 2; at += 2) {
    const length = positions[at] === side && positions[at + 2] === side ? positions[at + 3]! - positions[at + 1]! : 0
    if (Math.abs(length) > longest) [longest, middle] = [Math.abs(length), positions[at + 1]! + length / 2]
  }
  return middle
}

const JUST_INSIDE = 179.999_999

/** The ring with planar edges, if it runs along both sides of the map and its arcs leave out what lies beside them. */
export const asDrawn = (ring: Ring): Ring => {
  if (!ring.edges.wraps || ring.west > -180) return ring
  const [west, east] = [latitudeAlong(ring.positions, -180), latitudeAlong(ring.positions, 180)]
  if (west === undefined || east === undefined) return ring
  const flat = makeRing(ring, ring.polygon, planarEdges)
  const isLeftOut = (lon: number, lat: number) => locate(flat, lon, lat) === 1 && locate(ring, lon, lat) !== 1
  return isLeftOut(-JUST_INSIDE, west) && isLeftOut(JUST_INSIDE, east) ? flat : ring
}
