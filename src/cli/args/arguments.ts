import { parseArgs } from "node:util"
import { type Flag, flagName, type Flags } from "./Flag.js"
import { didYouMean } from "../../tableSchema/didYouMean.js"
import { messageOf, UsageError } from "../terminal/UsageError.js"

type AnyFlags = Readonly<Record<string, Flag<unknown>>>

export interface Arguments {
  readonly positionals: ReadonlyArray<string>
  /** The settings that were given for one table of flags. */
  readonly read: <O>(flags: Flags<O>) => O
}

export const parseArguments = (command: string, args: ReadonlyArray<string>, flags: AnyFlags): Arguments => {
  const options = Object.fromEntries(
    Object.entries(flags).map(([key, { label, short }]) => [
      flagName(key),
      { type: label === undefined ? ("boolean" as const) : ("string" as const), ...(short && { short }) }
    ])
  )
  // Not strict, so that the complaints can be our own and a value can start with a dash.
  const { positionals, tokens } = parseArgs({ args: [...args], options, strict: false, tokens: true })
  const given = new Map<string, Array<string>>()
  for (const token of tokens) {
    if (token.kind !== "option") continue
    const { inlineValue, name, rawName, value } = token
    if (!Object.hasOwn(options, name)) {
      const known = Object.keys(options).map((option) => `--${option}`)
      const hint = didYouMean(rawName, known) || ` See "effect-primitives ${command} --help".`
      throw new UsageError(`${command} has no flag ${rawName}.${hint}`)
    }
    if (options[name]!.type === "string" && (value === undefined || (!inlineValue && /^--?[a-z]/.test(value)))) {
      throw new UsageError(`${rawName} needs a value`)
    }
    given.set(name, [...(given.get(name) ?? []), value ?? ""])
  }

  const settings = new Map<string, unknown>()
  for (const [key, flag] of Object.entries(flags)) {
    const values = given.get(flagName(key))
    try {
      if (values !== undefined) settings.set(key, flag.read(values))
    } catch (error) {
      throw new UsageError(`--${flagName(key)} ${messageOf(error)}`)
    }
  }
  return {
    positionals,
    read: <O>(table: Flags<O>) => Object.fromEntries([...settings].filter(([key]) => key in table)) as O
  }
}
