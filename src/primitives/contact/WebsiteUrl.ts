import type { Brand } from "effect/Brand"
import { flagOption } from "../../schema/options.js"
import { clean, stripMarks, trim } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import { toUrl } from "../../schema/toUrl.js"

/** An absolute `http` or `https` URL, as the WHATWG URL standard writes it. */
export type WebsiteUrl = string & Brand<"WebsiteUrl">

/** The options of {@link WebsiteUrl}. */
export interface WebsiteUrlOptions {
  /** Accept `user:password@` before the host. Such a URL can leak a secret, or make one site look like another. */
  readonly allowCredentials?: boolean | undefined
}

/** The functions of {@link WebsiteUrl}. */
export interface WebsiteUrlFacts {
  /** The host's name in ASCII or its IP address, without the port. */
  readonly hostname: (self: WebsiteUrl) => string
  /** The scheme, the host and any port that is not the default. */
  readonly origin: (self: WebsiteUrl) => string
  /** Whether the scheme is `https`. */
  readonly isSecure: (self: WebsiteUrl) => boolean
  /** Creates a `URL` object from the value. */
  readonly toUrl: (self: WebsiteUrl) => URL
}

const MAX_HOST = 253
const MAX_LABEL = 63
const MAX_PORT = 65_535

// Most URLs, which the standard leaves as they are: a short plain host, no dot segment, nothing to escape.
const ORDINARY_ORIGIN = /https?:\/\/(?:[a-z\d]+(?:-[a-z\d]+)*\.)+[a-z]{2,}(?::(?!80\b|443\b)[1-9]\d{0,3})?/y
const ORDINARY_REST =
  /(?:\/(?!\.|%2[eE])[\w.~%!$&()*+,;=:@-]*)*(?:\?[\w.~%!$&()*+,;=:@/?-]*)?(?:#[\w.~%!$&()*+,;=:@/?-]*)?$/y

const WEB_SCHEME = /^https?:\/\//i
const OTHER_SCHEME = /^(?:[a-z][a-z\d+.-]*:\/\/|(?:mailto|tel|javascript|data|file):)/i
const AUTHORITY = /\/\/([^/?#]*)/
const LABEL = /^(?!-)[\w-]+(?<!-)$/
const SUBDOMAIN = /^-*\w[\w-]*$/

const rejectFormat = (message: string): Rejection => reject("InvalidFormat", message)

const readOrdinary = (text: string): string | undefined => {
  ORDINARY_ORIGIN.lastIndex = 0
  if (!ORDINARY_ORIGIN.test(text) || ORDINARY_ORIGIN.lastIndex > MAX_LABEL) return undefined
  const end = ORDINARY_ORIGIN.lastIndex
  if (end === text.length) return `${text}/`
  ORDINARY_REST.lastIndex = end
  if (!ORDINARY_REST.test(text)) return undefined
  return text[end] === "/" ? text : `${text.slice(0, end)}/${text.slice(end)}`
}

const checkHost = (hostname: string, typed: string): Rejection | undefined => {
  if (hostname.startsWith("[")) return undefined
  // The standard reads 010.1 and 0x8000001 as 8.0.0.1.
  if (/^[\d.]+$/.test(hostname) && hostname !== typed) {
    return rejectFormat("An IPv4 host is four numbers from 0 to 255, without leading zeros")
  }
  const name = hostname.endsWith(".") ? hostname.slice(0, -1) : hostname
  const labels = name.split(".")
  if (name.length > MAX_HOST || labels.some((label) => label.length > MAX_LABEL)) {
    return reject("InvalidLength", `A host has at most ${MAX_HOST} characters, and ${MAX_LABEL} between two dots`)
  }
  // No registry gives out a name with a hyphen at its edge, but hosts such as Tumblr do, below their own.
  return labels.every((label, index) => (index < labels.length - 2 ? SUBDOMAIN : LABEL).test(label))
    ? undefined
    : rejectFormat("A host has only letters, digits, single dots, and hyphens inside its parts")
}

/** The standard's parser mends a lot in silence, so what it would mend is refused before and after it runs. */
const readUrl = (input: string): URL | Rejection => {
  const text = stripMarks(trim(input))
  if (!WEB_SCHEME.test(text)) {
    const code = OTHER_SCHEME.test(text) ? "NotAllowed" : "InvalidFormat"
    return reject(code, "A web address starts with https:// or http://")
  }
  if (/[\s\\\p{Cc}\p{Cs}\uFFFD]/u.test(text)) {
    return rejectFormat("A web address has no spaces, backslashes, or damaged or control characters")
  }
  const authority = AUTHORITY.exec(text)![1]!
  const [, host = "", port] = /^(.*?)(?::(\d*))?$/.exec(authority.slice(authority.lastIndexOf("@") + 1))!
  if (host === "") return rejectFormat("A web address has a host, such as example.com, after the //")
  if (/^https?$/i.test(host) && port === "") return rejectFormat("This web address has its https:// or http:// twice")
  if (port && (Number(port) < 1 || Number(port) > MAX_PORT)) {
    return reject("OutOfRange", `The port of a web address is from 1 to ${MAX_PORT}`)
  }
  const url = toUrl(text)
  if (url === undefined)
    return rejectFormat("Expected a host such as example.com, and after a colon only a port number")
  return checkHost(url.hostname, clean(host)) ?? url
}

/**
 * An absolute `http` or `https` URL. A missing scheme is not guessed, and nothing is looked up. `localhost` and IP
 * addresses are accepted as hosts, so a valid URL is not always safe to fetch.
 *
 * The value is spelled as `URL.href` spells it. The scheme and host are in lower case, the host is in Punycode, and a
 * default port is removed. In the path, `.` and `..` are resolved and other scripts are escaped.
 *
 * | Error code | Cause |
 * | --- | --- |
 * | `NotAllowed` | Another scheme, or `user:password@` without `allowCredentials` |
 * | `OutOfRange` | A port outside 1 to 65535 |
 * | `InvalidLength` | More than 253 characters in the host, 63 in one part of it, or 4,096 in the escaped URL |
 * | `InvalidFormat` | No scheme or host, or a fault that browsers silently repair: spaces, backslashes, `https:/x`, `http://010.1` |
 *
 * Its JSON Schema does not use the `uri` format. That format refuses characters such as `|`, which browsers leave in a
 * query.
 *
 * ```ts
 * import { WebsiteUrl } from "effect-primitives"
 *
 * WebsiteUrl.parseUnsafe(" HTTPS://Example.com:443 ") // => "https://example.com/"
 * ```
 */
export const WebsiteUrl: Primitive<WebsiteUrl, string, WebsiteUrlOptions, WebsiteUrlFacts> = textPrimitive({
  name: "WebsiteUrl",
  description: "An absolute http or https URL",
  examples: ["https://example.com/", "http://shop.example.org:8080/cart?item=7#total"],
  options: { allowCredentials: flagOption("Accept a user name and password before the host") },
  lenient: { allowCredentials: true },
  reader:
    ({ allowCredentials = false }) =>
    (text) => {
      const url = readOrdinary(text) ?? readUrl(text)
      if (typeof url === "string" || url instanceof Rejection) return url
      return allowCredentials || url.username + url.password === ""
        ? url.href
        : reject("NotAllowed", "Expected a web address without a user name or password before the host")
    },
  facts: () => ({
    hostname: (self) => new URL(self).hostname,
    origin: (self) => new URL(self).origin,
    isSecure: (self) => self.startsWith("https:"),
    toUrl: (self) => new URL(self)
  })
})
