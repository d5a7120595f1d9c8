import type { Brand } from "effect/Brand"
import * as Option from "effect/Option"
import type { NoOptions } from "../../schema/options.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { partsOfTag, readLanguageTag } from "./languageTagRules.js"

/** A language tag of BCP 47, in its canonical form and letter case. */
export type LanguageTag = string & Brand<"LanguageTag">

/** The functions of {@link LanguageTag}. */
export interface LanguageTagFacts {
  /** The language, such as `zh`. For a private-use tag such as `x-whatever`, it is `und` (undetermined). */
  readonly language: (self: LanguageTag) => string
  /** The script, such as `Hant`, if the tag names one. */
  readonly script: (self: LanguageTag) => Option.Option<string>
  /** The country or region, such as `TW` or `419`, if the tag names one. */
  readonly region: (self: LanguageTag) => Option.Option<string>
}

/**
 * A language tag of BCP 47 (RFC 5646), such as `pt-BR` or `zh-Hant-TW`. Each part must be in the IANA registry, but the
 * contents of extensions such as `-u-co-phonebk` are not checked.
 *
 * It also reads locale names such as `pt_BR.UTF-8`, and three-letter codes such as `deu` and `ger`. An outdated part is
 * replaced, so `iw` becomes `he`.
 *
 * The error codes are `InvalidFormat` and `Unknown` (a part that is not registered, as in `jp` or `en-UK`).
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
