/** The pure functions that the path types carry. */
import type { Brand } from "effect/Brand"
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import type * as Result from "effect/Result"
import type { Self } from "../schema/makeType.js"
import { toResult } from "../schema/parse.js"
import type { ValidationError } from "../schema/ValidationError.js"
import { type FileExtension, rejectExtension } from "./FileExtension.js"
import { type FileName, nameFacts, type NameFacts, stemOf } from "./FileName.js"
import { absoluteFrom, isBelow, relativeFrom } from "./relations.js"
import { isAbsolute, type Parts, partsOf, type PathStyle, print, rejectName, styleOf } from "./syntax.js"

// The same types as in `paths.ts`, which is built from this file.
type AbsolutePath = string & Brand<"AbsolutePath">
type AbsoluteDirectoryPath = AbsolutePath & Brand<"DirectoryPath">

/** A function of a path and one more value. It also works in a `pipe`. */
export interface Binary<A, That, Out> {
  (that: That): (self: A) => Out
  (self: A, that: That): Out
}

/** The functions of every path type. `Absolute` and `Relative` are the results of `toAbsolute` and `toRelative`. */
export interface PathFacts<A, Absolute, Relative> {
  /** Whether the path is `"posix"` or `"windows"`. A relative path of a single name counts as POSIX. */
  readonly style: (self: A) => PathStyle
  /** The root of the path, such as `/`, `C:\` or `\\server\share\`. A relative path has none. */
  readonly root: (self: A) => Option.Option<AbsoluteDirectoryPath>
  /** The names after the root, with any `..` that a relative path starts with. */
  readonly segments: (self: A) => ReadonlyArray<string>
  /** Resolves the path against a base directory, in the style of the base. An absolute path stays as it is. */
  readonly toAbsolute: Binary<A, AbsoluteDirectoryPath, Result.Result<Absolute, ValidationError>>
  /**
   * Returns the relative path that leads from a base directory to this path. It fails with `Mismatch` if the two have
   * different roots. A relative path stays as it is.
   *
   * ```ts
   * import { Result } from "effect"
   * import { AbsoluteDirectoryPath, AbsoluteFilePath } from "effect-primitives/paths"
   *
   * const source = AbsoluteFilePath.parseUnsafe("C:\\site\\src\\main.ts")
   * const out = AbsoluteDirectoryPath.parseUnsafe("c:/Site/out")
   * AbsoluteFilePath.toRelative(source, out) // => Result.succeed("..\\src\\main.ts")
   * ```
   */
  readonly toRelative: Binary<A, AbsoluteDirectoryPath, Result.Result<Relative, ValidationError>>
}

/** The functions of absolute paths. */
export interface AbsoluteFacts<A> {
  /** Whether the path is below the directory, at any depth. Letter case is ignored in Windows paths only. */
  readonly isChildOf: Binary<A, AbsoluteDirectoryPath, boolean>
  /** The directories above the path, from the nearest to the root. */
  readonly ancestors: (self: A) => ReadonlyArray<AbsoluteDirectoryPath>
}

/** The functions that only `AbsoluteDirectoryPath` has. */
export interface AbsoluteDirectoryFacts {
  /** Whether the other path is below this directory, at any depth. */
  readonly isParentOf: Binary<AbsoluteDirectoryPath, AbsolutePath, boolean>
}

/** The functions of file paths. */
export interface FileFacts<A, Directory> extends NameFacts<A> {
  /** The file's name, which is the last segment of the path. */
  readonly fileName: (self: A) => FileName
  /** The directory that contains the file. It is `.` if the path is a single name. */
  readonly directory: (self: A) => Directory
  /**
   * Replaces the last extension, or adds one if there is none. It fails if the new path is not valid.
   *
   * ```ts
   * import { Result } from "effect"
   * import { FileExtension, FilePath } from "effect-primitives/paths"
   *
   * const source = FilePath.parseUnsafe("src/main.ts")
   * FilePath.changeExtension(source, FileExtension.parseUnsafe(".js")) // => Result.succeed("src/main.js")
   * ```
   */
  readonly changeExtension: Binary<A, FileExtension, Result.Result<A, ValidationError>>
  /** Removes the last extension. It fails if the new path is not valid. */
  readonly removeExtension: (self: A) => Result.Result<A, ValidationError>
}

/** The functions of directory paths. */
export interface DirectoryFacts<A> {
  /** The directory's name, which is the last segment of the path. A root, `.` and `..` have none. */
  readonly name: (self: A) => Option.Option<FileName>
  /** The directory one level up. A root, `.` and `..` have none. */
  readonly parent: (self: A) => Option.Option<A>
  /** How many levels the path goes down from its root or its start. Each `..` counts as minus one. */
  readonly depth: (self: A) => number
  /** Whether the path is `/`, a drive or a share. */
  readonly isRoot: (self: A) => boolean
}

const firstSegments = (parts: Parts, count: number): string =>
  print({ ...parts, segments: parts.segments.slice(0, count) })

const above = (path: string): string => firstSegments(partsOf(path), -1)

const lastName = (path: string) => path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1) as FileName

export const pathFacts = (isFile: boolean): PathFacts<string, string, string> => ({
  style: styleOf,
  root: (self) => (isAbsolute(self) ? Option.some(partsOf(self).root as AbsoluteDirectoryPath) : Option.none()),
  segments: (self) => partsOf(self).segments,
  toAbsolute: dual(2, (self: string, base: string) => toResult(absoluteFrom(self, base))),
  toRelative: dual(2, (self: string, base: string) => toResult(relativeFrom(self, base, isFile)))
})

export const absoluteFacts = (): AbsoluteFacts<string> => ({
  isChildOf: dual(2, isBelow),
  ancestors: (self) => {
    const parts = partsOf(self)
    return parts.segments.map((_, index) => firstSegments(parts, -index - 1) as AbsoluteDirectoryPath)
  }
})

export const absoluteDirectoryFacts = (): AbsoluteDirectoryFacts => ({
  isParentOf: dual(2, (self: string, that: string) => isBelow(that, self))
})

export const fileFacts = ({ parse }: Self<string>): FileFacts<string, string> => {
  const withEnding = (self: string, ending: string) => {
    const parts = partsOf(self)
    const name = stemOf(lastName(self)) + ending
    const fault = rejectName(name, parts.style)
    return fault ? toResult<string>(fault) : parse(print({ ...parts, segments: parts.segments.with(-1, name) }))
  }
  return {
    ...nameFacts(lastName),
    fileName: lastName,
    directory: above,
    changeExtension: dual(2, (self: string, extension: string) => {
      const fault = rejectExtension(extension, styleOf(self))
      return fault ? toResult(fault) : withEnding(self, extension)
    }),
    removeExtension: (self) => withEnding(self, "")
  }
}

export const directoryFacts = (): DirectoryFacts<string> => {
  const name = (self: string) =>
    Option.filter(Option.fromUndefinedOr(partsOf(self).segments.at(-1) as FileName), (last) => last !== "..")
  return {
    name,
    parent: (self) => Option.map(name(self), () => above(self)),
    depth: (self) => partsOf(self).segments.reduce((depth, segment) => depth + (segment === ".." ? -1 : 1), 0),
    isRoot: (self) => partsOf(self).root === self
  }
}
