/**
 * The rules that passport and licence numbers share.
 *
 * A layout is a list of runs, such as `1a 7-8n`: `n` stands for digits, `a` for letters and `c` for either. A bar
 * separates the layouts of one country.
 */
import { clean, rejectLostDigits, upperCase } from "../../schema/pastedText.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { type CountryCode, countryInSentence } from "../place/CountryCode.js"
import { GAP, kindsIn, OTHER, SMALL_LETTER } from "../text/characters.js"

export type Layouts = { readonly [Country in CountryCode]?: string }

export interface DocumentKind {
  /** As in "passport number". */
  readonly noun: string
  readonly layouts: Layouts
  /** The layout where there is no country, or none is known for it. */
  readonly generalLayout: string
  /** What a number looks like, whatever its length and country, unless its layout has letters only. */
  readonly characters: RegExp
  /** The same in words. */
  readonly charactersInWords: string
  readonly separators: RegExp
}

const RUNS = {
  n: { pattern: String.raw`\d`, one: "digit", many: "digits" },
  a: { pattern: "[A-Z]", one: "letter", many: "letters" },
  c: { pattern: ".", one: "letter or digit", many: "letters or digits" }
}

const runsOf = (layout: string) =>
  layout.split(" ").map((run) => {
    const [min, max = min] = run.slice(0, -1).split("-").map(Number) as [number, number?]
    return { min, max, ...RUNS[run.at(-1) as keyof typeof RUNS] }
  })

type Runs = ReturnType<typeof runsOf>

const patternOf = (runs: Runs): string => runs.map(({ max, min, pattern }) => `${pattern}{${min},${max}}`).join("")

const inWords = (runs: Runs): string =>
  runs
    .map(({ many, max, min, one }) => `${min === max ? min : `${min} to ${max}`} ${max === 1 ? one : many}`)
    .join(", then ")

const lengthsOf = (runs: Runs): Array<number> => {
  const shortest = runs.reduce((sum, { min }) => sum + min, 0)
  const longest = runs.reduce((sum, { max }) => sum + max, 0)
  return Array.from({ length: longest - shortest + 1 }, (_, extra) => shortest + extra)
}

export const documentReader = (
  kind: DocumentKind,
  country: CountryCode | undefined
): ((text: string) => string | Rejection) => {
  const { charactersInWords, noun, separators } = kind
  const national = country && kind.layouts[country]
  const layouts = (national ?? kind.generalLayout).split("|").map(runsOf)
  const shape = new RegExp(`^(?:${layouts.map(patternOf).join("|")})$`)
  const wordLike = layouts.filter((runs) => runs.every(({ pattern }) => pattern === RUNS.a.pattern))
  const characters = new RegExp([kind.characters.source, ...wordLike.map((runs) => `^${patternOf(runs)}$`)].join("|"))
  const canonical = new RegExp(`^(?!0+$)(?=${characters.source})${shape.source}`)
  const subject = national ? `A ${noun} from ${countryInSentence(country)}` : `A ${noun}`
  const expected = `${subject} has ${layouts.map(inWords).join("; or ")}`
  const lengths = new Set(layouts.flatMap(lengthsOf))

  const checkLayout = (number: string): string | Rejection => {
    if (!lengths.has(number.length)) {
      return reject("InvalidLength", `${expected}. This one has a length of ${number.length}`, {
        length: number.length
      })
    }
    if (!shape.test(number)) return reject("InvalidFormat", expected)
    return number.startsWith("0") && /^0+$/.test(number)
      ? reject("NotAllowed", `A ${noun} cannot be all zeros`)
      : number
  }

  const isCanonical = (text: string): boolean => lengths.has(text.length) && canonical.test(text)

  const check = (number: string): string | Rejection =>
    characters.test(number) ? checkLayout(number) : reject("InvalidFormat", `A ${noun} has ${charactersInWords}`)

  return (text) => {
    if (isCanonical(text)) return text
    const kinds = kindsIn(text, 0, text.length)
    if (kinds >= OTHER) {
      const cleaned = clean(text)
      return rejectLostDigits(cleaned) ?? check(upperCase(cleaned.replace(separators, "")))
    }
    const joined = kinds & GAP ? text.replace(separators, "") : text
    const number = kinds & SMALL_LETTER ? joined.toUpperCase() : joined
    return number !== text && isCanonical(number) ? number : check(number)
  }
}

/** Fills the template that has one `#` for each character. A number that fits none is left as it is. */
export const inTemplate = (number: string, templates: ReadonlyArray<string> = []): string => {
  const template = templates.find((candidate) => candidate.split("#").length - 1 === number.length)
  let next = 0
  return template?.replaceAll("#", () => number.charAt(next++)) ?? number
}
