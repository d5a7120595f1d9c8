// Shows the column that each field reads, with some of its values, and lets the person choose another.
import { element, find, shortened } from "./dom.js"
import type { Match, Reading, Table } from "./worker/inspect.js"

interface Handlers {
  /** Gives `false` if the person keeps the table as it is after all. */
  readonly onReading: (reading: Reading, control: HTMLElement) => boolean
  readonly onConfirm: (table: Table) => void
}

export const columnName = ({ columns, headerLine }: Table, index: number): string => {
  const name = headerLine === undefined ? "" : (columns[index]?.name.trim() ?? "")
  if (name === "") return `Column ${index + 1}`
  const isRepeated = columns.some((other, at) => at !== index && other.name.trim() === name)
  return isRepeated ? `${shortened(name)} (column ${index + 1})` : shortened(name)
}

const problemOf = (match: Match, all: ReadonlyArray<Match>): string => {
  if (match.column === undefined) {
    return match.isRequired ? "This is required. Choose its column, or add one to the file." : ""
  }
  const rival = all.find((other) => other !== match && other.column === match.column)
  return rival === undefined ? "" : `This column is also chosen for “${rival.label}”.`
}

const matchLine = ({ column, isRequired, label }: Match, index: number, names: ReadonlyArray<string>) => {
  const id = `match-${index}`
  const choices = names.map((name, at) => new Option(name, String(at), false, at === column))
  const select = element("select", { id }, new Option(isRequired ? "Choose a column" : "No column", ""), ...choices)
  const detail = element("div", { id: `${id}-detail` })
  select.setAttribute("aria-describedby", detail.id)
  const title = element("label", { htmlFor: id }, label)
  if (!isRequired) title.append(element("span", { className: "soft" }, " (optional)"))
  return { select, detail, line: element("div", { className: "match" }, title, select, detail) }
}

const showReading = (table: Table, onReading: Handlers["onReading"]) => {
  const [sheet, hasHeader] = [find<HTMLSelectElement>("#sheet"), find<HTMLInputElement>("#has-header")]
  const reset = () => {
    sheet.value = table.sheet ?? ""
    hasHeader.checked = table.headerLine !== undefined
  }
  find("#sheet-choice").hidden = table.sheets.length < 2
  sheet.replaceChildren(...table.sheets.map(({ hidden, name }) => new Option(hidden ? `${name} (hidden)` : name, name)))
  reset()
  sheet.onchange = () => onReading({ sheet: sheet.value }, sheet) || reset()
  hasHeader.onchange = () => onReading({ sheet: table.sheet, header: hasHeader.checked }, hasHeader) || reset()
}

export const showMatches = (table: Table, { onConfirm, onReading }: Handlers): void => {
  const names = table.columns.map((_, index) => columnName(table, index))
  const lines = table.matches.map((match, index) => matchLine(match, index, names))
  const chosen = () =>
    table.matches.map((match, index) => {
      const { value } = lines[index]!.select
      return { ...match, column: value === "" ? undefined : Number(value) }
    })

  const update = () => {
    const matches = chosen()
    matches.forEach((match, index) => {
      const { detail, select } = lines[index]!
      const problem = problemOf(match, matches)
      const samples = table.columns[match.column ?? -1]?.samples ?? []
      select.ariaInvalid = String(problem !== "")
      detail.replaceChildren(...samples.map((text) => element("bdi", { className: "sample" }, shortened(text))))
      if (problem !== "") detail.append(element("p", { className: "bad" }, problem))
    })
    const unused = names.filter((_, index) => !matches.some(({ column }) => column === index))
    const more = unused.length > 20 ? ` and ${unused.length - 20} more` : ""
    find("#unused").textContent = unused.length === 0 ? "" : `Not imported: ${unused.slice(0, 20).join(", ")}${more}`
  }

  showReading(table, onReading)
  find("#matches").replaceChildren(...lines.map(({ line }) => line))
  find("#matches").onchange = update
  update()
  find("#match").onsubmit = (event) => {
    event.preventDefault()
    const open = lines.find(({ select }) => select.ariaInvalid === "true")
    if (open === undefined) onConfirm({ ...table, matches: chosen() })
    else open.select.focus()
  }
}
