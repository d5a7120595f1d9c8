// A second, small page, on which a model checks a form. The import page does not need it.
import { byCountry, CountryCode, EmailAddress, Iban, model, optional, PostalCode } from "effect-primitives"
import { find } from "./dom.js"

const Customer = model("Customer", {
  email: EmailAddress,
  country: CountryCode,
  postalCode: byCountry("country", PostalCode),
  iban: optional(Iban)
})

const form = document.querySelector("form")!

form.addEventListener("submit", (event) => {
  event.preventDefault()
  const result = Customer.parse(Object.fromEntries(new FormData(form)))
  const messages = result._tag === "Failure" ? result.failure.toDictionary() : {}
  for (const output of document.querySelectorAll("output"))
    output.value = messages[output.dataset.for ?? ""]?.join(" ") ?? ""
  find("#customer").textContent = result._tag === "Success" ? JSON.stringify(result.success, null, 2) : ""
})
