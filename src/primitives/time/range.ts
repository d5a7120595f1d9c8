/** What the three ranges share. Each measures its ends in whole steps: days, seconds or milliseconds. */
import * as Schema from "effect/Schema"
import { optional, type Optional } from "../../schema/model/field.js"

/** Which ends belong to a range. */
export interface RangeEnds {
  /** Whether `from` itself belongs to it. The default is true. */
  readonly inclusiveStart?: boolean | undefined
  /** Whether `to` itself belongs to it. The default is true. */
  readonly inclusiveEnd?: boolean | undefined
}

/** The fields of a range whose ends are of the type `End`. */
export type RangeFields<End extends Schema.Top> = {
  readonly from: End
  readonly to: End
  readonly inclusiveStart: Optional<Schema.Boolean, "required">
  readonly inclusiveEnd: Optional<Schema.Boolean, "required">
}

/** The functions that all ranges have. `Point` is the type of the values in a range. */
export interface RangeFacts<Range, Point> {
  /** Whether the point is in the range. An end counts only if it is inclusive. */
  readonly contains: {
    (point: Point): (self: Range) => boolean
    (self: Range, point: Point): boolean
  }
  /**
   * Whether some point is in both ranges. Points are whole days for dates, seconds for times of day, and milliseconds
   * for instants. So `[1 Jan .. 2 Jan)` and `(1 Jan .. 3 Jan]` do not overlap.
   */
  readonly overlaps: {
    (that: Range): (self: Range) => boolean
    (self: Range, that: Range): boolean
  }
  /** Whether the range contains no point, which can happen if an end is excluded. */
  readonly isEmpty: (self: Range) => boolean
  /**
   * Writes the range, as in `[2024-01-01 .. 2024-02-01)`. A square bracket marks an end that is included, and a round
   * bracket one that is not.
   */
  readonly format: (self: Range) => string
}

/** A range with ends of the type `A`. */
export interface Bounds<A> {
  /** Where it starts. */
  readonly from: A
  /** Where it ends. */
  readonly to: A
  /** Whether `from` itself belongs to it. */
  readonly inclusiveStart: boolean
  /** Whether `to` itself belongs to it. */
  readonly inclusiveEnd: boolean
}

/** A range with the first and the last step that belong to it. It is empty if the first is past the last. */
export interface Span<R> {
  readonly range: R
  readonly first: number
  readonly last: number
}

export const rangeFields = <End extends Schema.Top>(end: End): RangeFields<End> => {
  const inclusive = optional(Schema.Boolean, { default: true })
  return { from: end, to: end, inclusiveStart: inclusive, inclusiveEnd: inclusive }
}

export const spanOf = <R extends Bounds<unknown>>(range: R, from: number, to: number): Span<R> => ({
  range,
  first: range.inclusiveStart ? from : from + 1,
  last: range.inclusiveEnd ? to : to - 1
})

export const sizeOf = ({ first, last }: Span<unknown>): number => Math.max(0, last - first + 1)

export const holds = ({ first, last }: Span<unknown>, step: number): boolean => first <= step && step <= last

export const meet = (self: Span<unknown>, that: Span<unknown>): boolean =>
  Math.max(self.first, that.first) <= Math.min(self.last, that.last)

/** The part that two spans share, with its ends as they were given. */
export const sharedPart = <R extends Bounds<unknown>>(self: Span<R>, that: Span<R>): R | undefined => {
  if (!meet(self, that)) return undefined
  // Of two ends that mean the same step, the inclusive one is taken, so the order of the operands plays no part.
  const startsLater = self.first === that.first ? self.range.inclusiveStart : self.first > that.first
  const endsEarlier = self.last === that.last ? self.range.inclusiveEnd : self.last < that.last
  const { from, inclusiveStart } = (startsLater ? self : that).range
  const { inclusiveEnd, to } = (endsEarlier ? self : that).range
  return Object.freeze({ from, to, inclusiveStart, inclusiveEnd }) as R
}

export const formatRange = <A>(range: Bounds<A>, formatEnd: (end: A) => string = String): string =>
  `${range.inclusiveStart ? "[" : "("}${formatEnd(range.from)} .. ${formatEnd(range.to)}${range.inclusiveEnd ? "]" : ")"}`

export const ENDS_BEFORE_START = "The end must not be before the start"
