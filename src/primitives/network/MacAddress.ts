import type { Brand } from "effect/Brand"
import { flagOption } from "../../schema/options.js"
import { clean, rejectLostDigits } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { countHexDigits, hexAt, hexPattern } from "../text/hex.js"

/** A 48-bit MAC address in upper case, with colons. */
export type MacAddress = string & Brand<"MacAddress">

/** The options of {@link MacAddress}. Each lets in addresses that no single device has. */
export interface MacAddressOptions {
  /** Accept group addresses, other than the broadcast address. */
  readonly allowMulticast?: boolean | undefined
  /** Accept `FF:FF:FF:FF:FF:FF`. */
  readonly allowBroadcast?: boolean | undefined
  /** Accept `00:00:00:00:00:00`. */
  readonly allowAllZeros?: boolean | undefined
}

/** What {@link MacAddress} can tell about an address. */
export interface MacAddressFacts {
  /** The first three octets, which name the maker if the address is universal. */
  readonly oui: (self: MacAddress) => string
  /** The last three octets. */
  readonly nic: (self: MacAddress) => string
  /** Whether the first octet has the bit 0x01, as the broadcast address does too. */
  readonly isMulticast: (self: MacAddress) => boolean
  /** Whether the first octet lacks the bit 0x01. */
  readonly isUnicast: (self: MacAddress) => boolean
  /** Whether every bit is set. */
  readonly isBroadcast: (self: MacAddress) => boolean
  /** Whether the first octet has the bit 0x02. */
  readonly isLocallyAdministered: (self: MacAddress) => boolean
  /** Whether the first octet lacks the bit 0x02. */
  readonly isUniversallyAdministered: (self: MacAddress) => boolean
  /** `00:1A:2B:3C:4D:5E`, which is the value itself. */
  readonly format: (self: MacAddress) => string
  /** `00-1A-2B-3C-4D-5E` */
  readonly formatHyphens: (self: MacAddress) => string
  /** `001A.2B3C.4D5E` */
  readonly formatDots: (self: MacAddress) => string
  /** `001A2B3C4D5E` */
  readonly formatBare: (self: MacAddress) => string
}

const BROADCAST = "FF:FF:FF:FF:FF:FF"
const ALL_ZEROS = "00:00:00:00:00:00"
const GROUP_BIT = 1
const LOCAL_BIT = 2
const SPACE = 32
const HYPHEN = 45
const DOT = 46
const COLON = 58

const CANONICAL = /* @__PURE__ */ hexPattern("upper", ["xx:xx:xx:xx:xx:xx"])
// Between fours, Cisco prints dots and Huawei hyphens.
const SPELLINGS = /* @__PURE__ */ hexPattern("either", [
  "xx:xx:xx:xx:xx:xx",
  "xx-xx-xx-xx-xx-xx",
  "xx xx xx xx xx xx",
  "xxxx.xxxx.xxxx",
  "xxxx-xxxx-xxxx",
  "xxxxxxxxxxxx"
])

const isSeparator = (code: number): boolean => code === COLON || code === HYPHEN || code === DOT || code === SPACE

/** The canonical form of twelve digits, in groups of two to the power of `groupBits` with a character between them. */
const withColons = (text: string, groupBits: number): string => {
  const codes = [0, 0, COLON, 0, 0, COLON, 0, 0, COLON, 0, 0, COLON, 0, 0, COLON, 0, 0]
  for (let n = 0; n < 12; n++) {
    const code = text.charCodeAt(n + (n >> groupBits))
    // Only letters have the bit 64, and only small ones the bit 32 beside it.
    codes[n + (n >> 1)] = code & ~((code & 64) >> 1)
  }
  return String.fromCharCode(...codes)
}

/** The canonical form of any of the spellings. */
const respell = (text: string): string | undefined => {
  const hasColons = text.length === 17 && text.charCodeAt(2) === COLON
  if (hasColons && CANONICAL.test(text)) return text
  if (!SPELLINGS.test(text)) return undefined
  return hasColons ? text.toUpperCase() : withColons(text, text.length === 17 ? 1 : text.length === 14 ? 2 : 4)
}

const rejectCount = (text: string): Rejection | undefined => {
  const count = countHexDigits(text, isSeparator)
  return count > 0 && count !== 12
    ? reject("InvalidLength", `A MAC address has 12 hexadecimal digits; this one has ${count}`, {
        min: 12,
        max: 12,
        length: count
      })
    : undefined
}

const readPasted = (input: string): string | Rejection => {
  const text = clean(input)
  return (
    (text === input ? undefined : (respell(text) ?? rejectCount(text))) ??
    rejectLostDigits(text) ??
    reject("InvalidFormat", "Expected a MAC address such as 00:1A:2B:3C:4D:5E, 00-1A-2B-3C-4D-5E or 001A.2B3C.4D5E")
  )
}

const readMac = (input: string): string | Rejection => respell(input) ?? rejectCount(input) ?? readPasted(input)

const hasBit = (mac: string, bit: number): boolean => (hexAt(mac, 1) & bit) !== 0

const bare = (mac: string): string => mac.replaceAll(":", "")

const rejectKind = (kind: string): Rejection =>
  reject("NotAllowed", `Expected the MAC address of one device; this one is ${kind}`)

/**
 * The MAC address of a device, written with colons, hyphens, dots or nothing.
 *
 * ```ts
 * import { MacAddress } from "effect-primitives"
 *
 * const mac = MacAddress.parseUnsafe("001a.2b3c.4d5e")
 * mac // => "00:1A:2B:3C:4D:5E"
 * MacAddress.oui(mac) // => "00:1A:2B"
 * ```
 */
export const MacAddress: Primitive<MacAddress, string, MacAddressOptions, MacAddressFacts> = textPrimitive({
  name: "MacAddress",
  description: "A 48-bit MAC address",
  examples: ["00:1A:2B:3C:4D:5E", "AA:BB:CC:DD:EE:FF"],
  options: {
    allowMulticast: flagOption("Accept group addresses, other than the broadcast address"),
    allowBroadcast: flagOption("Accept FF:FF:FF:FF:FF:FF"),
    allowAllZeros: flagOption("Accept 00:00:00:00:00:00")
  },
  isCanonical: (text) => CANONICAL.test(text),
  reader:
    ({ allowAllZeros, allowBroadcast, allowMulticast }) =>
    (text) => {
      const mac = readMac(text)
      if (typeof mac !== "string") return mac
      if (!hasBit(mac, GROUP_BIT)) return allowAllZeros || mac !== ALL_ZEROS ? mac : rejectKind("all zeros")
      if (mac === BROADCAST) return allowBroadcast ? mac : rejectKind("the broadcast address")
      return allowMulticast ? mac : rejectKind("a multicast address")
    },
  facts: () => ({
    oui: (self) => self.slice(0, 8),
    nic: (self) => self.slice(9),
    isMulticast: (self) => hasBit(self, GROUP_BIT),
    isUnicast: (self) => !hasBit(self, GROUP_BIT),
    isBroadcast: (self) => self === BROADCAST,
    isLocallyAdministered: (self) => hasBit(self, LOCAL_BIT),
    isUniversallyAdministered: (self) => !hasBit(self, LOCAL_BIT),
    format: (self) => self,
    formatHyphens: (self) => self.replaceAll(":", "-"),
    formatDots: (self) => bare(self).replace(/.{4}(?=.)/g, "$&."),
    formatBare: bare
  })
})
