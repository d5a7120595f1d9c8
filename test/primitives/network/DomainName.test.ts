import { domainToASCII } from "node:url"
import { Option } from "effect"
import { DomainName } from "effect-primitives"
import { describe, expect, test } from "vitest"
import { accepts, refuses } from "../../support/expectations.js"

describe("DomainName", () => {
  accepts(DomainName, [[" Shop.Example.COM. ", "shop.example.com"], ["3m.com"], [`${"a".repeat(63)}.org`]])
  accepts(
    DomainName,
    ["bücher.example", "faß.de", "例え。テスト", "пример.рф"].map((name) => [name, domainToASCII(name)])
  )
  accepts(DomainName.with({ allowUnderscore: true }), [["_dmarc.example.com"]])
  refuses(DomainName, {
    InvalidFormat: [
      "localhost",
      "a..com",
      "-a.com",
      "ü-.com",
      "a b.com",
      "127.0.0.1",
      "https://a.com",
      "ida@a.com",
      "a.com:80",
      "*.a.com",
      "a%41.com"
    ],
    InvalidLength: [`${"a".repeat(64)}.org`, `${"abcdefghi.".repeat(25)}info`],
    NotAllowed: ["_dmarc.example.com"]
  })

  test("has labels, a top level and a parent", () => {
    const name = DomainName.parseUnsafe("www.example.org")
    expect([DomainName.labels(name), DomainName.topLevel(name)]).toEqual([["www", "example", "org"], "org"])
    expect(DomainName.parent(name)).toEqual(Option.some("example.org"))
    expect(Option.flatMap(DomainName.parent(name), DomainName.parent)).toEqual(Option.none())
  })
})
