import type { Brand } from "effect/Brand"
import * as Option from "effect/Option"
import { type Primitive, textPrimitive } from "../schema/primitive.js"
import { reject } from "../schema/Rejection.js"
import type { FileExtension } from "./FileExtension.js"
import { hasSeparator, type PathOptions, rejectName, styleOf, styleOption } from "./syntax.js"

/** The name of one file or directory, without a separator. */
export type FileName = string & Brand<"FileName">

/**
 * The functions that split a file's name. A dot at the start or end of a name does not start an extension, so
 * `.gitignore` has none.
 */
export interface NameFacts<A> {
  /** The last extension, if there is one: `.gz` for `dump.tar.gz`. */
  readonly extension: (self: A) => Option.Option<FileExtension>
  /** All the extensions together, if there are any: `.tar.gz` for `dump.tar.gz`. */
  readonly fullExtension: (self: A) => Option.Option<FileExtension>
  /** The name without its last extension: `dump.tar` for `dump.tar.gz`. */
  readonly stem: (self: A) => string
}

/** Where the name's first or last extension starts, or its length if it has none. */
const extensionStart = (name: string, which: "first" | "last"): number => {
  const last = name.lastIndexOf(".")
  if (last === name.length - 1 || last < name.search(/[^.]/)) return name.length
  // Dots in a row are no part of an extension, but the last of them may start one.
  const from = Math.max(name.lastIndexOf("..") + 1, name.search(/[^.]/))
  return which === "last" ? last : name.indexOf(".", from)
}

const extensionOf = (name: string, which: "first" | "last"): Option.Option<FileExtension> => {
  const start = extensionStart(name, which)
  return start === name.length ? Option.none() : Option.some(name.slice(start) as FileExtension)
}

export const stemOf = (name: string): string => name.slice(0, extensionStart(name, "last"))

export const nameFacts = <A>(nameOf: (self: A) => string): NameFacts<A> => ({
  extension: (self) => extensionOf(nameOf(self), "last"),
  fullExtension: (self) => extensionOf(nameOf(self), "first"),
  stem: (self) => stemOf(nameOf(self))
})

/**
 * The name of one file or directory, kept exactly as given. It cannot contain a slash or a backslash, and `.` and `..`
 * are `NotAllowed`. With `{ style: "windows" }`, the names and characters that Windows reserves are also refused.
 *
 * ```ts
 * import { FileName } from "effect-primitives/paths"
 *
 * FileName.stem(FileName.parseUnsafe("résumé (2).pdf")) // => "résumé (2)"
 * FileName.with({ style: "windows" }).parse("NUL.txt")._tag // => "Failure"
 * ```
 */
export const FileName: Primitive<FileName, string, PathOptions, NameFacts<FileName>> = textPrimitive({
  name: "FileName",
  description: "A file name",
  examples: ["config.json", "résumé (2).pdf", ".gitignore"],
  options: { style: styleOption },
  lenient: { style: "posix" },
  reader:
    ({ style }) =>
    (text) => {
      if (hasSeparator(text)) return reject("InvalidFormat", "A file name cannot contain a slash or a backslash")
      if (text === "." || text === "..") return reject("NotAllowed", `${text} is a step in a path, not a file name`)
      return rejectName(text, style ?? styleOf(text)) ?? text
    },
  facts: () => nameFacts((self) => self)
})
