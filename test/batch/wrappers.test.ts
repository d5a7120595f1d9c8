import { BigDecimal, DateTime, Effect, Option, Redacted, Schema, SchemaGetter } from "effect"
import {
  Address,
  CreditCardNumber,
  DateOnly,
  model,
  Money,
  NonEmptyString,
  optional,
  Percentage,
  semanticString
} from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import { Mass } from "effect-primitives/quantities"
import { describe, expect, test } from "vitest"
import { bytesOf } from "./support.js"

const collect = (Row: any, file: string, options?: Batch.Options) =>
  Effect.runPromise(Batch.collect<Schema.Codec<any>>(Row, bytesOf(file), options))

const bare = (value: unknown): unknown =>
  Option.isOption(value)
    ? bare(Option.getOrUndefined(value))
    : Redacted.isRedacted(value)
      ? bare(Redacted.value(value))
      : value

/** The decoded values of the column x, with the code of each rejected cell in its place. */
const read = async (Row: any, cells: ReadonlyArray<string>, options?: Batch.Options) => {
  const { issues, rows } = await collect(Row, ["id;x", ...cells.map((cell) => `1;${cell}`)].join("\n"), options)
  const values = rows.map((row) => bare(row.x))
  return cells.map((_, index) => issues.find(({ record }) => record === index + 1)?.code ?? values.shift())
}

const struct = (x: any) => Schema.Struct({ id: Schema.String, x })
const modelOf = (x: any) => model("Row", { id: Schema.String, x })

const step = (from: any, to: any, decode: (input: any) => unknown) =>
  from.pipe(Schema.decodeTo(to, { decode: SchemaGetter.transform(decode), encode: SchemaGetter.forbiddenEncoding }))

const never = Effect.die("The default is not needed")

const WRAPPERS: Record<string, (type: any) => unknown> = {
  optional,
  "optional with a check": (type) => optional(type).check(Schema.makeFilter(() => true)),
  "Schema.optional": Schema.optional,
  optionalKey: Schema.optionalKey,
  mutableKey: Schema.mutableKey,
  NullishOr: Schema.NullishOr,
  OptionFromNullOr: Schema.OptionFromNullOr,
  OptionFromUndefinedOr: Schema.OptionFromUndefinedOr,
  OptionFromNullishOr: Schema.OptionFromNullishOr,
  OptionFromOptional: Schema.OptionFromOptional,
  OptionFromOptionalKey: Schema.OptionFromOptionalKey,
  OptionFromOptionalNullOr: Schema.OptionFromOptionalNullOr,
  RedactedFromValue: Schema.RedactedFromValue,
  withDecodingDefault: Schema.withDecodingDefault(never),
  withDecodingDefaultKey: Schema.withDecodingDefaultKey(never),
  withDecodingDefaultType: Schema.withDecodingDefaultType(never),
  withDecodingDefaultTypeKey: Schema.withDecodingDefaultTypeKey(never),
  withConstructorDefault: Schema.withConstructorDefault<any>(never),
  brand: Schema.brand("Own"),
  refine: Schema.refine((value): value is unknown => value !== false),
  annotateEncoded: Schema.annotateEncoded({ title: "Own" }),
  suspend: (type) => Schema.suspend(() => type),
  catchDecoding: Schema.catchDecoding(Effect.fail),
  toCodecJson: Schema.toCodecJson,
  "a step after it": (type) => step(type, Schema.Unknown, (value) => value),
  "two wrappers": (type) => Schema.OptionFromOptionalKey(Schema.RedactedFromValue(type))
}

