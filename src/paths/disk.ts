/** The functions that read the disk. Everything here needs Effect's `FileSystem`, and follows symbolic links. */
import * as Effect from "effect/Effect"
import { type File, FileSystem } from "effect/FileSystem"
import * as Result from "effect/Result"
import type { PlatformError } from "effect/PlatformError"
import type { ValidationError } from "../schema/ValidationError.js"
import type { AnyPath, Joined } from "./brands.js"
import { FileName } from "./FileName.js"
import { join } from "./join.js"
import { AbsoluteDirectoryPath, type DirectoryPath, type FilePath } from "./paths.js"

/** What is at the path, or `undefined` if nothing is. */
export const typeAt = (path: string): Effect.Effect<File.Type | undefined, PlatformError, FileSystem> =>
  FileSystem.use((files) => files.stat(path)).pipe(
    Effect.map(({ type }) => type),
    // A path that goes through a file, or through a loop of links, is a bad resource.
    Effect.catchIf(
      ({ reason }) => reason._tag === "NotFound" || reason._tag === "BadResource",
      () => Effect.undefined
    )
  )

/** Whether anything is at the path. It fails if that cannot be found out, as when access is denied. */
export const exists = (path: AnyPath): Effect.Effect<boolean, PlatformError, FileSystem> =>
  Effect.map(typeAt(path), (type) => type !== undefined)

/** Whether a regular file is at the path. */
export const isFile = (path: AnyPath): Effect.Effect<boolean, PlatformError, FileSystem> =>
  Effect.map(typeAt(path), (type) => type === "File")

/** Whether a directory is at the path. */
export const isDirectory = (path: AnyPath): Effect.Effect<boolean, PlatformError, FileSystem> =>
  Effect.map(typeAt(path), (type) => type === "Directory")

/** The current working directory. You can pass it to `toAbsolute` as the base. */
export const workingDirectory: Effect.Effect<AbsoluteDirectoryPath, PlatformError | ValidationError, FileSystem> =
  /* @__PURE__ */ Effect.gen(function* () {
    const files = yield* FileSystem
    return yield* Effect.fromResult(AbsoluteDirectoryPath.parse(yield* files.realPath(".")))
  })

/**
 * One entry of a directory. Its `_tag` says what it is:
 *
 * - `File` and `Directory` have a `path` of that type, which is absolute or relative like the directory's.
 * - `Other` is a device, a socket, a pipe, a broken link, or something to which access is denied.
 * - `Invalid` has a name that the path types refuse, such as one with a line break. It has an `error` instead of a
 *   `path`.
 */
export type DirectoryEntry<Base = DirectoryPath> =
  | { readonly _tag: "File"; readonly name: FileName; readonly path: Joined<Base, FilePath> }
  | { readonly _tag: "Directory"; readonly name: FileName; readonly path: Joined<Base, DirectoryPath> }
  /** A device, socket or pipe, a broken link, or something to which access is denied. */
  | { readonly _tag: "Other"; readonly name: FileName; readonly path: Joined<Base, string> }
  /** The disk has a name that the path types refuse, such as one with a backslash or a line break. */
  | { readonly _tag: "Invalid"; readonly name: string; readonly error: ValidationError }

// The directory's style is applied by `join`.
const AnyName = /* @__PURE__ */ FileName.with({ style: "posix" })

const entryOf = /* @__PURE__ */ Effect.fnUntraced(function* (directory: DirectoryPath, name: string) {
  const path = Result.flatMap(AnyName.parse(name), (valid) => join(directory, valid))
  if (Result.isFailure(path)) return { _tag: "Invalid", name, error: path.failure }
  const type = yield* Effect.catchIf(
    typeAt(path.success),
    ({ reason }) => reason._tag === "PermissionDenied",
    () => Effect.undefined
  )
  return { _tag: type === "File" || type === "Directory" ? type : "Other", name, path: path.success }
})

/**
 * Lists the entries of a directory, ordered by name. It does not look inside subdirectories. It fails if the directory
 * is missing or cannot be read.
 *
 * ```ts
 * import { Effect } from "effect"
 * import { type AbsoluteDirectoryPath, listDirectory } from "effect-primitives/paths"
 *
 * const filesIn = (directory: AbsoluteDirectoryPath) =>
 *   Effect.map(listDirectory(directory), (entries) => entries.filter((entry) => entry._tag === "File"))
 * ```
 */
export const listDirectory = <Base extends DirectoryPath>(
  directory: Base
): Effect.Effect<ReadonlyArray<DirectoryEntry<Base>>, PlatformError, FileSystem> =>
  Effect.flatMap(
    FileSystem.use((files) => files.readDirectory(directory)),
    (names) => Effect.forEach(names.toSorted(), (name) => entryOf(directory, name), { concurrency: 16 })
  ) as Effect.Effect<ReadonlyArray<DirectoryEntry<Base>>, PlatformError, FileSystem>
