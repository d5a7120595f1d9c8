import { Effect, Redacted, Schema } from "effect"
import { CreditCardNumber, EmailAddress, model, optional } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import fc from "fast-check"
import Papa from "papaparse"
import { describe, expect, test } from "vitest"
import { bytesOf, eventsOf, load, number, refusal, rejectedOf, row, workbook } from "./support.js"

describe("the formula guard", () => {
  test.each([
    "=1+1",
    "+44 20 7946 0958",
    "+1",
    "-2+3",
    "-A1",
    "@SUM(A1)",
    "\t=1",
    "\r=1",
    " =1",
    "＝1",
    "'t Hart",
    "'=1"
  ])("guards %j", (text) => {
    expect(Batch.guardFormula(text)).toBe(`'${text}`)
  })

  test.each(["-42.10", "-1.234,5", "-1e-7", "a=b", "", "O'Neil"])("leaves %j", (text) => {
    expect(Batch.guardFormula(text)).toBe(text)
  })

  test("adds one layer and removes one", () => {
    const text = fc.string({ unit: fc.constantFrom(..."'=+-@\t 1.a".split("")) })
    fc.assert(fc.property(text, (cell) => Batch.unguardFormula(Batch.guardFormula(cell)) === cell))
    expect(Batch.unguardFormula("'t Hart")).toBe("'t Hart")
  })
})