const ROWS: Record<string, (type: any) => unknown> = {
  ...Object.fromEntries(
    Object.entries(WRAPPERS).flatMap(([name, wrap]) => [
      [`${name} in a struct`, (type: any) => struct(wrap(type))],
      [`${name} in a model`, (type: any) => modelOf(wrap(type))]
    ])
  ),
  "Trim before it": (type) => struct(Schema.Trim.pipe(Schema.decodeTo(type))),
  "our text type before it": (type) => struct(NonEmptyString.pipe(Schema.decodeTo(type))),
  toCodecStringTree: (type) => Schema.toCodecStringTree(struct(type)),
  "a struct with renamed keys": (type) =>
    Schema.Struct({ key: Schema.String, x: type }).pipe(Schema.encodeKeys({ key: "id" })),
  "a model with renamed keys": (type) =>
    model("Row", { key: Schema.String, x: optional(type) }).pipe(Schema.encodeKeys({ key: "id" })),
  "a class with renamed keys": (type) =>
    Schema.Class<any>("Row")({ key: Schema.String, x: type }).pipe(Schema.encodeKeys({ key: "id" })),
  "a suspended row": (type) => Schema.suspend(() => modelOf(type))
}

describe.each(Object.entries(ROWS))("%s", (_, rowOf) => {
  test("keeps the decimal mark of its column, given or proven", async () => {
    expect(await read(rowOf(Mass), ["1.500 kg", "1,500 kg"], { decimal: "," })).toEqual([1500, 1.5])
    expect(await read(rowOf(Mass), ["1.500 kg", "2,5 kg"])).toEqual([1500, 2.5])
    expect(await read(rowOf(Mass), ["1.500 kg"])).toEqual(["Ambiguous"])
    expect(await read(rowOf(Mass.with({ decimal: "." })), ["1.500 kg"], { decimal: "," })).toEqual([1.5])
  })

  test("keeps the date order", async () => {
    expect(await read(rowOf(DateOnly), ["03/04/2021"], { dateOrder: "dmy" })).toEqual(["2021-04-03"])
    expect(await read(rowOf(DateOnly), ["03/04/2021", "12/25/2021"])).toEqual(["2021-03-04", "2021-12-25"])
  })
})

describe.each(Object.entries(WRAPPERS))("%s", (_, wrap) => {
  test("passes on a plain number, a Date and a user's date type", async () => {
    const Day = semanticString("Day", { reads: "date" })
    expect(await read(struct(wrap(Schema.Finite)), ["1.500"], { decimal: "," })).toEqual([1500])
    expect(await read(struct(wrap(Schema.Date)), ["03/04/2021"], { dateOrder: "dmy" })).toEqual([
      new Date("2021-04-03T00:00Z")
    ])
    expect(await read(struct(wrap(Day)), ["03/04/2021"], { dateOrder: "mdy" })).toEqual(["2021-03-04"])
  })

  test("passes on the columns of a record and of a primitive's parts, and keeps a secret", async () => {
    const Row = Schema.Struct({ home: wrap(Address), price: wrap(Money), card: wrap(CreditCardNumber) } as any)
    const file = `home.street;home.city;home.country;home.postalCode;price.amount;price.currency;card
      1 The Mall;London;UK;sw1a1aa;1.500;EUR;4111111111111111
      1 The Mall;London;UK;;1;EUR;4111111111111112`
    const { issues, rows } = await collect(Row, file, { decimal: "," })
    expect([(bare(rows[0].home) as Address).postalCode, Money.format(bare(rows[0].price) as Money)]).toEqual([
      "SW1A 1AA",
      "€1,500.00"
    ])
    expect(issues.map(({ column, value }) => [column, value?.slice(0, 4)])).toEqual([
      ["home.postalCode", ""],
      ["card", "****"]
    ])
  })
})

test("blank cells are None, and never duplicates of each other", async () => {
  const Name = semanticString("Name", { key: (name) => name.toLowerCase() })
  const Row = struct(Schema.OptionFromNullOr(Name))
  expect(await read(Row, ["", "Ida", "", "IDA"], { unique: [["x"]] })).toEqual([
    undefined,
    "Ida",
    undefined,
    "Duplicate"
  ])
})

