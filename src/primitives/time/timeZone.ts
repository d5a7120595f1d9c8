import * as DateTime from "effect/DateTime"
import * as Option from "effect/Option"
import type { OptionSpec } from "../../schema/options.js"
import { MILLIS_PER_DAY } from "./calendar.js"

// `Intl` also takes some abbreviations, and seldom as meant: BST is Bangladesh. Those that IANA lists as zones pass.
const ABBREVIATION = /^(?!UTC|UCT|GMT|[CEMW]ET|[EHM]ST|PRC|RO[CK])[A-Z]{3}$/i

export const timeZoneOption = (description: string): OptionSpec<string> => ({
  description,
  expected: "an IANA time zone such as Europe/Berlin, or an offset such as +01:00",
  read: (given) =>
    typeof given === "string" && !ABBREVIATION.test(given) && Option.isSome(DateTime.zoneFromString(given))
      ? given
      : undefined
})

/** How many milliseconds the clocks of a zone are ahead of UTC at an instant. The zone has passed `timeZoneOption`. */
export const offsetIn = (timeZone: string | undefined): ((epochMillis: number) => number) => {
  if (timeZone === undefined || timeZone === "UTC") return () => 0
  const zone = Option.getOrThrow(DateTime.zoneFromString(timeZone))
  return (epochMillis) => DateTime.zonedOffset(DateTime.setZone(DateTime.makeUnsafe(epochMillis), zone))
}

/** The instants at which a zone's clocks show a time: none where they skip it, two where they are put back over it. */
export const instantsShowing = (shown: number, offsetAt: (epochMillis: number) => number): ReadonlyArray<number> => {
  const [before, after] = [offsetAt(shown - MILLIS_PER_DAY), offsetAt(shown + MILLIS_PER_DAY)]
  if (before === after) return [shown - before]
  return [before, after].filter((offset) => offsetAt(shown - offset) === offset).map((offset) => shown - offset)
}
