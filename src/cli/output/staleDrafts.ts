/** A run that is killed outright cannot remove its drafts, so the next run for the same file does. */
import { createHash } from "node:crypto"
import { readdirSync, rmSync } from "node:fs"
import { hostname } from "node:os"
import { basename, dirname, join } from "node:path"
import { codeOf } from "../terminal/UsageError.js"

const startOf = (target: string): string => `.${basename(target).slice(0, 50)}.`

/** A process id means nothing on another machine that shares the folder. */
const machine = (): string => createHash("sha256").update(hostname()).digest("hex").slice(0, 8)

export const draftPath = (target: string): string =>
  join(dirname(target), `${startOf(target)}${process.pid}-${Math.random().toString(36).slice(2)}-${machine()}.tmp`)

const isRunning = (pid: number): boolean => {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) !== "ESRCH"
  }
}

export const removeStaleDrafts = (target: string): void => {
  const [folder, start] = [dirname(target), startOf(target)]
  try {
    for (const name of readdirSync(folder)) {
      // The drafts of version 0.1 name no machine.
      const [, pid, owner = machine()] =
        (name.startsWith(start) && /^(\d+)-[a-z\d]+(?:-([a-f\d]{8}))?\.tmp$/.exec(name.slice(start.length))) || []
      if (pid !== undefined && owner === machine() && !isRunning(Number(pid)))
        rmSync(join(folder, name), { force: true })
    }
  } catch {
    // A folder that cannot be listed, or another user's draft, is no reason to stop.
  }
}
