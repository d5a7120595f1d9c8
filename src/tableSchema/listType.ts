/** Table Schema's `list`, and an `array` with `arrayItem`. The items are kept in their encoded form. */
import type * as Schema from "effect/Schema"
import { parseJson } from "../batch/formats/json/strictJson.js"
import { trim } from "../schema/pastedText.js"
import { addIssuesAt, reject, Rejection, rejectAll } from "../schema/Rejection.js"
import type { Issue } from "../schema/Issue.js"
import type { FieldDescriptor } from "./descriptor.js"
import { rejectUnwritable, valueType } from "./plainTypes.js"
import { encodedIn, valueReader } from "./spelling.js"

/** Without a delimiter, text is JSON. With one it may be too, because accepted rows are written that way. */
export const listType = (item: FieldDescriptor, schema: Schema.Top, delimiter: string | undefined): Schema.Top => {
  const [read, encode] = [valueReader(item, schema), encodedIn(schema)]
  const itemsOf = (text: string) => {
    const json = delimiter === undefined || trim(text).startsWith("[") ? parseJson(text) : undefined
    return delimiter === undefined || Array.isArray(json) ? json : text.split(delimiter)
  }
  return valueType(
    delimiter === undefined ? "array" : "list",
    (input) => {
      const items = typeof input === "string" ? itemsOf(input) : delimiter === undefined ? input : [input].flat()
      if (items instanceof Rejection) return items
      if (!Array.isArray(items)) return reject("InvalidType", "Expected a JSON array")
      const issues: Array<Issue> = []
      const values = items.map((given: unknown, index) => {
        // A sheet or JSON may hold a list of one text as a number.
        const value = read(
          item.type === "string" && typeof given === "number" && items !== input ? String(given) : given
        )
        return value instanceof Rejection ? addIssuesAt(issues, [index], value) : encode(value)
      })
      return rejectUnwritable(items) ?? rejectAll(issues) ?? values
    },
    Array.isArray
  )
}
