import type { Brand } from "effect/Brand"
import * as Option from "effect/Option"
import * as Order from "effect/Order"
import { choiceOption } from "../../schema/options.js"
import { clean } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { type IpRange, rangeOf } from "./ipRanges.js"
import { formatIpv6, formatTail, groupsOf, isCanonicalIpv6, isIpv4, isMapped, scanIpv6 } from "./ipText.js"

/** An IPv4 address as four numbers with dots, or an IPv6 address in the short form of RFC 5952. */
export type IpAddress = string & Brand<"IpAddress">

/** The options of {@link IpAddress}. */
export interface IpAddressOptions {
  /** Accept only addresses of this version. */
  readonly version?: 4 | 6 | undefined
}

/**
 * The functions of {@link IpAddress}. An IPv4-mapped address, such as `::ffff:10.0.0.1`, has the range of the IPv4
 * address inside it.
 */
export interface IpAddressFacts {
  /** The version of the protocol. */
  readonly version: (self: IpAddress) => 4 | 6
  /** What the address is used for. {@link IpRange} lists the blocks of each range. */
  readonly range: (self: IpAddress) => IpRange
  /** Whether it is `0.0.0.0` or `::`. */
  readonly isUnspecified: (self: IpAddress) => boolean
  /** Whether it is in `127.0.0.0/8`, or is `::1`. */
  readonly isLoopback: (self: IpAddress) => boolean
  /** Whether it is in `10.0.0.0/8`, `172.16.0.0/12`, `192.168.0.0/16` or `fc00::/7`. */
  readonly isPrivate: (self: IpAddress) => boolean
  /** Whether it is in `169.254.0.0/16` or `fe80::/10`. */
  readonly isLinkLocal: (self: IpAddress) => boolean
  /** Whether it is in `224.0.0.0/4` or `ff00::/8`. */
  readonly isMulticast: (self: IpAddress) => boolean
  /** Whether it is outside every special-purpose block, so that its range is `"public"`. */
  readonly isPublic: (self: IpAddress) => boolean
  /** Gives an IPv4 address unchanged, and `192.0.2.1` for `::ffff:192.0.2.1`. Other IPv6 addresses give `None`. */
  readonly toIpv4: (self: IpAddress) => Option.Option<IpAddress>
  /** The 4 or 16 bytes, in network order. */
  readonly toBytes: (self: IpAddress) => Uint8Array
  /** Sorts addresses by number, with IPv4 before IPv6. */
  readonly Order: Order.Order<IpAddress>
}

const versionOf = (address: string): 4 | 6 => (address.includes(":") ? 6 : 4)

const rejectFormat = (message: string): Rejection => reject("InvalidFormat", message)

const rejectIpv4 = (text: string): Rejection => {
  if (!/^\d+\.\d+\.\d+\.\d+$/.test(text)) return rejectFormat("Expected an IP address such as 192.0.2.1 or 2001:db8::1")
  return /\b0\d/.test(text)
    ? rejectFormat("An IPv4 address has no leading zeros, which some programs read as octal")
    : reject("OutOfRange", "Each of the four numbers of an IPv4 address is from 0 to 255")
}

const refuse = (text: string): Rejection => {
  if (/\/\d+$/.test(text)) return rejectFormat("Expected one IP address, without the / and prefix length of a network")
  if (/^\[|^[\d.]+\.\d+:\d+$/.test(text)) return rejectFormat("Expected an IP address without brackets or a port")
  if (!text.includes(":")) return rejectIpv4(text)
  if (text.includes("%")) return rejectFormat("Expected an IP address without a zone such as %eth0")
  return rejectFormat("An IPv6 address has eight groups of up to four hexadecimal digits, or fewer with one ::")
}

const DIGITS_AND_DOTS = /^[\d.]+$/

const readAddress = (input: string): string | Rejection => {
  if (isIpv4(input) || isCanonicalIpv6(input)) return input
  if (DIGITS_AND_DOTS.test(input)) return rejectIpv4(input)
  let groups = scanIpv6(input)
  if (groups !== undefined) return formatIpv6(groups)
  const text = clean(input)
  if (text === input) return refuse(text)
  groups = scanIpv6(text)
  return groups !== undefined ? formatIpv6(groups) : isIpv4(text) ? text : refuse(text)
}

const isIn = (range: IpRange) => (self: IpAddress) => rangeOf(self) === range

const toBytes = (self: IpAddress): Uint8Array =>
  Uint8Array.from(groupsOf(self).flatMap((group) => [group >> 8, group & 255])).slice(versionOf(self) === 4 ? 12 : 0)

/**
 * An IPv4 or IPv6 address. An IPv4 address is four decimal numbers without leading zeros.
 *
 * An IPv6 address may have any spelling, and is stored by RFC 5952: in lower case, without leading zeros, and with `::`
 * for the first longest run of zero groups. Only an IPv4-mapped address ends in dotted numbers. `effect/net` uses the
 * same spelling, and its `NetAddress.ipFromString` reads every value.
 *
 * | Error code | Cause |
 * | --- | --- |
 * | `OutOfRange` | An IPv4 number above 255 |
 * | `InvalidFormat` | Any other fault, such as a prefix length, a port, brackets, a zone (`%eth0`) or leading zeros |
 * | `NotAllowed` | The address is not of the `version` that you asked for |
 *
 * ```ts
 * import { IpAddress } from "effect-primitives"
 *
 * IpAddress.parseUnsafe("2001:0DB8:0:0:0:0:0:1") // => "2001:db8::1"
 * IpAddress.range(IpAddress.parseUnsafe("10.1.2.3")) // => "private"
 * ```
 */
export const IpAddress: Primitive<IpAddress, string, IpAddressOptions, IpAddressFacts> = textPrimitive({
  name: "IpAddress",
  description: "An IPv4 or IPv6 address",
  examples: ["192.0.2.1", "2001:db8::1", "::ffff:198.51.100.4"],
  options: { version: choiceOption("Accept only addresses of this version", [4, 6]) },
  reader: ({ version }) => {
    if (version === undefined) return readAddress
    return (text) => {
      const address = readAddress(text)
      return typeof address !== "string" || versionOf(address) === version
        ? address
        : reject("NotAllowed", `Expected an IPv${version} address; this one is IPv${versionOf(address)}`)
    }
  },
  facts: () => ({
    version: versionOf,
    range: rangeOf,
    isUnspecified: isIn("unspecified"),
    isLoopback: isIn("loopback"),
    isPrivate: isIn("private"),
    isLinkLocal: isIn("linkLocal"),
    isMulticast: isIn("multicast"),
    isPublic: isIn("public"),
    toIpv4: (self) => {
      const groups = groupsOf(self)
      return isMapped(groups) ? Option.some(formatTail(groups) as IpAddress) : Option.none()
    },
    toBytes,
    Order: Order.mapInput(Order.Array(Order.Number), (self: IpAddress) => [versionOf(self), ...groupsOf(self)])
  })
})
