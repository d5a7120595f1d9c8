// What the library will not guess, as questions that a person can answer.
import type { IssueDetails } from "effect-primitives"
import type * as Batch from "effect-primitives/batch"

export type Answers = Pick<Batch.Options, "dateOrder" | "decimal" | "pivotYear">

interface Question {
  readonly option: keyof Answers
  readonly label: string
  /** The message of a cell that waits for the answer. */
  readonly message: string
  readonly choices: ReadonlyArray<readonly [answer: string | number, label: string]>
}

export const questions: ReadonlyArray<Question> = [
  {
    option: "dateOrder",
    label: "Order of dates",
    message: "The order of day and month is unclear. Choose it above the rows, or write the date as 2025-12-31.",
    choices: [
      ["dmy", "Day first: 03/04 is 3 April"],
      ["mdy", "Month first: 03/04 is March 4"]
    ]
  },
  {
    option: "decimal",
    label: "Decimal mark",
    message: "The mark may stand for decimals or for thousands. Choose the decimal mark above the rows.",
    choices: [
      [".", "Point: 1,234.50"],
      [",", "Comma: 1.234,50"]
    ]
  },
  {
    option: "pivotYear",
    label: "Years of two digits",
    message: "The century is unclear. Choose it above the rows, or write all four digits of the year.",
    choices: [
      [2000, "From 2000 to 2099"],
      [1950, "From 1950 to 2049"],
      [1930, "From 1930 to 2029"]
    ]
  }
]

/** The library's own messages name an option, which means nothing to the person at the page. */
export const ambiguousMessage = ({ example, option }: IssueDetails): string =>
  questions.find((question) => question.option === option)?.message ??
  `This can be read in more than one way. Write it out in full${example === undefined ? "" : `, as in ${example}`}.`
