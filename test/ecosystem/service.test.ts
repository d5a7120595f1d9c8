import addFormats from "ajv-formats"
import { Ajv2020 } from "ajv/dist/2020.js"
import { Effect, Schema } from "effect"
import { Money, ValidationError } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import { sample } from "effect-primitives/testing"
import { afterAll, expect, test } from "vitest"
import { connect } from "../../examples/service/client.js"
import { Draft } from "../../examples/service/domain.js"
import { start } from "../../examples/service/server.js"

const { dispose, handler } = start()
afterAll(dispose)

const { invoices } = await Effect.runPromise(connect(handler))
const run = Effect.runPromise

// The handler is called directly: nothing listens on this address.
const send = (method: string, path: string, body?: unknown) =>
  handler(
    new Request(`http://localhost${path}`, {
      method,
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body)
    })
  )

const input = { email: "ida@example.org", issued: "2024-03-01", due: "2024-03-31", total: "5 NOK" }

test("invoices come back from PostgreSQL unchanged, with amounts past a double", async () => {
  const large = Draft.parseUnsafe({ ...input, total: "USD 12,345,678,901,234,567,890.10" })
  for (const draft of [large, ...sample(Draft, { count: 100, seed: 1 })]) {
    expect(Draft.make(await run(invoices.create({ payload: draft })))).toEqual(draft)
  }
  const atLeast = Money.parseUnsafe("USD 12,345,678,901,234,567,890.10")
  expect((await run(invoices.list({ query: { atLeast } }))).map(({ total }) => total)).toContainEqual(atLeast)
})

test.each([
  [
    { ...input, email: null, due: "2024-01-01", payment: { method: "transfer", iban: "DE89" } },
    ["email", "payment.iban", "due"]
  ],
  [{ ...input, total: 5, payment: { method: "cash" } }, ["total", "payment.method"]],
  [
    { ...input, payment: { method: "cheque", sendTo: { city: "Boston", country: "US" } } },
    ["payment.sendTo.street", "payment.sendTo.postalCode"]
  ]
])("%j gets every issue", async (body, paths) => {
  const response = await send("POST", "/invoices", body)
  const error = Schema.decodeUnknownSync(ValidationError)(await response.json())
  expect([response.status, Object.keys(error.toDictionary())]).toEqual([422, paths])
})

test("a patch changes what it names, and its refusal reaches the client as a ValidationError", async () => {
  const payment = { method: "transfer", iban: "DE89370400440532013000" }
  const { id } = await run(invoices.create({ payload: Draft.parseUnsafe({ ...input, payment }) }))
  const changed = await run(invoices.change({ params: { id }, payload: { total: { amount: "7" }, payment: null } }))
  expect(changed).toEqual({ ...Draft.parseUnsafe({ ...input, total: "7 NOK" }), id })

  const error = await run(Effect.flip(invoices.change({ params: { id }, payload: { due: "2020-01-01" } })))
  expect(error).toBeInstanceOf(ValidationError)
  expect(error.message).toBe("due: Must not be before the day of issue")
  expect(await (await send("PATCH", `/invoices/${id}`, { id: 999 })).json()).toMatchObject({ id })
  expect((await send("PATCH", "/invoices/99999", {})).status).toBe(404)
})

test("an upload answers with its issues and counts, or with an ImportError", async () => {
  const upload = (text: string) => {
    const payload = new FormData()
    payload.set("file", new File([text], "invoices.csv"))
    return invoices.upload({ payload })
  }
  const { counts, issues } = await run(
    upload("email,issued,due,total\na@example.org,2024-01-01,2024-01-02,5 EUR\nx,2024-01-01,2024-01-02,5 EUR\n1,2")
  )
  expect(counts).toEqual({ read: 3, accepted: 1, rejected: 2, skipped: 0 })
  expect(issues).toMatchObject([
    { line: 3, column: "email", path: ["email"], value: "x" },
    { line: 4, column: undefined, code: "Malformed" }
  ])
  const error = await run(Effect.flip(upload("name\nIda")))
  expect([error instanceof Batch.ImportError, error]).toMatchObject([true, { reason: "MissingColumn" }])
})

test("the OpenAPI document names each model once, and accepts what the client sends", async () => {
  const { components, paths } = await (await send("GET", "/openapi.json")).json()
  const names = Object.keys(components.schemas)
  expect(names).toEqual(
    expect.arrayContaining(["Address", "Cheque", "Draft", "DraftPatch", "ImportIssue", "Invoice", "Money", "Transfer"])
  )
  expect(names.filter((name) => /_\d+$/.test(name))).toEqual([])
  expect(paths["/invoices"].post.requestBody.content["application/json"].schema).toEqual({
    $ref: "#/components/schemas/Draft"
  })
  expect(components.schemas.Address).toMatchObject({
    required: ["street", "city", "country"],
    properties: { street: { type: "string", description: expect.any(String), examples: expect.any(Array) } }
  })

  const ajv = addFormats.default(new Ajv2020({ strict: false, formats: { "idn-email": true } }))
  const drafts = sample(Draft, { count: 50, seed: 2 }).map((draft) => Schema.encodeSync(Draft)(draft))
  for (const name of ["Draft", "DraftPatch"]) {
    const validate = ajv.compile({ $ref: `#/components/schemas/${name}`, components })
    expect([drafts.filter((draft) => !validate(draft)), validate({ email: 5 })]).toEqual([[], false])
  }
  expect(ajv.validate({ $ref: "#/components/schemas/DraftPatch", components }, { total: { amount: "7" } })).toBe(true)
})
