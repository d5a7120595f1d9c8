import { isMissing } from "./pastedText.js"
import { reject, type Rejection } from "./Rejection.js"

/** How to know a part, such as a unit, when it stands under another key than its own. */
export interface Part {
  /** Its own key. */
  readonly key: string
  /** The key of the number that it belongs to. */
  readonly beside: string
  /** Matches the other keys that people give it. */
  readonly alias: RegExp
  /** Whether the text says what is assumed anyway. It is `undefined` for text that is no such part. */
  readonly agrees: (text: string) => boolean | undefined
}

/** Before a missing part is assumed: refuses a record that states another one, as `{ value: 7, units: "km" }` does. */
export const rejectStrayPart = (record: object, { agrees, alias, beside, key }: Part): Rejection | undefined => {
  for (const [name, given] of Object.entries(record) as Array<[string, unknown]>) {
    if (name === beside || isMissing(given)) continue
    const verdict = typeof given === "string" && given.length <= 100 ? agrees(given) : undefined
    if (verdict === false || (verdict === undefined && alias.test(name))) {
      return reject(
        "Ambiguous",
        `The key "${name.slice(0, 40)}" seems to give the ${key}; call it "${key}", or leave it out`
      )
    }
  }
  return undefined
}
