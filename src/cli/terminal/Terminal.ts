import type { Readable, Writable } from "node:stream"
import type { SummaryOptions } from "../../report/summary.js"

interface Attachment {
  readonly fd?: number
  readonly isTTY?: boolean
  readonly columns?: number
}

export type Screen = Writable & Attachment

/** What a command uses of `process`. */
export interface Terminal {
  readonly stdin: Readable & Attachment
  readonly stdout: Screen
  readonly stderr: Screen
  readonly env: Readonly<Record<string, string | undefined>>
}

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 }

export const canRedraw = (screen: Screen, env: Terminal["env"]): boolean =>
  screen.isTTY === true && env["TERM"] !== "dumb"

export const summaryStyle = ({ env, stderr }: Terminal): SummaryOptions => ({
  paint:
    canRedraw(stderr, env) && !env["NO_COLOR"] ? (style, text) => `\u001B[${STYLES[style]}m${text}\u001B[0m` : undefined
})
