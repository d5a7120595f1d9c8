/** What Latitude and Longitude share. */
import * as Order from "effect/Order"
import * as Schema from "effect/Schema"
import { type DecimalMark, readNumber, rejectExtraPlaces } from "../../schema/numberText.js"
import { decimalOption, type DecimalOptions, integerOption, type OptionSpecs } from "../../schema/options.js"
import { type Primitive, valuePrimitive } from "../../schema/primitive.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import { PACKED_LATITUDE, PACKED_LONGITUDE, readAngle, toDmsText, unpacked } from "./angle.js"
import { type HemisphereLetter, tokeniseAngles } from "./angleTokens.js"

/** The options of Latitude and Longitude. */
export interface DegreesOptions extends DecimalOptions {
  /**
   * Refuse more decimal places than this, and write this many. By default, there is no limit on input, and 6 places are
   * written.
   */
  readonly decimalPlaces?: number | undefined
}

export const degreesOptions: OptionSpecs<DegreesOptions> = {
  decimal: decimalOption,
  decimalPlaces: integerOption("The most decimal places to accept", 0, 20)
}

/** The functions of `Latitude` and `Longitude`. */
export interface DegreesFacts<A, Hemisphere extends string, Letter extends string> {
  /** Writes decimal degrees with a sign, as in `-74.006000°`. */
  readonly format: (self: A) => string
  /** Writes decimal degrees with the hemisphere's letter, as in `74.006000° W`. */
  readonly toCardinal: (self: A) => string
  /** Writes degrees, minutes and seconds, to a hundredth of a second, as in `74°00′21.60″W`. */
  readonly toDms: (self: A) => string
  /** The hemisphere's name. A latitude of zero counts as north, and a longitude of zero as east. */
  readonly hemisphere: (self: A) => Hemisphere
  /** The hemisphere's letter. */
  readonly hemisphereLetter: (self: A) => Letter
  /** Sorts from south to north, or from west to east. */
  readonly Order: Order.Order<A>
}

interface Axis<Hemisphere extends string> {
  readonly name: string
  readonly description: string
  readonly examples: ReadonlyArray<number>
  readonly limit: number
  readonly hemispheres: readonly [positive: Hemisphere, negative: Hemisphere]
}

const PACKED = /* @__PURE__ */ new RegExp(
  `^(?:[NS] ?${PACKED_LATITUDE}|${PACKED_LATITUDE} ?[NS]|[EW] ?${PACKED_LONGITUDE}|${PACKED_LONGITUDE} ?[EW])$`,
  "i"
)

/** Digits that are too many for degrees can only be degrees and minutes run together. */
const withMarks = (text: string, limit: number): string =>
  PACKED.test(text) ? text.replace(/[\d.]+/, (digits) => (Number(digits) > limit ? unpacked(digits) : digits)) : text

const readMarkedText = (
  { hemispheres, limit, name }: Axis<string>,
  text: string,
  decimal: DecimalMark | undefined
): number | Rejection => {
  const [positive, negative] = [hemispheres[0].charAt(0), hemispheres[1].charAt(0)]
  const tokens = tokeniseAngles(
    withMarks(text.trim(), limit),
    decimal === undefined ? text.includes(",") : decimal === ","
  )
  const angle = tokens && readAngle(tokens)
  if (angle instanceof Rejection) return angle
  // "40 30" is as likely a whole position as degrees and minutes.
  if (angle === undefined || (angle.isBare && angle.parts === 2)) {
    const [signed, unsigned] = decimal === "," ? ["-33,5", "33,5"] : ["-33.5", "33.5"]
    return reject("InvalidFormat", `Expected degrees such as ${signed}, ${unsigned} ${negative} or 33° 30′ ${negative}`)
  }
  const { degrees, hemisphere = positive } = angle
  return hemisphere === positive || hemisphere === negative
    ? degrees
    : reject("Mismatch", `A ${name.toLowerCase()} is ${positive} or ${negative}; this one is ${hemisphere}`)
}

export const degreesPrimitive = <A extends number, Hemisphere extends string, Letter extends HemisphereLetter>(
  axis: NoInfer<Axis<Hemisphere>>
): Primitive<A, number, DegreesOptions, DegreesFacts<A, Hemisphere, Letter>> => {
  const { description, examples, hemispheres, limit, name } = axis
  const outOfRange = `A ${name.toLowerCase()} is from -${limit} to ${limit} degrees`
  const hemisphere = (self: number) => hemispheres[self < 0 ? 1 : 0]
  const hemisphereLetter = (self: number) => hemisphere(self).charAt(0) as Letter
  return valuePrimitive({
    name,
    description,
    examples,
    runtimeType: "number",
    reads: "decimal",
    options: degreesOptions,
    encoded: () => Schema.Finite.check(Schema.isBetween({ minimum: -limit, maximum: limit })),
    isCanonical: (value) => typeof value === "number" && Math.abs(value) <= limit && !Object.is(value, -0),
    reader:
      ({ decimal, decimalPlaces }) =>
      (input) => {
        let degrees = readNumber(input, decimal)
        if (typeof degrees !== "number" && typeof input === "string" && degrees.issues[0].code === "InvalidFormat") {
          degrees = readMarkedText(axis, input, decimal)
        }
        if (typeof degrees !== "number") return degrees
        if (!(Math.abs(degrees) <= limit)) return reject("OutOfRange", outOfRange, { min: -limit, max: limit })
        return rejectExtraPlaces(degrees, decimalPlaces) ?? (degrees as A)
      },
    facts: ({ decimalPlaces = 6 }) => ({
      format: (self) => `${self.toFixed(decimalPlaces).replace(/^-(?=[0.]+$)/, "")}°`,
      toCardinal: (self) => `${Math.abs(self).toFixed(decimalPlaces)}° ${hemisphereLetter(self)}`,
      toDms: (self) => toDmsText(self) + hemisphereLetter(self),
      hemisphere,
      hemisphereLetter,
      Order: Order.Number
    })
  })
}
