// One row, with an input and a message for each cell.
import type * as Batch from "effect-primitives/batch"
import { isBroken, shiftAt } from "./brokenRows.js"
import { element, setText } from "./dom.js"
import { columnName } from "./matchStep.js"
import type { RowView } from "./worker/CheckedFile.js"
import type { Table } from "./worker/inspect.js"

interface CellBox {
  readonly column: number
  readonly label: string
  readonly field: string | undefined
  readonly input: HTMLInputElement | HTMLTextAreaElement
  readonly note: HTMLElement
  readonly box: HTMLElement
}

const BROKEN_ADVICE = "Put each value into its column, and then confirm the row."

const textAt = (encoded: unknown, field: string): string => {
  const value = field.split(".").reduce<unknown>((whole, key) => Object(whole)[key], encoded) ?? ""
  const parts: Array<unknown> = typeof value === "object" ? Object.values(value) : [value]
  return parts.map((part) => (typeof part === "string" ? part : JSON.stringify(part))).join(" ")
}

export class RowCard {
  readonly element = element("fieldset", { className: "panel row" })
  /** The row's state in one sentence, for a screen reader. */
  verdict = ""
  readonly #badge = element("span", { className: "badge" })
  readonly #rowNote = element("p", { className: "bad" })
  readonly #undo = element("button", { className: "link undo" }, "Undo changes")
  #boxes: Array<CellBox> = []
  #row: RowView
  #edit: Batch.Edit
  readonly #table: Table
  readonly #layout: Batch.Layout
  readonly #onEdit: (edit: Batch.Edit) => void

  constructor(
    row: RowView,
    edit: Batch.Edit | undefined,
    table: Table,
    layout: Batch.Layout,
    onEdit: (edit: Batch.Edit) => void
  ) {
    this.#row = row
    this.#edit = edit ?? { record: row.record }
    this.#table = table
    this.#layout = layout
    this.#onEdit = onEdit
    this.#rowNote.id = `row-${row.record}`
    this.#undo.onclick = () => this.#rearrange(undefined, 0)
    this.#build(0)
  }

  show(row: RowView): void {
    const wasBroken = isBroken(this.#row)
    this.#row = row
    if (wasBroken !== isBroken(row)) this.#build(0)
    const { encoded, issues, line } = row
    const isEdited = this.#edit.cells !== undefined || this.#edit.aligned === true
    const general = issues.filter((issue) => !this.#boxes.some(({ column }) => column === issue.columnIndex))
    const notes = [...general.map(({ message }) => message.replace(/\.?$/, ".")), isBroken(row) ? BROKEN_ADVICE : ""]
    setText(this.#rowNote, notes.join(" ").trim())
    this.#boxes.forEach(({ column, field, input, note }, index) => {
      const own = issues.filter(({ columnIndex }) => columnIndex === column)
      // The person sees what a cell has been taken for, wherever that is not what it says.
      const reading = encoded === undefined || field === undefined ? input.value : textAt(encoded, field)
      const remark = reading === input.value.trim() || reading === input.value ? "" : `Read as ${reading || "empty"}`
      input.ariaInvalid = String(own.length > 0 || (index === 0 && general.length > 0))
      input.classList.toggle("wrong", own.length > 0)
      note.className = own.length > 0 ? "bad" : "soft"
      setText(note, own.map(({ message }) => message).join(" ") || remark)
    })
    const state = issues.length > 0 ? "To mend" : isEdited ? "Mended" : "Good"
    this.verdict = `Line ${line}: ${issues[0]?.message ?? state}`
    this.#badge.textContent = state
    this.#undo.hidden = !isEdited
    this.element.classList.toggle("is-good", issues.length === 0)
  }

  /** What each cell says now. */
  get #texts(): Array<string> {
    const { original } = this.#row
    const { cells = original } = this.#edit
    const length = Math.max(cells.length, this.#layout.columns.length)
    return Array.from({ length }, (_, index) => cells[index] ?? original[index] ?? "")
  }

  #change(cells: Batch.Edit["cells"], aligned: boolean | undefined): void {
    this.#onEdit((this.#edit = { record: this.#row.record, cells, aligned }))
  }

  /** Only typed cells are sent as text. The others stay the file's own, so a workbook's number keeps its meaning. */
  #type(column: number, text: string | undefined): void {
    const { original } = this.#row
    const cells = [...(this.#edit.cells ?? original.map(() => undefined))]
    // A workbook's cell may look empty and be none, so an emptied cell always counts.
    cells[column] = text === original[column] && text !== "" ? undefined : text
    const isChanged = cells.length < original.length || cells.some((cell) => cell !== undefined)
    this.#change(isChanged ? cells : undefined, this.#edit.aligned && !isBroken(this.#row))
  }

  #rearrange(cells: Batch.Edit["cells"], column: number): void {
    this.#change(cells, false)
    this.#build(column)
  }

  /** A broken row shows all its cells, because any of them may have slipped. */
  #build(focusedColumn: number): void {
    const hadFocus = this.element.contains(document.activeElement)
    const { line } = this.#row
    const texts = this.#texts
    const matched = this.#table.matches.flatMap(({ column }) => column ?? []).sort((a, b) => a - b)
    const columns = isBroken(this.#row) ? [...texts.keys()] : matched
    this.#boxes = columns.map((column) => this.#cellBox(column, texts[column]!))
    const grid = element("div", { className: "grid" }, ...this.#boxes.map(({ box }) => box))
    this.element.replaceChildren(element("legend", {}, `Line ${line} `, this.#badge), this.#rowNote, grid, this.#undo)
    if (isBroken(this.#row)) this.#addRowTools()
    if (hadFocus) (this.#boxes.find(({ column }) => column === focusedColumn) ?? this.#boxes[0])?.input.focus()
  }

  #addRowTools(): void {
    for (const { box, column, label } of this.#boxes) {
      const shift = shiftAt(column, this.#texts, this.#layout)
      if (shift === undefined) continue
      const onclick = () => this.#rearrange(shift.apply(this.#texts), column)
      box.append(element("button", { className: "link", ariaLabel: `${shift.name}: ${label}`, onclick }, shift.name))
    }
    const confirm = () => this.#change(this.#edit.cells, true)
    this.#undo.before(element("button", { onclick: confirm }, "Confirm the row"))
  }

  #cellBox(column: number, text: string): CellBox {
    const match = this.#table.matches.find((candidate) => candidate.column === column)
    const surplus = column - this.#layout.columns.length + 1
    const label = match?.label ?? (surplus > 0 ? `Extra cell ${surplus}` : columnName(this.#table, column))
    const id = `cell-${this.#row.record}-${column}`
    // An input would drop line breaks, and a spelling checker may send the text to a server.
    const input = element(/[\r\n]/.test(text) ? "textarea" : "input", { id, value: text, autocomplete: "off" })
    input.spellcheck = false
    input.oninput = () => this.#type(column, input.value)
    input.onkeydown = ({ isComposing, key }) => {
      // Once cells have shifted, the file's text at this place is another column's.
      if (key !== "Escape" || isComposing || isBroken(this.#row) || this.#edit.aligned) return
      input.value = this.#row.original[column] ?? ""
      this.#type(column, undefined)
    }
    const note = element("p", { id: `${id}-note` })
    input.setAttribute("aria-describedby", `${note.id} ${this.#rowNote.id}`)
    const box = element("div", { className: "cell" }, element("label", { htmlFor: id }, label), input, note)
    return { column, label, field: match?.field, input, note, box }
  }
}
