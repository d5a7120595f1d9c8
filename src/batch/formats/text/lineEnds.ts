/** A line ends at CRLF, LF or CR, in any mix. */
export const LF = 10
export const CR = 13

export const countLineEnds = (text: string): number => {
  let count = 0
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++
  for (let at = text.indexOf("\r"); at >= 0; at = text.indexOf("\r", at + 1)) {
    if (text.charCodeAt(at + 1) !== LF) count++
  }
  return count
}

/** Where the line that holds `from` ends; the text's length if it does not. */
export const endOfLine = (text: string, from: number): number => {
  let at = from
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === LF || code === CR) break
  }
  return at
}

/** Where the next line starts, given where one ends. */
export const afterLineEnd = (text: string, end: number): number =>
  Math.min(text.length, end + (text.charCodeAt(end) === CR && text.charCodeAt(end + 1) === LF ? 2 : 1))

/** Whether more text could still change the line that ends at `end`: a last CR may be half of a CRLF. */
export const isOpenEnded = (text: string, end: number): boolean =>
  end >= text.length || (end === text.length - 1 && text.charCodeAt(end) === CR)

/** Finds where a character next occurs, or gives the text's length. It remembers, so that no stretch is searched twice. */
export const finder = (text: string, character: string | false): ((from: number) => number) => {
  let [searchedFrom, found] = [0, character === false ? text.length : -1]
  return (from) => {
    if (character !== false && (from > found || from < searchedFrom)) {
      searchedFrom = from
      if ((found = text.indexOf(character, from)) < 0) found = text.length
    }
    return found
  }
}
