// Writes the tables of LanguageTag and SubdivisionCode from the dev dependencies that hold their sources.
import { writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { iso31662 } from "iso-3166"

const require = createRequire(import.meta.url)
const versionOf = (name) => require(`../node_modules/${name}/package.json`).version
const write = (path, text) => writeFileSync(new URL(`../src/primitives/${path}`, import.meta.url), text)

const lines = (name, words) => {
  const wrapped = words.join(" ").match(/\S.{0,112}(?= |$)/g)
  return `export const ${name}: ReadonlyArray<string> = [\n${wrapped.map((line) => `  "${line}"`).join(",\n")}\n]\n`
}

const languageTable = () => {
  const records = require("language-subtag-registry/data/json/registry.json").filter((it) => !it.Subtag?.includes(".."))
  const current = (...types) =>
    records.filter((it) => types.includes(it.Type) && !it["Preferred-Value"]).map((it) => it.Subtag.toLowerCase())
  const languages = current("language")
  const groups = new Map()
  for (const code of languages) groups.set(code.slice(0, 2), (groups.get(code.slice(0, 2)) ?? "") + (code[2] ?? "."))

  const oldName = ({ Prefix, Subtag, Tag, Type }) =>
    ({ language: Subtag, region: Subtag, extlang: `${Prefix?.[0]}-${Subtag}` })[Type] ?? Tag
  const replaced = records.filter((it) => it["Preferred-Value"] && oldName(it))
  const longCodes = Object.entries(
    require("cldr-core/supplemental/aliases.json").supplemental.metadata.alias.languageAlias
  )
    .filter(([code, { _reason }]) => /overlong|bibliographic/.test(_reason) && !languages.includes(code))
    .filter(([code, { _replacement }]) => /^[a-z]{3}$/.test(code) && /^[a-z]{2}$/.test(_replacement))
  const pairs = [
    ...replaced.map(
      (it) => `${it.Type === "region" ? it.Subtag : oldName(it).toLowerCase()}>${it["Preferred-Value"].toLowerCase()}`
    ),
    // CLDR counts Twi as Akan, but it has a code of its own.
    ...longCodes.map(([code, { _replacement }]) => `${code}>${code === "twi" ? "tw" : _replacement}`)
  ]
  return `/**
 * The IANA Language Subtag Registry of ${require("language-subtag-registry/data/json/meta.json")["File-Date"]}, and ISO 639-2's codes from Unicode CLDR ${versionOf("cldr-core")}.
 * \`scripts/refreshTables.mjs\` writes this file.
 */

/** Each word has two letters, and then every third letter that may follow them. A dot stands for none. */
${lines(
  "LANGUAGES",
  [...groups].map(([start, ends]) => start + ends).sort((a, b) => (a < b ? -1 : 1))
)}
/** Scripts, regions and variants, which their shapes tell apart. */
${lines("OTHER_SUBTAGS", current("script", "region", "variant"))}
/** Languages, regions (in capitals) and tags, each with what is written in its place. */
${lines("REPLACED", pairs)}`
}

// CLDR still has the names of the places that had these codes before ISO gave them out anew.
const REASSIGNED = /^(?:IR-|MA-\d|UG-331)/

const subdivisionTable = () => {
  const english = require("cldr-subdivisions-full/subdivisions/en/en.json").subdivisions.localeDisplayNames.subdivisions
  const rows = new Map()
  for (const { code, name } of iso31662) {
    // Both sources put further names in brackets, and CLDR marks names that are alike with a raised digit.
    const names = [name, (REASSIGNED.test(code) ? name : english[code.replace("-", "").toLowerCase()]) ?? name].map(
      (each) => each.replace(/ ?[[(].*|[¹²³†]/g, "")
    )
    const country = code.slice(0, 2)
    rows.set(country, [...(rows.get(country) ?? []), [code.slice(3), ...new Set(names)].join("|")])
  }
  return `/**
 * ISO 3166-2 from the package iso-3166 ${versionOf("iso-3166")} (MIT), with the English names of Unicode CLDR ${versionOf("cldr-subdivisions-full")}.
 * \`scripts/refreshTables.mjs\` writes this file.
 */

/** Each row has the short code, ISO's name, and the English name if that differs. */
// oxfmt-ignore
export const SUBDIVISIONS: Readonly<Record<string, string>> = {
${[...rows].map(([country, list]) => `  ${country}: ${JSON.stringify(list.join(";"))}`).join(",\n")}
}
`
}

write("text/languageSubtags.ts", languageTable())
write("place/subdivisions.ts", subdivisionTable())
