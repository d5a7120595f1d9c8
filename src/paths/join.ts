import { dual } from "effect/Function"
import type * as Result from "effect/Result"
import { getOrThrow, toResult } from "../schema/parse.js"
import { isMissing } from "../schema/pastedText.js"
import { MAX_TEXT_LENGTH } from "../schema/primitive.js"
import { reject, Rejection, rejectMissing } from "../schema/Rejection.js"
import type { ValidationError } from "../schema/ValidationError.js"
import type { Joined } from "./brands.js"
import type { DirectoryPath, RelativePath } from "./paths.js"
import { readPath } from "./definePath.js"
import type { FileName } from "./FileName.js"
import { append } from "./relations.js"
import { hasSeparator, type Parts, partsOf } from "./syntax.js"

const readSteps = (part: unknown): Parts | Rejection => {
  if (isMissing(part)) return rejectMissing()
  if (typeof part !== "string") return reject("InvalidType", "Expected text")
  if (part.length > MAX_TEXT_LENGTH) return reject("InvalidLength", `Expected at most ${MAX_TEXT_LENGTH} characters`)
  // A lone name is never a drive, even if it has a colon.
  const path = readPath(part, { anchor: "relative" }, hasSeparator(part) ? undefined : "posix")
  return path instanceof Rejection ? path : partsOf(path)
}

const joined = (base: string, part: unknown, mayLeave: boolean): Result.Result<string, ValidationError> => {
  const steps = readSteps(part)
  if (steps instanceof Rejection) return toResult<string>(steps)
  const leaves = !mayLeave && steps.segments[0] === ".."
  return toResult(leaves ? reject("NotAllowed", "This path leads out of its base directory") : append(base, steps))
}

/**
 * Puts a relative path or a name under a directory. A `..` in the part may leave the directory, so use
 * {@link joinWithin} for text from a user.
 *
 * The result is absolute or relative like the base, and a file or a directory like the part. It has the style of the
 * base. If the base is a single name, which shows no style, the result has the style of the part.
 *
 * It fails if that style forbids one of the names, as with `NUL` under `C:\app`, or if the result has more than 4,096
 * characters.
 *
 * ```ts
 * import { Result } from "effect"
 * import { AbsoluteDirectoryPath, join, RelativeFilePath } from "effect-primitives/paths"
 *
 * const app = AbsoluteDirectoryPath.parseUnsafe("C:\\app")
 * join(app, RelativeFilePath.parseUnsafe("conf/db.json")) // => Result.succeed("C:\\app\\conf\\db.json")
 * ```
 */
export const join: {
  <Part extends RelativePath | FileName>(
    part: Part
  ): <Base extends DirectoryPath>(base: Base) => Result.Result<Joined<Base, Part>, ValidationError>
  <Base extends DirectoryPath, Part extends RelativePath | FileName>(
    base: Base,
    part: Part
  ): Result.Result<Joined<Base, Part>, ValidationError>
} = /* @__PURE__ */ dual(2, (base: string, part: string) => joined(base, part, true))

/** Like {@link join}, but returns the path or throws the `ValidationError`. */
export const joinUnsafe: {
  <Part extends RelativePath | FileName>(part: Part): <Base extends DirectoryPath>(base: Base) => Joined<Base, Part>
  <Base extends DirectoryPath, Part extends RelativePath | FileName>(base: Base, part: Part): Joined<Base, Part>
} = /* @__PURE__ */ dual(2, (base: string, part: string) => getOrThrow(joined(base, part, true)))

/**
 * Puts any text under a directory, as {@link join} does, but never leaves that directory. Text that climbs above it is
 * `NotAllowed`, and an absolute path is `InvalidFormat`. Both `/` and `\` count as separators, in either style.
 *
 * Pass an absolute base, so that the rules of your host apply. The disk is not read, so a symbolic link inside the base
 * can still lead out of it.
 *
 * ```ts
 * import { Result } from "effect"
 * import { AbsoluteDirectoryPath, joinWithin } from "effect-primitives/paths"
 *
 * const uploads = AbsoluteDirectoryPath.parseUnsafe("/srv/uploads")
 * joinWithin(uploads, "2024/../a.png") // => Result.succeed("/srv/uploads/a.png")
 * joinWithin(uploads, "..\\settings.json")._tag // => "Failure"
 * ```
 */
export const joinWithin: {
  <Part extends string>(
    part: Part
  ): <Base extends DirectoryPath>(base: Base) => Result.Result<Joined<Base, Part>, ValidationError>
  <Base extends DirectoryPath, Part extends string>(
    base: Base,
    part: Part
  ): Result.Result<Joined<Base, Part>, ValidationError>
} = /* @__PURE__ */ dual(2, (base: string, part: string) => joined(base, part, false))
