import * as Schema from "effect/Schema"
import * as Paths from "../../paths/index.js"
import { drawing, type Draws } from "../Draw.js"
import { matching } from "../matching.js"
import type { Random } from "../Random.js"

const NAME = /[a-z]{2,8}|[A-Z][a-z]{2,8}(?: \d{4})?|\.?[a-z]{2,6}[_-]\d/
const EXTENSION = /\.(?:txt|json|csv|png|tar\.gz|[a-z][a-z\d]{1,3}(?:\.[a-z]{2,3})?)/

const fileName = (random: Random): string =>
  matching(random, NAME) + (random.chance(0.8) ? matching(random, EXTENSION) : "")

/** Any path at all: each type keeps those of its kind. */
const path = (
  random: Random,
  { style = random.pick(["posix", "windows"]) }: { readonly style?: string | undefined }
): string => {
  const start = matching(
    random,
    style === "posix" ? /\/|\/|(?:\.\.\/){0,2}/ : /[C-F]:\\|\\\\[a-z]{4}\\[a-z]{5}\\|(?:\.\.\\){0,2}/
  )
  const names = [...random.list(0, 3, () => matching(random, NAME)), fileName(random)]
  return start + names.join(style === "posix" ? "/" : "\\")
}

export const pathDraws: Draws = [
  ...Object.values<unknown>(Paths)
    .filter(Schema.isSchema)
    .map((type) => [type, path] as const),
  // These two come last, and so replace the general draw.
  drawing(Paths.FileName, fileName),
  drawing(Paths.FileExtension, (random) => matching(random, EXTENSION))
]
