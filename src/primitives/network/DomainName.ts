import type { Brand } from "effect/Brand"
import * as Host from "effect/net/Host"
import * as Option from "effect/Option"
import { flagOption } from "../../schema/options.js"
import { foldDashes, stripMarks, trim } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"

/** A domain name in lower-case ASCII, without a final dot. */
export type DomainName = string & Brand<"DomainName">

/** The options of {@link DomainName}. */
export interface DomainNameOptions {
  /** Accept underscores, as in `_dmarc.example.com`. DNS records may have them, but hosts may not. */
  readonly allowUnderscore?: boolean | undefined
}

/** The functions of {@link DomainName}. */
export interface DomainNameFacts {
  /** The parts between the dots. */
  readonly labels: (self: DomainName) => ReadonlyArray<string>
  /** The last part, such as `com` or `uk`. */
  readonly topLevel: (self: DomainName) => string
  /** The name without its first part. It is `None` if fewer than two parts would remain. */
  readonly parent: (self: DomainName) => Option.Option<DomainName>
}

const rejectFormat = (message: string): Rejection => reject("InvalidFormat", message)

const readDomain = (input: string, allowUnderscore: boolean): string | Rejection => {
  const text = foldDashes(stripMarks(trim(input)))
  if (/[/:@]/.test(text)) return rejectFormat("Expected only a domain, such as example.com, not a URL, port or email")
  const read = Host.domainNameFromString(text)
  // Punycode would hide a hyphen at the edge of a label in another script.
  if (read._tag === "Failure" || /(?:^|\.)-|-(?:\.|$)/.test(text)) {
    return text.replace(/\.$/, "").length > 253 || /[^.]{64}/.test(text)
      ? reject("InvalidLength", "A domain has at most 253 characters, and 63 between two dots")
      : rejectFormat(
          "A domain has only letters, digits, single dots, and hyphens inside its parts, and is not an IP address"
        )
  }
  const name: string = Host.toRelative(read.success)
  if (!/\.(?:[a-z]{2,}|xn--[^.]+)$/.test(name))
    return rejectFormat("A domain ends with a dot and letters, such as .com")
  return name.includes("_") && !allowUnderscore
    ? reject("NotAllowed", "A host name cannot have an underscore; set allowUnderscore to accept it")
    : name
}

/**
 * A domain name of two or more parts, by RFC 1123. Other scripts are converted to ASCII (Punycode), as in a browser.
 * Nothing is looked up, not even whether the top-level domain exists.
 *
 * The error codes are `InvalidFormat` (also for a URL, an email address or an IP address), `InvalidLength` (more than
 * 253 characters, or 63 in one part) and `NotAllowed` (an underscore).
 *
 * ```ts
 * import { DomainName } from "effect-primitives"
 *
 * DomainName.parseUnsafe("Shop.Example.COM.") // => "shop.example.com"
 * DomainName.parseUnsafe("bücher.example") // => "xn--bcher-kva.example"
 * ```
 */
export const DomainName: Primitive<DomainName, string, DomainNameOptions, DomainNameFacts> = textPrimitive({
  name: "DomainName",
  description: "A domain name",
  examples: ["example.com", "xn--bcher-kva.example"],
  options: { allowUnderscore: flagOption("Accept underscores, as in _dmarc.example.com") },
  lenient: { allowUnderscore: true },
  reader:
    ({ allowUnderscore = false }) =>
    (text) =>
      readDomain(text, allowUnderscore),
  facts: () => ({
    labels: (self) => self.split("."),
    topLevel: (self) => self.slice(self.lastIndexOf(".") + 1),
    parent: (self) =>
      Option.liftPredicate(self.slice(self.indexOf(".") + 1) as DomainName, (rest) => rest.includes("."))
  })
})
