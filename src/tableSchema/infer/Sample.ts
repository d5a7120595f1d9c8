import type { Spelling } from "../../batch/api/Options.js"

/** The start of one column. */
export interface Sample extends Spelling {
  readonly name: string
  /** The header's words, in lower case and with single spaces. */
  readonly words: string
  /** The cells that are not blank, trimmed. */
  readonly values: ReadonlyArray<string>
  /** The record that each value is from. */
  readonly records: ReadonlyArray<ReadonlyArray<string>>
  readonly isJson: boolean
  /** Whether the import will take `1.500` for one and a half without a proof. */
  readonly trustsDot: boolean
  readonly thisYear: number
}

// A file has mistakes in it, so a type need not fit every value. The weaker the clue, the more it must fit.
export const HALF = 0.5
export const MOST = 0.75
export const NEARLY_ALL = 0.95

/** The values that fail the test, or `undefined` if less than this share of them passes. */
export const failures = (
  values: ReadonlyArray<string>,
  share: number,
  test: (value: string, index: number) => boolean
): Array<string> | undefined => {
  const failed: Array<string> = []
  const isWithin = (value: string, index: number) =>
    test(value, index) || failed.push(value) <= values.length * (1 - share)
  return values.length > 0 && values.every(isWithin) ? failed : undefined
}

export const wordsOf = (header: string): string =>
  header
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim()
    .toLowerCase()
