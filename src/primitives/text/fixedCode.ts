/** The steps that identifiers of one length with a check digit share. */
import { clean, compact, rejectLostDigits } from "../../schema/pastedText.js"
import { reject, type Rejection } from "../../schema/Rejection.js"

export interface FixedCode {
  /** How a message starts: "An ISIN". */
  readonly subject: string
  readonly length: number
  readonly pattern: RegExp
  /** The pattern in words. */
  readonly shape: string
  readonly passes: (code: string) => boolean
  /** Refuses a code of the right shape that nobody issues. */
  readonly rejectUnissued?: (code: string) => Rejection | undefined
}

/** `compact`, also without the dots and slashes that stand between groups. */
export const withoutSeparators = (text: string): string => compact(text).replace(/(?<=\w)[./](?=\w)/g, "")

export const rejectChecksum = (subject: string): Rejection =>
  reject("InvalidChecksum", `The check digits of this ${subject} do not match; look for a typing mistake`)

export const fixedCodeReader =
  ({ length, passes, pattern, rejectUnissued, shape, subject }: FixedCode) =>
  (text: string): string | Rejection => {
    const code = pattern.test(text) ? text : withoutSeparators(text)
    if (pattern.test(code)) {
      return rejectUnissued?.(code) ?? (passes(code) ? code : rejectChecksum(subject.replace(/^An? /, "")))
    }
    const details = { min: length, max: length, length: code.length }
    return (
      rejectLostDigits(clean(text)) ??
      (code.length === length || /[^A-Z\d]/.test(code)
        ? reject("InvalidFormat", `${subject} has ${shape}`)
        : reject("InvalidLength", `${subject} has ${length} characters; this one has ${code.length}`, details))
    )
  }
