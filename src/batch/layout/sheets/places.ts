/** Turns the options `sheet` and `range` into the places of a workbook where the table may be. */
import { type Area, areaOf } from "../../formats/workbook/Area.js"
import type { Sheet, Workbook } from "../../formats/workbook/Sheet.js"
import { importError } from "../../api/ImportError.js"
import { optionSubject, say } from "../../api/Message.js"
import { listed, quoted } from "../../api/phrases.js"
import type { ImportSettings } from "../../api/settings.js"

export interface SheetPlace {
  readonly sheet: Sheet
  readonly range: Area | undefined
}

export const namesOf = (named: ReadonlyArray<{ readonly name: string }>): string =>
  listed(named.map(({ name }) => quoted(name)))

const isSame = (a: string, b: string): boolean => a.trim().toLowerCase() === b.trim().toLowerCase()

const sheetFor = ({ sheets }: Workbook, wanted: string | number): Sheet => {
  const sheet =
    typeof wanted === "number"
      ? sheets[wanted - 1]
      : (sheets.find(({ name }) => isSame(name, wanted)) ??
        (/^\d+$/.test(wanted) ? sheets[Number(wanted) - 1] : undefined))
  if (sheet !== undefined) return sheet
  throw importError("MissingSheet", `The workbook has no sheet ${JSON.stringify(wanted)}; it has ${namesOf(sheets)}`)
}

/** Reads `B3:F90`, also with a sheet before it, as in `'Q1 sales'!B3:F90`. */
const referenceIn = (reference: string): { readonly sheet: string | undefined; readonly range: Area } | undefined => {
  const at = reference.lastIndexOf("!")
  const range = areaOf(reference.slice(at + 1).trim())
  const sheet = reference
    .slice(0, Math.max(0, at))
    .replace(/^'(.*)'$/s, (_, name: string) => name.replaceAll("''", "'"))
  // A name may stand for several ranges, with commas between them.
  return range && !sheet.includes(":") ? { sheet: at < 0 ? undefined : sheet, range } : undefined
}

/** Each sheet may give the same name to a range of its own. */
const namedPlaces = (workbook: Workbook, wanted: string): Array<SheetPlace> => {
  const named = workbook.sheets.flatMap((sheet) => sheet.tables.map(({ area, name }) => ({ name, sheet, range: area })))
  const sheets = new Map<string | undefined, Sheet>(workbook.sheets.map((sheet) => [sheet.name, sheet]))
  for (const [name, reference] of workbook.names) {
    const found = referenceIn(reference)
    const sheet = sheets.get(found?.sheet)
    if (sheet !== undefined && !name.startsWith("_xlnm.")) named.push({ name, sheet, range: found!.range })
  }
  const places = named.filter(({ name }) => isSame(name, wanted))
  if (places.length > 0) return places
  const others = named.length > 0 ? `The workbook has ${namesOf(named)}` : "The workbook has no tables"
  throw importError(
    "InvalidOption",
    say`${optionSubject("range")} must be cells such as B3:F90 or A:D, or a table of the workbook, but is ${quoted(wanted)}. ${others}`
  )
}

export const placesOf = (workbook: Workbook, settings: ImportSettings): ReadonlyArray<SheetPlace> => {
  const reference = settings.range === undefined ? undefined : referenceIn(settings.range)
  const sheets = reference?.sheet === undefined ? workbook.sheets : [sheetFor(workbook, reference.sheet)]
  const all =
    settings.range !== undefined && reference === undefined
      ? namedPlaces(workbook, settings.range)
      : sheets.map((sheet) => ({ sheet, range: reference?.range }))
  if (settings.sheet === undefined) {
    return all.some(({ sheet }) => !sheet.isHidden) ? all.filter(({ sheet }) => !sheet.isHidden) : all
  }
  const given = sheetFor(workbook, settings.sheet)
  const places = all.filter(({ sheet }) => sheet === given)
  if (places.length > 0) return places
  throw importError("InvalidOption", `The range ${quoted(settings.range!)} is not on the sheet ${quoted(given.name)}`)
}
