import { recordTooLong } from "../formats/RawRow.js"
import { refuseOtherText } from "../formats/signatures.js"
import { afterLineEnd, endOfLine, isOpenEnded } from "../formats/text/lineEnds.js"

/** The lines at the start of the text, read as they are asked for. */
export class Lines {
  /** What has been read, and not yet taken as a line. */
  rest: string
  count = 0
  private isDone = false
  private readonly texts: AsyncIterator<string>
  private readonly limit: number

  constructor(start: string, texts: AsyncIterator<string>, limit: number) {
    this.rest = start
    this.texts = texts
    this.limit = limit
  }

  /** The next line with its line end. */
  async next(): Promise<string | undefined> {
    let line = ""
    for (;;) {
      const end = endOfLine(this.rest, 0)
      if (line.length + end > this.limit) {
        refuseOtherText(line + this.rest)
        throw recordTooLong(this.count + 1, this.limit)
      }
      const isWhole = this.isDone || !isOpenEnded(this.rest, end)
      const taken = isWhole ? afterLineEnd(this.rest, end) : end
      line += this.rest.slice(0, taken)
      this.rest = this.rest.slice(taken)
      if (isWhole && line === "") return undefined
      if (isWhole) {
        this.count++
        return line
      }
      const more = await this.texts.next()
      if (more.done) this.isDone = true
      else this.rest += more.value
    }
  }
}
