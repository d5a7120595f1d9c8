import type { Brand } from "effect/Brand"
import type { NoOptions } from "../../schema/options.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { lettersAsNumbers, remainderOf } from "../text/checkDigits.js"
import { inGroupsOfFour } from "../text/display.js"
import { fixedCodeReader } from "../text/fixedCode.js"

/** A Legal Entity Identifier (ISO 17442), in upper case and without separators. */
export type Lei = string & Brand<"Lei">

/** The functions of {@link Lei}. */
export interface LeiFacts {
  /** The first four characters, which name the organisation that first issued it. */
  readonly issuer: (self: Lei) => string
  /** Writes the identifier in groups of four. */
  readonly format: (self: Lei) => string
}

const readLei = fixedCodeReader({
  subject: "An LEI",
  length: 20,
  pattern: /^[A-Z\d]{18}\d\d$/,
  shape: "18 letters or digits and two check digits",
  passes: (lei) => remainderOf(lettersAsNumbers(lei), 97) === 1
})

/**
 * A Legal Entity Identifier of ISO 17442. It has 18 letters or digits, and two check digits by ISO 7064 MOD 97-10. It
 * is not looked up in the register.
 *
 * The error codes are `InvalidFormat`, `InvalidLength`, `InvalidChecksum` and `DigitsLost`.
 *
 * ```ts
 * import { Lei } from "effect-primitives"
 *
 * Lei.parseUnsafe("5067 00ge 1g29 325q x363") // => "506700GE1G29325QX363"
 * ```
 */
export const Lei: Primitive<Lei, string, NoOptions, LeiFacts> = textPrimitive({
  name: "Lei",
  description: "A Legal Entity Identifier",
  examples: ["506700GE1G29325QX363"],
  reader: () => readLei,
  facts: () => ({ issuer: (self) => self.slice(0, 4), format: inGroupsOfFour })
})
