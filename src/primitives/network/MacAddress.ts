import type { Brand } from "effect/Brand"
import { flagOption } from "../../schema/options.js"
import { clean, rejectLostDigits } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { countHexDigits, hexAt, hexPattern } from "../text/hex.js"

/** A 48-bit MAC address in upper case, with colons. */
export type MacAddress = string & Brand<"MacAddress">

/** The options of {@link MacAddress}. Each accepts addresses that do not belong to a single device. */
export interface MacAddressOptions {
  /** Accept multicast addresses, except the broadcast address. */
  readonly allowMulticast?: boolean | undefined
  /** Accept `FF:FF:FF:FF:FF:FF`. */
  readonly allowBroadcast?: boolean | undefined
  /** Accept `00:00:00:00:00:00`. */
  readonly allowAllZeros?: boolean | undefined
}

/** The functions of {@link MacAddress}. */
export interface MacAddressFacts {
  /**
   * The first three bytes, such as `00:1A:2B`. In a universally administered address, they identify the manufacturer.
   */
  readonly oui: (self: MacAddress) => string
  /** The last three bytes, such as `3C:4D:5E`. */
  readonly nic: (self: MacAddress) => string
  /**
   * Whether it addresses a group of devices: bit 0x01 of the first byte is set. This includes the broadcast address.
   */
  readonly isMulticast: (self: MacAddress) => boolean
  /** Whether it addresses one device: bit 0x01 of the first byte is not set. */
  readonly isUnicast: (self: MacAddress) => boolean
  /** Whether it is `FF:FF:FF:FF:FF:FF`. */
  readonly isBroadcast: (self: MacAddress) => boolean
  /** Whether it was assigned locally: bit 0x02 of the first byte is set. */
  readonly isLocallyAdministered: (self: MacAddress) => boolean
  /** Whether a manufacturer assigned it: bit 0x02 of the first byte is not set. */
  readonly isUniversallyAdministered: (self: MacAddress) => boolean
  /** Returns the value unchanged, as in `00:1A:2B:3C:4D:5E`. */
  readonly format: (self: MacAddress) => string
  /** Writes the address with hyphens, as in `00-1A-2B-3C-4D-5E`. */
  readonly formatHyphens: (self: MacAddress) => string
  /** Writes the address with dots, as in `001A.2B3C.4D5E`. */
  readonly formatDots: (self: MacAddress) => string
  /** Writes the address without separators, as in `001A2B3C4D5E`. */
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
 * The 48-bit MAC address of a device, in either letter case. Its 12 digits may be in pairs with colons, hyphens or
 * spaces, in fours with dots or hyphens, or not separated at all. One address must use one kind of separator.
 *
 * | Error code | Cause |
 * | --- | --- |
 * | `InvalidLength` | It does not have 12 digits. A short pair such as `0:` is not padded. |
 * | `InvalidFormat` | Another character, or mixed or misplaced separators |
 * | `NotAllowed` | A multicast, broadcast or all-zero address, without the option that allows it |
 * | `DigitsLost` | A number that a spreadsheet has rounded, such as `1.12233E+11` |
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
    allowMulticast: flagOption("Accept multicast addresses, except the broadcast address"),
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
