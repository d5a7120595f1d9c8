// The page's end of the worker, which does all the reading and checking so that the page never waits.
import type { Progress } from "./worker/CheckedFile.js"
import type { Reply, Tasks } from "./worker/main.js"

export class Background {
  readonly #worker = new Worker(new URL("worker/main.js", import.meta.url), { type: "module" })
  /** The worker answers in the order in which it was asked. */
  readonly #waiting: Array<{ resolve: (result: never) => void; reject: (error: Error) => void }> = []
  #failure: Error | undefined

  constructor(onProgress: (progress: Progress) => void) {
    this.#worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if ("progress" in data) onProgress(data.progress)
      else if ("error" in data) this.#waiting.shift()!.reject(new Error(data.error))
      else this.#waiting.shift()!.resolve(data.result as never)
    }
    this.#worker.onerror = () => {
      this.#failure = new Error("A part of this page has failed to load or has stopped. Please try again.")
      for (const { reject } of this.#waiting.splice(0)) reject(this.#failure)
    }
  }

  ask<Name extends keyof Tasks>(name: Name, ...input: Parameters<Tasks[Name]>) {
    return new Promise<Awaited<ReturnType<Tasks[Name]>>>((resolve, reject) => {
      if (this.#failure !== undefined) return reject(this.#failure)
      this.#waiting.push({ resolve, reject })
      this.#worker.postMessage({ name, input })
    })
  }

  /** No answer comes after this, so nothing of an abandoned file can reach the page. */
  stop(): void {
    this.#worker.onmessage = this.#worker.onerror = null
    this.#worker.terminate()
  }
}
