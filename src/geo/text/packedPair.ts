/** The forms without separators: ISO 6709's `+4730-12232+408/`, aviation's `4730N00832E` and NMEA's `4730.5,N,00832.1,E`. */
import { PACKED_LATITUDE, PACKED_LONGITUDE, unpacked } from "../../primitives/place/angle.js"

export interface Unpacked {
  /** The two angles, in a form that has marks and a separator. */
  readonly angles: string
  readonly height?: string | undefined
  readonly referenceSystem?: string | undefined
}

const SIGNED = String.raw`[+-]\d+(?:\.\d+)?`
const ISO_6709 = /* @__PURE__ */ new RegExp(`^(${SIGNED})(${SIGNED})(${SIGNED})?(?:CRS([\\w:]+))?(/?)$`, "i")
const LETTERS = /* @__PURE__ */ new RegExp(
  `^(?:${PACKED_LATITUDE}[ ,]?[NS][ ,/]{0,2}${PACKED_LONGITUDE}[ ,]?[EW]|[NS] ?${PACKED_LATITUDE}[ ,/]{0,2}[EW] ?${PACKED_LONGITUDE})$`,
  "i"
)

const wholeDigits = (number: string): number => /\d+/.exec(number)![0].length

/** `0045N 00030E` may also be plain degrees behind zeros. */
const mayBeDegrees = (latitude: string, longitude: string): boolean =>
  Math.abs(Number(latitude)) <= 90 && Math.abs(Number(longitude)) <= 180

/** It is `undefined` for any other text, and for digits that have two readings. */
export const unpackPair = (text: string): Unpacked | undefined => {
  if (LETTERS.test(text)) {
    const [latitude, longitude] = text.match(/[\d.]+/g) as [string, string]
    const [north, east] = text.match(/[NSEW]/gi) as [string, string]
    if (mayBeDegrees(latitude, longitude) || wholeDigits(longitude) !== wholeDigits(latitude) + 1) return undefined
    return { angles: `${unpacked(latitude)}${north}; ${unpacked(longitude)}${east}` }
  }
  const [, latitude, longitude = "", height, referenceSystem, slash] = ISO_6709.exec(text) ?? []
  if (latitude === undefined) return undefined
  const digits = wholeDigits(latitude)
  const isPacked = (digits === 4 || digits === 6) && wholeDigits(longitude) === digits + 1
  // Only the closing slash, or the standard's own count of digits, tells three numbers from a list.
  if (slash === "" && (isPacked ? mayBeDegrees(latitude, longitude) : digits !== 2 || wholeDigits(longitude) !== 3)) {
    return undefined
  }
  const marked = (angle: string) => (isPacked ? angle[0]! + unpacked(angle.slice(1)) : angle)
  return { angles: `${marked(latitude)}; ${marked(longitude)}`, height, referenceSystem }
}
