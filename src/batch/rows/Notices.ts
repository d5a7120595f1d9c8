import type { Notice, NoticeCode } from "../api/Event.js"
import { mentionsIn, type Message, textOf, withMentions } from "../api/Message.js"

/** The stages read ahead of one another, so notices wait here until the rows have reached their line. */
export class Notices {
  private waiting: Array<{ readonly due: number; readonly notice: Notice }> = []
  /** The topics on which a notice has been added. */
  readonly topics: Set<string>
  /** The lowest line that a notice waits for. */
  dueAt: number = Infinity

  constructor(topics: ReadonlyArray<string> = []) {
    this.topics = new Set(topics)
  }

  add(
    code: NoticeCode,
    message: Message,
    place: Pick<Notice, "line" | "column"> = {},
    due: number = place.line ?? 0
  ): void {
    const notice: Notice = { _tag: "Notice", code, message: textOf(message), ...place }
    this.waiting.push({ due, notice: withMentions(notice, mentionsIn(message)) })
    this.dueAt = Math.min(this.dueAt, due)
  }

  /** Adds a notice, unless one on this topic has been added before. */
  addOnce(
    topic: string,
    code: NoticeCode,
    message: Message,
    place: Pick<Notice, "line" | "column">,
    due?: number
  ): void {
    if (!this.topics.has(topic)) this.add(code, message, place, due)
    this.topics.add(topic)
  }

  takeUpTo(line: number): Array<Notice> {
    const taken = this.waiting.filter(({ due }) => due <= line).sort((a, b) => a.due - b.due)
    this.waiting = this.waiting.filter(({ due }) => due > line)
    this.dueAt = this.waiting.reduce((lowest, { due }) => Math.min(lowest, due), Infinity)
    return taken.map(({ notice }) => notice)
  }
}
