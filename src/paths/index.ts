/**
 * Types for POSIX and Windows paths, which behave the same on every host.
 *
 * @module effect-primitives/paths
 */
export type { AnyPath, Joined } from "./brands.js"
export type { PathSchema, PathType } from "./definePath.js"
export { type DirectoryEntry, exists, isDirectory, isFile, listDirectory, workingDirectory } from "./disk.js"
export { type Existing, existing, existingDirectory, existingFile } from "./existing.js"
export type { AbsoluteDirectoryFacts, AbsoluteFacts, DirectoryFacts, FileFacts, PathFacts } from "./facts.js"
export { FileExtension } from "./FileExtension.js"
export { FileName, type NameFacts } from "./FileName.js"
export { join, joinUnsafe, joinWithin } from "./join.js"
export {
  AbsoluteDirectoryPath,
  AbsoluteFilePath,
  AbsolutePath,
  DirectoryPath,
  FilePath,
  RelativeDirectoryPath,
  RelativeFilePath,
  RelativePath
} from "./paths.js"
export type { PathOptions, PathStyle } from "./syntax.js"
