/** `URL.parse`, which needs Node 20.18 or a recent browser. `URL.canParse` misjudges Latin-1 text on Node 20. */
export const toUrl = (text: string): URL | undefined => {
  try {
    return new URL(text)
  } catch {
    return undefined
  }
}
