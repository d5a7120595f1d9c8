/** A thread of `check`. It says when it is ready, and then answers each part in turn. */
import { parentPort, workerData } from "node:worker_threads"
import * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import type { Part } from "../../batch/parts/Part.js"
import { keyBudget, KeyStore } from "../../batch/rows/KeyStore.js"
import * as locales from "../../locales/index.js"
import { compile } from "../../schema/model/compile.js"
import { specOf } from "../../tableSchema/Spec.js"
import { shareCopiesWith } from "../spec/copies.js"
import { loadSpec } from "../spec/loadSpec.js"
import { quickTypes } from "../spec/quickTypes.js"
import { type Assignment, partWork } from "./partWork.js"

const { foreignKeys, localeName, options, spec, style } = workerData as Assignment

const loadSchema = async (): Promise<Schema.Top> => {
  if (typeof spec !== "string") {
    const keys = new Map(foreignKeys.map(([key, contents]) => [key, new KeyStore(keyBudget(0), contents)]))
    return (await specOf({ descriptor: spec, notices: [], types: await quickTypes(spec) }, keys)).schema
  }
  shareCopiesWith(spec)
  return (await loadSpec(spec)) as Schema.Top
}

const locale = new Map(Object.entries(locales)).get(localeName!)
const work = partWork(compile(await loadSchema()), { ...options, locale }, style)
// oxlint-disable-next-line unicorn/require-post-message-target-origin
const send = (message: unknown) => parentPort!.postMessage(message)

// A part that fails here is answered with nothing. The main thread then decodes it, and so meets the fault itself.
let last = Promise.resolve()
parentPort!.on("message", (part: Part) => {
  last = last.then(() => Effect.runPromise(work(part))).then(send, () => send(undefined))
})
send(undefined)
