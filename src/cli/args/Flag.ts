/** A flag, and how it reads each kind of value from text. */
import type { Notation } from "../../batch/api/optionKinds.js"
import * as locales from "../../locales/index.js"
import { UsageError } from "../terminal/UsageError.js"

export interface FlagValue<A> {
  /** The value's name in the help. A flag without one is a switch. */
  readonly label?: string
  readonly isRepeatable?: boolean
  /** Gets every value that the flag was given. It throws the end of a sentence that starts with the flag. */
  readonly read: (given: ReadonlyArray<string>) => A
}

export interface Flag<A> extends FlagValue<A> {
  readonly short?: string
  readonly help: string
}

export type Flags<O> = { readonly [K in keyof O]-?: Flag<NonNullable<O[K]>> }

export const flagName = (option: string): string => option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)

export const toggle: FlagValue<boolean> = {
  read: (given) => {
    if (given.every((one) => /^(?:true|false|)$/.test(one))) return given.at(-1) !== "false"
    throw new UsageError("takes no value but =true or =false")
  }
}

export const single = <A>(label: string, read: (text: string) => A): FlagValue<A> => ({
  label,
  read: (given) => {
    if (given.length > 1) throw new UsageError("can be given only once")
    return read(given[0]!)
  }
})

export const repeated = <A>(label: string, read: (text: string) => A): FlagValue<ReadonlyArray<A>> => ({
  label,
  isRepeatable: true,
  read: (given) => given.map(read)
})

export const choice = <const A extends string | number>(choices: ReadonlyArray<A>): FlagValue<A> =>
  single(choices.join("|"), (given) => {
    const chosen = choices.find((one) => String(one) === given.toLowerCase())
    if (chosen !== undefined) return chosen
    throw new UsageError(`must be ${choices.map((one) => `"${one}"`).join(" or ")}, not "${given}"`)
  })

export const wholeNumber = (given: string): number => {
  if (/^\d{1,15}$/.test(given)) return Number(given)
  throw new UsageError(`needs a whole number, not "${given}"`)
}

export const limit = (given: string): number => (/^(?:none|infinity)$/i.test(given) ? Infinity : wholeNumber(given))

const byField = (each: FlagValue<unknown>): FlagValue<object> => ({
  label: `FIELD=${each.label}`,
  isRepeatable: true,
  read: (given) => {
    const values = new Map<string, Array<string>>()
    for (const pair of given) {
      const at = pair.indexOf("=")
      if (at < 1) throw new UsageError(`needs a field, "=" and a value, not "${pair}"`)
      const field = pair.slice(0, at)
      if (values.has(field) && !each.isRepeatable) throw new UsageError("can name a field only once")
      values.set(field, [...(values.get(field) ?? []), pair.slice(at + 1)])
    }
    return Object.fromEntries([...values].map(([field, own]) => [field, each.read(own)]))
  }
})

const language = (): FlagValue<unknown> => {
  const byName = new Map(Object.entries(locales))
  const name = choice([...byName.keys()])
  return { ...name, read: (given) => byName.get(name.read(given)) }
}

export const valueOf = (notation: Notation): FlagValue<unknown> => {
  switch (notation.form) {
    case "switch":
      return toggle
    case "language":
      return language()
    case "choice":
      return choice(notation.choices)
    case "byField":
      return byField(valueOf(notation.each))
    case "text":
      return single(notation.label, String)
    case "delimiter":
      return single(notation.label, (given) => given.replace(/^(?:tab|\\t)$/i, "\t"))
    case "characterOrNone":
      return single(notation.label, (given) => !/^(?:none|false|)$/i.test(given) && given)
    case "count":
      return single(notation.label, wholeNumber)
    case "limit":
      return single(notation.label, limit)
    case "texts":
      return repeated(notation.label, String)
    case "lists":
      return repeated(notation.label, (given) => given.split(",").map((field) => field.trim()))
  }
}
