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

/** A function of a path and one more value, data-first or in a pipe. */
export interface Binary<A, That, Out> {
  (that: That): (self: A) => Out
  (self: A, that: That): Out
}

/** What every path can tell. `Absolute` and `Relative` are the two types of its kind. */
export interface PathFacts<A, Absolute, Relative> {
  /** Whose rules the path follows. A lone name counts as POSIX. */
  readonly style: (self: A) => PathStyle
  /** `/`, `C:\` or `\\server\share\`. A relative path has none. */
  readonly root: (self: A) => Option.Option<AbsoluteDirectoryPath>
  /** The names after the root, with any `..` that a relative path starts with. */
  readonly segments: (self: A) => ReadonlyArray<string>
  /** Where the path leads from the base, in the base's style. An absolute path stays as it is. */
  readonly toAbsolute: Binary<A, AbsoluteDirectoryPath, Result.Result<Absolute, ValidationError>>
  /** The way from the base to the path, which must be under the same root. A relative path stays as it is. */
  readonly toRelative: Binary<A, AbsoluteDirectoryPath, Result.Result<Relative, ValidationError>>
}

/** What an absolute path can tell. */
export interface AbsoluteFacts<A> {
  /** Whether the path is below the directory, at any depth. Windows disregards letter case, POSIX does not. */
  readonly isChildOf: Binary<A, AbsoluteDirectoryPath, boolean>
  /** The directories above the path, from the nearest to the root. */
  readonly ancestors: (self: A) => ReadonlyArray<AbsoluteDirectoryPath>
}

/** What an absolute directory's path can tell. */
export interface AbsoluteDirectoryFacts {
  /** Whether the other path is below this directory, at any depth. */
  readonly isParentOf: Binary<AbsoluteDirectoryPath, AbsolutePath, boolean>
}

/** What a file's path can tell. */
export interface FileFacts<A, Directory> extends NameFacts<A> {
  /** The last segment. */
  readonly fileName: (self: A) => FileName
  /** The directory that holds the file; `.` for a lone name. */
  readonly directory: (self: A) => Directory
  /** The path with another `extension`, or with one if it had none. It is validated again. */
  readonly changeExtension: Binary<A, FileExtension, Result.Result<A, ValidationError>>
  /** The path without its `extension`. It is validated again. */
  readonly removeExtension: (self: A) => Result.Result<A, ValidationError>
}

/** What a directory's path can tell. */
export interface DirectoryFacts<A> {
  /** The last segment. A root, `.` and `..` have no name. */
  readonly name: (self: A) => Option.Option<FileName>
  /** The path without its `name`, if it has one. */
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
