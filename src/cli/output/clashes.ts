import { fstatSync, realpathSync, statSync } from "node:fs"
import { basename, dirname, join, resolve } from "node:path"
import { UsageError } from "../terminal/UsageError.js"
import { followed } from "./Sink.js"

/** A path, or the descriptor of a standard stream, with what it is for. */
export interface FileUse {
  readonly role: string
  readonly file: string | number | undefined
}

/** Equal for all names of one file, links included. Devices and pipes have none: nothing in them can be lost. */
const identityOf = (file: FileUse["file"]): string | undefined => {
  if (file === undefined) return undefined
  try {
    const stats =
      typeof file === "number"
        ? fstatSync(file, { bigint: true })
        : statSync(file, { bigint: true, throwIfNoEntry: false })
    if (stats !== undefined) return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined
    const path = resolve(followed(String(file)))
    return join(realpathSync(dirname(path)), basename(path))
  } catch {
    // Opening the file reports this, with its cause.
    return undefined
  }
}

/** Refuses an output that would overwrite an input or another output. */
export const refuseClashes = (inputs: ReadonlyArray<FileUse>, outputs: ReadonlyArray<FileUse>): void => {
  const roles = new Map(inputs.map(({ file, role }) => [identityOf(file), role]))
  for (const { file, role } of outputs) {
    const identity = identityOf(file)
    if (identity === undefined) continue
    if (roles.has(identity)) throw new UsageError(`${role} would overwrite ${roles.get(identity)}; name another file`)
    roles.set(identity, `the file of ${role}`)
  }
}
