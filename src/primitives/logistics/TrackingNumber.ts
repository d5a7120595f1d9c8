import type { Brand } from "effect/Brand"
import * as Option from "effect/Option"
import { flagOption } from "../../schema/options.js"
import { clean, compact, rejectLostDigits } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { CountryCode } from "../place/CountryCode.js"
import { inGroupsOfFour } from "../text/display.js"
import { eitherOf, listOption } from "./listOption.js"
import { POSTAL_SERVICES, postOf, POSTS } from "./posts.js"
import { passesS10 } from "./trackingChecks.js"
import { TRACKING_FORMATS } from "./trackingFormats.js"

/** A parcel's tracking number, in upper case and without separators. */
export type TrackingNumber = string & Brand<"TrackingNumber">

/** The options of {@link TrackingNumber}. */
export interface TrackingNumberOptions {
  /**
   * Refuse a number whose check digit is wrong for every carrier that it fits.
   *
   * Some check digits miss some mistakes in a single digit:
   *
   * - UPS and OnTrac miss a digit that is off by 5, in every second position.
   * - DHL misses a digit that is off by 7.
   * - FedEx Express misses some mistakes when the check digit is 0, and S10 when it is 5. Both work modulo 11.
   */
  readonly verify?: boolean | undefined
  /**
   * Accept only these carriers' numbers. If a number also fits other carriers, those are ignored. Together with
   * `verify`, this stops a mistyped number from passing as another carrier's.
   */
  readonly carriers?: ReadonlyArray<string> | undefined
}

/** A carrier whose format fits a tracking number. */
export interface TrackingCandidate {
  /** The carrier's name, such as `UPS` or `Royal Mail`. */
  readonly carrier: string
  /** The service, such as `Ground` or `EMS`, if the number shows it. */
  readonly service: Option.Option<string>
  /** Whether the check digit is correct. It is `none` if the carrier does not publish one. */
  readonly checkDigit: "valid" | "none" | "invalid"
}

/** The functions of {@link TrackingNumber}. */
export interface TrackingNumberFacts {
  /** The most likely carrier, which is the first of the `candidates`. */
  readonly carrier: (self: TrackingNumber) => string
  /** The service of the most likely carrier, if the number shows it. */
  readonly service: (self: TrackingNumber) => Option.Option<string>
  /**
   * Lists each carrier whose format fits. Those with a correct check digit come first, then those without a check
   * digit, then the rest.
   */
  readonly candidates: (self: TrackingNumber) => ReadonlyArray<TrackingCandidate>
  /** Writes a UPS `1Z` number or an S10 number in the groups on its label, and any other in groups of four. */
  readonly format: (self: TrackingNumber) => string
}

const S10 = /^([A-Z]{2})(\d{3})(\d{3})(\d{3})([A-Z]{2})$/
const UPS = /^(1Z)(.{3})(.{3})(..)(.{4})(.{4})$/
const RANK = { valid: 0, none: 1, invalid: 2 }

let anyFormat: RegExp | undefined

const fitsAFormat = (number: string): boolean =>
  (anyFormat ??= new RegExp(`^(?:${TRACKING_FORMATS.map(({ pattern }) => pattern.source.slice(1)).join("|")})`)).test(
    number
  ) ||
  (S10.test(number) && CountryCode.is(number.slice(11)))

const verdict = (passes: boolean | undefined) => (passes === undefined ? "none" : passes ? "valid" : "invalid")

const candidatesOf = (number: string): Array<TrackingCandidate> => {
  if (S10.test(number)) {
    const carrier = postOf(number.slice(11) as CountryCode)
    const service = Option.fromUndefinedOr(POSTAL_SERVICES[number.charAt(0)])
    return [{ carrier, service, checkDigit: verdict(passesS10(number.slice(2, 11))) }]
  }
  return TRACKING_FORMATS.filter(({ pattern }) => pattern.test(number))
    .map(({ carrier, check, service }): TrackingCandidate => ({
      carrier,
      service: Option.fromUndefinedOr(typeof service === "function" ? service(number) : service),
      checkDigit: verdict(check?.(number))
    }))
    .toSorted((a, b) => RANK[a.checkDigit] - RANK[b.checkDigit])
    .filter(({ carrier }, index, ranked) => ranked.findIndex((other) => other.carrier === carrier) === index)
}

const candidatesAmong = (number: string, carriers: ReadonlyArray<string> | undefined): Array<TrackingCandidate> => {
  const all = candidatesOf(number)
  const wanted = all.filter(({ carrier }) => carriers?.includes(carrier))
  return wanted.length > 0 ? wanted : all
}

const rejectFormat = (number: string): Rejection => {
  if (S10.test(number)) return reject("Unknown", `${number.slice(11)} is not the code of a country`)
  return /^1Z[A-Z\d]*$/.test(number)
    ? reject("InvalidLength", `A UPS tracking number has 18 characters; this one has ${number.length}`, {
        min: 18,
        max: 18,
        length: number.length
      })
    : reject(
        "InvalidFormat",
        "Expected a tracking number of a known carrier, such as UPS, FedEx, DHL or a postal service"
      )
}

const checkIssued = (number: string): string | Rejection =>
  number.startsWith("0") && /^0+$/.test(number) ? reject("NotAllowed", "A tracking number cannot be all zeros") : number

