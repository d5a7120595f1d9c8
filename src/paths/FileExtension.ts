import type { Brand } from "effect/Brand"
import { type Primitive, textPrimitive } from "../schema/primitive.js"
import { reject, type Rejection } from "../schema/Rejection.js"
import { hasSeparator, type PathOptions, type PathStyle, rejectSpelling, styleOption } from "./syntax.js"

/** The end of a file's name, with its dot. */
export type FileExtension = string & Brand<"FileExtension">

export const rejectExtension = (text: string, style: PathStyle): Rejection | undefined => {
  if (text[0] !== ".") return reject("InvalidFormat", "A file extension starts with a dot, as in .json")
  if (hasSeparator(text)) return reject("InvalidFormat", "A file extension cannot contain a slash or a backslash")
  if (text.endsWith(".") || text.includes("..")) {
    return reject("InvalidFormat", "A file extension has text after each dot, as in .tar.gz")
  }
  return rejectSpelling(text, style)
}

/**
 * One extension or several, such as `.json` or `.tar.gz`. It must start with a dot, and have text after each dot. Its
 * letter case is kept.
 *
 * ```ts
 * import { FileExtension } from "effect-primitives/paths"
 *
 * FileExtension.is(".tar.gz") // => true
 * FileExtension.is("json") // => false
 * ```
 */
export const FileExtension: Primitive<FileExtension, string, PathOptions> = textPrimitive({
  name: "FileExtension",
  description: "A file extension",
  examples: [".json", ".tar.gz"],
  options: { style: styleOption },
  reader:
    ({ style = "posix" }) =>
    (text) =>
      rejectExtension(text, style) ?? text
})
