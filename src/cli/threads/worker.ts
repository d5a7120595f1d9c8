/** A thread of `check`. Its first message is its assignment. It says when it is ready, and then answers each task in turn. */
import { on } from "node:events"
import { parentPort } from "node:worker_threads"
import * as Effect from "effect/Effect"
import type * as Schema from "effect/Schema"
import { keyBudget, KeyStore } from "../../batch/rows/KeyStore.js"
import * as locales from "../../locales/index.js"
import { compile } from "../../schema/model/compile.js"
import { specOf } from "../../tableSchema/Spec.js"
import { shareCopiesWith } from "../spec/copies.js"
import { loadSpec } from "../spec/loadSpec.js"
import { quickTypes } from "../spec/quickTypes.js"
import type { Reply } from "./Threads.js"
import { type Assignment, type Task, workOf } from "./work.js"

const messages = on(parentPort!, "message")
const [{ foreignKeys, localeName, options, spec, style }] = (await messages.next()).value as [Assignment]

const loadSchema = async (): Promise<Schema.Top> => {
  if (typeof spec !== "string") {
    const keys = new Map(foreignKeys.map(([key, contents]) => [key, new KeyStore(keyBudget(0), contents)]))
    return (await specOf({ descriptor: spec, notices: [], types: await quickTypes(spec) }, keys)).schema
  }
  shareCopiesWith(spec)
  return (await loadSpec(spec)) as Schema.Top
}

const locale = new Map(Object.entries(locales)).get(localeName!)
const work = workOf(compile(await loadSchema()), { ...options, locale }, style)

const send = (reply: Reply) => {
  const out = reply?.answer?.out
  parentPort!.postMessage(reply, out ? [out.bytes.buffer as ArrayBuffer] : [])
}

send(undefined)
for await (const [task] of messages as AsyncIterable<[Task]>) {
  const exit = await Effect.runPromiseExit(work(task))
  send(exit._tag === "Success" ? { answer: exit.value } : undefined)
}
