import { Equal, Result, Schema } from "effect"
import { model, parse } from "effect-primitives"
import { ja } from "effect-primitives/locales"
import { sample } from "effect-primitives/testing"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { errorOf, faultsOf, throughEffect } from "./support/expectations.js"
import { exportedTypes } from "./support/exportedTypes.js"
import { nearMisses } from "./support/nearMisses.js"

const isDeeplyFrozen = (value: unknown): boolean =>
  typeof value !== "object" ||
  value === null ||
  (Object.isFrozen(value) && Object.values(value).every(isFrozenPart(value)))

// A normalised BigDecimal refers to itself.
const isFrozenPart = (whole: object) => (part: unknown) => part === whole || isDeeplyFrozen(part)

const cyclic: Record<string, unknown> = {}
cyclic.self = cyclic
const revoked = Proxy.revocable({}, {})
revoked.revoke()
const ODD_INPUT = [
  Symbol("odd"),
  10n,
  NaN,
  () => {},
  cyclic,
  [cyclic],
  revoked.proxy,
  Object.create(null),
  JSON.parse('{"__proto__":{"polluted":true}}'),
  new Date(NaN),
  "\uD800",
  "\0"
]

describe.each(exportedTypes)("$name", ({ entry, info, name, type }) => {
  // Quantities are floating point, so their laws hold within 1e-12.
  const same = (a: any, b: any) =>
    Equal.equals(a, b) || (entry === "Quantities" && Math.abs(a - b) <= 1e-12 * Math.abs(a))

  const expectLaws = (value: unknown) => {
    const encoded = Schema.encodeSync(type)(value)
    expect(type.is(value)).toBe(true)
    expect(isDeeplyFrozen(value)).toBe(true)
    expect(JSON.parse(JSON.stringify(encoded))).toEqual(encoded)
    expect(same(type.parseUnsafe(encoded), value)).toBe(true)
  }

  test("is named and described, and its examples are canonical", () => {
    expect(info.name).toBe(name)
    expect(info.description).toMatch(/\w/)
    expect(info.examples.length).toBeGreaterThan(0)
    for (const example of info.examples) {
      const value = type.parseUnsafe(example)
      expect(Schema.encodeSync(type)(value)).toEqual(example)
      expectLaws(value)
      const json = Schema.toCodecJson(type)
      expect(Schema.encodeSync(json)(value)).toEqual(example)
      expect(same(Schema.decodeUnknownSync(json)(example), value)).toBe(true)
    }
  })

  const generated = () => sample(type, { count: 100, seed: 1 })

  test("has a generator of varied values, which keep the laws", () => {
    const values = generated()
    values.forEach(expectLaws)
    expect(new Set(values.map((value) => JSON.stringify(Schema.encodeSync(type)(value)))).size).toBeGreaterThan(25)
  })

  test("travels as text in a URL, under either decimal mark", () => {
    const marks = "decimal" in info.optionSpecs ? [{ decimal: "." }, { decimal: "," }] : []
    for (const options of [{}, ...marks]) {
      const codec = Schema.toCodecStringTree(type.with(options))
      for (const value of [...info.examples.map(type.parseUnsafe), ...generated()]) {
        const tree = Schema.encodeSync(codec)(value)
        expect(typeof tree).toBe(info.record ? "object" : "string")
        expect(same(Schema.decodeUnknownSync(codec)(tree), value), JSON.stringify([options, tree])).toBe(true)
      }
    }
  })

  test("takes the user's messages on every route, also under with", () => {
    const worded = type.annotate({ message: "Wrong" }).annotateKey({ messageMissingKey: "Missing" }).with({})
    const messagesOf = (result: any) => errorOf(result).issues.map(({ message }) => message)
    expect(messagesOf(worded.parse(true))).toEqual(["Wrong"])
    for (const Holder of [model("Holder", { worded }), Schema.Struct({ worded })]) {
      for (const [input, message] of [
        [{}, "Missing"],
        [{ worded: " " }, "Missing"],
        [{ worded: null }, "Missing"],
        [{ worded: true }, "Wrong"]
      ]) {
        expect(messagesOf(parse(Holder)(input))).toEqual([message])
        expect(messagesOf(throughEffect(Holder, input))).toEqual([message])
      }
    }
  })

  test("has its refusals translated, with nothing left to fill in", () => {
    const law = fc.property(fc.oneof(...info.examples.map(nearMisses)), (input) => {
      const result = type.parse(input)
      if (Result.isSuccess(result)) return
      const { issues } = result.failure.translate(ja)
      for (const { message } of issues) expect(message).toMatch(/^\P{ASCII}(?!.*(?:undefined|\{[a-z]+\}))/u)
      expect(errorOf(throughEffect(type, input)).translate(ja).issues).toEqual(issues)
    })
    fc.assert(law, { numRuns: 40 })
  })

  test("normalises once and for all, and agrees with Effect's decoder", () => {
    const valid = [
      ...info.examples,
      ...generated()
        .slice(-8)
        .map((value) => Schema.encodeSync(type)(value))
    ]
    const law = fc.property(fc.oneof(...valid.map(nearMisses)), (input) => {
      const [direct, interpreted] = [type.parse(input), throughEffect(type, input)]
      if (Result.isFailure(direct)) {
        expect(errorOf(interpreted).issues).toEqual(direct.failure.issues)
        return
      }
      expect(same(Result.getOrThrow(interpreted), direct.success)).toBe(true)
      expect(isDeeplyFrozen(Result.getOrThrow(interpreted))).toBe(true)
      expectLaws(direct.success)
      if (typeof direct.success === "string") expect(type.is(input)).toBe(input === direct.success)
    })
    fc.assert(law)
  })

  test("calls missing and blank input Required", () => {
    for (const input of [undefined, null, "", " \u00A0\u200B\n"]) {
      expect(faultsOf(type.parse(input))).toEqual([":Required"])
      expect(type.is(input)).toBe(false)
    }
  })

  test("refuses overlong text", () => {
    expect(faultsOf(type.parse("1".repeat(10_000_000)))).toEqual([info.record ? ":InvalidType" : ":InvalidLength"])
  })

  test("does not throw on odd input", () => {
    for (const input of ODD_INPUT) {
      const result = type.parse(input)
      if (Result.isSuccess(result)) expectLaws(result.success)
      else expect(result.failure.cause === undefined || input === revoked.proxy).toBe(true)
      expect(typeof type.is(input)).toBe("boolean")
    }
  })

  test("keeps a user's check and its members under with and annotate", () => {
    const value = type.parseUnsafe(info.examples[0])
    const checked = type
      .check(Schema.makeFilter(() => "Never", { code: "Mine" }))
      .annotate({ title: "Mine" })
      .with({})
    expect(Object.keys(checked).sort()).toEqual(
      expect.arrayContaining(Object.keys(type).filter((key) => !key.startsWith("make")))
    )
    expect(faultsOf(checked.parse(info.examples[0]))).toEqual([":Mine"])
    expect(faultsOf(throughEffect(checked, info.examples[0]))).toEqual([":Mine"])
    expect(checked.is(value)).toBe(false)
    expect(() => type.with({ noSuchOption: true })).toThrow(/has no option "noSuchOption"/)
  })

  test("is a Standard Schema", () => {
    const [example] = info.examples
    expect(type["~standard"].validate(example)).toEqual({ value: type.parseUnsafe(example) })
    expect(type["~standard"].validate(null)).toEqual({ issues: errorOf(type.parse(null)).issues })
  })
})
