// Uses the service through its derived client: `npm run example:service`.
import { Effect } from "effect"
import { Money } from "effect-primitives"
import { connect } from "./client.js"
import { Draft } from "./domain.js"
import { start } from "./server.js"

const { dispose, handler } = start()

const program = Effect.gen(function* () {
  const { invoices } = yield* connect(handler)

  const draft = Draft.parseUnsafe({
    email: "ida@EXAMPLE.org",
    issued: "1 March 2024",
    due: "2024-03-31",
    total: "1.250,00 €",
    payment: { method: "transfer", iban: "de89 3704 0044 0532 0130 00" }
  })
  const { id } = yield* invoices.create({ payload: draft })

  const refusal = yield* invoices.change({ params: { id }, payload: { email: null, due: "2024-02-01" } }).pipe(
    Effect.as("none"),
    Effect.catchTag("ValidationError", (error) => Effect.succeed(error.toBulletList()))
  )
  console.log(`A bad patch is refused:\n${refusal}\n`)

  const form = new FormData()
  const csv =
    "E-mail;Issued;Due;Total\nbo@example.com;25.03.2024;24.04.2024;99,90 EUR\nnobody;25.03.2024;24.04.2024;5 EUR\n"
  form.set("file", new File([csv], "invoices.csv"))
  const { counts, issues } = yield* invoices.upload({ payload: form })
  console.log(`The upload has ${counts.accepted} good row and ${counts.rejected} bad:`)
  for (const { column, line, message } of issues) console.log(`- line ${line}, ${column}: ${message}`)

  console.log("\nInvoices of 50 euros or more:")
  for (const { due, email, total } of yield* invoices.list({ query: { atLeast: Money.parseUnsafe("50 EUR") } })) {
    console.log(`- ${email} owes ${Money.format(total)} by ${due}`)
  }
})

await Effect.runPromise(program).finally(dispose)
