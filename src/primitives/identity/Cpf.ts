import type { Brand } from "effect/Brand"
import type { NoOptions } from "../../schema/options.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject } from "../../schema/Rejection.js"
import { passesBrazilian } from "../text/checkDigits.js"
import { fixedCodeReader } from "../text/fixedCode.js"

/** The tax number of a person in Brazil, as eleven digits. */
export type Cpf = string & Brand<"Cpf">

/** The functions of {@link Cpf}. */
export interface CpfFacts {
  /** Writes the number with its separators, as in `123.456.789-09`. */
  readonly format: (self: Cpf) => string
  /** Hides the first three and the last two digits, as in `***.456.789-**`. */
  readonly mask: (self: Cpf) => string
}

const readCpf = fixedCodeReader({
  subject: "A CPF",
  length: 11,
  pattern: /^\d{11}$/,
  shape: "only digits, with dots and a hyphen between its groups",
  passes: (cpf) => passesBrazilian(cpf, 11),
  // These pass the check, so people type them to get past a form.
  rejectUnissued: (cpf) =>
    /^(\d)\1+$/.test(cpf) ? reject("NotAllowed", "A CPF cannot be one digit repeated") : undefined
})

/**
 * The tax number of a person in Brazil. It has eleven digits, of which the last two are check digits. They are
 * calculated as in python-stdnum 2.2. The number is a secret, so imports mask it.
 *
 * The error codes are `InvalidFormat`, `InvalidLength`, `InvalidChecksum`, `NotAllowed` (one digit repeated) and
 * `DigitsLost`.
 *
 * ```ts
 * import { Cpf } from "effect-primitives"
 *
 * Cpf.mask(Cpf.parseUnsafe("123.456.789-09")) // => "***.456.789-**"
 * ```
 */
export const Cpf: Primitive<Cpf, string, NoOptions, CpfFacts> = textPrimitive({
  name: "Cpf",
  description: "The tax number of a person in Brazil",
  examples: ["12345678909"],
  secret: true,
  reader: () => readCpf,
  facts: () => ({
    format: (self) => self.replace(/^(...)(...)(...)/, "$1.$2.$3-"),
    mask: (self) => `***.${self.slice(3, 6)}.${self.slice(6, 9)}-**`
  })
})
