import type { Result } from "effect/Result"
import type { ValidationError } from "../schema/ValidationError.js"

/** Collects the segments of a route, which are checked only when you call `build`. Every step returns a new builder. */
export interface RouteBuilder<Route> {
  /** How many segments have been added, including invalid ones. */
  readonly segmentCount: number
  /** Adds a `RouteSegment`, or an object `{ from, to, name }`. */
  readonly addSegment: (segment: unknown) => RouteBuilder<Route>
  /** Adds several segments. */
  readonly addSegments: (segments: Iterable<unknown>) => RouteBuilder<Route>
  /** Adds the segment between two coordinates. */
  readonly addLeg: (from: unknown, to: unknown, name?: unknown) => RouteBuilder<Route>
  /** Replaces the segments. */
  readonly withSegments: (segments: unknown) => RouteBuilder<Route>
  /** Names the route. */
  readonly withName: (name: unknown) => RouteBuilder<Route>
  /** Sets several fields at once. */
  readonly with: (input: { readonly segments?: unknown; readonly name?: unknown }) => RouteBuilder<Route>
  /** Decodes the route. If that fails, the error lists every issue. */
  readonly build: () => Result<Route, ValidationError>
}

/** Additions are chained and not copied, so that adding segments one by one takes linear time. */
interface Added {
  readonly earlier: Added | undefined
  readonly segments: ReadonlyArray<unknown>
  readonly count: number
}

const flatten = (added: Added | undefined): Array<unknown> => {
  const batches: Array<ReadonlyArray<unknown>> = []
  for (let batch = added; batch !== undefined; batch = batch.earlier) batches.push(batch.segments)
  return batches.reverse().flat()
}

export const makeRouteBuilder = <Route>(
  parse: (input: unknown) => Result<Route, ValidationError>,
  input: { readonly segments?: unknown; readonly name?: unknown } = {},
  added?: Added
): RouteBuilder<Route> => {
  const given = input.segments ?? []
  const set: RouteBuilder<Route>["with"] = (more) =>
    makeRouteBuilder(parse, { ...input, ...more }, "segments" in more ? undefined : added)
  const addSegments = (more: Iterable<unknown>) => {
    const segments = [...more]
    return makeRouteBuilder(parse, input, { earlier: added, segments, count: (added?.count ?? 0) + segments.length })
  }
  return Object.freeze<RouteBuilder<Route>>({
    segmentCount: (Array.isArray(given) ? given.length : 0) + (added?.count ?? 0),
    addSegment: (segment) => addSegments([segment]),
    addSegments,
    addLeg: (from, to, name) => addSegments([{ from, to, name }]),
    withSegments: (segments) => set({ segments }),
    withName: (name) => set({ name }),
    with: set,
    build: () => parse(added && Array.isArray(given) ? { ...input, segments: [...given, ...flatten(added)] } : input)
  })
}
