import { HumanName } from "../primitives/contact/HumanName.js"
import { defineModel } from "../schema/model/defineModel.js"
import { type Optional, optional } from "../schema/model/field.js"
import type { FieldValues, Model, ModelBrand } from "../schema/model/Model.js"
import type { NoOptions } from "../schema/options.js"

/** The fields of {@link PersonName}. */
export type PersonNameFields = {
  readonly firstName: typeof HumanName
  readonly middleName: Optional<typeof HumanName>
  readonly lastName: typeof HumanName
}

/** A person's first and last name, with an optional middle name. */
export interface PersonName extends FieldValues<PersonNameFields>, ModelBrand<"PersonName"> {}

/** The functions of {@link PersonName}. */
export interface PersonNameFacts {
  /** Writes the names in order, as in `John Michael Doe`. */
  readonly fullName: (self: PersonName) => string
  /** Writes the last name first, as in `Doe, John Michael`. */
  readonly formalName: (self: PersonName) => string
  /** Writes the first letter of each field, as in `J.M.D.` */
  readonly initials: (self: PersonName) => string
  /** The same as `fullName`. */
  readonly format: (self: PersonName) => string
}

const givenNames = ({ firstName, middleName }: PersonName): Array<string> =>
  middleName === undefined ? [firstName] : [firstName, middleName]

const fullName = (self: PersonName): string => [...givenNames(self), self.lastName].join(" ")

// A letter keeps its marks. Modifier letters, such as the okina, are no initials.
const initialOf = (name: string): string => {
  const [letter] = /[^\P{L}\p{Lm}]\p{M}*/u.exec(name) ?? /\p{L}/u.exec(name)!
  // Georgian has capitals, but only for whole headings.
  return /\p{Changes_When_Titlecased}/u.test(letter) ? letter.toUpperCase() : letter
}

/**
 * A person's first name, optional middle name and last name. For people who have only one name, use {@link HumanName}.
 *
 * ```ts
 * import { PersonName } from "effect-primitives"
 *
 * const name = PersonName.parseUnsafe({ firstName: "John", middleName: "Michael", lastName: "Doe" })
 * PersonName.formalName(name) // => "Doe, John Michael"
 * ```
 */
export const PersonName: Model<PersonName, PersonNameFields, NoOptions, PersonNameFacts> = defineModel({
  name: "PersonName",
  description: "A person's name",
  examples: [
    { firstName: "John", middleName: "Michael", lastName: "Doe" },
    { firstName: "Mary Ann", lastName: "Øst" }
  ],
  fields: () => ({ firstName: HumanName, middleName: optional(HumanName), lastName: HumanName }),
  facts: () => ({
    fullName,
    formalName: (self) => `${self.lastName}, ${givenNames(self).join(" ")}`,
    initials: (self) => `${[...givenNames(self), self.lastName].map(initialOf).join(".")}.`,
    format: fullName
  })
})