test("a key counts on whichever layer it is annotated", async () => {
  const key = (text: string) => text.toLowerCase()
  const Text = Schema.String
  const layers = [
    Schema.NullOr(Text).annotate({ key }),
    Schema.optional(Text.annotate({ key })),
    Schema.optional(Text).annotateKey({ key })
  ]
  for (const type of layers)
    expect(await read(struct(type), ["Ida", "IDA"], { unique: [["x"]] })).toEqual(["Ida", "Duplicate"])
})

test("the members of a union get the mark, and text that none of them reads stays as it is", async () => {
  const Row = struct(Schema.Union([Money, Percentage, Mass, Schema.BigDecimal, Schema.String]))
  expect(await read(Row, ["1.500 kg", "1,5 %", "see 1,5"], { decimal: "," })).toEqual([1500, 1.5, "see 1,5"])
})

test("a wrapper that catches an issue gets it", async () => {
  const Row = struct(Mass.pipe(Schema.catchDecoding(() => Effect.succeedSome(Mass.of(0, "kg")))))
  expect(await read(Row, ["heavy", "1.500 kg"], { decimal: "," })).toEqual([0, 1500])
})

test("an issue of a renamed field names its column, and its rules hold", async () => {
  const Row = Address.pipe(Schema.encodeKeys({ postalCode: "zip", country: "land" }))
  const { issues } = await collect(Row, "street,city,zip,land\n,Boston,,US")
  expect(issues.map(({ column, path }) => [column, path])).toEqual([
    ["street", ["street"]],
    ["zip", ["zip"]]
  ])
})

test("text in a list of JSON follows a given mark, and is otherwise in the plain spelling", async () => {
  for (const list of [Schema.Array(Mass), Schema.fromJsonString(Schema.Array(Mass))]) {
    expect(await read(struct(list), ['["1.500 kg"]'], { decimal: "," })).toEqual([[1500]])
    expect(await read(struct(list), ['["1.500 kg"]'])).toEqual([[1.5]])
  }
})

test("a recursive record has columns down to its first repeat, and JSON below", async () => {
  const Part: any = model("Part", { mass: Mass, inner: optional(Schema.suspend(() => Part)) })
  const { rows } = await collect(Part, '{"mass":"1,5 kg","inner":{"mass":"1.500 kg","inner":{"mass":"2,500 kg"}}}', {
    decimal: ","
  })
  expect(rows).toEqual([{ mass: 1.5, inner: { mass: 1500, inner: { mass: 2.5 } } }])
})

describe("what an import cannot see through", () => {
  test.each([
    ["a step that respells", struct(step(Schema.String, Mass, (text) => text.replace(",", ".")))],
    ["a step from the row to another", step(struct(Schema.String), struct(Mass), (row) => ({ ...row }))],
    ["a row that is composed with another", struct(Schema.String).pipe(Schema.decodeTo(struct(Mass)))]
  ])("%s refuses a number with two readings, until the mark is settled", async (_, Row) => {
    expect(await read(Row, ["1.500 kg", "2,5 kg", "3 kg"], { decimal: "," })).toEqual(["Ambiguous", 2.5, 3])
    expect(await read(Row, ["1.500 kg"])).toEqual(["Ambiguous"])
    expect(await read(Row, ["1.500 kg"], { decimal: "." })).toEqual([1.5])
  })

  test("a split list refuses it too, and its type's own option settles it", async () => {
    const listOf = (type: any) => struct(step(Schema.String, Schema.Array(type), (text) => text.split("|")))
    expect(await read(listOf(Mass), ["1.500 kg|2 kg"], { decimal: "," })).toEqual(["Ambiguous"])
    expect(await read(listOf(Mass.with({ decimal: "," })), ["1.500 kg|2 kg"])).toEqual([[1500, 2]])
  })

  test("a user's own parser is refused where it does not follow the options, and only there", async () => {
    const careless = step(Schema.String, Schema.Finite, Number.parseFloat)
    const german = step(Schema.String, Schema.Finite, (text) => Number(text.replaceAll(".", "").replace(",", ".")))
    const cells = ["1.500", "1,500", "7"]
    expect(await read(struct(careless), cells, { decimal: "," })).toEqual(["Ambiguous", "Ambiguous", 7])
    expect(await read(struct(careless), ["1,5", "1.234,5"], { decimal: "," })).toEqual(["Ambiguous", "Ambiguous"])
    expect(await read(struct(careless.annotate({ reads: "decimal" })), cells, { decimal: "," })).toEqual([1500, 1.5, 7])
    expect(await read(struct(german), [...cells, "1.234,5"], { decimal: "," })).toEqual([1500, 1.5, 7, 1234.5])
    const american = step(Schema.String, Schema.Date, (text) => new Date(text))
    expect(await read(struct(american), ["03/04/2021"], { dateOrder: "dmy" })).toEqual(["Ambiguous"])
  })
})

