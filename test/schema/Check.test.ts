import { readFileSync } from "node:fs"
import { Result, Schema, type SchemaAST } from "effect"
import { Check, EmailAddress, Iban, parse, PhoneNumber, semanticString } from "effect-primitives"
import fc from "fast-check"
import validator from "validator"
import { describe, expect, test } from "vitest"
import { errorOf, faultsOf, throughEffect } from "../support/expectations.js"

const run = (check: SchemaAST.Check<string>, text: string) => parse(Schema.String.check(check))(text)
const passes = (check: SchemaAST.Check<string>, text: string) => Result.isSuccess(run(check, text))
const ignoreCase = true

// prettier-ignore
const CASES: ReadonlyArray<[name: string, SchemaAST.Check<string>, code: string, good: Array<string>, bad: Array<string>]> = [
  ["isCamelCase", Check.isCamelCase(), "InvalidFormat", ["a", "orderId2", "élanVital", "e\u0301lan", "имяПоля", "注文Id"], ["", "OrderId", "Élan", "order_id", "2nd", "a b", "a\n"]],
  ["isPascalCase", Check.isPascalCase(), "InvalidFormat", ["A", "OrderId", "ÉlanVital", "ǅungla", "𐐀𐐨"], ["", "orderId", "élan", "Order-Id", "𐐨𐐀"]],
  ["isSnakeCase", Check.isSnakeCase(), "InvalidFormat", ["a", "order_id_2", "größe_außen", "注文_番号"], ["", "_a", "a_", "a__b", "a_É", "a-b"]],
  ["isKebabCase", Check.isKebabCase(), "InvalidFormat", ["a", "2-crème-brûlée", "हिन्दी-पाठ"], ["", "-a", "a-", "a--b", "a-Б", "a_b"]],
  ["isMacroCase", Check.isMacroCase(), "InvalidFormat", ["A", "MAX_SIZE_2", "ΜΕΓΕΘΟΣ_Α"], ["", "_A", "A__B", "STRAßE", "A-B"]],
  ["isTitleCase", Check.isTitleCase(), "InvalidFormat", ["The Élan Of 1984", "Don't Ask O’Brien", "Jean-Luc's 1st", "E\u0301lan", "ქართული", "42"], ["", "The order", "NASA", "McDonald", "Vital élan", "'tis"]],
  ["isSentenceCase", Check.isSentenceCase(), "InvalidFormat", ["Hello there.", "¿Qué tal?", "3 apples", "123", "你好"], ["", "hello", "¿qué?", "Hello There", "HEllo", "A\nB"]],
  ["isBlank", Check.isBlank(), "NotAllowed", ["", " \t\n\u00A0\u200B"], [" a ", "0"]],
  ["isNotBlank", Check.isNotBlank(), "Required", [" a ", "0"], ["", " \t\n\u00A0\u200B"]],
  ["isSingleLine", Check.isSingleLine(), "InvalidFormat", ["", "a\tb"], ["a\n", "a\rb", "a\u2028b", "a\u2029b", "a\u0085b"]],
  ["isMultiLine", Check.isMultiLine(), "InvalidFormat", ["a\nb", "a\rb", "a\u2028b"], ["", "a"]],
  ["hasLines", Check.hasLines(2), "InvalidLength", ["a\nb", "a\r\nb", "a\rb", "a\n"], ["", "a", "a\n\rb"]],
  ["hasLines(0)", Check.hasLines(0), "InvalidLength", [""], [" "]],
  ["hasMinLines", Check.hasMinLines(2), "InvalidLength", ["a\rb", "a\nb\nc"], ["", "a"]],
  ["hasMaxLines", Check.hasMaxLines(2), "InvalidLength", ["", "a\r\nb"], ["a\rb\rc"]],
  ["hasPrefix", Check.hasPrefix("a."), "InvalidFormat", ["a.", "a.b"], ["", "A.b", "ab", " a."]],
  ["hasPrefix in any case", Check.hasPrefix("Straße", { ignoreCase }), "InvalidFormat", ["STRASSE 1", "STRAẞE"], ["", "Strase"]],
  ["hasSuffix", Check.hasSuffix(".md"), "InvalidFormat", ["a.md"], ["", "a.MD", "a.md\n"]],
  ["hasSuffix in any case", Check.hasSuffix("ος", { ignoreCase }), "InvalidFormat", ["ΟΔΟΣ", "οδοσ"], ["ΟΔΟΙ"]],
  ["hasPrefixAndSuffix", Check.hasPrefixAndSuffix("'", "'"), "InvalidFormat", ["''", "'a'"], ["", "'", "'a", "a'"]],
  ["contains", Check.contains("b"), "InvalidFormat", ["abc"], ["", "ABC"]],
  ["contains in any case", Check.contains("É", { ignoreCase }), "InvalidFormat", ["café", "cafe\u0301"], ["cafe"]],
  ["readsAsBoolean", Check.readsAsBoolean(), "InvalidFormat", ["true", "FALSE"], ["", "yes", "1", "true\n", "falſe"]],
  ["readsAsDate", Check.readsAsDate(), "InvalidFormat", ["2024-02-29", "0000-02-29", "2024-02-29T23:59:59.123+05:30", "2024-02-29 09:30Z"], ["", "2023-02-29", "1900-02-29", "2024-13-01", "2024-01-00", "2024-02-29T24:01", "2024-02-29T", "01/02/2024"]],
  ["readsAsDecimal", Check.readsAsDecimal(), "InvalidFormat", ["0", "-1,234.50", "12,5", "9".repeat(400)], ["", ".", "1e3", "NaN", "0x10", "1.2.3", "1".repeat(5000)]],
  ["readsAsDecimal in doubt", Check.readsAsDecimal(), "Ambiguous", [], ["1,234"]],
  ["readsAsDecimal with a mark", Check.readsAsDecimal({ decimal: "," }), "InvalidFormat", ["1,234"], ["1.5"]],
  ["readsAsNumber", Check.readsAsNumber(), "InvalidFormat", ["0", "6.02e23", "-.5"], ["", "Infinity", "1e"]],
  ["readsAsNumber too large", Check.readsAsNumber(), "OutOfRange", ["1e308"], ["1e309"]],
  ["readsAsInteger", Check.readsAsInteger(), "InvalidFormat", ["0", "-7", "+007", "1,234,567", "9".repeat(40)], ["", "1.0", "1.", "1e3", "-"]],
  ["readsAsInteger of 64 bits", Check.readsAsInteger({ minimum: -(2n ** 63n), maximum: 2n ** 63n - 1n }), "OutOfRange", ["9223372036854775807", "-9223372036854775808"], ["9223372036854775808", "-9223372036854775809"]],
  // The first six are examples of RFC 3986, section 1.1.2.
  ["readsAsUri", Check.readsAsUri(), "InvalidFormat", ["ftp://ftp.is.co.za/rfc/rfc1808.txt", "ldap://[2001:db8::7]/c=GB?objectClass?one", "mailto:John.Doe@example.com", "tel:+1-816-555-1212", "telnet://192.0.2.16:80/", "urn:oasis:names:specification:docbook:dtd:xml:4.1.2", "https://example.org/é%20#a"], ["", "example.org", "/a", "http://", "http://a b", " http://a", "http://a/%zz", "http://a/#b#c", "C:/data", "C:\\data"]],
  ["readsAsDuration", Check.readsAsDuration(), "InvalidFormat", ["PT1H30M", "P1Y2M", "P2W", "PT0.5S", "01:30", "36:00:00", "-2.01:30:00.5", "90 minutes"], ["", "P", "PT", "P1DT", "P1.5DT1H", "P1H", "1:60", "1.24:00", "90", "2 fortnights"]],
  ["readsAsVersion", Check.readsAsVersion(), "InvalidFormat", ["1.2", "10.0.19045.1"], ["", "1", "1.2.3.4.5", "v1.2", "1.2.3-rc", "1.2\n", "١.٢"]]
]

