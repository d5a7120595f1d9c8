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
  /** Refuses a number whose check digit is wrong for every carrier that it fits. */
  readonly verify?: boolean | undefined
  /** Accepts only these carriers' numbers, and prefers them where a number fits several. */
  readonly carriers?: ReadonlyArray<string> | undefined
}

/** One reading of a tracking number. */
export interface TrackingCandidate {
  /** Such as `UPS` or `Royal Mail`. */
  readonly carrier: string
  /** Such as `Ground` or `EMS`, where the number tells it. */
  readonly service: Option.Option<string>
  /** `none` where the carrier publishes no check digit. */
  readonly checkDigit: "valid" | "none" | "invalid"
}

/** What {@link TrackingNumber} can tell about a parcel. */
export interface TrackingNumberFacts {
  /** The carrier of the likeliest reading. */
  readonly carrier: (self: TrackingNumber) => string
  /** The service of the likeliest reading. */
  readonly service: (self: TrackingNumber) => Option.Option<string>
  /** One reading for each carrier that fits, likeliest first: a right check digit, then none, then a wrong one. */
  readonly candidates: (self: TrackingNumber) => ReadonlyArray<TrackingCandidate>
  /** In the groups of the label for UPS and the posts, else in groups of four. */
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
    : reject("InvalidFormat", "Expected a tracking number of a known carrier, such as UPS, FedEx, DHL or a post")
}

const checkIssued = (number: string): string | Rejection =>
  number.startsWith("0") && /^0+$/.test(number) ? reject("NotAllowed", "A tracking number is not all zeros") : number

const readByFormat = (text: string): string | Rejection => {
  if (fitsAFormat(text)) return checkIssued(text)
  const number = compact(text)
  return fitsAFormat(number) ? checkIssued(number) : (rejectLostDigits(clean(text)) ?? rejectFormat(number))
}

/**
 * A tracking number in the format of a known carrier. Check digits rank the carriers, and `verify` enforces them.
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
