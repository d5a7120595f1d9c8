// Leads from a file to its columns and on to its rows, and holds all that the person has entered.
import type * as Batch from "effect-primitives/batch"
import { Background } from "./Background.js"
import { counted, find } from "./dom.js"
import { showMatches } from "./matchStep.js"
import { showRows } from "./mendStep.js"
import type { Answers } from "./questions.js"
import type { Progress } from "./worker/CheckedFile.js"
import type { Reading, Table } from "./worker/inspect.js"

interface Work {
  readonly name: string
  readonly file: Blob
  table: Table
  answers: Answers
  /** By record. They outlive a change of the matches or the answers, because each check applies them again. */
  readonly edits: Map<number, Batch.Edit>
}

const chooser = find<HTMLInputElement>("#drop input")
const invitation = find("#file-name").textContent

let work: Work | undefined
let background: Background | undefined

const showStep = (step: "progress" | "match" | "mend" | undefined) => {
  for (const id of ["progress", "match", "mend"]) find(`#${id}`).hidden = id !== step
  find("#problem").textContent = ""
  find(step === undefined ? "#drop input" : `#${step} h2`).focus()
}

const showProblem = (message: string) => {
  find("#problem").textContent = message
  find("#problem").scrollIntoView({ block: "nearest" })
}

const showProgress = ({ rows, share }: Progress) => {
  find("#progress-text").textContent = rows === 0 ? "" : `${counted(rows, "row")} checked`
  if (share === undefined) find("progress").removeAttribute("value")
  else find<HTMLProgressElement>("progress").value = share
}

/** Each long task gets a worker of its own, and ends the one before it. */
const startTask = (): Background => {
  background?.stop()
  showStep("progress")
  showProgress({ rows: 0, share: undefined })
  return (background = new Background(showProgress))
}

const mayDropEdits = () =>
  !work?.edits.size || confirm(`Your changes to ${counted(work.edits.size, "row")} will be lost. Do you want to go on?`)

/** This is also where a task that fails or is stopped leads, with the last file that could be read. */
const match = () => {
  background?.stop()
  const current = work
  find("#file-name").textContent = current?.name ?? invitation
  if (current === undefined) return showStep(undefined)
  showMatches(current.table, {
    onReading: (reading, control) => {
      if (!mayDropEdits()) return false
      void open(current.name, Promise.resolve(current.file), reading).then(() => control.focus())
      return true
    },
    onConfirm: (table) => {
      current.table = table
      void check(current)
    }
  })
  showStep("match")
}

const open = async (name: string, bytes: Promise<Blob>, reading: Reading) => {
  const task = startTask()
  find("#file-name").textContent = name
  try {
    const file = await bytes
    work = { name, file, table: await task.ask("inspect", file, reading), answers: {}, edits: new Map() }
    match()
  } catch (error) {
    if (task !== background) return
    match()
    const subject = reading.sheet === undefined ? name : `The sheet “${reading.sheet}”`
    showProblem(`${subject} cannot be read. ${(error as Error).message}`)
  }
}

const check = async (current: Work) => {
  const task = startTask()
  try {
    const found = await task.ask("check", { ...current, edits: [...current.edits.values()] })
    await showRows({
      ...current,
      ...found,
      background: task,
      onProblem: showProblem,
      onAnswers: (answers) => {
        current.answers = answers
        void check(current)
      }
    })
    showStep("mend")
  } catch (error) {
    match()
    showProblem(`${current.name} cannot be checked. ${(error as Error).message}`)
  }
}

const take = (files: ArrayLike<File>) => {
  const file = files[0]
  if (files.length > 1) return showProblem("Please drop one file at a time.")
  if (file === undefined || !mayDropEdits()) return
  // A copy, because a file that is saved again meanwhile can no longer be read.
  const copy = file.arrayBuffer().then((bytes) => new Blob([bytes]))
  void open(file.name, copy, {})
}

chooser.addEventListener("change", () => {
  take(chooser.files ?? [])
  // Otherwise the same file could not be chosen twice.
  chooser.value = ""
})

// The whole page takes a file, or a near miss would make the browser leave the page to show it.
for (const type of ["dragover", "dragleave", "drop"] as const) {
  document.addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return
    event.preventDefault()
    find("#drop").classList.toggle("over", type === "dragover")
    if (type === "drop") take(event.dataTransfer.files)
  })
}

find("#stop").onclick = find("#back").onclick = match

addEventListener("beforeunload", (event) => {
  if (work?.edits.size) event.preventDefault()
})