describe.each(CASES)("%s", (_, check, code, good, bad) => {
  test("passes and refuses", () => {
    expect(good.filter((text) => !passes(check, text))).toEqual([])
    expect(bad.filter((text) => passes(check, text))).toEqual([])
  })

  test("gives its code and the same message by both routes", () => {
    for (const text of bad) {
      const { issues } = errorOf(run(check, text))
      expect(issues.map((issue) => issue.code)).toEqual([code])
      expect(issues[0].message).not.toMatch(/filter|a valid value/)
      expect(errorOf(throughEffect(Schema.String.check(check), text)).issues).toEqual(issues)
    }
  })
})

test("messages are fit for a form, and can be replaced with the code", () => {
  expect(errorOf(run(Check.hasMaxLines(1), "a\nb")).message).toBe("Expected at most 1 line")
  expect(errorOf(run(Check.hasPrefix("INV-"), "x")).message).toBe('Expected text that starts with "INV-"')
  const own = { code: "Mine", message: "Not so" }
  for (const check of [
    Check.isMacroCase(own),
    Check.contains("-", own),
    Check.readsAsInteger(own),
    Check.readsAs(Iban, own)
  ]) {
    expect(errorOf(run(check, "1,234")).issues).toEqual([{ path: [], ...own }])
  }
})

