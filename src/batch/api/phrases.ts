/** `1 row`, `2 rows`. */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`

/** Text of the file's or the user's, in quotes, and short enough for a message. */
export const quoted = (text: string): string => JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text)

/** The first few of a list that may be long. */
export const listed = (items: ReadonlyArray<string>, most = 12): string =>
  items.slice(0, most).join(", ") + (items.length > most ? ` and ${items.length - most} more` : "")

/** A copy that does not keep alive the chunk of the file from which the text was sliced. */
export const detached = (text: string): string => (text.length < 13 ? text : ` ${text}`.slice(1))

const DELIMITER_NAMES: Readonly<Record<string, string>> = {
  ",": "commas",
  ";": "semicolons",
  "\t": "tabs",
  "|": "bars",
  " ": "spaces"
}

/** The end of "separated by …". */
export const delimiterName = (delimiter: string): string => DELIMITER_NAMES[delimiter] ?? quoted(delimiter)
