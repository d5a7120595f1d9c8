import type { Screen } from "./Terminal.js"
import { counted, formatCount } from "../../report/text.js"

export interface Position {
  readonly rows: number
  readonly rejected: number
  /** The share of the input that has been read, if its size is known. */
  readonly share: number | undefined
}

export interface Progress {
  readonly update: (position: Position) => void
  readonly clear: () => void
}

const QUIET_MILLIS = 400
const REDRAW_MILLIS = 100
const BAR_WIDTH = 24
const ERASE_LINE = "\r\u001B[K"

const bar = (share: number): string =>
  `${"█".repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░")} ${String(Math.floor(share * 100)).padStart(3)}%  `

/** One line that redraws itself. Short work shows nothing. */
export const showProgress = (screen: Screen, now: () => number = () => performance.now()): Progress => {
  let nextDraw = now() + QUIET_MILLIS
  let shown = false
  return {
    update: ({ rejected, rows, share }) => {
      if (now() < nextDraw) return
      nextDraw = now() + REDRAW_MILLIS
      shown = true
      const line = `${share === undefined ? "" : bar(share)}${counted(rows, "row")}, ${formatCount(rejected)} rejected`
      // A line that wraps cannot be erased.
      screen.write(ERASE_LINE + line.slice(0, (screen.columns || 80) - 1))
    },
    clear: () => {
      if (shown) screen.write(ERASE_LINE)
      shown = false
    }
  }
}