const readByFormat = (text: string): string | Rejection => {
  if (fitsAFormat(text)) return checkIssued(text)
  const number = compact(text)
  return fitsAFormat(number) ? checkIssued(number) : (rejectLostDigits(clean(text)) ?? rejectFormat(number))
}

/**
 * A tracking number in the format of a known carrier. It may be in either letter case, with spaces or hyphens anywhere.
 * A wrong check digit is refused only with the option `verify`.
 *
 * | Carrier | Formats | Check digit |
 * | --- | --- | --- |
 * | UPS | `1Z` and 16 characters, or a waybill of a letter and 10 digits | Yes |
 * | USPS | 20 digits, or 30 that start with 94 | Yes |
 * | USPS | 22 digits that start with 91 to 95, or 26 that start with 92 to 95. `420` and a ZIP code may come first. | Yes |
 * | USPS | An S10 number followed by 9 digits | No |
 * | FedEx Express | 12, 32 or 34 digits | Yes |
 * | FedEx Ground | 15 or 18 digits, or 22 or 34 that start with 96 | Yes |
 * | FedEx SmartPost | Other numbers of 22 digits, or 20 that start with 61 | Yes |
 * | DHL Express | 10 or 11 digits | Yes |
 * | DHL Express | `JJD` or `JVGL` and 9 or 10 digits, or `JD` or `JJD` and 18 digits | No |
 * | DHL eCommerce | `GM` or one of nine other prefixes, and 10 to 39 characters | No |
 * | DHL Global Mail | 14 digits | No |
 * | Every national postal operator | S10: 2 letters, 9 digits and the country's code | Yes |
 * | Canada Post | 16 digits | Yes |
 * | Purolator | 12 digits that start with 0 to 5 | Yes |
 * | Purolator | 3 letters and 9 digits | No |
 * | OnTrac | `C` or `D` and 14 digits | Yes |
 * | Amazon | `TBA`, `TBC` or `TBM` and 12 digits, or `C` or `F` and 10 digits | No |
 * | LaserShip | `1LS` and 12 or 14 characters, or `L`, a letter and 8 digits | No |
 * | DPD | 15 or 28 characters, of which the last may be a letter | Yes |
 * | Old Dominion | 11 digits that start with 072, 777, 778, 780 or 80 | Yes |
 * | Canpar | A letter and 21 digits | No |
 * | GOFO | `GFUS` and 14 digits | No |
 * | Landmark Global | `LTN`, 8 digits and `N1` | No |
 * | Spee-Dee | `SP` and 18 digits | No |
 * | Yodel | `JD` or `JJD` and 16 digits | No |
 * | YunExpress | `YT` and 16 digits | No |
 * | Australia Post | 13 digits | No |
 * | TNT | 9 digits | No |
 *
 * S10 is the format of international mail, and such a number belongs to the postal operator of its country. Forty
 * operators are known by name, such as Royal Mail, An Post and China Post. The others get a name like `Post of Kenya`,
 * which the option `carriers` does not accept.
 *
 * The error codes are `InvalidFormat`, `InvalidLength` (of a `1Z` number), `Unknown` (no such country),
 * `InvalidChecksum`, `NotAllowed` (another carrier, or all zeros) and `DigitsLost`.
 *
 * ```ts
 * import { TrackingNumber } from "effect-primitives"
 *
 * const parcel = TrackingNumber.parseUnsafe("1z 999 aa1 01 2345 6784")
 * TrackingNumber.carrier(parcel) // => "UPS"
 * TrackingNumber.with({ verify: true }).parse("RX123456789IE")._tag // => "Failure"
 * ```
 */
export const TrackingNumber: Primitive<TrackingNumber, string, TrackingNumberOptions, TrackingNumberFacts> =
  textPrimitive({
    name: "TrackingNumber",
    description: "A parcel's tracking number",
    examples: ["1Z999AA10123456784", "RX123456785IE", "9400111206206406260787", "986578788855"],
    options: {
      verify: flagOption("Refuse a wrong check digit"),
      carriers: listOption("The carriers that are accepted", [
        ...new Set([...TRACKING_FORMATS.map(({ carrier }) => carrier), ...Object.values(POSTS)])
      ])
    },
    reader: ({ carriers, verify = false }) => {
      if (carriers === undefined && !verify) return readByFormat
      return (text) => {
        const number = readByFormat(text)
        if (typeof number !== "string") return number
        const { carrier, checkDigit } = candidatesAmong(number, carriers)[0]!
        if (carriers?.includes(carrier) === false) {
          return reject("NotAllowed", `Expected a number of ${eitherOf(carriers)}; this one looks like ${carrier}`)
        }
        return verify && checkDigit === "invalid"
          ? reject("InvalidChecksum", `The check digit of this ${carrier} number is wrong; look for a typing mistake`)
          : number
      }
    },
    facts: ({ carriers }) => ({
      carrier: (self) => candidatesAmong(self, carriers)[0]!.carrier,
      service: (self) => candidatesAmong(self, carriers)[0]!.service,
      candidates: (self) => candidatesAmong(self, carriers),
      format: (self) => (UPS.exec(self) ?? S10.exec(self))?.slice(1).join(" ") ?? inGroupsOfFour(self)
    })
  })
