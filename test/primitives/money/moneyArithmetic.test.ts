import { BigDecimal, pipe, Result } from "effect"
import { Money, SmallUnitMoney } from "effect-primitives"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { faultsOf } from "../../support/expectations.js"

const cents = (minorUnits: bigint) =>
  SmallUnitMoney.toMoney(SmallUnitMoney.parseUnsafe({ minorUnits, currency: "USD" }))
const centsOf = (money: Money) => money.amount.value
const counts = fc.oneof(fc.bigInt(-1000n, 1000n), fc.bigInt(-(10n ** 30n), 10n ** 30n))
const euro = Money.parseUnsafe("1 €")

describe("sum and subtract", () => {
  test("are those of whole cents", () => {
    const law = fc.property(counts, counts, (a, b) => {
      expect(Money.sum(cents(a), cents(b))).toEqual(Result.succeed(cents(a + b)))
      expect(pipe(cents(a), Money.subtract(cents(b)))).toEqual(Result.succeed(cents(a - b)))
      expect(Money.compare(cents(a), cents(b))).toEqual(Result.succeed(Math.sign(Number(a - b))))
    })
    fc.assert(law)
  })

  test("mixed currencies are an error value", () => {
    const one = cents(1n)
    for (const result of [
      Money.sum(one, euro),
      Money.subtract(one, euro),
      Money.compare(one, euro),
      Money.sumAll([one, euro])
    ]) {
      expect(faultsOf(result)).toEqual([":Mismatch"])
    }
  })

  test("the sum of nothing needs a currency", () => {
    expect(faultsOf(Money.sumAll([]))).toEqual([":Ambiguous"])
    expect(Money.with({ currency: "USD" }).sumAll([])).toEqual(Result.succeed(cents(0n)))
  })

  test("signs and order", () => {
    const [debt, nothing, credit] = [cents(-5n), cents(0n), cents(5n)]
    expect([Money.negate(debt), Money.abs(debt), Money.abs(credit)]).toEqual([credit, credit, credit])
    const all = [credit, nothing, debt]
    expect([Money.isPositive, Money.isZero, Money.isNegative].map((is) => all.filter(is))).toEqual(
      all.map((each) => [each])
    )
    expect([credit, euro, debt].sort(Money.Order)).toEqual([euro, debt, credit])
  })
})

describe("multiply", () => {
  const MODES = {
    ceil: "ceil",
    floor: "floor",
    "to-zero": "trunc",
    "from-zero": "expand",
    "half-ceil": "halfCeil",
    "half-floor": "halfFloor",
    "half-to-zero": "halfTrunc",
    "half-from-zero": "halfExpand",
    "half-even": "halfEven"
  } as const

  test.each(Object.entries(MODES))("rounds %s as Intl does", (mode, roundingMode) => {
    const intl = new Intl.NumberFormat("en", { roundingMode, maximumFractionDigits: 0, useGrouping: false })
    const law = fc.property(counts, fc.integer({ min: -40, max: 40 }), (units, twentieths) => {
      const exact = `${units * BigInt(twentieths * 5)}e-2` as `${number}`
      const product = Money.multiply(cents(units), twentieths / 20, mode as BigDecimal.RoundingMode)
      expect([Money.is(product), centsOf(product)]).toEqual([true, BigInt(intl.format(exact))])
    })
    fc.assert(law)
  })

  test("takes a number as the decimal that it prints as", () => {
    // In floating point, 100 × 1.005 is 100.49999999999999.
    expect(Money.multiply(cents(100n), 1.005, "half-from-zero")).toEqual(cents(101n))
    expect(pipe(cents(3n), Money.multiply(1e21, "floor"))).toEqual(cents(3n * 10n ** 21n))
    expect(pipe(cents(3n), Money.multiply(BigDecimal.make(5n, 1), "half-odd"))).toEqual(cents(1n))
    expect(Money.multiply(cents(3n), 4n, "floor")).toEqual(cents(12n))
  })

  test("throws on a mistake in the program", () => {
    expect(() => Money.multiply(euro, NaN, "floor")).toThrow(TypeError)
    expect(() => (Money.multiply as any)(euro, 2)).toThrow(/rounding mode/)
  })
})

describe("allocate", () => {
  const split = (units: bigint, shares: number | Array<number>) =>
    Result.getOrThrow(Money.allocate(cents(units), shares)).map(centsOf)

  test("gives what is left to the largest remainders, then to the first", () => {
    expect(split(100n, 3)).toEqual([34n, 33n, 33n])
    expect(split(10n, [1, 2])).toEqual([3n, 7n])
    expect(split(-5n, [0, 0.7, 0.3])).toEqual([0n, -4n, -1n])
  })

  test("loses no cent, and no share is a whole cent from its due", () => {
    const weightLists = fc.array(fc.nat(1000), { minLength: 1 }).filter((weights) => weights.some(Boolean))
    const law = fc.property(counts, weightLists, (units, weights) => {
      const shares = split(
        units,
        weights.map((weight) => weight / 100)
      )
      const total = BigInt(weights.reduce((a, b) => a + b))
      expect(shares.reduce((a, b) => a + b)).toBe(units)
      const errors = shares.map((share, at) => share * total - units * BigInt(weights[at]!))
      expect(errors.filter((error) => error <= -total || error >= total)).toEqual([])
      expect(split(-units, weights)).toEqual(shares.map((share) => -share))
    })
    fc.assert(law, { numRuns: 300 })
  })

  test.each([[0], [1.5], [1e9], [[]], [[0, 0]], [[2, -1]], [[1, NaN]]])("refuses the shares %j", (shares) => {
    expect(faultsOf(Money.allocate(euro, shares))).toEqual([":OutOfRange"])
  })
})
