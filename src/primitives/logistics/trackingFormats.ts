/**
 * The formats of tracking numbers, other than S10. Of two that fit a number equally well, the earlier one is chosen.
 *
 * Layouts, check digits and service codes are from jkeen/tracking_number_data (MIT) at b79ce4b, of August 2026. TNT,
 * Australia Post, SmartPost and the long USPS international form are as Validated.Primitives (December 2025) has them.
 * The check digit of SmartPost, its form of 20 digits, and DHL's piece numbers of 18 digits rest on general knowledge.
 *
 * To update this table and `posts.ts`, compare them with the `couriers` folder of tracking_number_data.
 */
import { passesLuhn } from "../../schema/luhn.js"
import { passesHybrid } from "../text/checkDigits.js"
import { passesGs1 } from "./gs1.js"
import { passesAlternating, passesFedEx, passesMod7 } from "./trackingChecks.js"

export interface TrackingFormat {
  readonly carrier: string
  readonly pattern: RegExp
  readonly service?: string | ((number: string) => string | undefined)
  /** Left out where no check digit is published. */
  readonly check?: (number: string) => boolean
}

/** By the two characters after the shipper's number. Codes that add a signature or the like share their service. */
const UPS_SERVICES = Object.entries({
  "Next Day Air": "01 44 A2",
  "Next Day Air Early": "15 32 33 41 A0 A1 A9 AA",
  "Next Day Air Saver": "13",
  "2nd Day Air": "02",
  "3 Day Select": "12",
  Ground: "03 22 42 72 78 90 A8",
  "Worldwide Express": "66",
  SurePost: "YW"
})

const upsService = (number: string): string | undefined =>
  UPS_SERVICES.find(([, codes]) => codes.includes(number.slice(8, 10)))?.[0]

const onLast = (length: number, passes: (text: string) => boolean) => (number: string) => passes(number.slice(-length))

export const TRACKING_FORMATS: ReadonlyArray<TrackingFormat> = [
  { carrier: "UPS", pattern: /^1Z[A-Z\d]{16}$/, service: upsService, check: onLast(16, passesAlternating) },
  { carrier: "UPS", pattern: /^[AHJKTV]\d{10}$/, service: "Waybill", check: onLast(10, passesAlternating) },
  { carrier: "Amazon", pattern: /^TB[ACM]\d{12}$/, service: "Logistics" },
  // Those that start with A have the form of a UPS waybill, whose check digit they would hide.
  { carrier: "Amazon", pattern: /^[CF]\d{10}$/, service: "International" },

  // 420 and a ZIP code of 5 or 9 digits may stand in front, to route the parcel.
  { carrier: "USPS", pattern: /^(?:420\d{5}(?:\d{4})?)?9[1-5]\d{20}$/, check: onLast(22, passesGs1) },
  { carrier: "USPS", pattern: /^(?:420\d{5})?9[2-5]\d{24}$/, check: onLast(26, passesGs1) },
  { carrier: "USPS", pattern: /^94\d{28}$/, check: passesGs1 },
  // Some are printed without the 91 in front that their check digit covers.
  { carrier: "USPS", pattern: /^\d{20}$/, check: (number) => passesGs1(number) || passesGs1(`91${number}`) },
  { carrier: "USPS", pattern: /^[A-Z]{2}\d{9}[A-Z]{2}\d{9}$/ },

  { carrier: "FedEx", pattern: /^\d{12}$/, service: "Express", check: passesFedEx },
  { carrier: "FedEx", pattern: /^[0-8]\d{33}$/, service: "Express", check: onLast(14, passesFedEx) },
  { carrier: "FedEx", pattern: /^3\d{31}$/, service: "Express", check: (number) => passesFedEx(number.slice(16, 28)) },
  { carrier: "FedEx", pattern: /^(?:96\d{5})?\d{15}$/, service: "Ground", check: onLast(15, passesGs1) },
  { carrier: "FedEx", pattern: /^96\d{32}$/, service: "Ground", check: onLast(14, passesFedEx) },
  { carrier: "FedEx", pattern: /^0[0124]\d{16}$/, service: "Ground", check: onLast(16, passesGs1) },
  { carrier: "FedEx", pattern: /^(?!9[13-6])\d{22}$/, service: "SmartPost", check: passesGs1 },
  { carrier: "FedEx", pattern: /^61\d{18}$/, service: "SmartPost", check: (number) => passesGs1(`92${number}`) },

  { carrier: "DHL", pattern: /^\d{10,11}$/, service: "Express", check: passesMod7 },
  { carrier: "DHL", pattern: /^J(?:(?:JD|VGL)\d{9,10}|J?D\d{18})$/, service: "Express" },
  // Nine digits and two letters after GM are an S10 number.
  { carrier: "DHL", pattern: /^GM(?!\d{9}[A-Z]{2}$)(?=[A-Z]*\d)[A-Z\d]{10,39}$/, service: "eCommerce" },
  { carrier: "DHL", pattern: /^(?:CN|HK|IN|LX|MY|RX|SG|TH|UV)\d{10}[A-Z\d]{0,29}$/, service: "eCommerce" },
  { carrier: "DHL", pattern: /^\d{14}$/, service: "Global Mail" },

  { carrier: "Canada Post", pattern: /^\d{16}$/, check: passesGs1 },
  { carrier: "Purolator", pattern: /^[0-5]\d{11}$/, check: passesLuhn },
  { carrier: "Australia Post", pattern: /^\d{13}$/ },
  { carrier: "TNT", pattern: /^\d{9}$/ },
  { carrier: "OnTrac", pattern: /^[CD]\d{14}$/, check: passesAlternating },
  { carrier: "LaserShip", pattern: /^(?:1LS(?:\d{12}|7[12]\d{12}|CX[A-Z\d]{10})|L[AEHINX][1-3]\d{7})$/ },
  { carrier: "DPD", pattern: /^\d{14}(?:\d{13})?[A-Z\d]$/, check: (number) => passesHybrid(number, 36) },
  { carrier: "Old Dominion", pattern: /^(?:072|77[78]|780|80\d)\d{8}$/, check: passesLuhn },
  { carrier: "Purolator", pattern: /^[A-Z]{3}\d{9}$/ },
  { carrier: "Canpar", pattern: /^[CDKLSUXZ]\d{21}$/ },
  { carrier: "GOFO", pattern: /^GFUS\d{14}$/ },
  { carrier: "Landmark Global", pattern: /^LTN\d{8}N1$/ },
  { carrier: "Spee-Dee", pattern: /^SP\d{18}$/ },
  { carrier: "Yodel", pattern: /^JJ?D\d{16}$/ },
  { carrier: "YunExpress", pattern: /^YT\d{16}$/ }
]