test("a number of lines that no text has is a mistake in the program", () => {
  for (const count of [-1, 1.5, NaN]) expect(() => Check.hasMaxLines(count)).toThrow(TypeError)
})

test("the line checks agree, whatever breaks the lines", () => {
  const words = fc.array(fc.stringMatching(/^[a-z]{1,3}$/), { minLength: 1, maxLength: 4 })
  const law = fc.property(words, fc.constantFrom("\n", "\r", "\r\n", "\u2028"), (lines, end) => {
    const text = lines.join(end)
    expect(passes(Check.hasLines(lines.length), text)).toBe(true)
    expect(passes(Check.isMultiLine(), text)).toBe(lines.length > 1)
    expect(passes(Check.isSingleLine(), text)).toBe(lines.length === 1)
  })
  fc.assert(law)
})

test("readsAsDate knows the calendar as validator.js does", () => {
  const two = (max: number) => fc.nat(max).map((n) => String(n).padStart(2, "0"))
  const law = fc.property(fc.integer({ min: 1896, max: 2004 }), two(13), two(32), (...parts) => {
    const text = parts.join("-")
    expect(passes(Check.readsAsDate(), text)).toBe(validator.isDate(text, { format: "YYYY-MM-DD" }))
  })
  fc.assert(law)
})

describe("readsAs", () => {
  test("reports the type's own cause, under its options", () => {
    expect(faultsOf(run(Check.readsAs(Iban), "DE88370400440532013000"))).toEqual([":InvalidChecksum"])
    expect(faultsOf(run(Check.readsAs(Iban.with({ country: "FR" })), "DE89370400440532013000"))).toEqual([":Mismatch"])
  })

  test("takes Effect's Schemas", () => {
    expect(passes(Check.readsAs(Schema.SemVerFromString), "1.2.3-rc.1")).toBe(true)
    expect(passes(Check.readsAs(Schema.SemVerFromString), "1.2")).toBe(false)
  })
})

describe("anyOf", () => {
  const code = Check.isMacroCase().and(Schema.isMaxLength(3, { expected: "at most 3 characters" }))
  const choice = Check.anyOf(EmailAddress, code)

  test("passes when one choice does, and a group only as a whole", () => {
    expect(["ida@example.org", "ABC", "ABCD", "abc"].map((text) => passes(choice, text))).toEqual([
      true,
      true,
      false,
      false
    ])
  })

  test("names every choice in one issue", () => {
    expect(errorOf(run(choice, "?")).issues).toEqual([
      {
        path: [],
        code: "InvalidFormat",
        message: "Expected an email address or text in MACRO_CASE and at most 3 characters"
      }
    ])
    expect(errorOf(run(Check.anyOf(semanticString("Sku", { checks: [code] })), "?")).message).toBe(
      "Expected a valid Sku"
    )
    expect(errorOf(run(choice.annotate({ message: "Who?" }), "?")).message).toBe("Who?")
  })

  test("nests, and checks numbers too", () => {
    expect(passes(Check.anyOf(Check.readsAsVersion(), choice), "ABC")).toBe(true)
    const outside = parse(Schema.Finite.check(Check.anyOf(Schema.isLessThan(0), Schema.isGreaterThan(9))))
    expect([-1, 5, 10].map((n) => outside(n)._tag)).toEqual(["Success", "Failure", "Success"])
  })

  test("email or phone is one line", () => {
    const Contact = semanticString("Contact", { checks: [Check.anyOf(EmailAddress, PhoneNumber)] })
    expect(["ida@example.org", "+44 20 7946 0958", "ida", "+44 1"].map(Contact.is)).toEqual([true, true, false, false])
  })

  test("needs a choice", () => {
    expect(() => Reflect.apply(Check.anyOf, undefined, [])).toThrow(TypeError)
  })
})

test("the manual names every check, only checks that exist, and at least 50", () => {
  const manual = readFileSync(new URL("../../docs/reference/checks.md", import.meta.url), "utf8")
  const named = (pattern: RegExp) => [...new Set(manual.match(pattern))].sort()
  const effects = named(/(?<=`Schema\.)is\w+/g)
  expect(named(/(?<=`Check\.)\w+/g)).toEqual(Object.keys(Check).sort())
  expect(effects.filter((name) => !(name in Schema))).toEqual([])
  expect(effects.length + Object.keys(Check).length).toBeGreaterThanOrEqual(50)
})

test("a URI with Latin-1 letters is still read once the engine has optimised the check", () => {
  const Link = semanticString("Link", { checks: [Check.readsAsUri()] })
  expect(Array.from({ length: 50_000 }).every(() => Link.is("https://müller.example/"))).toBe(true)
})
