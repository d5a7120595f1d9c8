import { Option, Result } from "effect"
import { LanguageTag } from "effect-primitives"
import registry from "language-subtag-registry/data/json/registry.json" with { type: "json" }
import { describe, expect, test } from "vitest"
import { accepts, errorOf, refuses } from "../../support/expectations.js"

describe("LanguageTag", () => {
  // From RFC 5646: appendix A, and the canonical forms of section 4.5.
  accepts(LanguageTag, [
    ["sl-rozaj-biske"],
    ["hy-Latn-IT-arevela"],
    ["es-419"],
    ["de-CH-x-phonebk"],
    ["x-whatever"],
    ["qaa-Qaaa-QM-x-southern"],
    ["zh-cmn-Hans-CN", "cmn-Hans-CN"],
    ["en-BU", "en-MM"],
    ["en-b-ccc-bbb-a-aaa-X-xyz", "en-a-aaa-b-ccc-bbb-x-xyz"],
    ["i-klingon", "tlh"]
  ])
  accepts(LanguageTag, [
    ["pt_br.UTF-8", "pt-BR"],
    ["ger", "de"]
  ])
  refuses(LanguageTag, {
    InvalidFormat: ["de-419-DE", "a-DE", "ar-a-aaa-b-bbb-a-ccc", "de-1901-1901", "en-"],
    Unknown: ["jp", "English", "en-UK", "en-Abcd"]
  })

  test("says what the United Kingdom is called", () => {
    expect(errorOf(LanguageTag.parse("en-UK")).message).toContain("the United Kingdom is GB")
  })

  test("reads every language of the registry as its preferred subtag", () => {
    const languages = registry.filter(({ Subtag, Type }) => Type === "language" && !Subtag!.includes(".."))
    expect(languages.length).toBeGreaterThan(8000)
    expect(languages.map(({ Subtag }) => Result.getOrNull(LanguageTag.parse(Subtag)))).toEqual(
      languages.map((entry) => entry["Preferred-Value"] ?? entry.Subtag)
    )
  })

  test.each(["zh-Hant-TW", "de-CH-1996", "sr-Latn", "en-u-co-phonebk"])(
    "finds the parts of %s as Intl does",
    (text) => {
      const [tag, { language, region, script }] = [LanguageTag.parseUnsafe(text), new Intl.Locale(text)]
      const optional = [LanguageTag.script(tag), LanguageTag.region(tag)].map(Option.getOrUndefined)
      expect([LanguageTag.language(tag), ...optional]).toEqual([language, script, region])
    }
  )
})
