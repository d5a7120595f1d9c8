/** Two ways to remove a draft if the process ends before its work does. */
import { spawn } from "node:child_process"
import { rmSync } from "node:fs"
import type { Socket } from "node:net"
import { resolve } from "node:path"

/** Call it before the draft is made. It returns the function that calls the removal off. */
export type RemoveAtExit = (draft: string) => () => void

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const

const drafts = new Set<string>()

const removeAll = () => {
  for (const draft of drafts) rmSync(draft, { force: true })
}

const stop = (signal: NodeJS.Signals) => {
  removeAll()
  listen("off")
  process.kill(process.pid, signal)
}

const listen = (how: "on" | "off"): void => {
  process[how]("exit", removeAll)
  for (const signal of SIGNALS) process[how](signal, stop)
}

/** The draft is gone before the process is. But a handler waits for the row in hand, and the signal waits with it. */
export const bySignalHandler: RemoveAtExit = (draft) => {
  if (drafts.size === 0) listen("on")
  drafts.add(draft)
  return () => {
    if (drafts.delete(draft) && drafts.size === 0) listen("off")
  }
}

const JANITOR = `
for (const signal of ${JSON.stringify(SIGNALS)}) process.on(signal, () => {})
const { unlinkSync } = require("node:fs")
let lines = ""
process.stdin.setEncoding("utf8").on("data", (text) => (lines += text)).on("close", () => {
  for (const line of lines.split("\\n")) try { unlinkSync(JSON.parse(line)) } catch {}
})`

let janitor: Socket | undefined

const startJanitor = (): Socket => {
  const child = spawn(process.execPath, ["-e", JANITOR], {
    // With our standard error, so that whoever waits for that to close also waits for the cleaning.
    stdio: ["pipe", "ignore", "inherit"],
    detached: true,
    windowsHide: true,
    env: { ...process.env, NODE_OPTIONS: "", NODE_EXTRA_CA_CERTS: "" }
  })
  // Without a janitor, a draft stays until the next run for its file.
  child.on("error", () => {}).unref()
  return (child.stdin as Socket).on("error", () => {}).unref()
}

/**
 * For checks that may never return. Signals are left to end the process at once, and a small second process removes the
 * draft a moment later, when its input closes. No other file has a draft's name, so there is nothing to call off.
 */
export const byJanitor: RemoveAtExit = (draft) => {
  try {
    ;(janitor ??= startJanitor()).write(`${JSON.stringify(resolve(draft))}\n`)
  } catch {
    // Node's permission model may forbid another process.
  }
  return () => {}
}