describe("Effect's own types", () => {
  test.each([Schema.BigDecimal, Schema.BigDecimalFromString])("a BigDecimal keeps every digit", async (type) => {
    const values = await read(struct(type), ["12.345.678.901.234.567.890,12", "1.500", "x"])
    expect(values.map((value) => (BigDecimal.isBigDecimal(value) ? BigDecimal.format(value) : value))).toEqual([
      "12345678901234567890.12",
      "1500",
      "InvalidFormat"
    ])
  })

  test("a number of JSON that has lost digits is no BigDecimal, and nor is empty text", async () => {
    const { issues, rows } = await collect(
      Schema.Struct({ x: Schema.BigDecimal }),
      '{"x":1.25}\n{"x":0.12345678901234567891}\n{"x":""}',
      { decimal: "," }
    )
    expect([BigDecimal.format(rows[0].x), issues.map(({ code }) => code)]).toEqual(["1.25", ["DigitsLost", "Required"]])
  })

  test.each([Schema.NumberFromString, Schema.FiniteFromString])("a number from text follows the mark", async (type) => {
    expect(await read(struct(type), ["1.500", "2,5"])).toEqual([1500, 2.5])
  })

  test("a Date is never rolled over, rounded or put in the machine's zone", async () => {
    const cells = ["2021-04-03T10:00+02:00", "2021-02-30", "2021-04-03 10:00", "2021-04-03T10:00:00.0001Z", "May 1"]
    expect(await read(struct(Schema.Date), cells)).toEqual([
      new Date(Date.UTC(2021, 3, 3, 8)),
      "OutOfRange",
      "Ambiguous",
      "TooPrecise",
      "InvalidFormat"
    ])
    expect(
      await read(struct(Schema.DateFromString), ["2021-02-30", "03/04/2021", "Sat, 03 Apr 2021 08:00:00 GMT"])
    ).toEqual(["OutOfRange", "Ambiguous", new Date(Date.UTC(2021, 3, 3, 8))])
  })

  test.each([Schema.DateTimeUtc, Schema.DateTimeUtcFromString])(
    "a DateTimeUtc takes a time without an offset as UTC",
    async (type) => {
      expect(await read(struct(type), ["03.04.2021 10:00", "25.04.2021"])).toEqual(
        [Date.UTC(2021, 3, 3, 10), Date.UTC(2021, 3, 25)].map((millis) => DateTime.makeUnsafe(millis))
      )
    }
  )

  test("a URL is read from text, and an instance in memory is taken as it is", async () => {
    expect((await read(struct(Schema.URL), ["https://müller.example/a", "nowhere"])).map(String)).toEqual([
      "https://xn--mller-kva.example/a",
      "InvalidFormat"
    ])
    const row = { url: new URL("https://example.org"), at: new Date(5) }
    const { rows } = await Effect.runPromise(
      Batch.collectRows(Schema.Struct({ url: Schema.URL, at: Schema.Date }), [row])
    )
    expect(rows).toEqual([row])
  })
})
