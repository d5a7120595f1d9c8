/** Checks the options before any byte is read, and fills in the limits. */
import { importError } from "./ImportError.js"
import { optionSubject, say } from "./Message.js"
import type { Limits, Options, PreviewOptions } from "./Options.js"
import { ALL_OPTIONS, type OptionEntry } from "./optionTable.js"

export type ImportSettings = Options &
  PreviewOptions & { readonly [K in keyof Limits | "maxIssues" | "maxKeyMemory"]-?: number } & {
    /** The positions that the `columns` option names. */
    readonly positions: ReadonlySet<unknown>
  }

/** Each option under its main name, with its default. */
const checked = (options: object): ImportSettings => {
  const known = new Map<string, OptionEntry>(Object.entries(ALL_OPTIONS))
  const settings: Record<string, unknown> = {}
  for (const [name, given] of Object.entries(options)) {
    if (!known.has(name)) throw importError("InvalidOption", `An import has no option "${name}"`)
    if (given === undefined) continue
    const { kind, sameAs = name } = known.get(name)!
    if (!kind.holds(given)) throw importError("InvalidOption", say`${optionSubject(name)} must be ${kind.expected}`)
    if ((settings[sameAs] ??= given) !== given) {
      const other = Object.keys(options).find((each) => known.get(each)?.sameAs === sameAs)
      throw importError(
        "InvalidOption",
        `The options "${sameAs}" and "${other}" are two names for one option, so they must not differ`
      )
    }
  }
  for (const [name, { fallback }] of known) settings[name] ??= fallback
  return settings as unknown as ImportSettings
}

export const settingsOf = (options: Options & PreviewOptions): ImportSettings => {
  const settings = checked(options)
  const { columns = {}, format, quote } = settings
  const delimiter = settings.delimiter ?? (format === "tsv" ? "\t" : undefined)
  // A quote that escapes itself is doubled, which is always understood.
  const escape = settings.escape === (quote ?? '"') ? false : settings.escape
  if (delimiter !== undefined && (quote === delimiter || escape === delimiter)) {
    const subject = optionSubject(quote === delimiter ? "quote" : "escape")
    throw importError("InvalidOption", say`${subject} must not be the delimiter`)
  }
  return { ...settings, delimiter, escape, positions: new Set(Object.values(columns)) }
}

/** A rejects file follows RFC 4180 and starts with its header, whatever the options said about the original. */
export const forRejectsFile = (settings: ImportSettings): ImportSettings => ({
  ...settings,
  quote: '"',
  escape: false,
  skipInitialSpace: false,
  header: undefined,
  comment: undefined,
  skipLines: undefined,
  skipFooter: undefined
})
