/** The values of GeoBoundary. They read like GeoJSON, but keep their numbers in typed arrays that nobody can reach. */
import * as Equal from "effect/Equal"
import * as Hash from "effect/Hash"
import type { ModelBrand } from "../schema/model/Model.js"
import type { EdgeKind, GeoJsonPosition } from "./geoJson.js"
import { asDrawn } from "./rings/fullWidth.js"
import { planarEdges } from "./rings/planarEdges.js"
import { byPolygon, makeRing, type Outline, type Ring } from "./rings/Ring.js"
import type { Shape } from "./rings/Shape.js"
import { sphericalEdges } from "./rings/sphericalEdges.js"

type Rings = ReadonlyArray<ReadonlyArray<Readonly<GeoJsonPosition>>>

export type BoundaryMembers = { readonly edges: EdgeKind } & (
  | { readonly type: "Polygon"; readonly coordinates: Rings }
  | { readonly type: "MultiPolygon"; readonly coordinates: ReadonlyArray<Rings> }
)

/** The same type as GeoBoundary, for the files that its Schema is built from. */
export type Boundary = ModelBrand<"GeoBoundary"> & BoundaryMembers

export const positionsOf = ({ extras, positions }: Outline): Array<GeoJsonPosition> =>
  Array.from({ length: positions.length / 2 }, (_, vertex) => {
    const position = [positions[2 * vertex]!, positions[2 * vertex + 1]!]
    return extras?.has(vertex) ? position.concat(extras.get(vertex)!) : position
  })

/** A fresh copy of the `coordinates`. */
export const coordinatesOf = (self: Boundary): Array<unknown> => {
  const polygons = byPolygon(shapeOf(self).rings).map((rings) => rings.map(positionsOf))
  return self.type === "Polygon" ? polygons[0]! : polygons
}

export const freezeLists = (list: Array<unknown>): ReadonlyArray<unknown> => {
  for (const item of list) if (Array.isArray(item)) freezeLists(item)
  return Object.freeze(list)
}

const isSameRing = (a: Ring, b: Ring): boolean =>
  a.polygon === b.polygon &&
  a.positions.length === b.positions.length &&
  a.positions.every((degrees, at) => degrees === b.positions[at]) &&
  a.extras?.size === b.extras?.size &&
  [...(a.extras ?? [])].every(([vertex, extra]) => Equal.equals(extra, b.extras?.get(vertex)))

class GeoBoundary {
  declare readonly type: Boundary["type"]
  declare readonly edges: EdgeKind
  readonly #shape: Shape
  #coordinates: ReadonlyArray<unknown> | undefined

  // An own property, for JSON, spreads and other libraries; but built only if one of them asks.
  static readonly #lazyCoordinates: PropertyDescriptor = {
    enumerable: true,
    get(this: GeoBoundary) {
      return (this.#coordinates ??= freezeLists(coordinatesOf(this as never)))
    }
  }

  static shapeOf(value: unknown): Shape | undefined {
    return typeof value === "object" && value !== null && #shape in value ? value.#shape : undefined
  }

  constructor(type: Boundary["type"], edges: EdgeKind, shape: Shape) {
    this.#shape = shape
    this.type = type
    Object.defineProperty(this, "coordinates", GeoBoundary.#lazyCoordinates)
    this.edges = edges
    Object.freeze(this)
  }

  [Equal.symbol](that: object): boolean {
    if (!(#shape in that) || that.type !== this.type || that.edges !== this.edges) return false
    const [ours, theirs] = [this.#shape.rings, that.#shape.rings]
    return ours.length === theirs.length && ours.every((ring, i) => isSameRing(ring, theirs[i]!))
  }

  [Hash.symbol](): number {
    return Hash.array(
      this.#shape.rings.map(({ positions }) => `${positions.length} ${positions.subarray(0, 4).join()}`)
    )
  }
}

export const isBoundary = (value: unknown): value is Boundary => GeoBoundary.shapeOf(value) !== undefined

export const shapeOf = (self: Boundary): Shape => {
  const shape = GeoBoundary.shapeOf(self)
  if (shape === undefined) throw new TypeError("Expected a GeoBoundary; decode GeoJSON with GeoBoundary.parse first")
  return shape
}

export const makeBoundary = (
  type: Boundary["type"],
  polygons: ReadonlyArray<ReadonlyArray<Outline>>,
  kind: EdgeKind
): Boundary => {
  const edges = kind === "planar" ? planarEdges : sphericalEdges
  // Most boundaries have one polygon, and `map` makes its list no larger than it need be.
  const rings = polygons[0]!.map((outline) => asDrawn(makeRing(outline, 0, edges)))
  for (let polygon = 1; polygon < polygons.length; polygon++) {
    for (const outline of polygons[polygon]!) rings.push(asDrawn(makeRing(outline, polygon, edges)))
  }
  return new GeoBoundary(type, kind, { rings, scans: 0, tree: undefined }) as unknown as Boundary
}

/** The boundary with other vertices in each ring. A ring across the whole map stays planar, whatever its new ones show. */
export const redrawn = (self: Boundary, redraw: (ring: Ring) => Outline): Boundary => {
  const { rings } = shapeOf(self)
  const polygons = byPolygon(rings).map((polygon) => polygon.map(redraw))
  return makeBoundary(self.type, polygons, rings.some(({ edges }) => edges.wraps) ? "spherical" : "planar")
}
