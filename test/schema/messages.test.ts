import { Effect, Schema } from "effect"
import {
  Address,
  byCountry,
  Check,
  CountryCode,
  DateOnly,
  EmailAddress,
  Iban,
  model,
  Money,
  optional,
  parse,
  Port,
  PostalCode,
  semanticString,
  ValidationError
} from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import * as Locales from "effect-primitives/locales"
import { describe, expect, test } from "vitest"
import { CODES } from "../../src/schema/Issue.js"
import { errorOf, throughEffect } from "../support/expectations.js"

const { de, fr } = Locales

describe.each([
  ["parse", (schema: any, input: unknown) => parse(schema)(input)],
  ["Effect's walk", (schema: any, input: unknown) => throughEffect(Schema.mutableKey(schema), input)]
])("through %s", (_, decode) => {
  const messages = (schema: unknown, input: unknown, locale = {}) =>
    errorOf(decode(schema, input))
      .translate(locale)
      .issues.map(({ message }) => message)

  test.each([
    ["inside optional", optional(EmailAddress.annotate({ message: "Own" }))],
    ["on optional", optional(EmailAddress).annotate({ message: "Own" })],
    ["inside byCountry", byCountry("country", PostalCode.annotate({ message: "Own" }))],
    ["after a brand", EmailAddress.pipe(Schema.brand("Work")).annotate({ message: "Own" })],
    ["inside an Option", Schema.OptionFromNullOr(Money.annotate({ message: "Own" }))],
    ["on a type of Effect's", Schema.Boolean.annotate({ message: "Own" })],
    ["on a user's type", semanticString("Code", { checks: [Check.isKebabCase()] }).annotate({ message: "Own" })]
  ])("a message %s is used, and no locale replaces it", (_, field: any) => {
    expect(messages(model("Form", { country: CountryCode, field }), { country: "DE", field: "?" }, de)).toEqual(["Own"])
  })

  test("message covers blank input but not a missing key, and a later check keeps its own", () => {
    const email = EmailAddress.annotate({ message: "Own" }).check(Schema.isMaxLength(8)).annotate({ message: "Long" })
    const Form = model("Form", { email })
    expect(
      [{ email: "" }, { email: null }, {}, { email: "ida@example.org" }].flatMap((input) => messages(Form, input))
    ).toEqual(["Own", "Own", "A value is required", "Long"])
  })

  test("messageMissingKey is also taken from annotate, and a model's message leaves its fields' issues alone", () => {
    const Form = model("Form", { email: EmailAddress.annotate({ messageMissingKey: "Own" }) }).annotate({
      message: "No form"
    })
    expect([...messages(Form, {}), ...messages(Form, 5)]).toEqual(["Own", "No form"])
  })

  test.each([
    [Iban, "DE89", "Die Länge ist ungültig. Die Länge muss 22 betragen. Die Eingabe hat die Länge 4"],
    [EmailAddress, "ida", "Das Format ist ungültig. Beispiel: mara@example.com"],
    [Iban, "??", "Das Format ist ungültig"],
    [Port, 0, "Der Wert liegt außerhalb des zulässigen Bereichs. Zulässig sind Werte von 1 bis 65535"],
    [Money, "1.234567 EUR", "Der Wert ist genauer angegeben als zulässig. Zulässige Nachkommastellen: 2"],
    [
      Schema.Finite.check(Schema.isGreaterThan(0.5)),
      0,
      "Der Wert liegt außerhalb des zulässigen Bereichs. Er muss größer als 0,5 sein"
    ],
    [Schema.String.check(Schema.isMinLength(3)), "a", "Die Länge ist ungültig. Die Mindestlänge ist 3"]
  ])("a sentence is filled in with what the issue knows (%#)", (field: any, input, message) => {
    expect(messages(model("Form", { field }), { field: input }, de)).toEqual([message])
  })

  test("an example fits the options", () => {
    const [message] = messages(PostalCode.with({ country: "NL" }), "!", de)
    expect(PostalCode.with({ country: "NL" }).parse(/Beispiel: (.*)/.exec(message!)![1])._tag).toBe("Success")
  })

  test("our rules are translated; a user's stay, unless the locale has their code", () => {
    expect(messages(Address, { street: "1 Main St", city: "Boston", country: "US" }, fr)).toEqual([
      "Une valeur est requise"
    ])
    const Form = model(
      "Form",
      { on: DateOnly },
      { rules: (rule) => [rule(["on"], () => ["Own", { code: "Closed", message: "Closed" }])] }
    )
    expect(messages(Form, { on: "2024-01-01" }, { ...fr, Closed: "Fermé" })).toEqual(["Own", "Fermé"])
  })
})

test("translating leaves the error as it is, and can be done again", () => {
  const error = errorOf(Iban.parse("DE89"))
  const twice = error.translate(de).translate({ InvalidLength: ({ length, max, type }) => `${type} ${length}/${max}` })
  expect([twice.message, error.message]).toEqual(["Iban 4/22", "A German IBAN has 22 characters; this one has 4"])
  expect(twice).toBeInstanceOf(ValidationError)
  expect(Reflect.ownKeys(twice.issues[0])).toEqual(["path", "code", "message"])
  expect(new ValidationError({ issues: error.issues }).translate(de).message).toContain("22")
})

test.each(Object.entries(Locales))(
  "%s has a sentence of its own for every code, and shows every detail",
  (_, locale) => {
    const say = (code: string, details: object) => (locale[code] as (details: object) => string)(details)
    expect(new Set(CODES.map((code) => say(code, {}))).size).toBe(CODES.length)
    const cases = {
      InvalidFormat: [{ example: "$& {min}" }],
      InvalidLength: [{ min: 11 }, { max: 22, length: 33 }, { min: 11, max: 22 }, { min: 11, max: 11 }],
      OutOfRange: [
        { min: 11, max: 22 },
        { min: 11, below: 22 },
        { above: 11, max: 22 }
      ],
      TooPrecise: [{ max: 22 }],
      Ambiguous: [{ option: "decimal" }],
      Duplicate: [{ line: 11 }]
    }
    for (const [code, all] of Object.entries(cases)) {
      for (const details of all)
        for (const detail of Object.values(details)) expect(say(code, details)).toContain(String(detail))
    }
  }
)

test("an import words its issues in a locale", async () => {
  const Row = model("Row", { email: EmailAddress, n: Schema.Int.annotateKey({ messageMissingKey: "Own" }) })
  const file = new Blob(["email,n\na@example.org,1\na@example.org,\n,1"])
  const { issues } = await Effect.runPromise(Batch.collect(Row, file, { locale: de, unique: [["email"]] }))
  expect(issues.map(({ message }) => message)).toEqual([
    "Own",
    "Der Wert kommt mehrfach vor. Er steht bereits in Zeile 2",
    "Eine Angabe ist erforderlich"
  ])
  const error = await Effect.runPromise(Effect.flip(Batch.collect(Row, file, { locale: "de" as never })))
  expect(error.reason).toBe("InvalidOption")
})
