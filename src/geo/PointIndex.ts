import { dual } from "effect/Function"
import type { Coordinate } from "./Coordinate.js"
import type { GeoDistance } from "./GeoDistance.js"
import { metresBetween } from "./measures/points.js"
import { metresOf, type Reach } from "./reach.js"
import { type KdTree, makeKdTree, placesNear } from "./sphere/KdTree.js"
import { EARTH_RADIUS } from "./sphere/trigonometry.js"

declare const Keys: unique symbol

/** An immutable index of points, each with a key, that finds the nearest ones quickly. */
export interface PointIndex<out Key> {
  /** How many entries it has. */
  readonly size: number
  readonly [Keys]: Key
}

/** An entry that {@link PointIndex}`.nearest` has found. */
export interface NearestPoint<out Key> {
  readonly key: Key
  readonly point: Coordinate
  readonly distance: GeoDistance
}

/** How many points to find, and how far to look. */
export interface NearestOptions extends Reach {
  /** The greatest number of points to return. The default is 1, or no limit if you give `within`. */
  readonly count?: number | undefined
}

class Points<Key> {
  readonly size: number
  readonly #keys: Array<Key> = []
  readonly #points: Array<Coordinate> = []
  readonly #tree: KdTree

  constructor(entries: Iterable<readonly [Key, Coordinate]>) {
    for (const [key, point] of entries) {
      // One point that is not a number would spoil the order of all the others.
      if (!Number.isFinite(point.latitude + point.longitude)) {
        throw new TypeError(`Entry ${this.#keys.length} has no Coordinate; decode it with Coordinate.parse first`)
      }
      this.#keys.push(key)
      this.#points.push(point)
    }
    this.#tree = makeKdTree(this.#points)
    this.size = this.#keys.length
    Object.freeze(this)
  }

  nearestTo(center: Coordinate, options: NearestOptions): Array<NearestPoint<Key>> {
    const { count = options.within === undefined ? 1 : Infinity } = options
    if (!(count >= 0 && Math.floor(count) === count))
      throw new RangeError("count must be a whole number, and not negative")
    const metres = metresOf(options)
    if (count === 0) return []
    return placesNear(this.#tree, center, count, metres / EARTH_RADIUS)
      .map((place) => ({ place, distance: metresBetween(this.#points[place]!, center) }))
      .filter(({ distance }) => distance <= metres)
      .sort((a, b) => a.distance - b.distance || a.place - b.place)
      .slice(0, count)
      .map(({ distance, place }) => ({ key: this.#keys[place]!, point: this.#points[place]!, distance }))
  }
}

/**
 * Finds the nearest of many points. Build the index once with `make`, and then search it with `nearest`.
 *
 * ```ts
 * import { Coordinate, PointIndex } from "effect-primitives/geo"
 *
 * const stores = PointIndex.make([
 *   ["Suva", Coordinate.parseUnsafe("-18.14, 178.44")],
 *   ["Apia", Coordinate.parseUnsafe("-13.83, -171.77")]
 * ])
 * PointIndex.nearest(stores, Coordinate.parseUnsafe("-17, -179")).map(({ key }) => key) // => ["Suva"]
 * ```
 */
export const PointIndex: {
  /** Builds an index from `[key, coordinate]` pairs, such as a `Map`. Keys and points may repeat. */
  readonly make: <Key>(entries: Iterable<readonly [Key, Coordinate]>) => PointIndex<Key>
  /** Returns the entries nearest to a point, nearest first. Entries at the same distance keep their order. */
  readonly nearest: {
    (point: Coordinate, options?: NearestOptions): <Key>(self: PointIndex<Key>) => Array<NearestPoint<Key>>
    <Key>(self: PointIndex<Key>, point: Coordinate, options?: NearestOptions): Array<NearestPoint<Key>>
  }
} = Object.freeze({
  make: <Key>(entries: Iterable<readonly [Key, Coordinate]>) => new Points(entries) as unknown as PointIndex<Key>,
  nearest: dual(
    (args) => args[0] instanceof Points,
    (self: Points<unknown>, point: Coordinate, options: NearestOptions = {}) => self.nearestTo(point, options)
  ) as never
})
