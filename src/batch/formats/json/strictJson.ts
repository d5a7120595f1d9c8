/** `JSON.parse` keeps only the last value of a key that one object has twice. */
import { reject } from "../../../schema/Rejection.js"

const QUOTE = 34
const SPACE = 32

const keysIn = (root: unknown): number => {
  let count = 0
  for (const left = [root]; left.length > 0;) {
    const value = left.pop()
    if (typeof value !== "object" || value === null) continue
    const parts = Object.values(value)
    if (!Array.isArray(value)) count += parts.length
    for (const part of parts) if (typeof part === "object") left.push(part)
  }
  return count
}

/** No fewer than the text's keys: each has a colon, after its quote or after white space. */
const mostKeysIn = (text: string): number => {
  let count = 0
  for (let at = text.indexOf(":"); at >= 0; at = text.indexOf(":", at + 1)) {
    const before = text.charCodeAt(at - 1)
    if (before === QUOTE || before <= SPACE) count++
  }
  return count
}

/** The first key that an object in the valid JSON `text` has twice. `value` is what the text has parsed to. */
export const repeatedKey = (text: string, value: unknown, except?: string): string | undefined => {
  if (mostKeysIn(text) === keysIn(value)) return undefined
  const open: Array<Set<string>> = []
  for (const [token, written, colon] of text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g)) {
    if (token === "{") open.push(new Set())
    else if (token === "}") open.pop()
    else if (colon !== undefined) {
      const key = JSON.parse(written!) as string
      if (open.at(-1)!.has(key) && key !== except) return key
      open.at(-1)!.add(key)
    }
  }
  return undefined
}

/** Text that is no JSON comes back as it is. */
export const parseJson = (text: string): unknown => {
  try {
    const value: unknown = JSON.parse(text)
    return repeatedKey(text, value) === undefined ? value : reject("Malformed", "This JSON has a key twice; remove one")
  } catch {
    return text
  }
}
