import type { Brand } from "effect/Brand"
import type { NoOptions } from "../../schema/options.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { reject } from "../../schema/Rejection.js"
import { passesBrazilian } from "../text/checkDigits.js"
import { fixedCodeReader } from "../text/fixedCode.js"

/** The tax number of a Brazilian company, in upper case and without separators. */
export type Cnpj = string & Brand<"Cnpj">

/** The functions of {@link Cnpj}. */
export interface CnpjFacts {
  /** The first eight characters, which all branches of a company share. */
  readonly root: (self: Cnpj) => string
  /** The number of the branch: characters 9 to 12. */
  readonly branch: (self: Cnpj) => string
  /** Writes the number with its separators, as in `11.222.333/0001-81`. */
  readonly format: (self: Cnpj) => string
}

const readCnpj = fixedCodeReader({
  subject: "A CNPJ",
  length: 14,
  pattern: /^[A-Z\d]{12}\d\d$/,
  shape: "12 letters or digits and two check digits",
  passes: (cnpj) => passesBrazilian(cnpj, 9),
  rejectUnissued: (cnpj) => (/^0{12}/.test(cnpj) ? reject("NotAllowed", "A CNPJ cannot be all zeros") : undefined)
})

/**
 * The tax number of a Brazilian company. It has 12 characters and two check digits. The 12 may include letters, as in
 * the numbers that Brazil has issued since July 2026. For a person's number, use `Cpf`.
 *
 * The error codes are `InvalidFormat`, `InvalidLength`, `InvalidChecksum`, `NotAllowed` (all zeros) and `DigitsLost`.
 *
 * ```ts
 * import { Cnpj } from "effect-primitives"
 *
 * Cnpj.parseUnsafe("12.abc.345/01de-35") // => "12ABC34501DE35"
 * ```
 */
export const Cnpj: Primitive<Cnpj, string, NoOptions, CnpjFacts> = textPrimitive({
  name: "Cnpj",
  description: "The tax number of a Brazilian company",
  examples: ["11222333000181", "12ABC34501DE35"],
  reader: () => readCnpj,
  facts: () => ({
    root: (self) => self.slice(0, 8),
    branch: (self) => self.slice(8, 12),
    format: (self) => self.replace(/^(..)(...)(...)(....)/, "$1.$2.$3/$4-")
  })
})
