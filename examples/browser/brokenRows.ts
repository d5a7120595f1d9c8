// A broken row has too many or too few cells, or bad quotes. Shifting its cells saves typing them all again.
import type * as Batch from "effect-primitives/batch"

type Texts = ReadonlyArray<string>

interface Shift {
  readonly name: string
  readonly apply: (texts: Texts) => Texts
}

export const isBroken = ({ issues: [first] }: { readonly issues: ReadonlyArray<Batch.Issue> }): boolean =>
  first?.code === "Malformed" && first.path.length === 0

/** What can be done at one cell. The cells of a sheet cannot slip, so they have no shift. */
export const shiftAt = (at: number, texts: Texts, { columns, delimiter }: Batch.Layout): Shift | undefined => {
  if (delimiter === undefined || at === texts.length - 1) return undefined
  if (texts.length > columns.length) {
    // As a rule, a value has been split at a delimiter of its own, as in 12,50.
    const joined = (now: Texts) => [now[at], now[at + 1]].filter((text) => text !== "").join(delimiter)
    return { name: "Join with next", apply: (now) => now.toSpliced(at, 2, joined(now)) }
  }
  if (texts.at(-1) !== "") return undefined
  // The last cell may have been filled since, and then it must stay.
  return { name: "Move right", apply: (now) => (now.at(-1) === "" ? now.slice(0, -1) : now).toSpliced(at, 0, "") }
}