describe("a rejects file", () => {
  const Row = Schema.Struct({ note: Schema.String, email: EmailAddress })
  const rejectsOf = async (file: string) => {
    const events = await eventsOf(Row, file)
    const { layout } = events.find((event) => event._tag === "Start")!
    const rows = events.flatMap((event) => (event._tag === "Rejected" ? [Batch.rejectsRow(layout, event)] : []))
    return Papa.unparse([Batch.rejectsHeader(layout), ...rows])
  }
  const NOTES = ["=1+1", "+4930123", "-5", "'t Hart", "'=x"]
  const FILE = `note,email,=other\n${NOTES.map((note) => `${note},nobody,`).join("\n")}`

  test("imports again once corrected, with every cell as it came", async () => {
    const rejects = await rejectsOf(FILE)
    expect(rejects).toMatch(/^note,email,'=other,_errors\r\n'=1\+1,nobody,,"?Line 2: email: /)
    const { layout, noticed, rows } = await load(Row, rejects.replaceAll("nobody", "bo@example.com"))
    expect(rows.map(({ note }) => note)).toEqual(NOTES)
    expect([layout.columns.map(({ name }) => name), noticed("RejectsFile")]).toEqual([
      ["note", "email", "=other"],
      expect.stringContaining("_errors")
    ])
  })

  test("rejected again, it gains no second layer or errors column", async () => {
    const once = await rejectsOf(FILE)
    expect(await rejectsOf(once)).toBe(once)
  })

  test("a long row keeps its surplus, and stays rejected until that is gone", async () => {
    const rejects = await rejectsOf("note,email\na,bo@example.com,surplus")
    expect(rejects).toMatch(/,surplus$/)
    expect((await load(Row, rejects)).faults).toEqual(["2 Malformed"])
    expect((await load(Row, rejects.replace("_errors", "_errors,"))).faults).toEqual(["2 Malformed"])
    expect((await load(Row, rejects.replace(",surplus", ""))).faults).toEqual([])
  })

  test("a workbook's number does not come back a thousand times larger beside a decimal comma", async () => {
    const Parcel = Schema.Struct({ email: EmailAddress, weight: Schema.Finite })
    const sheet = row("email", "weight") + row("nobody", number(1.234)) + row("nobody", "12,5")
    const events = await eventsOf(Parcel, workbook({ sheets: { Parcels: sheet } }))
    const { layout } = events.find((event) => event._tag === "Start")!
    const rows = events.flatMap((event) => (event._tag === "Rejected" ? [Batch.rejectsRow(layout, event)] : []))
    const mended = Papa.unparse([Batch.rejectsHeader(layout), ...rows]).replaceAll("nobody", "bo@example.com")

    const weights = async (options?: Batch.Options) => (await load(Parcel, mended, options)).rows.map((it) => it.weight)
    expect(await weights()).toEqual([1.234, 12.5])
    expect(await weights({ decimal: "," })).toEqual([12.5])
  })

  test("other files keep their apostrophes, unless the option is set", async () => {
    const file = "note,email\n'=1,bo@example.com"
    expect((await load(Row, file)).rows[0].note).toBe("'=1")
    const { noticed, rows } = await load(Row, file, { unguard: true })
    expect([rows[0].note, noticed("Unguarded")]).toEqual(["=1", expect.stringContaining("on line 2")])
  })
})

describe("secrets", () => {
  const [CARD, PIN] = ["4111111111111111", "90817"]
  const Pin = Schema.String.annotate({ secret: true })
  const Login = model(
    "Login",
    { user: EmailAddress, pin: Pin, card: optional(CreditCardNumber) },
    { rules: (rule) => [rule(["user", "pin"], ({ pin, user }) => user !== "rule@example.com" || `${pin} is too weak`)] }
  )

  test.each([
    ["its own issue", `user,pin,card\na@example.com,${PIN},${CARD}2`],
    ["another field's issue", `user,pin,card\nx,${PIN},${CARD}`],
    ["a rule's issue", `user,pin\nrule@example.com,${PIN}`],
    ["a duplicate", `user,pin\na@example.com,${PIN}\nb@example.com,${PIN}`],
    ["a ragged row", `user,pin,card\n${PIN},${CARD}`],
    ["an unclosed quote", `user,pin\n"a@example.com,${PIN}`],
    ["a column that was not matched", `user,pin,kard,old pin\nx,1,${CARD},${PIN}`],
    ["a card number in the wrong column", `user,pin\n${CARD},${PIN}`],
    ["a title", `${PIN},${CARD}\nuser,pin\nx,1`],
    ["broken JSON", `{"pin":"${PIN}",}`],
    ["JSON", `[{"user":"x","pin":${PIN},"old":{"pin":"${PIN}"}},["${PIN}"]]`]
  ])("do not show through %s", async (_, file) => {
    const events = await eventsOf(Login, file, { unique: [["pin"]] })
    expect(events.some((event) => event._tag === "Rejected")).toBe(true)
    const shown = JSON.stringify(events.filter((event) => event._tag !== "Accepted"))
    expect(shown).not.toMatch(new RegExp(`${PIN}|${CARD.slice(0, 8)}`))
  })

  test("do not show when a file without a header is refused", async () => {
    expect(await refusal(Login, `a@example.com,hunter,${CARD}\n`)).not.toMatch(/hunter|4111/)
  })

  test("are found inside lists, unions, nested records and renamed structs", async () => {
    const inner = Schema.Struct({ x: Pin, n: Schema.Int })
    for (const [Row, record] of [
      [Schema.Struct({ x: Schema.Array(Pin), n: Schema.Int }), { x: [PIN] }],
      [Schema.Struct({ x: Schema.Union([Schema.Boolean, Pin]), n: Schema.Int }), { x: PIN }],
      [Schema.Struct({ x: Schema.RedactedFromValue(Schema.String), n: Schema.Int }), { x: PIN }],
      [Schema.Struct({ a: inner }), { a: { x: PIN } }],
      [Schema.Struct({ a: inner }), { a: PIN }],
      [Schema.Struct({ x: CreditCardNumber }).pipe(Schema.encodeKeys({ x: "y" })), { y: PIN }]
    ] as const) {
      const rejected = await rejectedOf(Row, JSON.stringify(record))
      expect([rejected.length, JSON.stringify(rejected).includes(PIN)]).toEqual([1, false])
    }
  })

  test("the layout says which columns they are, and the original has them for the rejects file", async () => {
    const file = `user,pin\nx,${PIN}`
    const { layout } = await Effect.runPromise(Batch.collect(Login, bytesOf(file)))
    expect(layout.columns).toEqual([
      { name: "user", field: "user", secret: false },
      { name: "pin", field: "pin", secret: true }
    ])
    const [rejected] = await rejectedOf(Login, file)
    expect([rejected!.cells, Redacted.value(rejected!.original).cells]).toEqual([
      ["x", "****"],
      ["x", PIN]
    ])
  })
})

test("a secret that has slipped into the next column is masked", async () => {
  const Row = Schema.Struct({ secret: Schema.RedactedFromValue(Schema.String), n: Schema.Int })
  const rejected = await rejectedOf(
    Row,
    "secret,n\n,536-22-1234\n,GB82 WEST 1234 5698 7654 32\n,DE89370400440532013001\n,x"
  )
  expect(rejected.map(({ cells, issues }) => [cells[1], issues.at(-1)!.value])).toEqual([
    ["****", "****"],
    ["****", "****"],
    ["****", "****"],
    ["x", "x"]
  ])
})

test("a column that a secret shares with another field is masked for both", async () => {
  const Row = Schema.Struct({ length: Schema.Int, pin: Schema.String.annotate({ secret: true }) })
  const [rejected] = await rejectedOf(Row, "code\nhunter2", { columns: { length: "code", pin: "code" } })
  expect([rejected!.issues[0].path, rejected!.issues[0].value, rejected!.cells]).toEqual([["length"], "****", ["****"]])
})

// The last digit of each is its Luhn check digit.
test.each(["30569309025904", "40000000000000006", "400000000000000002", "4000000000000000006"])(
  "the card number %s is masked in a column that is no secret",
  async (card) => {
    const [rejected] = await rejectedOf(Schema.Struct({ n: Schema.Boolean }), `n\npaid with ${card}`)
    expect([rejected!.cells, rejected!.issues[0].value]).toEqual([["paid with ****"], "paid with ****"])
  }
)

test("a long secret that a check quotes does not stay in its message", async () => {
  const token = "abcdefghij".repeat(30)
  const Token = Schema.String.check(Schema.makeFilter((text) => `${text} has expired`)).annotate({ secret: true })
  const [rejected] = await rejectedOf(Schema.Struct({ token: Token }), `token\n${token}`)
  expect(rejected!.issues[0].message).toBe("****")
})
