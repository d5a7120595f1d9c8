import type { Brand } from "effect/Brand"
import * as Option from "effect/Option"
import { integerOption } from "../../schema/options.js"
import { clean } from "../../schema/pastedText.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { countHexDigits, hexPattern } from "./hex.js"

/** A UUID in lower case, with its four hyphens. */
export type Uuid = string & Brand<"Uuid">

/** The options of {@link Uuid}. */
export interface UuidOptions {
  /** Accept only this version of RFC 9562, from 1 to 8. */
  readonly version?: number | undefined
}

/** The functions of {@link Uuid}. */
export interface UuidFacts {
  /** The version, from 1 to 8. It is `None` for the nil and max UUIDs, and for GUIDs of other variants. */
  readonly version: (self: Uuid) => Option.Option<number>
  /** Whether every bit is zero. */
  readonly isNil: (self: Uuid) => boolean
}

// The layout rests on general knowledge of RFC 9562. The tests compare it with validator.js.
const LAYOUT = "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx"
const CANONICAL = /* @__PURE__ */ hexPattern("lower", [LAYOUT])
const EITHER_CASE = /* @__PURE__ */ hexPattern("either", [LAYOUT])
const WRAPPED = /^(?:\{(.*)\}|\((.*)\)|urn:uuid:(.*))$/

const isHyphen = (code: number): boolean => code === 45

const withHyphens = (bare: string): string =>
  `${bare.slice(0, 8)}-${bare.slice(8, 12)}-${bare.slice(12, 16)}-${bare.slice(16, 20)}-${bare.slice(20)}`

const rejectGroups = (): Rejection =>
  reject("InvalidFormat", "A UUID has hexadecimal digits in groups of 8, 4, 4, 4 and 12, joined by hyphens")

/** Judges text of digits and hyphens, and no other. */
const readDigits = (text: string): string | Rejection | undefined => {
  if (text.length === LAYOUT.length) {
    if (CANONICAL.test(text)) return text
    if (EITHER_CASE.test(text)) return text.toLowerCase()
  }
  const count = countHexDigits(text, isHyphen)
  if (count < 0) return undefined
  if (count !== 32)
    return reject("InvalidLength", `A UUID has 32 hexadecimal digits; this one has ${count}`, {
      min: 32,
      max: 32,
      length: count
    })
  return text.length === 32 ? withHyphens(text.toLowerCase()) : rejectGroups()
}

const readUuid = (input: string): string | Rejection =>
  readDigits(input) ?? readDigits(clean(input).toLowerCase().replace(WRAPPED, "$1$2$3")) ?? rejectGroups()

// The digit is a version only in the variant whose fourth group starts with the bits 10.
const versionOf = (uuid: string): number | undefined => {
  const version = Number(uuid.charAt(14))
  return version >= 1 && version <= 8 && "89ab".includes(uuid.charAt(19)) ? version : undefined
}

/**
 * A UUID, also called a GUID. It has 32 hexadecimal digits, in groups of 8, 4, 4, 4 and 12. It also reads upper case,
 * `{…}`, `(…)`, `urn:uuid:…` and the digits without hyphens.
 *
 * Every version and variant is accepted, including the nil and max UUIDs, unless you set the option `version`.
 *
 * The error codes are `InvalidLength` (not 32 digits), `InvalidFormat` (another character, or misplaced hyphens) and
 * `NotAllowed` (another version).
 *
 * ```ts
 * import { Uuid } from "effect-primitives"
 *
 * Uuid.parseUnsafe("{F81D4FAE-7DEC-11D0-A765-00A0C91E6BF6}") // => "f81d4fae-7dec-11d0-a765-00a0c91e6bf6"
 * ```
 */
export const Uuid: Primitive<Uuid, string, UuidOptions, UuidFacts> = textPrimitive({
  name: "Uuid",
  description: "A UUID",
  examples: ["f81d4fae-7dec-11d0-a765-00a0c91e6bf6", "017f22e2-79b0-7cc3-98c4-dc0c0c07398f"],
  format: "uuid",
  options: { version: integerOption("Accept only this version", 1, 8) },
  reader: ({ version }) => {
    if (version === undefined) return readUuid
    return (text) => {
      const uuid = readUuid(text)
      return typeof uuid !== "string" || versionOf(uuid) === version
        ? uuid
        : reject("NotAllowed", `Expected a UUID of version ${version}; this one has ${versionOf(uuid) ?? "none"}`)
    }
  },
  facts: () => ({
    version: (self) => Option.fromUndefinedOr(versionOf(self)),
    isNil: (self) => self === "00000000-0000-0000-0000-000000000000"
  })
})
