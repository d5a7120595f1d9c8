/** The grammar of RFC 5646, its test for a valid tag (section 2.2.9) and its canonical form (section 4.5). */
import { once } from "../../schema/once.js"
import { clean } from "../../schema/pastedText.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { LANGUAGES, OTHER_SUBTAGS, REPLACED } from "./languageSubtags.js"

const TAG =
  /^(?<language>[a-z]{2,8})(?:-(?<script>[a-z]{4}))?(?:-(?<region>[a-z]{2}|\d{3}))?(?<variants>(?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*)(?<extensions>(?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*)(?<own>-x(?:-[a-z\d]{1,8})+)?$/i
const PRIVATE_TAG = /^x(?:-[a-z\d]{1,8})+$/
const PRIVATE_LANGUAGE = /^q[a-t][a-z]$/
const PRIVATE_SUBTAG = /^(?:qa[ab][a-z]|q[m-z]|x[a-z])$/

interface Parts {
  readonly language: string
  readonly script: string | undefined
  readonly region: string | undefined
  readonly variants: string
  readonly extensions: string
  readonly own: string | undefined
}

export const partsOfTag = (tag: string): Parts | undefined => TAG.exec(tag)?.groups as Parts | undefined

const registry = once(() => ({
  languages: new Set(
    LANGUAGES.flatMap((line) => line.split(" ")).flatMap((group) =>
      Array.from(group.slice(2), (third) => group.slice(0, 2) + third.replace(".", ""))
    )
  ),
  others: new Set(OTHER_SUBTAGS.flatMap((line) => line.split(" "))),
  replaced: new Map(REPLACED.flatMap((line) => line.split(" ")).map((pair) => pair.split(">") as [string, string]))
}))

const hasRepeats = (items: ReadonlyArray<string>): boolean => new Set(items).size < items.length

export const readLanguageTag = (input: string): string | Rejection => {
  const { languages, others, replaced } = registry()
  // A POSIX locale such as en_US.UTF-8 also names an encoding, which says nothing of the language.
  const text = clean(input)
    .replace(/[A-Z_]/g, (sign) => (sign === "_" ? "-" : sign.toLowerCase()))
    .replace(/\.utf-?8$/, "")
  if (PRIVATE_TAG.test(text)) return text
  const whole = text.includes("-") ? replaced.get(text) : undefined
  const parts = partsOfTag(
    whole ?? text.replace(/^[a-z]{2,3}-[a-z]{3}(?=-|$)/, (start) => replaced.get(start) ?? start)
  )
  if (parts === undefined) return reject("InvalidFormat", "Expected a language tag such as en, pt-BR or zh-Hant-TW")

  const { own = "", script } = parts
  const language = replaced.get(parts.language) ?? parts.language
  const region = parts.region && (replaced.get(parts.region.toUpperCase()) ?? parts.region)
  const variants = parts.variants.split("-").slice(1)
  const extensions = parts.extensions.split(/(?=-.-)/).sort()
  if (!languages.has(language) && !PRIVATE_LANGUAGE.test(language)) {
    return reject("Unknown", `"${language}" is not a language code such as en, de or ja`)
  }
  const unknown = [script, region, ...variants].find((part) => part && !others.has(part) && !PRIVATE_SUBTAG.test(part))
  if (unknown !== undefined) {
    const hint = unknown === "uk" ? "; the United Kingdom is GB" : ""
    return reject("Unknown", `"${unknown}" is not a registered script, region or variant${hint}`)
  }
  if (hasRepeats(variants) || hasRepeats(extensions.map((extension) => extension.slice(0, 2)))) {
    return reject("InvalidFormat", "A language tag has each variant and each extension only once")
  }
  const start = [language, script && script[0]!.toUpperCase() + script.slice(1), region?.toUpperCase(), ...variants]
  return start.filter(Boolean).join("-") + extensions.join("") + own
}
