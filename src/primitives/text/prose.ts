/** The rules that names, places and address lines share: one tidy line of limited length, in any script. */
import { tidy } from "../../schema/pastedText.js"
import { reject, type Rejection } from "../../schema/Rejection.js"

interface ProseRules {
  /** What the text is, to start a sentence: "A city". */
  readonly subject: string
  /** In Unicode code points. */
  readonly limit: number
  /** Matches only text that `tidy` leaves alone and `check` passes. It saves most input from both. */
  readonly ordinary: RegExp
  /** The message for tidy text that the type refuses. */
  readonly check: (text: string) => string | undefined
}

/** Words in the Latin letters of European languages, with one space, hyphen or apostrophe between them. */
export const LATIN_WORDS: RegExp = /^[A-Za-zÀ-ÖØ-öø-ž]+(?:[ '-][A-Za-zÀ-ÖØ-öø-ž]+)*$/

const BREAK_OR_CONTROL = /[\p{Cc}\p{Zl}\p{Zp}]/u
const DAMAGED = /[\p{Cs}\uFFFD]/u
// The Hangul fillers count as letters, but show nothing.
const LETTER = /[^\P{L}\p{Default_Ignorable_Code_Point}]/u
const DIGIT = /\p{N}/u
const HTML_TAG = /<\/[a-z]+\d?>|<br ?\/?>/i
const FORMULA_ERROR = /^#(?:N\/A|NAME\?|(?:DIV\/0|NULL|NUM|REF|SPILL|VALUE)!)$/

export const hasLetter = (text: string): boolean => LETTER.test(text)

export const hasLetterOrDigit = (text: string): boolean => LETTER.test(text) || DIGIT.test(text)

/** Whether the text holds an email address or a URL, as it does when columns have slipped. */
export const hasOnlineAddress = (text: string): boolean => /:\/\/|\bwww\.\w|\S@[^\s@.]+\.\p{L}{2}/iu.test(text)

export const proseReader =
  ({ check, limit, ordinary, subject }: ProseRules) =>
  (input: string): string | Rejection => {
    if (input.length <= limit && ordinary.test(input)) return input
    const text = tidy(input)
    const length = text.length > limit ? Array.from(text).length : text.length
    if (length > limit) {
      return reject("InvalidLength", `${subject} has at most ${limit} characters; this one has ${length}`, {
        max: limit,
        length
      })
    }
    if (FORMULA_ERROR.test(text))
      return reject("InvalidFormat", "This is an error from a spreadsheet formula, not a value")
    if (HTML_TAG.test(text)) return reject("InvalidFormat", `${subject} is plain text, without HTML tags`)
    const fault = BREAK_OR_CONTROL.test(text)
      ? `${subject} is one line, without control characters`
      : DAMAGED.test(text)
        ? "A character of this text is damaged; it may have been saved or read in the wrong encoding"
        : check(text)
    return fault === undefined ? text : reject("InvalidFormat", fault)
  }
