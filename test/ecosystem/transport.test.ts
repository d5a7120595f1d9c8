import { Config, ConfigProvider, Effect, Equal, Layer, Schema } from "effect"
import { Address, DateOnlyRange, Iban, Money, optional, SmallUnitMoney, ValidationError } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import { Coordinate, GeoBoundary } from "effect-primitives/geo"
import { sample } from "effect-primitives/testing"
import { FetchHttpClient, HttpRouter, HttpServer } from "effect/http"
import { HttpApi, HttpApiBuilder, HttpApiClient, HttpApiEndpoint, HttpApiGroup, HttpApiSchema } from "effect/http-api"
import { Rpc, RpcGroup, RpcTest } from "effect/rpc"
import { expect, test } from "vitest"
import { errorOf } from "../support/expectations.js"

test("structured values travel in a path, a query, a header and a form, from the derived client", async () => {
  const Values = Schema.Struct({ price: Money, cents: SmallUnitMoney, at: Coordinate })
  const More = Schema.Struct({
    ...Values.fields,
    region: optional(GeoBoundary),
    all: Schema.Array(Money),
    span: Schema.fromJsonString(DateOnlyRange)
  })
  const endpoint = HttpApiEndpoint.post("echo", "/:price/:cents/:at", {
    params: Values,
    query: More,
    headers: Values,
    payload: More.pipe(HttpApiSchema.asFormUrlEncoded()),
    success: Schema.Struct({ params: Values, query: More, headers: Values, payload: More })
  })
  const Api = HttpApi.make("Echo").add(HttpApiGroup.make("all").add(endpoint))
  const Live = HttpApiBuilder.group(Api, "all", (handlers) => handlers.handle("echo", Effect.succeed))
  const { dispose, handler } = HttpRouter.toWebHandler(
    HttpApiBuilder.layer(Api).pipe(Layer.provide(Live), Layer.provide(HttpServer.layerServices)),
    { disableLogger: true }
  )
  const client = await HttpApiClient.make(Api, { baseUrl: "http://localhost" }).pipe(
    Effect.provide(FetchHttpClient.layer),
    Effect.provideService(FetchHttpClient.Fetch, (url, init) => handler(new Request(url, init))),
    Effect.runPromise
  )
  for (const drawn of sample(More, { count: 30, seed: 1 })) {
    const { at, cents, price } = drawn
    const [few, more] = [
      { price, cents, at },
      { ...drawn, all: [price, ...drawn.all] }
    ]
    const request = { params: few, query: more, headers: few, payload: more }
    expect(await Effect.runPromise(client.all.echo(request))).toEqual(request)
  }
  await dispose()
})

test("the parts of such a value are still read from a tree of text and from Config", () => {
  const five = Money.parseUnsafe("5 USD")
  const Tree = Schema.toCodecStringTree(Money)
  expect([Schema.encodeSync(Tree)(five), Schema.decodeUnknownSync(Tree)({ amount: "5", currency: "USD" })]).toEqual([
    "5.00 USD",
    five
  ])
  for (const env of [{ FEE: "5 USD" }, { FEE_amount: "5", FEE_currency: "USD" }]) {
    expect(Effect.runSync(Config.schema(Money, "FEE").parse(ConfigProvider.fromEnv({ env })))).toEqual(five)
  }
})

test.each([Money, SmallUnitMoney] as Array<any>)(
  "JSON.stringify gives the encoded form, and the value stays plain",
  (type) => {
    for (const value of sample<any>(type, { count: 50, seed: 1 })) {
      const json = JSON.parse(JSON.stringify({ value })).value
      expect([json, Equal.equals(type.parseUnsafe(json), value)]).toEqual([Schema.encodeSync(type)(value), true])
      expect([Object.getPrototypeOf(value), Object.keys(structuredClone(value))]).toEqual([
        Object.prototype,
        Object.keys(json)
      ])
    }
  }
)

test("an Rpc can declare both errors", async () => {
  const Rpcs = RpcGroup.make(
    Rpc.make("check", { payload: { text: Schema.String }, success: Iban, error: ValidationError }),
    Rpc.make("load", { payload: { text: Schema.String }, success: Batch.Counts, error: Batch.ImportError })
  )
  const Live = Rpcs.toLayer({
    check: ({ text }) => Effect.fromResult(Iban.parse(text)),
    load: ({ text }) => Effect.map(Batch.collect(Address, new Blob([text])), ({ counts }) => counts)
  })
  const calls = Effect.flatMap(RpcTest.makeClient(Rpcs), (client) =>
    Effect.all([Effect.flip(client.check({ text: "DE89" })), Effect.flip(client.load({ text: "" }))])
  ).pipe(Effect.provide(Live), Effect.scoped)
  expect(await Effect.runPromise(calls)).toMatchObject([{ issues: [{ code: "InvalidLength" }] }, { reason: "Empty" }])
})

test("errors read back from their JSON, which holds no cause", () => {
  const viaJson = (schema: any, error: unknown) => {
    const codec = Schema.fromJsonString(Schema.toCodecJson(schema)) as Schema.Codec<any, string>
    return Schema.decodeSync(codec)(Schema.encodeSync(codec)(error))
  }
  const invalid = errorOf(Address.parse({}))
  expect(viaJson(ValidationError, invalid).toBulletList()).toBe(invalid.toBulletList())
  const bySymbol = new ValidationError({ issues: [{ path: [Symbol("key"), 0], code: "Own", message: "" }] })
  expect(viaJson(ValidationError, bySymbol).issues[0].path).toEqual(["Symbol(key)", 0])

  const unreadable = new Batch.ImportError({ reason: "Unreadable", message: "Gone", cause: "/private/path" })
  expect([unreadable.cause, viaJson(Batch.ImportError, unreadable).cause]).toEqual(["/private/path", undefined])
})
