/** A schema module and the import must share one copy of Effect and of this package, or decoding throws. */
import { createRequire, register } from "node:module"
import { resolve } from "node:path"
import { pathToFileURL } from "node:url"

export const isModulePath = (path: string): boolean => /\.[cm]?[jt]s$/i.test(path)

const locate = (name: string, from: string): string | undefined => {
  try {
    return createRequire(from).resolve(`${name}/package.json`)
  } catch {
    return undefined
  }
}

/**
 * The command of the module's own copy of this package, if it has another copy. If it has none, or another Effect,
 * its imports are pointed at the copies that are running.
 */
export const shareCopiesWith = (modulePath: string): URL | undefined => {
  const from = resolve(modulePath)
  const theirs = locate("effect-primitives", from)
  if (theirs !== undefined && theirs !== locate("effect-primitives", import.meta.url)) {
    const { bin } = createRequire(from)(theirs) as { readonly bin: Readonly<Record<string, string>> }
    return new URL(bin["effect-primitives"]!, pathToFileURL(theirs))
  }
  if (theirs === undefined || locate("effect", from) !== locate("effect", import.meta.url)) {
    register("./resolveHook.js", import.meta.url)
  }
  return undefined
}
