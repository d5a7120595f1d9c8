/** A quantity's encoded text, such as `1.8034 m`. It is the same under every decimal mark. */
import { withClearPoint } from "../../schema/numberText.js"

export const encodeText = (value: number, symbol: string): string => `${withClearPoint(String(value))} ${symbol}`

/** The value of text that `encodeText` has written, and of no other. */
export const readEncodedText = (text: string, symbol: string): number | undefined => {
  const value = Number.parseFloat(text)
  return Number.isFinite(value) && encodeText(value, symbol) === text ? value : undefined
}
