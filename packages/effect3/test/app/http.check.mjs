import assert from "node:assert/strict"
import { after, test } from "node:test"
import * as Http from "@effect/platform"
import { Effect, Layer, Schema } from "effect"
import * as P from "effect-primitives-effect3"
import * as Schema4 from "effect-primitives-effect3/effect4/Schema"
import { toSchema } from "effect-primitives-effect3/schema"
import { HARBOUR, IBAN } from "./support.mjs"

const Address = toSchema(P.Address).annotations({ identifier: "Address", parseOptions: { errors: "all" } })
const Query = Schema.Struct({
  at: toSchema(P.Instant),
  email: toSchema(P.optional(P.EmailAddress)),
  ibans: Schema.Array(toSchema(P.Iban))
})
const Search = toSchema(P.model("Search", { country: P.CountryCode, ibans: P.optional(Schema4.Array(P.Iban)) }))

const api = Http.HttpApi.make("api").add(
  Http.HttpApiGroup.make("all")
    .add(Http.HttpApiEndpoint.post("address", "/address").setPayload(Address).addSuccess(Address))
    .add(Http.HttpApiEndpoint.get("query", "/query").setUrlParams(Query).addSuccess(Query))
    .add(Http.HttpApiEndpoint.get("search", "/search").setUrlParams(Search).addSuccess(Search))
)
const echo = ({ payload, urlParams }) => Effect.succeed(payload ?? urlParams)
const group = Http.HttpApiBuilder.group(api, "all", (handlers) =>
  handlers.handle("address", echo).handle("query", echo).handle("search", echo)
)
const { dispose, handler } = Http.HttpApiBuilder.toWebHandler(
  Layer.merge(Layer.provide(Http.HttpApiBuilder.api(api), group), Http.HttpServer.layerContext)
)
after(dispose)

const answerTo = async (path, body) => {
  const post = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) }
  return (await handler(new Request(`http://localhost${path}`, body && post))).json()
}

await test("a payload is normalised, or refused with every issue", async () => {
  assert.deepEqual(await answerTo("/address", { ...HARBOUR, country: "hong kong" }), HARBOUR)
  const { issues } = await answerTo("/address", { city: "", country: "HK" })
  assert.deepEqual(
    issues.map(({ path }) => path),
    [["street"], ["city"]]
  )
})

await test("a query parameter is text or a list, as its Schema says", async () => {
  assert.deepEqual(await answerTo(`/query?at=2024-01-01T10:00Z&email=ida@EXAMPLE.org&ibans=${IBAN}`), {
    at: "2024-01-01T10:00:00.000Z",
    email: "ida@example.org",
    ibans: [IBAN]
  })
  assert.deepEqual(await answerTo(`/search?country=uk&ibans=${IBAN}`), { country: "GB", ibans: [IBAN] })
})

await test("the OpenAPI document has the fields of a model", () => {
  const { components, paths } = Http.OpenApi.fromApi(api)
  assert.deepEqual(components.schemas.Address.required, ["street", "city", "country"])
  assert.deepEqual(
    paths["/search"].get.parameters.map(({ name, required }) => `${name}:${required}`),
    ["country:true", "ibans:false"]
  )
})
