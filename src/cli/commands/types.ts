/** The `types` command. */
import { entries, findType, type NamedType, typesIn } from "../../tableSchema/catalog.js"
import { aligned, shortened } from "../../report/text.js"

const overview = async (): Promise<Array<string>> => {
  const sections = await Promise.all(
    entries.map(async (entry) => {
      const types = await typesIn(entry)
      const rows = types
        .toSorted((a, b) => (a.name < b.name ? -1 : 1))
        .map(({ info: { description = "", optionSpecs }, name }) => {
          const options = Object.keys(optionSpecs).join(", ")
          return [name, options === "" ? description : `${description} [${options}]`]
        })
      return [entry, ...aligned(rows, "  "), ""]
    })
  )
  return [...sections.flat(), 'Options are in brackets. "effect-primitives types NAME" explains them.']
}

const section = (title: string, rows: ReadonlyArray<ReadonlyArray<string>>): Array<string> =>
  rows.length === 0 ? [] : ["", title, ...aligned(rows, "  ")]

const details = ({ info, name }: NamedType): Array<string> => [
  info.description === undefined ? name : `${name}: ${info.description}`,
  ...section(
    "Options",
    Object.entries(info.optionSpecs).map(([key, { description, expected }]) => [key, `${description} (${expected})`])
  ),
  ...section(
    "Fields",
    (info.record?.fields ?? []).map(({ key, optional }) => [key, optional ? "optional" : ""])
  ),
  ...section(
    "Examples",
    info.examples.map((example) => [shortened(JSON.stringify(example), 200)])
  )
]

/** Every type in a line each, or the named ones in full. */
export const describeTypes = async (names: ReadonlyArray<string>): Promise<string> => {
  const parts = names.length === 0 ? [await overview()] : (await Promise.all(names.map(findType))).map(details)
  return parts.map((lines) => `${lines.join("\n")}\n`).join("\n")
}
