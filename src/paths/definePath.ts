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

/** A path type without its facts. */
export interface PathSchema<A, Facts> extends PrimitiveSchema<A, string, PathOptions, Facts> {
  /** True for canonical values only. It adds to the brands that a value has, so it narrows a list of mixed paths. */
  readonly is: <Given>(value: Given) => value is Given & A
}

/** A Schema of normalised paths `A`, with the pure functions `Facts` over them. */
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
