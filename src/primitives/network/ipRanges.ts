/**
 * The special-purpose blocks of addresses. They rest on general knowledge of the RFCs named beside them. To update
 * them, compare them with IANA's special-purpose address registries.
 */
import { type Groups, groupsOf } from "./ipText.js"

/**
 * What an IP address is used for. The IPv4 blocks also apply to IPv4-mapped addresses, such as `::ffff:10.0.0.1`.
 *
 * | Range | IPv4 | IPv6 |
 * | --- | --- | --- |
 * | `unspecified` | `0.0.0.0` | `::` |
 * | `loopback` | `127/8` | `::1` |
 * | `private` | `10/8`, `172.16/12`, `192.168/16` | `fc00::/7` |
 * | `shared` | `100.64/10` | |
 * | `linkLocal` | `169.254/16` | `fe80::/10` |
 * | `multicast` | `224/4` | `ff00::/8` |
 * | `broadcast` | `255.255.255.255` | |
 * | `documentation` | `192.0.2/24`, `198.51.100/24`, `203.0.113/24` | `2001:db8::/32`, `3fff::/20` |
 * | `reserved` | `192.0.0/24`, `192.88.99/24`, `198.18/15`, and the rest of `0/8` and `240/4` | `2001::/23`, `2002::/16`, and the rest outside `2000::/3`, including NAT64 |
 * | `public` | All others | All others |
 */
export type IpRange =
  | "unspecified"
  | "loopback"
  | "private"
  | "shared"
  | "linkLocal"
  | "multicast"
  | "broadcast"
  | "documentation"
  | "reserved"
  | "public"

// The first block that holds an address decides.
const BLOCKS: ReadonlyArray<readonly [IpRange, string]> = [
  ["unspecified", "0.0.0.0/32 ::/128"], // RFC 1122, 4291
  ["loopback", "127.0.0.0/8 ::1/128"], // RFC 1122, 4291
  ["private", "10.0.0.0/8 172.16.0.0/12 192.168.0.0/16 fc00::/7"], // RFC 1918, 4193
  ["shared", "100.64.0.0/10"], // RFC 6598
  ["linkLocal", "169.254.0.0/16 fe80::/10"], // RFC 3927, 4291
  ["multicast", "224.0.0.0/4 ff00::/8"], // RFC 5771, 4291
  ["broadcast", "255.255.255.255/32"], // RFC 919
  ["documentation", "192.0.2.0/24 198.51.100.0/24 203.0.113.0/24 2001:db8::/32 3fff::/20"], // RFC 5737, 3849, 9637
  ["reserved", "0.0.0.0/8 192.0.0.0/24 192.88.99.0/24 198.18.0.0/15 240.0.0.0/4 2001::/23 2002::/16"], // RFC 6890
  ["public", "0.0.0.0/0 2000::/3"]
]

interface Block {
  readonly range: IpRange
  readonly groups: Groups
  readonly bits: number
}

const toBlock = (range: IpRange, cidr: string): Block => {
  const [address, bits] = cidr.split("/") as [string, string]
  return { range, groups: groupsOf(address), bits: Number(bits) + (address.includes(":") ? 0 : 96) }
}

const holds = (block: Block, groups: Groups): boolean =>
  groups.every((group, i) => (group ^ block.groups[i]!) >> Math.min(16, Math.max(0, 16 * (i + 1) - block.bits)) === 0)

let blocks: ReadonlyArray<Block> | undefined

export const rangeOf = (address: string): IpRange => {
  blocks ??= BLOCKS.flatMap(([range, cidrs]) => cidrs.split(" ").map((cidr) => toBlock(range, cidr)))
  const groups = groupsOf(address)
  return blocks.find((block) => holds(block, groups))?.range ?? "reserved"
}
