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
 * A relative path or a name under a directory, in the directory's style. It fails if Windows forbids one of the names,
 * or past 4,096 characters. `..` may leave the directory; {@link joinWithin} refuses that.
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
 * Like {@link join}, but takes any text, and refuses an absolute path or one that leaves the directory. Both separators
 * count, in either style. It reads no disk, so it does not see symbolic links.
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
