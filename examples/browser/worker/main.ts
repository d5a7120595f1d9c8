// The worker's entry. It does one task at a time, so a download holds every correction that was typed before it.
import type * as Batch from "effect-primitives/batch"
import { CheckedFile, type Job, type Paging, type Progress } from "./CheckedFile.js"
import { downloads } from "./downloads.js"
import { inspect } from "./inspect.js"

export type Tasks = typeof tasks
export type Reply = { result: unknown } | { error: string } | { progress: Progress }

const reply = (message: Reply) => postMessage(message)

let checked: CheckedFile

const tasks = {
  inspect,
  check: async (job: Job) => {
    checked = new CheckedFile(job)
    await checked.read((progress) => reply({ progress }))
    await checked.mend(job.edits)
    return { layout: checked.layout, notices: checked.notices, waiting: checked.waitingCells() }
  },
  view: async (paging: Paging, edits: ReadonlyArray<Batch.Edit>) => {
    await checked.mend(edits)
    return checked.view(paging)
  },
  download: (kind: keyof typeof downloads) => downloads[kind](checked)
}

let queue = Promise.resolve()

onmessage = ({ data: { input, name } }: MessageEvent<{ name: keyof Tasks; input: Array<never> }>) => {
  const task: (...input: Array<never>) => unknown = tasks[name]
  queue = queue
    .then(async () => reply({ result: await task(...input) }))
    .catch((error: Error) => reply({ error: error.message }))
}
