import { EmailAddress, IpAddress } from "effect-primitives"
import fc from "fast-check"
import { isIPv4 } from "node:net"
import { expect, test } from "vitest"

const joined = (parts: ReadonlyArray<string>, maxLength: number) =>
  fc.array(fc.constantFrom(...parts), { maxLength, size: "max" }).map((chosen) => chosen.join(""))

test("every number in every place of an IPv4 address is judged as Node judges it", () => {
  const numbers = Array.from({ length: 1100 }, (_, n) => [`${n}`, `0${n}`]).flat()
  // The last two are a digit and a dot in their lower seven bits.
  for (const part of [...numbers, "", "1.1", "\u0131", "1\u012E1"]) {
    for (let place = 0; place < 4; place++) {
      const text = ["1", "25", "2", "199"].with(place, part).join(".")
      expect(IpAddress.is(text), text).toBe(isIPv4(text))
    }
  }
})

test("an ordinary email address gets the answer of the full rules, which padding forces", () => {
  const local = joined(["a", "B", "1", "_", "a", "a", ".", "+", "-", "\u0161"], 4)
  const domain = joined(["a", "ab", "ab", "1", ".", ".ab", ".ab", "-", "C", "@"], 4)
  let accepted = 0
  const law = fc.property(local, domain, (before, after) => {
    const result = EmailAddress.parse(`${before}@${after}`)
    if (result._tag === "Success") accepted++
    expect(result).toEqual(EmailAddress.parse(` ${before}@${after}`))
  })
  fc.assert(law, { numRuns: 5000 })
  expect(accepted).toBeGreaterThan(150)
})
