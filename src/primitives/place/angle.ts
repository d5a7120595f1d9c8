/** One angle from its tokens, and as text again. */
import { reject, Rejection } from "../../schema/Rejection.js"
import type { AngleToken, HemisphereLetter, NumberToken } from "./angleTokens.js"

export interface Angle {
  /** Negative to the south and west. The range is not yet checked. */
  readonly degrees: number
  readonly hemisphere: HemisphereLetter | undefined
  /** How many of degrees, minutes and seconds were written. */
  readonly parts: number
  /** Nothing but spaces says that its numbers belong together. */
  readonly isBare: boolean
}

const sumParts = (parts: ReadonlyArray<NumberToken>): number | Rejection => {
  const last = parts.at(-1)!.digits
  if (parts.length === 1) return Number(last)
  if (parts.some(({ digits }, index) => (index < parts.length - 1 ? /\D/ : /e/i).test(digits))) {
    return reject("InvalidFormat", "Only the last of degrees, minutes and seconds can have a fraction")
  }
  const over = parts.findIndex(({ digits }, index) => index > 0 && Number(digits) >= 60)
  if (over > 0) return reject("OutOfRange", `${over === 1 ? "Minutes" : "Seconds"} must be less than 60`)
  // Whole numbers and one division give the nearest double, so that 10° 7.2′ is 10.12 exactly.
  const [whole = "", fraction = ""] = last.split(".")
  const places = fraction.slice(0, 20)
  const leading = parts.slice(0, -1).reduce((sum, { digits }) => (sum + Number(digits)) * 60, 0)
  const scale = 10 ** places.length
  return (leading * scale + Number(whole + places)) / (scale * 60 ** (parts.length - 1))
}

/** The angle that the tokens spell, a rejection if it contradicts itself, or `undefined` if they spell none. */
export const readAngle = (tokens: ReadonlyArray<AngleToken>): Angle | Rejection | undefined => {
  const rest = [...tokens]
  const letter = rest[0]?.kind === "hemisphere" ? rest.shift() : rest.at(-1)?.kind === "hemisphere" && rest.pop()
  const hemisphere = letter && letter.kind === "hemisphere" ? letter.letter : undefined
  const sign = rest[0]?.kind === "sign" ? rest[0] : undefined
  const parts = rest.slice(sign === undefined ? 0 : 1)
  const isInPlace = (token: AngleToken, index: number): token is NumberToken =>
    token.kind === "number" && (token.unit ?? index) === index
  if (parts.length === 0 || parts.length > 3 || !parts.every(isInPlace)) return undefined

  const isSouthOrWest = hemisphere === "S" || hemisphere === "W"
  // "-33 S" may repeat the sign or cancel it.
  if (sign !== undefined && hemisphere !== undefined && (sign.negative || isSouthOrWest)) {
    return reject(sign.negative && isSouthOrWest ? "Ambiguous" : "Mismatch", "Give a sign or a hemisphere, not both")
  }
  // NMEA and ISO 6709 run degrees and minutes together: `0045N` is 0° 45′.
  if (parts.some(({ digits, unit }) => unit === undefined && /^0\d{3}/.test(digits))) {
    return reject("Ambiguous", "These digits may be degrees and minutes run together; mark each, as in 0°45′N")
  }
  const size = sumParts(parts)
  if (size instanceof Rejection) return size
  return {
    degrees: isSouthOrWest || sign?.negative ? 0 - size : size,
    hemisphere,
    parts: parts.length,
    isBare: hemisphere === undefined && parts.every(({ joined, unit }) => !joined && unit === undefined)
  }
}

const twoDigits = (value: number): string => String(value).padStart(2, "0")

/** An angle's size to a hundredth of a second, about 30 cm. It rounds first, so that 59.999″ carries. */
export const toDmsText = (degrees: number): string => {
  const hundredths = Math.round(Math.abs(degrees) * 360_000)
  const seconds = Math.floor(hundredths / 100)
  const minutes = Math.floor(seconds / 60)
  const fraction = hundredths % 100 === 0 ? "" : `.${twoDigits(hundredths % 100)}`
  return `${Math.floor(minutes / 60)}°${twoDigits(minutes % 60)}′${twoDigits(seconds % 60)}${fraction}″`
}

/** Marks the parts of digits that aviation, NMEA and ISO 6709 run together: `473015.5` is `47°30′15.5″`. */
export const unpacked = (digits: string): string => {
  const [, degrees, minutes, seconds, fraction = ""] = /^(\d\d\d??)(\d\d)(\d\d)?(\.\d+)?$/.exec(digits)!
  return seconds === undefined ? `${degrees}°${minutes}${fraction}′` : `${degrees}°${minutes}′${seconds}${fraction}″`
}

/** The patterns of such digits. The degrees of a latitude have two, and those of a longitude three. */
export const PACKED_LATITUDE = "\\d{4}(?:\\d\\d)?(?:\\.\\d+)?"
export const PACKED_LONGITUDE = "\\d{5}(?:\\d\\d)?(?:\\.\\d+)?"
