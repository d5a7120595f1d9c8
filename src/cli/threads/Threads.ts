/** Shares tasks out among other threads. The main one takes those for which the others have no room. */
import { setImmediate } from "node:timers/promises"
import { Worker } from "node:worker_threads"
import { messageOf, UsageError } from "../terminal/UsageError.js"
import type { Answer, Assignment, Task } from "./work.js"

/** A task that has failed gets no answer. The main thread then does it again, and so meets the fault itself. */
export type Reply = { readonly answer: Answer } | undefined

interface Order {
  readonly task: Task
  readonly resolve: (answer: Answer | Promise<Answer>) => void
}

interface Thread {
  readonly worker: Worker
  /** The tasks that it owes an answer, in order. */
  readonly orders: Array<Order>
  isReady: boolean
}

/** Enough that a thread has work left while the main one is busy. */
export const TASKS_A_THREAD = 3

export class Threads {
  readonly #threads: Array<Thread> = []
  readonly #waiting: Array<Order> = []
  #work: ((task: Task) => Promise<Answer>) | undefined
  #isBusy = false
  #fault: UsageError | undefined

  /** The threads load their code at once, which takes as long as the main one needs to get ready. */
  constructor(count: number) {
    while (this.#threads.length < count) {
      const worker = new Worker(new URL("worker.js", import.meta.url))
      const thread: Thread = { worker, orders: [], isReady: false }
      const fail = (cause: string) => {
        this.#fault ??= new UsageError(`A thread has stopped: ${cause}. To run without extra threads, give --jobs 1`)
        thread.isReady = false
        for (const { resolve, task } of thread.orders.splice(0)) resolve(this.#here(task))
      }
      worker.on("message", (reply: Reply) => {
        const order = thread.orders.shift()
        order?.resolve(reply === undefined ? this.#here(order.task) : reply.answer)
        thread.isReady = true
        this.#share()
      })
      worker.on("error", (error) => fail(messageOf(error)))
      worker.on("exit", (status) => fail(`its exit status is ${status}`))
      this.#threads.push(thread)
    }
  }

  get count(): number {
    return this.#threads.length + 1
  }

  /** `work` does in the main thread what the assignment asks of the others. */
  assign(assignment: Assignment, work: (task: Task) => Promise<Answer>): void {
    this.#work = work
    // oxlint-disable-next-line unicorn/require-post-message-target-origin
    for (const { worker } of this.#threads) worker.postMessage(assignment)
  }

  run<T extends Task>(task: T): Promise<Answer<T>> {
    return new Promise<Answer>((resolve) => {
      this.#waiting.push({ task, resolve })
      this.#share()
    }) as Promise<Answer<T>>
  }

  async stop(): Promise<void> {
    this.#waiting.length = 0
    for (const { worker } of this.#threads) worker.removeAllListeners("exit").removeAllListeners("message")
    await Promise.all(this.#threads.map(({ worker }) => worker.terminate()))
  }

  #here(task: Task): Promise<Answer> {
    return this.#fault ? Promise.reject(this.#fault) : this.#work!(task)
  }

  #share(): void {
    for (let owed = 0; owed < TASKS_A_THREAD; owed++) {
      for (const { isReady, orders, worker } of this.#threads) {
        if (!isReady || orders.length > owed || this.#waiting.length === 0) continue
        orders.push(this.#waiting.shift()!)
        // oxlint-disable-next-line unicorn/require-post-message-target-origin
        worker.postMessage(orders.at(-1)!.task)
      }
    }
    if (!this.#isBusy) void this.#help()
  }

  /** One task at a time, with a pause before each in which answers come in and the others get new tasks. */
  async #help(): Promise<void> {
    this.#isBusy = true
    while (this.#waiting.length > 0) {
      await setImmediate()
      const order = this.#waiting.shift()
      if (order === undefined) break
      const answer = this.#here(order.task)
      order.resolve(answer)
      await answer.catch(() => {})
    }
    this.#isBusy = false
  }
}
