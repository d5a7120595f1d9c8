import { dual } from "effect/Function"
import * as Option from "effect/Option"
import { shapeOf } from "./Boundary.js"
import type { GeoBoundary } from "./GeoBoundary.js"
import type { Coordinate } from "./Coordinate.js"
import type { GeoDistance } from "./GeoDistance.js"
import { metresOf, type Reach } from "./reach.js"
import { boxHolds, makeBoxTree, visitNear } from "./rings/BoxTree.js"
import { BAND, ON_EDGE } from "./rings/Edges.js"
import { locate } from "./rings/locate.js"
import { nearestEdge } from "./rings/nearestEdge.js"
import type { Ring } from "./rings/Ring.js"
import { makeShortlists, shortlistAt, type Shortlists } from "./rings/Shortlists.js"
import { frameAt } from "./sphere/localFrame.js"
import { EARTH_RADIUS } from "./sphere/trigonometry.js"

declare const Keys: unique symbol

/** An immutable index of boundaries, each with a key, that quickly finds those which contain a point. */
export interface GeoIndex<out Key> {
  /** How many entries it has. */
  readonly size: number
  readonly [Keys]: Key
}

/** The region that {@link GeoIndex}`.nearest` has found. */
export interface NearestRegion<out Key> {
  readonly key: Key
  /** The distance from the point to the region's edge, or zero if the region contains the point. */
  readonly distance: GeoDistance
}

class Regions<Key> {
  readonly size: number
  readonly #keys: Array<Key> = []
  readonly #rings: Array<Ring> = []
  /** For each ring, the entry that it belongs to. */
  readonly #entries: Array<number> = []
  readonly #lists: Shortlists

  constructor(entries: Iterable<readonly [Key, GeoBoundary]>) {
    for (const [key, boundary] of entries) {
      for (const ring of shapeOf(boundary).rings) {
        this.#rings.push(ring)
        this.#entries.push(this.#keys.length)
      }
      this.#keys.push(key)
    }
    this.#lists = makeShortlists(makeBoxTree(this.#rings))
    this.size = this.#keys.length
    Object.freeze(this)
  }

  keysAt(lon: number, lat: number): Array<Key> {
    const near = shortlistAt(this.#lists, lon, lat)
    let keys: Array<Key> = []
    // A polygon's rings stand together, and each that encloses the point turns the answer round.
    for (let i = 0, parity = 0; i < near.length; i++) {
      const place = near[i]!
      if (parity < ON_EDGE && boxHolds(this.#lists.tree, place, lon, lat))
        parity ^= locate(this.#rings[place]!, lon, lat)
      if (parity === 0) continue
      const next = i + 1 < near.length ? near[i + 1]! : -1
      const entry = this.#entries[place]!
      if (next >= 0 && this.#entries[next] === entry && this.#rings[next]!.polygon === this.#rings[place]!.polygon)
        continue
      if (keys.length === 0) keys = [this.#keys[entry]!]
      else keys.push(this.#keys[entry]!)
      parity = 0
    }
    return keys.length > 1 ? [...new Set(keys)] : keys
  }

  nearestTo({ latitude, longitude }: Coordinate, metres: number): Option.Option<NearestRegion<Key>> {
    const holding = this.keysAt(longitude, latitude)
    if (holding.length > 0) return Option.some({ key: holding[0]!, distance: 0 as GeoDistance })
    const point = frameAt(longitude, latitude)
    let [best, angle] = [Infinity, metres / EARTH_RADIUS]
    visitNear(this.#lists.tree, point, angle + BAND, (place) => {
      const found = nearestEdge(this.#rings[place]!, point, angle + BAND)?.angle ?? Infinity
      const isBetter = found < angle || ((found === angle || best === Infinity) && place < best)
      if (isBetter && found < Infinity && found * EARTH_RADIUS <= metres) [best, angle] = [place, found]
      return angle + BAND
    })
    if (best === Infinity) return Option.none()
    return Option.some({ key: this.#keys[this.#entries[best]!]!, distance: (angle * EARTH_RADIUS) as GeoDistance })
  }
}

/**
 * Finds which of many regions contain a point. Build the index once with `make`, and then search it with `find` or
 * `nearest`.
 *
 * ```ts
 * import { Coordinate, GeoBoundary, GeoIndex } from "effect-primitives/geo"
 *
 * const zones = GeoIndex.make([
 *   ["west", GeoBoundary.parseUnsafe(["0, 0", "9, 0", "0, -9"])],
 *   ["east", GeoBoundary.parseUnsafe(["0, 0", "9, 0", "0, 9"])]
 * ])
 * GeoIndex.find(zones, Coordinate.parseUnsafe("1, 2")) // => ["east"]
 * ```
 */
export const GeoIndex: {
  /**
   * Builds an index from `[key, boundary]` pairs, such as a `Map`. Boundaries may overlap, and several may share a key.
   */
  readonly make: <Key>(entries: Iterable<readonly [Key, GeoBoundary]>) => GeoIndex<Key>
  /** Returns the keys of the boundaries that contain the point. Each key appears once, in the order of the entries. */
  readonly find: {
    (point: Coordinate): <Key>(self: GeoIndex<Key>) => Array<Key>
    <Key>(self: GeoIndex<Key>, point: Coordinate): Array<Key>
  }
  /**
   * Returns the first region that contains the point, or else the region whose edge is nearest. This helps with a point
   * just off the coast. The result is `Option.none()` if no region is `within` the distance that you give.
   */
  readonly nearest: {
    (point: Coordinate, options?: Reach): <Key>(self: GeoIndex<Key>) => Option.Option<NearestRegion<Key>>
    <Key>(self: GeoIndex<Key>, point: Coordinate, options?: Reach): Option.Option<NearestRegion<Key>>
  }
} = Object.freeze({
  make: <Key>(entries: Iterable<readonly [Key, GeoBoundary]>) => new Regions(entries) as unknown as GeoIndex<Key>,
  find: dual(2, (self: Regions<unknown>, point: Coordinate) => self.keysAt(point.longitude, point.latitude)) as never,
  nearest: dual(
    (args) => args[0] instanceof Regions,
    (self: Regions<unknown>, point: Coordinate, options: Reach = {}) => self.nearestTo(point, metresOf(options))
  ) as never
})
