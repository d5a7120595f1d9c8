/** A rectangle of a sheet. Rows count from 1 as lines do, columns from 0 as cells do, and both ends are inside. */
export interface Area {
  readonly top: number
  readonly left: number
  readonly bottom: number
  readonly right: number
}

/** `A1` is 0 and `AA7` is 26. */
export const columnOf = (reference: string, start = 0): number => {
  let column = 0
  for (let at = start; reference.charCodeAt(at) > 64; at++) column = column * 26 + (reference.charCodeAt(at) & 31)
  return column - 1
}

export const columnName = (column: number): string =>
  (column < 26 ? "" : columnName(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26))

const CORNERS = /^\$?([a-z]{1,3})?\$?([1-9]\d{0,8})?:\$?([a-z]{1,3})?\$?([1-9]\d{0,8})?$/i

/** Reads `B3:F90`, `A:D`, `3:90` and `B3:F`, with the corners in any order. */
export const areaOf = (reference: string): Area | undefined => {
  const [, from, first, to, last] = CORNERS.exec(reference) ?? []
  if ((from ?? first) === undefined || (to ?? last) === undefined) return undefined
  const rows = [Number(first ?? 1), Number(last ?? Infinity)]
  const columns = [columnOf(from ?? "A"), to === undefined ? Infinity : columnOf(to)]
  return { top: Math.min(...rows), bottom: Math.max(...rows), left: Math.min(...columns), right: Math.max(...columns) }
}
