/** Schemas that ask the disk when they decode. Encoding asks nothing, so a value outlives its file. */
import * as Effect from "effect/Effect"
import type { FileSystem } from "effect/FileSystem"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import type { Code } from "../schema/Issue.js"
import type { AnyPath } from "./brands.js"
import { typeAt } from "./disk.js"

/**
 * A path type that needs the `FileSystem` to decode. Use it with `parseEffect`, alone or as a field. Encoding does not
 * read the disk.
 *
 * The error code is `Unknown` if nothing is at the path, and `Mismatch` if the wrong kind of thing is there. It is
 * `NotAllowed` if the check itself fails, as when access is denied.
 */
export type Existing<S extends Schema.Top> = Schema.decodeTo<Schema.toType<S>, S, FileSystem>

type PathLike = Schema.Top & { readonly Type: AnyPath }

const issue = (code: Code, message: string) => new SchemaIssue.InvalidValue({ code, message })

const requiring = <S extends PathLike>(type: S, wanted: "File" | "Directory" | undefined): Existing<S> => {
  const noun = wanted?.toLowerCase() ?? "file or directory"
  const look = (path: S["Type"]) =>
    Effect.match(typeAt(path), {
      onFailure: ({ reason }) =>
        issue(
          "NotAllowed",
          reason._tag === "PermissionDenied" ? "Access to this path is denied" : "This path could not be looked up"
        ),
      onSuccess: (found) => {
        if (found === undefined) return issue("Unknown", `There is no ${noun} at this path`)
        return wanted === undefined || found === wanted || issue("Mismatch", `This path exists, but is not a ${noun}`)
      }
    })
  return type.pipe(Schema.decode({ decode: SchemaGetter.checkEffect(look), encode: SchemaGetter.passthrough() }))
}

/** Makes a Schema that also checks that something exists at the path. {@link Existing} lists the error codes. */
export const existing = <S extends PathLike>(type: S): Existing<S> => requiring(type, undefined)

/**
 * Makes a Schema that also checks that the path leads to a regular file. {@link Existing} lists the error codes.
 *
 * ```ts
 * import { model, parseEffect } from "effect-primitives"
 * import { AbsoluteFilePath, existingFile } from "effect-primitives/paths"
 *
 * const parseSettings = parseEffect(model("Settings", { certificate: existingFile(AbsoluteFilePath) }))
 * ```
 */
export const existingFile = <S extends PathLike>(type: S): Existing<S> => requiring(type, "File")

/** Makes a Schema that also checks that the path leads to a directory. {@link Existing} lists the error codes. */
export const existingDirectory = <S extends PathLike>(type: S): Existing<S> => requiring(type, "Directory")
