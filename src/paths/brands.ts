/** The types that are computed from the brands of paths. */
import type { FileName } from "./FileName.js"
import type { AbsolutePath, DirectoryPath, FilePath, RelativePath } from "./paths.js"

/** A path of any of the eight types. */
export type AnyPath = AbsolutePath | RelativePath | FilePath | DirectoryPath

type AnchorOf<P> = P extends AbsolutePath ? AbsolutePath : P extends RelativePath ? RelativePath : unknown

type KindOf<P> = P extends FilePath | FileName ? FilePath : P extends DirectoryPath ? DirectoryPath : unknown

type OrAnyPath<P> = unknown extends P ? AnyPath : P

/** The type of a joined path. It is absolute or relative like `Base`, and a file or a directory like `Part`. */
export type Joined<Base, Part> = OrAnyPath<AnchorOf<Base> & KindOf<Part>>
