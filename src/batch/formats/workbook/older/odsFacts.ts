/**
 * What SheetJS 0.20 loses of an .ods file. It misses the styles that a cell takes from its column, so 50% would be 0.5
 * and an amount would have no currency. It also misses hidden rows, tables and most errors, and it copies repeated cells without
 * any limit. So the content is looked through first, for what each cell says of itself (OpenDocument 1.3, 19.389).
 */
import type { Cell } from "../../Cell.js"
import { areaOf } from "../Area.js"
import { numberCell } from "../numberCell.js"
import { type NumberFormat, parseFormat, PLAIN } from "../numberFormat.js"
import { errorCell, type SheetTable } from "../Sheet.js"
import { isoCell } from "../timeCell.js"
import type { Tags } from "../xml.js"
import { type CellContent, countOf, NO_CONTENT, readContent } from "./odsContent.js"

/** A repeated cell counts as much as one that is written out. */
const CELL_BYTES = 100

/** A format that would show the number as this text does. Only a whole number keeps its zeros and literals. */
const codeShowing = (text: string, stored: string): string => {
  const isGrouped = /^\D*[1-9]\d{0,2}(?:\D\d\d\d?)*\D\d{3}\D*$/.test(text) && !/\d[-/)]\d/.test(text)
  const isWhole =
    /^\d+$/.test(stored) && Number(text.replace(/\D/g, "")) === Number(stored) && !/\d[.,]0+\D*$/.test(text)
  const digits = isWhole && !isGrouped ? (/^\D*0\d/.test(text) ? "0" : "#") : undefined
  const literal = (part: string) => `"${part.replaceAll('"', "")}"`
  if (digits !== undefined) return text.replace(/\d|\D+/g, (part) => (/\d/.test(part) ? digits : literal(part)))
  const [, before = "", number = "", after = ""] = /^(\D*)(.*\d)?(\D*)$/s.exec(text) ?? []
  // A number that is shown in thousands is not in the unit beside it.
  const isScaled = number.replace(/\D/g, "").length < stored.replace(/^-?0*|\..*/g, "").length
  return `${literal(before)}0.0${isScaled ? "," : ""}${literal(after)}`
}

interface SurveyedSheet {
  readonly name: string | undefined
  readonly isHidden: boolean
  readonly hiddenLines: Set<number>
  /** The lines that have a SUBTOTAL formula, which is all that marks a table's totals. */
  readonly subtotalLines: Set<number>
  readonly tables: Array<SheetTable>
  readonly cells: Map<number, Map<number, Cell>>
}

/** As in `'Q1 sales'.A1:'Q1 sales'.D9`. */
const RANGE_ADDRESS = /^\$?(?:'((?:[^']|'')*)'|([^.']*))\.([$A-Z\d]+):.*\.([$A-Z\d]+)$/

export class OdsSurvey {
  readonly sheets: Array<SurveyedSheet> = []
  private readonly hiddenStyles = new Set<string | undefined>()
  private readonly formats = new Map<string, NumberFormat>()
  private style: string | undefined
  private row = { line: 1, count: 0, isHidden: false, column: 0 }
  private readonly charge: (bytes: number) => void

  /** `charge` hears of the size that repetition adds, before any copy is made. */
  constructor(charge: (bytes: number) => void) {
    this.charge = charge
  }

  read(tags: Tags): boolean {
    const { name } = tags
    if (name === "table-cell" || name === "covered-table-cell") return this.readCell(tags)
    if (name === "style") this.style = tags.attribute("name")
    else if (name === "database-range") this.readTable(tags)
    else if (name === "table-properties" && tags.attribute("display") === "false") this.hiddenStyles.add(this.style)
    else if (name === "table" && !tags.isEmpty) {
      const isHidden = this.hiddenStyles.has(tags.attribute("style-name") ?? "")
      this.sheets.push({
        name: tags.attribute("name"),
        isHidden,
        hiddenLines: new Set(),
        subtotalLines: new Set(),
        tables: [],
        cells: new Map()
      })
      this.row = { line: 1, count: 0, isHidden: false, column: 0 }
    } else if (name === "table-row") {
      const isHidden = (tags.attribute("visibility") ?? "visible") !== "visible"
      this.row = {
        line: this.row.line + this.row.count,
        count: countOf(tags, "number-rows-repeated"),
        isHidden,
        column: 0
      }
    }
    return true
  }

