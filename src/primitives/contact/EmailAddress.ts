import type { Brand } from "effect/Brand"
import type { NoOptions } from "../../schema/options.js"
import { foldDashes, foldWidth, stripMarks, trim } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { scanner, type States } from "../text/scanner.js"
import { toUrl } from "../../schema/toUrl.js"

/**
 * An email address with its domain in lower case. The part before the `@` keeps its case, which may matter to a server.
 */
export type EmailAddress = string & Brand<"EmailAddress">

/** The functions of {@link EmailAddress}. */
export interface EmailAddressFacts {
  /** The part before the last `@`. */
  readonly localPart: (self: EmailAddress) => string
  /** The part after the last `@`. */
  readonly domain: (self: EmailAddress) => string
}

// RFC 5321 section 4.5.3.1 and RFC 1035 section 2.3.4, all in octets.
const MAX_LOCAL_PART = 64
const MAX_ADDRESS = 254
const MAX_LABEL = 63

// oxfmt-ignore
const IN_LABEL: States[string] = [[/[a-z\d]/, "label"], [/-/, "labelStart"], [/\./, "afterDot"]]

// Most addresses: words joined by single dots, plus signs or hyphens, at a domain in lower case that ends in two or more
// letters. Up to 64 characters in all, none of the limits can be broken.
// oxfmt-ignore
const isOrdinary = scanner(
  {
    wordStart: [[/\w/, "word"]],
    word: [[/\w/, "word"], [/[.+-]/, "wordStart"], [/@/, "labelStart"]],
    labelStart: [[/[a-z\d]/, "label"]],
    label: IN_LABEL,
    afterDot: [[/[a-z]/, "oneLetter"], [/\d/, "label"]],
    oneLetter: [[/[a-z]/, "topLevel"], ...IN_LABEL],
    topLevel: [[/[a-z]/, "topLevel"], ...IN_LABEL]
  },
  (state) => state === "topLevel"
)

// RFC 5322 atext, and from RFC 6531 whatever is beyond ASCII and is neither a space nor a control.
const WIDE = String.raw`[^\0-\x7F\p{Z}\p{Cc}\p{Cs}\uFFFD]`
const ATOM = String.raw`(?:[\w!#$%&'*+/=?^\x60{|}~-]|${WIDE})+`
const DOT_ATOM = new RegExp(String.raw`^${ATOM}(?:\.${ATOM})*$`, "u")
const QUOTED = new RegExp(String.raw`^"(?:[ !#-\[\]-~]|\\[ -~]|${WIDE})+"$`, "u")
const LABEL = /^[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}\u00B7\u30FB-]|\u200C|\u200D)*(?<!-)$/u
const NOT_ASCII = /[^ -~]/

const octets = (text: string): number => (NOT_ASCII.test(text) ? new TextEncoder().encode(text).length : text.length)

const rejectFormat = (message: string): Rejection => reject("InvalidFormat", message)

const rejectLength = (part: string, limit: number, text: string): Rejection => {
  const unit = NOT_ASCII.test(text) ? "bytes in UTF-8" : "characters"
  return reject("InvalidLength", `${part} has at most ${limit} ${unit}; this one has ${octets(text)}`)
}

/** Quotes and backslashes are no part of the name (RFC 5322 section 3.2.4), so only those that are needed stay. */
const readLocalPart = (text: string): string | Rejection => {
  if (DOT_ATOM.test(text)) return text
  if (QUOTED.test(text)) {
    const name = text.slice(1, -1).replace(/\\(.)/g, "$1")
    return DOT_ATOM.test(name) ? name : `"${name.replace(/["\\]/g, "\\$&")}"`
  }
  if (text === "") return rejectFormat("An email address has a name before the @")
  if (text.includes("@")) return rejectFormat("Expected one email address, with one @")
  if (/^\.|\.\.|\.$/.test(text))
    return rejectFormat("The part before the @ cannot start or end with a dot, or have two in a row")
  return rejectFormat(
    'The part before the @ cannot contain spaces, control characters or any of ( ) < > [ ] : ; , \\ "'
  )
}

/** The form that DNS sees, which is what the limits on a domain are about. */
const toAscii = (domain: string): string | undefined =>
  NOT_ASCII.test(domain) ? toUrl(`http://${domain}`)?.hostname : domain

const checkDomain = (domain: string): Rejection | undefined => {
  const labels = domain.split(".")
  if (domain === "" || labels.length < 2) return rejectFormat("Expected a domain such as example.com after the @")
  if (labels.includes("")) return rejectFormat("A domain cannot start or end with a dot, or have two in a row")
  const ascii = labels.every((label) => LABEL.test(label)) ? toAscii(domain) : undefined
  if (ascii === undefined) return rejectFormat("A domain has only letters, digits, dots, and hyphens inside its parts")
  const long = ascii.split(".").find((label) => label.length > MAX_LABEL)
  if (long !== undefined) return rejectLength("Each part of a domain", MAX_LABEL, long)
  return /^(?:[\p{L}\p{M}]{2,}|xn--.+)$/u.test(labels.at(-1)!)
    ? undefined
    : rejectFormat("A domain ends with two or more letters, such as .com")
}

const readAddress = (input: string): string | Rejection => {
  if (input.length <= MAX_LOCAL_PART && isOrdinary(input)) return input
  const trimmed = trim(input)
  const isAscii = !NOT_ASCII.test(trimmed)
  const text = isAscii ? trimmed : foldDashes(foldWidth(stripMarks(trimmed))).normalize("NFC")
  const at = text.lastIndexOf("@")
  if (at < 0) return rejectFormat("An email address has an @, as in name@example.com")
  const localPart = readLocalPart(text.slice(0, at))
  if (typeof localPart !== "string") return localPart
  const lowered = text.slice(at + 1).toLowerCase()
  const domain = isAscii ? lowered : lowered.replaceAll("\u3002", ".").normalize("NFC")
  const address = `${localPart}@${domain}`
  if (octets(localPart) > MAX_LOCAL_PART) return rejectLength("The part before the @", MAX_LOCAL_PART, localPart)
  if (octets(address) > MAX_ADDRESS) return rejectLength("An email address", MAX_ADDRESS, address)
  return checkDomain(domain) ?? address
}

/**
 * An email address by RFC 5322, in any script (RFC 6531).
 *
 * The local part, before the `@`, is either words joined by dots or a quoted string. It keeps its letter case, and
 * loses any quotes that it does not need. The domain is changed to lower case and must contain a dot. It is not
 * converted to or from Punycode.
 *
 * | Error code | Cause |
 * | --- | --- |
 * | `InvalidLength` | More than 64 bytes before the `@`, 63 in one part of the domain, or 254 in all |
 * | `InvalidFormat` | Any other fault, such as a display name (`Mara <mara@example.com>`), a comment or an IP address |
 *
 * ```ts
 * import { EmailAddress } from "effect-primitives"
 *
 * EmailAddress.parseUnsafe(" Mara.Lind@Example.COM ") // => "Mara.Lind@example.com"
 * ```
 */
export const EmailAddress: Primitive<EmailAddress, string, NoOptions, EmailAddressFacts> = textPrimitive({
  name: "EmailAddress",
  description: "An email address",
  examples: ["mara@example.com", "josé+bills@example.org"],
  format: "idn-email",
  reader: () => readAddress,
  facts: () => ({
    localPart: (self) => self.slice(0, self.lastIndexOf("@")),
    domain: (self) => self.slice(self.lastIndexOf("@") + 1)
  })
})
