// Shows one page of the rows at a time, however many there are, with the counts and the downloads.
import type * as Batch from "effect-primitives/batch"
import type { Background } from "./Background.js"
import { counted, element, find, setText } from "./dom.js"
import { type Asking, showQuestions } from "./questionForm.js"
import { RowCard } from "./RowCard.js"
import type { View } from "./worker/CheckedFile.js"
import type { downloads } from "./worker/downloads.js"
import type { Table } from "./worker/inspect.js"

interface Mending extends Asking {
  readonly background: Background
  readonly table: Table
  readonly notices: ReadonlyArray<Batch.Notice>
  readonly edits: Map<number, Batch.Edit>
  readonly onProblem: (message: string) => void
}

const list = find("#rows")
const pageNumber = find<HTMLInputElement>("#page")
const showsAll = find<HTMLInputElement>("#show-all")

const save = (file: File) => {
  const href = URL.createObjectURL(file)
  element("a", { href, download: file.name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

const showTotals = ({ counts: { accepted, rejected, skipped }, page, pages }: View) => {
  const rest = skipped === 0 ? "" : `, ${counted(skipped, "line")} skipped`
  setText(find("#counts"), `${counted(accepted, "good row")}, ${rejected.toLocaleString("en")} to mend${rest}`)
  find("#counts").classList.toggle("good", rejected === 0 && accepted > 0)
  find("#downloads [value=bad]").hidden = rejected === 0
  find("#pages").hidden = pages === 1
  find("#page-count").textContent = `of ${pages.toLocaleString("en")}`
  find<HTMLButtonElement>("#previous").disabled = page === 0
  find<HTMLButtonElement>("#next").disabled = page === pages - 1
  pageNumber.value = String(page + 1)
}

const problemAfter = (from: Element) =>
  [...list.querySelectorAll<HTMLElement>("[aria-invalid=true]")].find(
    (input) => from.compareDocumentPosition(input) & Node.DOCUMENT_POSITION_FOLLOWING
  )

export const showRows = async (mending: Mending): Promise<void> => {
  const { background, edits, layout, notices, onProblem, table } = mending
  const cards = new Map<number, RowCard>()
  const report = (error: Error) => onProblem(error.message)
  /** What is typed while the worker is busy goes in one message, so that the checks never fall behind. */
  const unsent = new Map<number, Batch.Edit>()
  let isChecking = false
  let page = 0

  /** A card that stays is never moved or made anew, so that it keeps its focus and what is being typed. */
  const showCards = ({ rows }: View) => {
    for (const [record, card] of cards) {
      if (rows.some((row) => row.record === record)) continue
      card.element.remove()
      cards.delete(record)
    }
    rows.forEach((row, index) => {
      if (!cards.has(row.record)) {
        cards.set(row.record, new RowCard(row, edits.get(row.record), table, layout, onEdit))
        list.insertBefore(cards.get(row.record)!.element, list.children[index] ?? null)
      }
      cards.get(row.record)!.show(row)
    })
  }

  const refresh = async (wanted = page) => {
    const changes = [...unsent.values()]
    unsent.clear()
    const view = await background.ask("view", { page: (page = wanted), showsAll: showsAll.checked }, changes)
    if (page === wanted) page = view.page
    showTotals(view)
    showCards(view)
    const edited = cards.get(changes.at(-1)?.record ?? 0)
    if (edited !== undefined) setText(find("#verdict"), edited.verdict)
    return view
  }

  const checkUnsent = async () => {
    isChecking = true
    while (unsent.size > 0) await refresh().catch(report)
    isChecking = false
  }

  const onEdit = (edit: Batch.Edit) => {
    if (edit.cells === undefined && !edit.aligned) edits.delete(edit.record)
    else edits.set(edit.record, edit)
    unsent.set(edit.record, edit)
    if (!isChecking) void checkUnsent()
  }

  const download = async (kind: keyof typeof downloads) => {
    await refresh()
    save(await background.ask("download", kind))
  }

  const turnTo = async (wanted: number) => {
    await refresh(wanted)
    const first = problemAfter(list) ?? list.querySelector("input")
    first?.focus()
  }

  const goToNextProblem = async (from: HTMLElement) => {
    // The last keystroke may not have been judged yet.
    const { nextBadPage } = await refresh()
    if (document.activeElement !== from) return
    const next = problemAfter(from)
    if (next === undefined && nextBadPage !== undefined) await turnTo(nextBadPage)
    else (next ?? find("#downloads button")).focus()
  }

  showQuestions(mending)
  list.replaceChildren()
  list.onkeydown = (event) => {
    const target = event.target as HTMLElement
    if (event.key !== "Enter" || event.shiftKey || event.isComposing || !target.matches("input, textarea")) return
    event.preventDefault()
    goToNextProblem(target).catch(report)
  }
  find("#previous").onclick = () => turnTo(page - 1).catch(report)
  find("#next").onclick = () => turnTo(page + 1).catch(report)
  pageNumber.onchange = () => refresh(Math.trunc(pageNumber.valueAsNumber || 1) - 1).catch(report)
  showsAll.checked = false
  showsAll.onchange = () => refresh(0).catch(report)
  for (const button of document.querySelectorAll<HTMLButtonElement>("#downloads button")) {
    button.onclick = async () => {
      button.ariaBusy = "true"
      await download(button.value as keyof typeof downloads).catch(report)
      button.ariaBusy = "false"
    }
    button.ariaBusy = "false"
  }
  find("#notes").hidden = notices.length === 0
  find("#notes summary").textContent = `${counted(notices.length, "note")} on how the file was read`
  find("#notes ul").replaceChildren(...notices.map(({ message }) => element("li", {}, message)))
  await refresh()
}
