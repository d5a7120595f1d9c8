/** IP addresses to and from text. `effect/net` gives the same answers, but allocates at every step. */
import { hexAt, NOT_HEX, UPPER_CASE, VALUE } from "../text/hex.js"
import { scanner, type States } from "../text/scanner.js"

const DOT = 46
const COLON = 58
const DIGITS = "0123456789abcdef"

/** The states within the nth number of an IPv4 address. No leading zeros: some programs would read those as octal. */
const octetStates = (n: number): States => {
  const [two, one, none] = [`${n} two more`, `${n} one more`, `${n} no more`]
  const end = n < 4 ? [[/\./, `${n + 1} start`] as const] : []
  // oxfmt-ignore
  return {
    [`${n} start`]: [[/0/, none], [/1/, two], [/2/, `${n} after 2`], [/\d/, one]],
    [`${n} after 2`]: [[/[0-4]/, one], [/5/, `${n} after 25`], [/\d/, none], ...end],
    [`${n} after 25`]: [[/[0-5]/, none], ...end],
    [two]: [[/\d/, one], ...end],
    [one]: [[/\d/, none], ...end],
    [none]: end
  }
}

export const isIpv4: (text: string) => boolean = scanner(
  Object.assign({}, ...[1, 2, 3, 4].map(octetStates)) as States,
  (state) => state.startsWith("4") && state !== "4 start"
)

/** The eight 16-bit groups of an IPv6 address. */
export type Groups = Array<number>

/** The groups of any spelling in RFC 4291 section 2.2. */
export const scanIpv6 = (text: string): Groups | undefined => {
  const groups = [0, 0, 0, 0, 0, 0, 0, 0]
  let count = 0
  let gap = text.startsWith("::") ? 0 : -1
  let i = gap === 0 ? 2 : 0
  while (i < text.length) {
    const start = i
    let group = 0
    for (let digit; i < text.length && (digit = hexAt(text, i)) < NOT_HEX; i++) group = (group << 4) | (digit & VALUE)
    if (i === start || i - start > 4 || count === 8) return undefined
    if (i < text.length && text.charCodeAt(i) === DOT) {
      const tail = text.slice(start)
      if (!isIpv4(tail) || count > 6) return undefined
      const [a, b, c, d] = tail.split(".").map(Number)
      groups[count++] = (a! << 8) | b!
      groups[count++] = (c! << 8) | d!
      break
    }
    groups[count++] = group
    if (i === text.length) break
    if (text.charCodeAt(i++) !== COLON || i === text.length) return undefined
    if (text.charCodeAt(i) === COLON) {
      if (gap >= 0) return undefined
      gap = count
      i++
    }
  }
  if (gap < 0 || count === 8) return gap < 0 && count === 8 ? groups : undefined
  for (let from = count - 1; from >= gap; from--) {
    groups[from + 8 - count] = groups[from]!
    groups[from] = 0
  }
  return groups
}

/** Whether the groups are in ::ffff:0:0/96, which holds the IPv4 addresses. */
export const isMapped = (groups: Groups): boolean =>
  groups[5] === 0xffff && (groups[0]! | groups[1]! | groups[2]! | groups[3]! | groups[4]!) === 0

/** The last 32 bits as a dotted quad. */
export const formatTail = (groups: Groups): string =>
  `${groups[6]! >> 8}.${groups[6]! & 255}.${groups[7]! >> 8}.${groups[7]! & 255}`

/** RFC 5952: lower case, no leading zeros, and `::` for the first longest run of two or more zero groups. */
export const formatIpv6 = (groups: Groups): string => {
  if (isMapped(groups)) return `::ffff:${formatTail(groups)}`
  let gapEnd = 0
  let gapLength = 0
  for (let i = 0, run = 0; i < 8; i++) {
    run = groups[i] === 0 ? run + 1 : 0
    if (run > 1 && run > gapLength) [gapEnd, gapLength] = [i + 1, run]
  }
  const codes: Array<number> = []
  for (let i = 0; i < 8; i++) {
    if (i < gapEnd && i >= gapEnd - gapLength) {
      if (i === gapEnd - 1) codes.push(COLON, COLON)
      continue
    }
    if (i > 0 && i !== gapEnd) codes.push(COLON)
    const group = groups[i]!
    for (let shift = (31 - Math.clz32(group | 1)) & 12; shift >= 0; shift -= 4) {
      codes.push(DIGITS.charCodeAt((group >> shift) & 15))
    }
  }
  return String.fromCharCode(...codes)
}

/** Whether an IPv6 address is spelled as `formatIpv6` would. It says no to every address with a dotted tail. */
export const isCanonicalIpv6 = (text: string): boolean => {
  let count = 0
  let digits = 0
  let zeros = 0
  let gap = -1
  // The longest runs of zero groups that are written out, before and after the gap.
  let before = 0
  let after = 0
  for (let i = 0; i <= text.length; i++) {
    const code = i < text.length ? text.charCodeAt(i) : COLON
    if (code !== COLON) {
      if ((hexAt(text, i) & (NOT_HEX | UPPER_CASE)) !== 0 || ++digits > 4) return false
    } else if (digits > 0) {
      const isZero = text.charCodeAt(i - digits) === 48
      if (isZero && (digits > 1 || count === gap)) return false
      zeros = isZero ? zeros + 1 : 0
      if (gap < 0) before = Math.max(before, zeros)
      else after = Math.max(after, zeros)
      count++
      digits = 0
    } else if (i === text.length) {
      if (gap !== count) return false
    } else if (i === 0) {
      if (text.charCodeAt(1) !== COLON) return false
    } else {
      if (gap >= 0 || zeros > 0) return false
      gap = count
    }
  }
  if (gap < 0) return count === 8 && before < 2
  const gapLength = 8 - count
  return gapLength > 1 && before < gapLength && after <= gapLength && !(count === 3 && text.startsWith("::ffff:"))
}

/** The groups of a valid address of either version. An IPv4 address gives those of its mapped form. */
export const groupsOf = (address: string): Groups => scanIpv6(address.includes(":") ? address : `::ffff:${address}`)!
