import type { Brand } from "effect/Brand"
import * as Option from "effect/Option"
import type { NoOptions } from "../../schema/options.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { partsOfTag, readLanguageTag } from "./languageTagRules.js"

/** A language tag of BCP 47, in its canonical form and letter case. */
export type LanguageTag = string & Brand<"LanguageTag">

/** What {@link LanguageTag} can tell about a tag. */
export interface LanguageTagFacts {
  /** The language, such as `zh`. A tag that is all private use, such as `x-whatever`, has `und`. */
  readonly language: (self: LanguageTag) => string
  /** The script, such as `Hant`, if the tag names one. */
  readonly script: (self: LanguageTag) => Option.Option<string>
  /** The country or region, such as `TW` or `419`, if the tag names one. */
  readonly region: (self: LanguageTag) => Option.Option<string>
}

/**
 * A language tag whose parts are in the IANA registry. It also reads locale names with underscores, and ISO 639's codes of
 * three letters.
 *
 * ```ts
 * import { LanguageTag } from "effect-primitives"
 *
 * LanguageTag.parseUnsafe("zh_hant_tw") // => "zh-Hant-TW"
 * LanguageTag.parseUnsafe("deu") // => "de"
 * LanguageTag.parse("jp")._tag // => "Failure"
 * ```
 */
export const LanguageTag: Primitive<LanguageTag, string, NoOptions, LanguageTagFacts> = textPrimitive({
  name: "LanguageTag",
  description: "A language, as a BCP 47 tag",
  examples: ["en-US", "zh-Hant-TW", "de-CH-1996"],
  reader: () => readLanguageTag,
  facts: () => ({
    language: (self) => partsOfTag(self)?.language ?? "und",
    script: (self) => Option.fromUndefinedOr(partsOfTag(self)?.script),
    region: (self) => Option.fromUndefinedOr(partsOfTag(self)?.region)
  })
})
