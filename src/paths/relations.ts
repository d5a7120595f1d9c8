/** How two canonical paths stand to each other, and the paths that lead from one to the other. */
import { MAX_TEXT_LENGTH } from "../schema/primitive.js"
import { reject, Rejection } from "../schema/Rejection.js"
import { foldCase, hasSeparator, isAbsolute, type Parts, partsOf, print, styleOf, walk } from "./syntax.js"

/** Prints a computed path, which may have outgrown what the types accept. */
const finish = (parts: Parts | Rejection): string | Rejection => {
  if (parts instanceof Rejection) return parts
  const path = print(parts)
  return path.length <= MAX_TEXT_LENGTH
    ? path
    : reject("InvalidLength", `A path has at most ${MAX_TEXT_LENGTH} characters; this one would have ${path.length}`)
}

/** The result has the base's style. A lone name shows none, so after one the steps keep their own. */
export const append = (base: string, steps: Parts): string | Rejection => {
  const start = partsOf(base)
  return finish(
    hasSeparator(base)
      ? walk(start, steps.segments)
      : walk({ ...steps, segments: [] }, [...start.segments, ...steps.segments])
  )
}

export const absoluteFrom = (path: string, base: string): string | Rejection =>
  isAbsolute(path) ? path : append(base, partsOf(path))

/** How many segments two paths start alike with, or -1 under different roots. */
const sharedLength = (self: Parts, that: Parts): number => {
  const same = (a: string, b: string | undefined) =>
    b !== undefined && foldCase(a, self.style) === foldCase(b, self.style)
  if (!same(self.root, that.root)) return -1
  const firstOther = self.segments.findIndex((segment, index) => !same(segment, that.segments[index]))
  return firstOther < 0 ? self.segments.length : firstOther
}

export const isBelow = (path: string, directory: string): boolean => {
  const [inner, outer] = [partsOf(path), partsOf(directory)]
  return inner.segments.length > outer.segments.length && sharedLength(inner, outer) === outer.segments.length
}

/** `keepName` makes the result end in the path's name even where `.` or `..` would do, as a file's path must. */
export const relativeFrom = (path: string, base: string, keepName: boolean): string | Rejection => {
  if (!isAbsolute(path)) return path
  const [to, from] = [partsOf(path), partsOf(base)]
  const shared = Math.min(sharedLength(to, from), to.segments.length - (keepName ? 1 : 0))
  if (shared < 0) return reject("Mismatch", "A relative path cannot lead to another drive, share or path style")
  const climb = from.segments.slice(shared).map(() => "..")
  return finish({ style: to.style, root: "", segments: [...climb, ...to.segments.slice(shared)] })
}

/** Equal for two spellings of one path: Windows disregards letter case. */
export const identityOf = (path: string): string => foldCase(path, styleOf(path))
