// What a type adds to a minified, gzipped bundle that already uses effect/Schema.
import { costOf } from "../../test/support/bundle.mjs"
import { report } from "../harness.mjs"

for (const [names, entry = ""] of [
  ["EmailAddress"],
  ["model, optional, EmailAddress"],
  ["Iban"],
  ["PostalCode"],
  ["Money"],
  ["PhoneNumber"],
  ["Length", "/quantities"],
  ["distance, contains", "/geo"],
  ["geodesicDistance", "/geo"],
  ["collect", "/batch"]
]) {
  const { bytes } = await costOf(names, `effect-primitives${entry}`)
  report(names, `${(bytes / 1000).toFixed(1)} kB`, names === "EmailAddress" ? bytes <= 19_500 : undefined)
}
