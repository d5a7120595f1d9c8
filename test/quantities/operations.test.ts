import { pipe } from "effect"
import * as Q from "effect-primitives/quantities"
import { divide, multiply, pow, scale, subtract, sum } from "effect-primitives/quantities"
import { expect, test } from "vitest"

const metres = (value: number) => Q.Length.of(value, "m")

test("each operation gives the same data-first and in a pipe", () => {
  const [three, five] = [metres(3), metres(5)]
  const rows: ReadonlyArray<readonly [(...args: Array<any>) => any, unknown]> = [
    [sum, 8],
    [subtract, -2],
    [multiply, 15],
    [divide, 0.6],
    [scale, 15],
    [pow, 243],
    [Q.min, 3],
    [Q.max, 5],
    [Q.equals, false],
    [Q.isLessThan, true],
    [Q.isLessThanOrEqualTo, true],
    [Q.isGreaterThan, false],
    [Q.isGreaterThanOrEqualTo, false]
  ]
  for (const [operation, expected] of rows) {
    expect([operation(three, five), pipe(three, operation(five))]).toEqual([expected, expected])
  }
  expect(
    [Q.isLessThan, Q.isLessThanOrEqualTo, Q.isGreaterThan, Q.isGreaterThanOrEqualTo].map((is) => is(three, three))
  ).toEqual([false, true, false, true])
  expect([Q.negate(three), Q.abs(metres(-3)), Q.sumAll([three, five]), Q.sumAll([]), Q.cbrt(pow(three, 3))]).toEqual([
    -3, 3, 8, 0, 3
  ])
  expect([five, three].sort(Q.Length.Order)).toEqual([3, 5])
})

test("equals is relative, at any size", () => {
  expect(Q.Length.equals(metres(1e20), metres(1.0000000000001e20))).toBe(true)
  expect(Q.Length.equals(metres(1e-20), metres(1.00000000001e-20))).toBe(false)
  expect(Q.equals(metres(1), divide(metres(1), 0))).toBe(false)
})

test("an operand that is undefined throws, and gives no function that would pass for true", () => {
  const comparisons = [Q.equals, Q.isGreaterThan, Q.isGreaterThanOrEqualTo, Q.isLessThan, Q.isLessThanOrEqualTo]
  for (const operation of [...comparisons, Q.max, Q.min, divide, multiply, pow, scale, subtract, sum] as Array<any>) {
    expect(() => operation(metres(1), undefined)).toThrow(TypeError)
  }
})