  private readTable(tags: Tags): void {
    const name = tags.attribute("name") ?? ""
    const [, quotedName, plainName, from, to] = RANGE_ADDRESS.exec(tags.attribute("target-range-address") ?? "") ?? []
    const sheet = this.sheets.find((candidate) => candidate.name === (plainName ?? quotedName?.replaceAll("''", "'")))
    const area = areaOf(`${from}:${to}`)
    // A filter or a sort leaves such a range behind, which its author never sees.
    if (sheet === undefined || area === undefined || /^(?:__Anonymous|unnamed$|$)/.test(name)) return
    const hasHeader = tags.attribute("contains-header") !== "false"
    sheet.tables.push({ name, area, hasHeader, totalRows: Number(sheet.subtotalLines.has(area.bottom)), columns: [] })
  }

  private formatOf(code: string): NumberFormat {
    if (!this.formats.has(code)) this.formats.set(code, parseFormat(code))
    return this.formats.get(code)!
  }

  private readCell(tags: Tags): boolean {
    const { isEmpty } = tags
    const width = countOf(tags, "number-columns-repeated")
    const type = tags.attribute("calcext:value-type") === "error" ? "error" : tags.attribute("value-type")
    const stored = tags.attribute(type === "date" || type === "time" ? `${type}-value` : "value") ?? ""
    const currency = tags.attribute("currency")
    if (/^\w*:?=SUBTOTAL\(/.test(tags.attribute("formula") ?? "")) this.sheets.at(-1)?.subtotalLines.add(this.row.line)
    const hasOwnText = tags.attribute("string-value") !== undefined
    const content = isEmpty ? NO_CONTENT : readContent(tags)
    if (content === undefined) return false
    const { column, count, isHidden, line } = this.row
    this.row.column += width
    const sheet = this.sheets.at(-1)
    if (sheet === undefined || (isEmpty && type === undefined)) return true
    this.charge((width * count - 1) * CELL_BYTES + content.spaces)
    const cell = hasOwnText && type === "string" ? undefined : this.cellOf(type, stored, content, currency)
    for (let at = line; at < line + count; at++) {
      if (isHidden) sheet.hiddenLines.add(at)
      if (cell === undefined) continue
      if (!sheet.cells.has(at)) sheet.cells.set(at, new Map())
      for (let step = 0; step < width; step++) sheet.cells.get(at)!.set(column + step, cell)
    }
    return true
  }

  /** It is `undefined` for the cells that SheetJS reads well. */
  private cellOf(
    type: string | undefined,
    stored: string,
    { isPlain, shown }: CellContent,
    currency: string | undefined
  ): Cell {
    if (type === "error") return errorCell(shown)
    if (type === "date" || type === "time")
      return isoCell(stored, /:\d\d[.,]\d/.test(shown) ? this.formatOf("s.0") : PLAIN)
    if (type === "boolean") return undefined
    if (stored === "" || type === "string") return isPlain ? undefined : shown
    if (/^(?:0FALSE|1TRUE)$/.test(stored + shown)) return stored === "1"
    if (type === "float" && shown === stored) return undefined
    const isCode = type === "currency" && /^[A-Z]{3}$/.test(currency ?? "")
    const code = type === "percentage" ? "0%" : isCode ? `[$${currency}]0` : codeShowing(shown.slice(0, 60), stored)
    return numberCell(stored, this.formatOf(code), 1900)
  }
}
