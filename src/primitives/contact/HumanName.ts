import type { Brand } from "effect/Brand"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { hasLetter, hasOnlineAddress, LATIN_WORDS, proseReader } from "../text/prose.js"

/** A person's name or a part of it, in its original letter case. */
export type HumanName = string & Brand<"HumanName">

const APOSTROPHES = String.raw`'\x60\u00B4\u2018\u2019\u05F3\u05F4\u055A`
// Hebrew, Armenian and katakana hyphens are dashes too, and Japanese also writes its double hyphen as an equals sign.
const DASHES = String.raw`\p{Pd}\uFF1D`
// Catalan, Chinese, Japanese, Tibetan and Ethiopic signs between letters or words.
const DIVIDERS = String.raw`\u00B7\u2022\u2027\u30FB\uFF65\u0F0B\u0F0D\u1361`
const JOINERS = String.raw`\u180E\u200C-\u200D`
const STRAY = new RegExp(String.raw`[^\p{L}\p{M}\p{Nl} .,${APOSTROPHES}${DASHES}${DIVIDERS}${JOINERS}]`, "u")
// "Son of" and "daughter of" in Malaysian and Singaporean names, and the click in Khoekhoe ones.
const SIGNS_IN_CONTEXT = /(?<= )(?:a\/[lp]|[sdw]\/o)(?= )|!(?=\p{L})/giu

const readName = proseReader({
  subject: "A name",
  limit: 50,
  ordinary: LATIN_WORDS,
  check: (text) => {
    if (hasOnlineAddress(text)) return "Expected a name, not an email or web address"
    if (STRAY.test(text) && STRAY.test(text.replace(SIGNS_IN_CONTEXT, ""))) {
      return "A name has only letters, spaces, hyphens, apostrophes, full stops and commas"
    }
    return hasLetter(text) ? undefined : "A name has at least one letter"
  }
})

/**
 * A name or a part of one, in any script. It has 1 to 50 Unicode code points, and at least one letter.
 *
 * The text is trimmed, repeated spaces become one, invisible marks are removed, and accents are composed (NFC). Letter
 * case, dashes and apostrophes do not change.
 *
 * Besides letters and their marks, a name may contain:
 *
 * - spaces, dashes, apostrophes, full stops and commas
 * - the signs that divide names in other scripts, such as `·` and `・`
 * - `s/o`, `d/o`, `w/o`, `a/l` or `a/p` between words
 * - `!` before a letter
 *
 * Any other character, including a digit, is `InvalidFormat`. Longer text is `InvalidLength`.
 *
 * ```ts
 * import { HumanName } from "effect-primitives"
 *
 * HumanName.parseUnsafe(" van  der Meulen ") // => "van der Meulen"
 * ```
 */
export const HumanName: Primitive<HumanName> = textPrimitive({
  name: "HumanName",
  description: "A person's name or a part of it, of up to 50 characters",
  examples: ["Mara", "van der Meulen", "O’Rourke", "佐々木"],
  reader: () => readName
})
