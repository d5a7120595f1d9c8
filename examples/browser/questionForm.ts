// Asks how the file's dates and numbers are written. The form opens by itself when a cell waits for an answer.
import type * as Batch from "effect-primitives/batch"
import { element, find, shortened } from "./dom.js"
import { type Answers, questions } from "./questions.js"

const PROVEN = { dmy: "the day first", mdy: "the month first", ".": "a decimal point", ",": "a decimal comma" }

/** An answer overrules what a column has proven, so the person must see that first. */
const provenText = ({ columns }: Batch.Layout, option: keyof Answers): string =>
  columns
    .flatMap((column) => {
      const proven = option === "pivotYear" ? undefined : column[option]
      return proven === undefined ? [] : `The column “${shortened(column.name)}” has ${PROVEN[proven]}.`
    })
    .join(" ")

export interface Asking {
  readonly layout: Batch.Layout
  /** For each question, the first cell that waits for its answer. */
  readonly waiting: ReadonlyArray<Batch.Issue | undefined>
  readonly answers: Answers
  readonly onAnswers: (answers: Answers) => void
}

export const showQuestions = ({ answers, layout, onAnswers, waiting }: Asking): void => {
  const fields = questions.map(({ choices, label, option }, index) => {
    const cell = waiting[index]
    const plea = cell && `Please choose. The file has “${shortened(cell.value ?? "")}” on line ${cell.line}.`
    const select = element("select", { id: option }, new Option("Only where the file makes it clear"))
    select.append(...choices.map(([answer, text]) => new Option(text, text, false, answer === answers[option])))
    const prompt = element("p", { className: "bad" }, plea ?? "")
    const proven = element("p", { className: "soft" }, provenText(layout, option))
    const notes = element("div", { id: `${option}-notes` }, prompt, proven)
    select.setAttribute("aria-describedby", notes.id)
    const box = element("div", { className: "cell" }, element("label", { htmlFor: option }, label), select, notes)
    return { select, box }
  })
  find("#questions").replaceChildren(...fields.map(({ box }) => box))
  find<HTMLDetailsElement>("#spelling").open = waiting.some((cell) => cell !== undefined)
  find("#spelling form").onsubmit = (event) => {
    event.preventDefault()
    const given = questions.flatMap(({ choices, option }, index) => {
      const choice = choices[fields[index]!.select.selectedIndex - 1]
      return choice === undefined ? [] : [[option, choice[0]]]
    })
    onAnswers(Object.fromEntries(given))
  }
}
