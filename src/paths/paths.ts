/** The eight path types. They differ only in where a path starts and in what it leads to. */
import type { Brand } from "effect/Brand"
import { definePath, type PathType } from "./definePath.js"
import type { AbsoluteDirectoryFacts, AbsoluteFacts, DirectoryFacts, FileFacts, PathFacts } from "./facts.js"

type OfFile<A, Directory> = PathFacts<A, AbsoluteFilePath, RelativeFilePath> & FileFacts<A, Directory>
type OfDirectory<A> = PathFacts<A, AbsoluteDirectoryPath, RelativeDirectoryPath> & DirectoryFacts<A>

/** An absolute path, normalised. */
export type AbsolutePath = string & Brand<"AbsolutePath">

/**
 * A path that starts at a root: `/`, a drive or a network share. {@link PathType} lists the rules and error codes.
 *
 * ```ts
 * import { AbsolutePath } from "effect-primitives/paths"
 *
 * AbsolutePath.parseUnsafe("/srv//data/./old/..") // => "/srv/data"
 * ```
 */
export const AbsolutePath: PathType<
  AbsolutePath,
  PathFacts<AbsolutePath, AbsolutePath, RelativePath> & AbsoluteFacts<AbsolutePath>
> = /* @__PURE__ */ definePath({
  name: "AbsolutePath",
  description: "An absolute path",
  examples: ["/srv/data", "C:\\app", "\\\\server\\share\\docs"],
  anchor: "absolute"
})

/** A relative path, normalised. */
export type RelativePath = string & Brand<"RelativePath">

/**
 * A path relative to some directory. It may start with `..`, and `.` means that directory itself. {@link PathType}
 * lists the rules and error codes.
 *
 * ```ts
 * import { RelativePath } from "effect-primitives/paths"
 *
 * RelativePath.parseUnsafe("../../a/./b/..") // => "../../a"
 * ```
 */
export const RelativePath: PathType<
  RelativePath,
  PathFacts<RelativePath, AbsolutePath, RelativePath>
> = /* @__PURE__ */ definePath({
  name: "RelativePath",
  description: "A relative path",
  examples: ["docs/guide", "..\\lib", "."],
  anchor: "relative"
})

/** A file path, normalised. */
export type FilePath = string & Brand<"FilePath">

/**
 * An absolute or relative path that ends in a name. The disk is not checked, so the file need not exist.
 * {@link PathType} lists the rules and error codes.
 *
 * ```ts
 * import { FilePath } from "effect-primitives/paths"
 *
 * FilePath.fileName(FilePath.parseUnsafe("src/main.ts")) // => "main.ts"
 * ```
 */
export const FilePath: PathType<FilePath, OfFile<FilePath, DirectoryPath>> = /* @__PURE__ */ definePath({
  name: "FilePath",
  description: "A file path",
  examples: ["src/main.ts", "/etc/hosts", "C:\\app\\config.json"],
  kind: "file"
})

/** A directory path, normalised. */
export type DirectoryPath = string & Brand<"DirectoryPath">

/**
 * An absolute or relative path to a directory. The disk is not checked, so the directory need not exist.
 * {@link PathType} lists the rules and error codes.
 *
 * ```ts
 * import { DirectoryPath } from "effect-primitives/paths"
 *
 * DirectoryPath.parseUnsafe("src/lib/") // => "src/lib"
 * ```
 */
export const DirectoryPath: PathType<DirectoryPath, OfDirectory<DirectoryPath>> = /* @__PURE__ */ definePath({
  name: "DirectoryPath",
  description: "A directory path",
  examples: ["src/lib", "/var/log", "C:\\"],
  kind: "directory"
})

/** An absolute file path, normalised. */
export type AbsoluteFilePath = AbsolutePath & FilePath

/**
 * An {@link AbsolutePath} that is a {@link FilePath}.
 *
 * ```ts
 * import { AbsoluteFilePath } from "effect-primitives/paths"
 *
 * AbsoluteFilePath.directory(AbsoluteFilePath.parseUnsafe("C:/app/config.json")) // => "C:\\app"
 * ```
 */
export const AbsoluteFilePath: PathType<
  AbsoluteFilePath,
  OfFile<AbsoluteFilePath, AbsoluteDirectoryPath> & AbsoluteFacts<AbsoluteFilePath>
> = /* @__PURE__ */ definePath({
  name: "AbsoluteFilePath",
  description: "An absolute file path",
  examples: ["/srv/data/dump.tar.gz", "C:\\app\\config.json", "\\\\server\\share\\b.txt"],
  anchor: "absolute",
  kind: "file"
})

/** A relative file path, normalised. */
export type RelativeFilePath = RelativePath & FilePath

/**
 * A {@link RelativePath} that is a {@link FilePath}.
 *
 * ```ts
 * import { RelativeFilePath } from "effect-primitives/paths"
 *
 * RelativeFilePath.stem(RelativeFilePath.parseUnsafe("./docs/guide.md")) // => "guide"
 * ```
 */
export const RelativeFilePath: PathType<
  RelativeFilePath,
  OfFile<RelativeFilePath, RelativeDirectoryPath>
> = /* @__PURE__ */ definePath({
  name: "RelativeFilePath",
  description: "A relative file path",
  examples: ["docs/guide.md", "..\\config.json"],
  anchor: "relative",
  kind: "file"
})

/** An absolute directory path, normalised. */
export type AbsoluteDirectoryPath = AbsolutePath & DirectoryPath

/**
 * An {@link AbsolutePath} that is a {@link DirectoryPath}.
 *
 * ```ts
 * import { AbsoluteDirectoryPath } from "effect-primitives/paths"
 *
 * AbsoluteDirectoryPath.ancestors(AbsoluteDirectoryPath.parseUnsafe("/var/log/")) // => ["/var", "/"]
 * ```
 */
export const AbsoluteDirectoryPath: PathType<
  AbsoluteDirectoryPath,
  OfDirectory<AbsoluteDirectoryPath> & AbsoluteFacts<AbsoluteDirectoryPath> & AbsoluteDirectoryFacts
> = /* @__PURE__ */ definePath({
  name: "AbsoluteDirectoryPath",
  description: "An absolute directory path",
  examples: ["/var/log", "/", "C:\\Users", "\\\\server\\share\\"],
  anchor: "absolute",
  kind: "directory"
})

/** A relative directory path, normalised. */
export type RelativeDirectoryPath = RelativePath & DirectoryPath

/**
 * A {@link RelativePath} that is a {@link DirectoryPath}.
 *
 * ```ts
 * import { RelativeDirectoryPath } from "effect-primitives/paths"
 *
 * RelativeDirectoryPath.depth(RelativeDirectoryPath.parseUnsafe("docs/images/")) // => 2
 * ```
 */
export const RelativeDirectoryPath: PathType<
  RelativeDirectoryPath,
  OfDirectory<RelativeDirectoryPath>
> = /* @__PURE__ */ definePath({
  name: "RelativeDirectoryPath",
  description: "A relative directory path",
  examples: ["docs/images", "../../a", "build\\out"],
  anchor: "relative",
  kind: "directory"
})
