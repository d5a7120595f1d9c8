import { byCountry, CountryCode, EmailAddress, Iban, model, optional, PostalCode } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import * as Effect from "effect/Effect"

const Customer = model("Customer", {
  email: EmailAddress,
  country: CountryCode,
  postalCode: byCountry("country", PostalCode),
  iban: optional(Iban)
})

const find = (selector: string) => document.querySelector<HTMLElement>(selector)!
const form = document.querySelector("form")!
const chooser = document.querySelector<HTMLInputElement>("#drop input")!

form.addEventListener("submit", (event) => {
  event.preventDefault()
  const result = Customer.parse(Object.fromEntries(new FormData(form)))
  const messages = result._tag === "Failure" ? result.failure.toDictionary() : {}
  for (const output of document.querySelectorAll("output"))
    output.value = messages[output.dataset.for ?? ""]?.join(" ") ?? ""
  find("#customer").textContent = result._tag === "Success" ? JSON.stringify(result.success, null, 2) : ""
})

const show = (summary: string, lines: ReadonlyArray<string>) => {
  find("#summary").textContent = summary
  // The file's text goes in as text, never as markup.
  find("#issues").replaceChildren(
    ...lines.map((textContent) => Object.assign(document.createElement("li"), { textContent }))
  )
}

const importFile = (file: File) =>
  Batch.collect(Customer, file).pipe(
    Effect.match({
      onFailure: (error) => show(error.message, []),
      onSuccess: ({ counts, issues, notices }) =>
        show(`${counts.accepted} accepted, ${counts.rejected} rejected`, [
          ...notices.map(({ message }) => message),
          ...issues.map(
            ({ column, line, message, value }) => `Line ${line}, ${column ?? "row"} "${value ?? ""}": ${message}`
          )
        ])
    }),
    Effect.runFork
  )

find("#drop").addEventListener("dragover", (event) => event.preventDefault())
find("#drop").addEventListener("drop", (event) => {
  event.preventDefault()
  const file = event.dataTransfer?.files[0]
  if (file !== undefined) importFile(file)
})
chooser.addEventListener("change", () => {
  const file = chooser.files?.[0]
  if (file !== undefined) importFile(file)
})
