import type * as Schema from "effect/Schema"
import { padTwo } from "../primitives/time/calendar.js"
import { readDateAndTime } from "../primitives/time/dateAndTime.js"
import { dateTextOptions, type DateTextOptions } from "../primitives/time/dateOptions.js"
import { rejectOffset, writeTime } from "../primitives/time/timeText.js"
import { textPrimitive } from "../schema/primitive.js"
import { Rejection } from "../schema/Rejection.js"

const writeOffset = (minutes: number | undefined): string => {
  if (minutes === undefined) return ""
  const size = Math.abs(minutes)
  return size === 0 ? "Z" : `${minutes < 0 ? "-" : "+"}${padTwo(Math.floor(size / 60))}:${padTwo(size % 60)}`
}

/** Table Schema's `datetime`: ISO 8601 text, which keeps the offset that it was written with, or the lack of one. */
export const dateTime = (): Schema.Top =>
  textPrimitive<string, DateTextOptions>({
    name: "datetime",
    description: undefined,
    examples: [],
    reads: "date",
    options: dateTextOptions,
    reader: (options) => (text) => {
      const written = readDateAndTime(text, options)
      if (written instanceof Rejection) return written
      const doubt = written.time && rejectOffset(written.time)
      if (doubt !== undefined) return doubt
      // A workbook does not tell midnight from a date alone.
      const { fraction = "", offset, seconds = 0 } = written.time ?? {}
      return `${written.date}T${writeTime(seconds)}${fraction && `.${fraction}`}${writeOffset(offset)}`
    }
  })
