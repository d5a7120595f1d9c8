import { Schema } from "effect"
import { Address, CountryCode, EmailAddress, HumanName, model, Money, optional } from "effect-primitives"
import { describe, expect, test } from "vitest"
import { BO, load, Person, refusal } from "./support.js"

const BODY = "\nBo,bo@example.com"

describe("matching", () => {
  test("ignores case, accents, spaces and punctuation", async () => {
    const Row = Schema.Struct({ firstName: HumanName, prenom: HumanName, 名前: HumanName })
    const { rows } = await load(Row, " FIRST_name *,Prénom,名前\nA,B,C")
    expect(rows).toEqual([{ firstName: "A", prenom: "B", 名前: "C" }])
  })

  test("takes aliases from an option or an annotation", async () => {
    expect((await load(Person, `Kunde,email${BODY}`, { aliases: { name: ["kunde"] } })).rows).toEqual([BO])
    const Row = model("Row", {
      name: HumanName.annotateKey({ aliases: ["Kunde"] }),
      email: optional(EmailAddress).annotate({ aliases: ["Adresse"] })
    })
    expect((await load(Row, `KUNDE,Adresse${BODY}`)).rows).toEqual([BO])
  })

  test("a given mapping replaces the field's own name", async () => {
    const { noticed, rows } = await load(Person, "name,Kunde,email\nAl,Bo,bo@example.com", {
      columns: { name: "Kunde" }
    })
    expect([rows, noticed("UnusedColumn")]).toEqual([[BO], expect.stringContaining('Column 1 ("name")')])
  })

  test("fields that differ only in punctuation go by their exact names", async () => {
    const Row = Schema.Struct({ c1: Schema.String, c_1: Schema.String })
    expect((await load(Row, "c,c_1,c,c1\nw,x,y,z")).rows).toEqual([{ c1: "z", c_1: "x" }])
  })

  test("unused and absent columns are reported", async () => {
    const Row = model("Row", { name: HumanName, email: optional(EmailAddress) })
    const { noticed } = await load(Row, `name,emial${BODY}`)
    expect(noticed("UnusedColumn")).toMatch(/"emial".*the nearest field is email/)
    expect(noticed("AbsentColumn")).toContain("email")
  })

  test("a header cannot reach a prototype", async () => {
    expect((await load(Person, "__proto__,constructor,name,email\na,b,Bo,bo@example.com")).rows).toEqual([BO])
  })
})

describe("one error for the whole file", () => {
  test("names every missing column, with the nearest header", async () => {
    expect(await refusal(Person, `Customer name,emial${BODY}`)).toMatch(
      /^MissingColumn.* name \(the nearest header is "Customer name"\), email \(the nearest header is "emial"\)/
    )
  })

  test("points to the delimiter when the header is one cell", async () => {
    expect(await refusal(Person, "name:email\nBo:bo@example.com")).toMatch(/^MissingColumn.*delimiter option/)
  })

  test("a mapped column must exist, even for an optional field, and so must some column", async () => {
    const Row = model("Row", { name: optional(HumanName), email: optional(EmailAddress) })
    expect(await refusal(Row, `name,email${BODY}`, { columns: { email: "Post" } })).toMatch(
      /^MissingColumn.*email under the name "Post"/
    )
    expect(await refusal(Row, `a,b${BODY}`)).toMatch(/^MissingColumn/)
  })

  test("names both columns of one field, also after aliases", async () => {
    expect(await refusal(Person, "email,name,email\n")).toMatch(
      /^DuplicateColumn: Columns 1 \("email"\) and 3 \("email"\)/
    )
    expect(await refusal(Person, "name,email,Post\n", { aliases: { email: ["post"] } })).toMatch(
      /^DuplicateColumn.*2.*3/
    )
  })

  test("the very header that is given settles a clash", async () => {
    expect((await load(Person, "name,email,Email\nBo,x,bo@example.com", { columns: { email: "Email" } })).rows).toEqual(
      [BO]
    )
  })

  test.each([
    { columns: { nmae: "x" } },
    { aliases: { x: [] } },
    { unique: [["x"]] },
    { unique: ["name"] },
    { padZeros: { x: 5 } },
    { delimiter: ";;" },
    { dateorder: "dmy" },
    { maxRecordSize: 0 }
  ])("refuses the option %j", async (options) => {
    expect(await refusal(Person, `name,email${BODY}`, options as never)).toMatch(/^InvalidOption/)
  })
})

