/** Shares parts out among other threads. The main one takes those for which the others have no room. */
import { Worker } from "node:worker_threads"
import * as Effect from "effect/Effect"
import type { DecodedPart, Part } from "../../batch/parts/Part.js"
import type { RowText } from "../../report/acceptedRows.js"
import { messageOf, UsageError } from "../terminal/UsageError.js"
import type { Assignment, PartWork } from "./partWork.js"

type Answer = DecodedPart<RowText> | undefined

interface Thread {
  readonly worker: Worker
  /** For each answer that it owes, in order. The first says that it is ready. */
  readonly waiting: Array<(answer: Answer) => void>
  isReady: boolean
}

/** Enough that a thread has work left while the main one decodes a part of its own. */
export const PARTS_A_THREAD = 4

export class Threads {
  readonly #threads: Array<Thread> = []
  readonly #work: PartWork
  #fault: UsageError | undefined

  constructor(work: PartWork) {
    this.#work = work
  }

  start(count: number, assignment: Assignment): void {
    while (this.#threads.length < count) {
      const worker = new Worker(new URL("worker.js", import.meta.url), { workerData: assignment })
      const thread: Thread = { worker, waiting: [() => (thread.isReady = true)], isReady: false }
      const fail = (cause: string) => {
        this.#fault ??= new UsageError(`A thread has stopped: ${cause}. To run without extra threads, give --jobs 1`)
        for (const answer of thread.waiting.splice(0)) answer(undefined)
      }
      worker.on("message", (answer: Answer) => thread.waiting.shift()?.(answer))
      worker.on("error", (error) => fail(messageOf(error)))
      worker.on("exit", (status) => fail(`its exit status is ${status}`))
      this.#threads.push(thread)
    }
  }

  decode(part: Part): Effect.Effect<DecodedPart<RowText>, unknown> {
    const here = Effect.suspend((): Effect.Effect<DecodedPart<RowText>, unknown> =>
      this.#fault ? Effect.fail(this.#fault) : this.#work(part)
    )
    return Effect.suspend(() => {
      const [thread] = this.#threads
        .filter(({ isReady, waiting }) => isReady && waiting.length < PARTS_A_THREAD)
        .sort((a, b) => a.waiting.length - b.waiting.length)
      if (thread === undefined || this.#fault) return here
      const answer = new Promise<Answer>((resolve) => thread.waiting.push(resolve))
      // oxlint-disable-next-line unicorn/require-post-message-target-origin
      thread.worker.postMessage(part)
      return Effect.flatMap(
        Effect.promise(() => answer),
        (decoded) => (decoded === undefined ? here : Effect.succeed(decoded))
      )
    })
  }

  async stop(): Promise<void> {
    await Promise.all(this.#threads.map(({ worker }) => worker.terminate()))
  }
}
