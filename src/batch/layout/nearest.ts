import { trim } from "../../schema/pastedText.js"

/** A name without its case, accents, spaces and punctuation. */
export const loose = (name: string): string =>
  (/^[ -~]{0,256}$/.test(name)
    ? name.toLowerCase().replace(/[^a-z\d]+/g, "")
    : name
        .slice(0, 256)
        .normalize("NFKD")
        .toLowerCase()
        .replace(/[\u0300-\u036F]|[^\p{L}\p{N}\p{M}]/gu, "")) || trim(name)

/** Edits from one text to the other, where swapping two neighbours is one. */
const distance = (a: string, b: string): number => {
  const rows: Array<Array<number>> = [[]]
  for (let j = 0; j <= b.length; j++) rows[0]!.push(j)
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i])
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      const changed = isSwap ? rows[i - 2]![j - 2]! + 1 : rows[i - 1]![j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1)
      row[j] = Math.min(changed, rows[i - 1]![j]! + 1, row[j - 1]! + 1)
    }
  }
  return rows[a.length]![b.length]!
}

/** The name most like the wanted one, if no more than the share `tolerance` of it differs. */
export const nearest = (wanted: string, names: ReadonlyArray<string>, tolerance = 0.5): string | undefined => {
  const a = loose(wanted)
  const scored = names.map((name) => {
    const b = loose(name)
    const contains = Math.min(a.length, b.length) > 2 && (a.includes(b) || b.includes(a))
    const length = Math.max(a.length, b.length)
    const isFar = Math.abs(a.length - b.length) > tolerance * length
    return { name, score: Math.min(contains ? 0.4 : 1, isFar ? 1 : distance(a, b) / length) }
  })
  return scored.filter(({ score }) => score <= tolerance).sort((x, y) => x.score - y.score)[0]?.name
}
