import type { NoticeCode, SkipReason } from "../api/Event.js"
import { type Message, say } from "../api/Message.js"
import type { Notices } from "./Notices.js"
import { counted } from "../api/phrases.js"

type Reason = SkipReason | "Malformed"

/** The lines above the header have their notice from the start. */
const SUBJECTS: Partial<Record<Reason, readonly [code: NoticeCode, noun: string, place?: string]>> = {
  Blank: ["BlankRows", "blank row"],
  RepeatedHeader: ["RepeatedHeader", "repeated header"],
  Comment: ["Comments", "comment"],
  Footer: ["Footer", "footer row"],
  Hidden: ["HiddenRows", "hidden row"],
  Totals: ["Table", "totals row"],
  OutsideTable: ["Table", "row", " outside the table"],
  Malformed: ["MalformedRows", "malformed row"]
}

/** Counts the rows that are passed over, for one notice about each kind. */
export class SkipTally {
  total = 0
  private readonly kinds = new Map<Reason, { count: number; readonly line: number; readonly detail: Message }>()

  /** `fault` says what is wrong with a malformed row. */
  add(reason: Reason, line: number, fault?: Message): void {
    this.total++
    const kind = this.kinds.get(reason)
    if (kind === undefined)
      this.kinds.set(reason, { count: 1, line, detail: fault === undefined ? "" : say`. ${fault}` })
    else kind.count++
  }

  report(notices: Notices): void {
    for (const [reason, { count, detail, line }] of this.kinds) {
      const [code, noun, where = ""] = SUBJECTS[reason] ?? []
      const place = `${count > 1 ? "the first " : ""}on line ${line}`
      if (code !== undefined)
        notices.add(code, say`Skipped ${counted(count, noun!)}${where}, ${place}${detail}`, { line })
    }
  }
}
