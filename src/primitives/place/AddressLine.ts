import type { Brand } from "effect/Brand"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { hasLetterOrDigit, hasOnlineAddress, proseReader } from "../text/prose.js"

/** One line of a postal address, in its original letter case. */
export type AddressLine = string & Brand<"AddressLine">

const readLine = proseReader({
  subject: "An address line",
  limit: 200,
  ordinary: /^[\dA-Za-zÀ-ÖØ-öø-ž]+(?:(?:[ '/-]|[.,] )[\dA-Za-zÀ-ÖØ-öø-ž]+)*$/,
  check: (text) => {
    if (hasOnlineAddress(text)) return "Expected a line of a postal address, not an email or web address"
    return hasLetterOrDigit(text) ? undefined : "An address line has at least one letter or digit"
  }
})

/**
 * One line of a postal address, in any script. It has up to 200 Unicode code points, and at least one letter or digit.
 *
 * The text is trimmed, repeated spaces become one, invisible marks are removed, and accents are composed (NFC). Letter
 * case, dashes and apostrophes do not change.
 *
 * Longer text is `InvalidLength`. These are `InvalidFormat`: a line break, a control character, a damaged character
 * (U+FFFD), an email address, a URL, HTML such as `</b>` or `<br>`, and a spreadsheet's error such as `#N/A`.
 *
 * ```ts
 * import { AddressLine } from "effect-primitives"
 *
 * AddressLine.parseUnsafe("  12  Rue de l’Église ") // => "12 Rue de l’Église"
 * ```
 */
export const AddressLine: Primitive<AddressLine> = textPrimitive({
  name: "AddressLine",
  description: "One line of a postal address, of up to 200 characters",
  examples: ["123 Main Street", "Flat 2, 14 St. Mary’s Road", "千代田区丸の内1-9-1"],
  reader: () => readLine
})