describe("dotted headers", () => {
  const Order = model("Order", { id: Schema.Int, price: optional(Money), to: optional(Address) })

  test("fill a nested model, with its rules and each issue in its column", async () => {
    const file =
      "id,To Street,to.city,to.country,to_postal_code\n1,1 Elm St,Boston,us,02138\n2,2 Elm St,,US,N1 6AS\n3,,,,"
    const { issues, rows } = await load(Order, file)
    expect(rows).toEqual([
      { id: 1, to: { street: "1 Elm St", city: "Boston", country: "US", postalCode: "02138" } },
      { id: 3 }
    ])
    expect(issues.map(({ column, value }) => [column, value])).toEqual([
      ["to.city", ""],
      ["to_postal_code", "N1 6AS"]
    ])
  })

  test("fill Money, by the column's decimal mark", async () => {
    const { faults, rows } = await load(
      Order,
      "id;price.amount;price.currency\n1;1.500;EUR\n2;2,5;usd\n3;;\n4;1;\n5;1.5;EUR"
    )
    expect(rows.map(({ price }) => price?.amount)).toEqual(["2.50", undefined, "1.50"])
    expect(faults).toEqual(["2 price.amount Ambiguous", "5 price.currency Required"])
    const proven = await load(Order, "id;price.amount;price.currency\n1;1.500;EUR\n2;2,5;usd")
    expect(proven.rows.map(({ price }) => price.amount)).toEqual(["1500.00", "2.50"])
  })

  test("an amount with three decimals is doubted unless its currency has them", async () => {
    const { faults, rows } = await load(Order, "id,price.amount,price.currency\n1,1.500,EUR\n2,1.500,KWD")
    expect([faults, rows]).toEqual([
      ["2 price.amount Ambiguous"],
      [{ id: 2, price: { amount: "1.500", currency: "KWD" } }]
    ])
  })

  test("the type's own options hold for its parts", async () => {
    const Row = Schema.Struct({ price: Money.with({ currency: "EUR", decimal: "," }) })
    const { rows } = await load(Row, "price.amount\n1.500\n(2,50)", { decimal: "." })
    expect(rows.map(({ price }) => price.amount)).toEqual(["1500.00", "-2.50"])
  })

  test("parts can be mapped, and the required ones must be there", async () => {
    const columns = { "price.amount": "Betrag", "price.currency": "Währung" }
    expect((await load(Order, "id,Betrag,Währung\n1,2,EUR", { columns })).rows[0].price.amount).toBe("2.00")
    expect(await refusal(Order, "id,price.amount\n1,2")).toMatch(/^MissingColumn.*price\.currency/)
    expect(await refusal(Order, "id,to.city\n1,Bonn")).toMatch(/^MissingColumn.*to\.street/)
    expect(await refusal(Order, "id,price,price.amount\n")).toMatch(/^DuplicateColumn/)
  })

  test("a cell may hold the JSON of a record or a list", async () => {
    const Row = Schema.Struct({ price: Money, markets: Schema.Array(CountryCode) })
    const { issues, rows } = await load(
      Row,
      'price|markets\n{"amount":"1.500","currency":"EUR"}|["de"]\n1 EUR|["de","?"]'
    )
    expect(rows).toEqual([{ price: { amount: "1.50", currency: "EUR" }, markets: ["DE"] }])
    expect(issues).toMatchObject([{ column: "markets", path: ["markets", 1] }])
  })
})

test("a file as wide as the limit is matched by name, and one that is wider is refused", async () => {
  const names = Array.from({ length: 300 }, (_, index) => `c${index}`)
  const Row = Schema.Struct(Object.fromEntries(names.map((name) => [name, Schema.String])))
  const file = `${names.toReversed().join()}\n${names.toReversed().join("v,")}v`
  expect((await load(Row, file, { maxColumns: 300 })).rows).toEqual([
    Object.fromEntries(names.map((n) => [n, `${n}v`]))
  ])
  expect(await refusal(Row, file, { maxColumns: 299 })).toMatch(/^LimitExceeded: Line 1 .* 299 columns/)
})

describe("absentFields", () => {
  const Row = model("Row", { name: HumanName, email: optional(EmailAddress), fee: optional(Money) })
  const file = "name,email,fee.amount,fee.currency\nBo,by post,5,EUR"

  test("leaves a field and its parts without the columns that name them", async () => {
    const { layout, rows } = await load(Row, file, { absentFields: ["email", "fee"] })
    expect(rows).toEqual([{ name: "Bo" }])
    expect(layout.columns.map(({ field }) => field)).toEqual(["name", undefined, undefined, undefined])
  })

  test("holds without a header, and for JSON", async () => {
    const absentFields = ["email", "fee"]
    expect((await load(Row, "Bo,by post", { header: false, absentFields })).rows).toEqual([{ name: "Bo" }])
    expect((await load(Row, '[{"name":"Bo","email":"by post"}]', { absentFields })).rows).toEqual([{ name: "Bo" }])
  })

  test("cannot name a required field, an unknown one, or one that has been given a column", async () => {
    expect(await refusal(Row, file, { absentFields: ["name"] })).toMatch(/^MissingColumn/)
    expect(await refusal(Row, file, { absentFields: ["mail"] })).toMatch(/^InvalidOption/)
    expect(await refusal(Row, file, { absentFields: ["email"], columns: { email: 2 } })).toMatch(/^InvalidOption/)
  })
})
