/** Options are declared as data, so that `with` can refuse a wrong one and the CLI can list them. */
import type { DecimalMark } from "./numberText.js"

export interface OptionSpec<A> {
  readonly description: string
  /** The accepted values, in words. */
  readonly expected: string
  /** The setting in its canonical form, or `undefined` if it is not accepted. */
  readonly read: (given: unknown) => A | undefined
  /** The option that this is another name for. The setting is kept under that name. */
  readonly sameAs?: string
}

export type OptionSpecs<Options> = { readonly [K in keyof Options]-?: OptionSpec<NonNullable<Options[K]>> }

/** The options of a type that has none. */
export type NoOptions = Readonly<Record<string, never>>

export const flagOption = (description: string): OptionSpec<boolean> => ({
  description,
  expected: "true or false",
  read: (given) => (typeof given === "boolean" ? given : undefined)
})

export const choiceOption = <const A extends string | number>(
  description: string,
  choices: ReadonlyArray<A>
): OptionSpec<A> => ({
  description,
  expected: choices.map((choice) => JSON.stringify(choice)).join(" or "),
  read: (given) => choices.find((choice) => choice === given)
})

export const integerOption = (description: string, min: number, max: number): OptionSpec<number> => ({
  description,
  expected: `a whole number from ${min} to ${max}`,
  read: (given) =>
    typeof given === "number" && Number.isInteger(given) && given >= min && given <= max ? given : undefined
})

/** An option whose setting is a value of another type, such as a country or a date. */
export const valueOption = <A>(
  description: string,
  expected: string,
  type: { readonly parse: (input: unknown) => { readonly _tag: string; readonly success?: A } }
): OptionSpec<A> => ({ description, expected, read: (given) => type.parse(given).success })

/** The option of every type that reads a number from text. */
export interface DecimalOptions {
  /**
   * The decimal mark. Without this option, the text decides, so `1,5` and `1.5` are the same number, and `1,234` is
   * `Ambiguous`. The dot in `1.234` is normally read as a decimal mark, but `Money` and imports can refuse it as
   * `Ambiguous` too.
   */
  readonly decimal?: DecimalMark | undefined
}

export const decimalOption: OptionSpec<DecimalMark> = /* @__PURE__ */ choiceOption("The decimal mark", [".", ","])

/** Lays the given options over the current ones. A wrong option is a mistake in the program, so it throws. */
export const mergeOptions = (
  typeName: string,
  specs: Readonly<Record<string, OptionSpec<unknown>>>,
  current: object,
  given: object
): Record<string, unknown> => {
  const merged: Record<string, unknown> = { ...current }
  const settled = new Set<string>()
  for (const [key, setting] of Object.entries(given)) {
    const spec = Object.hasOwn(specs, key) ? specs[key] : undefined
    if (spec === undefined) {
      throw new TypeError(`${typeName} has no option "${key}"; it has ${Object.keys(specs).join(", ") || "none"}`)
    }
    const name = spec.sameAs ?? key
    const value = setting === undefined ? undefined : spec.read(setting)
    if (value === undefined && setting !== undefined) {
      throw new TypeError(`The option "${key}" of ${typeName} must be ${spec.expected}`)
    }
    if (value === undefined) {
      if (!settled.has(name)) delete merged[name]
    } else if (settled.has(name) && merged[name] !== value) {
      throw new TypeError(`The option "${name}" of ${typeName} was given under two names, with different settings`)
    } else {
      merged[name] = value
      settled.add(name)
    }
  }
  return merged
}
