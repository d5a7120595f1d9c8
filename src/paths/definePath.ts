/** The one constructor behind the eight path types. */
import { type PrimitiveSchema, textPrimitive } from "../schema/primitive.js"
import { reject, Rejection, rejectMissing } from "../schema/Rejection.js"
import { absoluteDirectoryFacts, absoluteFacts, directoryFacts, fileFacts, pathFacts } from "./facts.js"
import { identityOf } from "./relations.js"
import {
  isAbsolute,
  isPlain,
  type PathOptions,
  type PathStyle,
  print,
  readParts,
  styleOption,
  unwrap
} from "./syntax.js"

/** The Schema of a path type, without the functions of that type. */
export interface PathSchema<A, Facts> extends PrimitiveSchema<A, string, PathOptions, Facts> {
  /**
   * Whether the value is a canonical path of this type. The value keeps the brands that it already has, so you can use
   * this to filter a list of mixed paths.
   *
   * ```ts
   * import { AbsoluteFilePath, AbsolutePath, RelativeDirectoryPath } from "effect-primitives/paths"
   *
   * const paths = [AbsoluteFilePath.parseUnsafe("/etc/hosts"), RelativeDirectoryPath.parseUnsafe("docs")]
   * const absolute: Array<AbsolutePath> = paths.filter(AbsolutePath.is)
   * absolute // => ["/etc/hosts"]
   * ```
   */
  readonly is: <Given>(value: Given) => value is Given & A
}

/**
 * A Schema for paths of type `A`, together with its functions `Facts`. The functions that take two arguments also work
 * in a `pipe`. Their results keep what is known about the path: the `directory` of a `RelativeFilePath` is a
 * `RelativeDirectoryPath`, and `toAbsolute` of a `FilePath` gives an `AbsoluteFilePath`.
 *
 * Decoding resolves extra separators, `.` and `..` from the text alone. These cases are less obvious:
 *
 * | Input | Value | Why |
 * | --- | --- | --- |
 * | `a/..` | `.` | An empty relative path is written as a dot. |
 * | `\\server\share` | `\\server\share\` | A root ends in its separator. |
 * | `\\?\C:\data` | `C:\data` | The prefix for long paths does not change which file is meant. |
 * | `./C:/x` | `./C:/x` | Without the dot, `C:` would be a drive. |
 *
 * Spaces can be part of a name, so the text is trimmed only if it has white space before its root.
 *
 * These inputs are refused:
 *
 * - `InvalidFormat`: a path of the wrong type, a URL such as `file:///a`, a blank name, a control character, or a
 *   backslash in a POSIX path.
 * - `InvalidFormat`, in a Windows path: any of `< > : " | ? *` in a name, a name that ends in a dot or a space, or a
 *   root without a drive or a share, such as `\a`.
 * - `NotAllowed`, in a Windows path: the names `CON`, `PRN`, `AUX`, `NUL`, `CONIN$`, `CONOUT$`, `COM1` to `COM9` and
 *   `LPT1` to `LPT9`. They are also refused with any extension, and with ¹, ² or ³ as the digit.
 * - `NotAllowed`: a device such as `\\.\COM1`, or a `\\?\` path that would mean another file without its prefix.
 * - `Ambiguous`: `C:` and `C:a`. They depend on that drive's working directory, and may also be POSIX names.
 * - `InvalidLength`: more than 4,096 characters.
 *
 * Windows paths that differ only in letter case have the same `key`, so `Schema.toEquivalence` treats them as equal.
 */
export type PathType<A, Facts> = PathSchema<A, Facts> & Facts

interface Shape {
  readonly anchor?: "absolute" | "relative"
  readonly kind?: "file" | "directory"
}

interface PathDefinition extends Shape {
  readonly name: string
  readonly description: string
  readonly examples: ReadonlyArray<string>
}

const ENDS_LIKE_DIRECTORY = /(?:^|[\\/])\.{0,2}$/

// One letter would be a drive.
const STARTS_LIKE_URL = /^\s*[a-z][a-z\d+.-]+:\/\//i

const normalize = (input: string, style: PathStyle | undefined, kind: Shape["kind"]): string | Rejection => {
  const text = unwrap(input, style)
  if (text === "") return rejectMissing()
  if (STARTS_LIKE_URL.test(text)) return reject("InvalidFormat", "Expected a path; this is a URL")
  const parts = readParts(text, style)
  if (parts instanceof Rejection) return parts
  return kind === "file" && (parts.segments.length === 0 || ENDS_LIKE_DIRECTORY.test(text))
    ? reject("InvalidFormat", "Expected a path that ends in a file's name; this one leads to a directory")
    : print(parts)
}

export const readPath = (text: string, { anchor, kind }: Shape, style?: PathStyle): string | Rejection => {
  const path = isPlain(text, style) ? text : normalize(text, style, kind)
  if (typeof path !== "string" || anchor === undefined || isAbsolute(path) === (anchor === "absolute")) return path
  return anchor === "absolute"
    ? reject("InvalidFormat", "Expected an absolute path, which starts with /, a drive or \\\\server\\share")
    : reject("InvalidFormat", "Expected a relative path; this one is absolute")
}

export const definePath = <Type>(definition: PathDefinition): Type => {
  const { anchor, description, examples, kind, name } = definition
  const shape = { anchor, kind } as Shape
  return textPrimitive<string, PathOptions, object>({
    name,
    description,
    examples,
    key: identityOf,
    options: { style: styleOption },
    reader:
      ({ style }) =>
      (text) =>
        readPath(text, shape, style),
    facts: (_, self) => ({
      ...pathFacts(kind === "file"),
      ...(anchor === "absolute" && absoluteFacts()),
      ...(kind === "file" && fileFacts(self)),
      ...(kind === "directory" && directoryFacts()),
      ...(anchor === "absolute" && kind === "directory" && absoluteDirectoryFacts())
    })
  }) as Type
}
