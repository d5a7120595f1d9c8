import { WebsiteUrl } from "effect-primitives"
import fc from "fast-check"
import validator from "validator"
import { describe, expect, test } from "vitest"
import { accepts, errorOf, refuses } from "../../support/expectations.js"

describe("WebsiteUrl", () => {
  accepts(WebsiteUrl, [
    ["https://example.com", "https://example.com/"],
    [" HTTPS://Example.COM:443/Shop/../Cart?q=A#top\u200E\n", "https://example.com/Cart?q=A#top"],
    ["https://bücher.example/é", "https://xn--bcher-kva.example/%C3%A9"],
    ["https://example.com?mail=a@example.org", "https://example.com/?mail=a@example.org"],
    ["http://localhost:3000/"],
    ["http://203.0.113.9/status"],
    ["http://[2001:DB8:0::7]:8080", "http://[2001:db8::7]:8080/"]
  ])
  refuses(WebsiteUrl, {
    InvalidFormat: [
      "example.com",
      "example.com:8080",
      "//example.com",
      "https:example.com",
      "https:/example.com",
      "https:///example.com",
      "https://https://example.com",
      "https://example.com\\path",
      "https://exam\nple.com",
      "https://example.com/a b",
      "https://example..com",
      "https://-example.com",
      "https://example,com",
      "https://example.com:http",
      "http://010.0.0.1/",
      "http://2130706433/",
      "http://192.0.2.256/",
      "http://2001:db8::7/"
    ],
    NotAllowed: ["ftp://example.com", "javascript:alert(1)", "mailto:a@example.com", "https://example.com@example.org"],
    OutOfRange: ["https://example.com:65536", "https://example.com:0"],
    InvalidLength: [
      `https://${"a".repeat(64)}.com`,
      `https://${"a.".repeat(126)}com`,
      `https://e.co/${"é".repeat(700)}`
    ]
  })

  test("takes a password only by option, and never quotes it", () => {
    const url = "https://mara:hunter2@example.com/"
    expect(JSON.stringify(errorOf(WebsiteUrl.parse(url)))).not.toContain("hunter2")
    expect(WebsiteUrl.is(WebsiteUrl.with({ allowCredentials: true }).parseUnsafe(url))).toBe(true)
  })

  test("tells its parts", () => {
    const url = WebsiteUrl.parseUnsafe("http://Shop.example.com:8080/cart?item=7")
    expect(WebsiteUrl.hostname(url)).toBe("shop.example.com")
    expect(WebsiteUrl.origin(url)).toBe("http://shop.example.com:8080")
    expect(WebsiteUrl.toUrl(url).searchParams.get("item")).toBe("7")
    expect([url, WebsiteUrl.parseUnsafe("https://e.co")].map(WebsiteUrl.isSecure)).toEqual([false, true])
  })

  test("is spelled as the platform's URL spells it", () => {
    const piece = fc.constantFrom(..."/ / / . .. %2e %2E % ? # a B ' \" ^ | ` { ~ @ : ; = & é".split(" "))
    const law = fc.property(fc.constantFrom("/", "?", "#"), fc.string({ unit: piece, maxLength: 6 }), (start, rest) => {
      const text = `https://a-1.example.com${start}${rest}`
      return WebsiteUrl.parseUnsafe(text) === new URL(text).href
    })
    fc.assert(law, { numRuns: 3000 })
  })
})

describe("WebsiteUrl beside validator.js", () => {
  const peerAccepts = (text: string) => validator.isURL(text, { protocols: ["http", "https"], require_protocol: true })
  const weAccept = (text: string) => WebsiteUrl.parse(text)._tag === "Success"

  test.each([
    ["http://localhost/", true, "services and intranets have hosts of one label"],
    ["https://my_blog.example.com/", true, "DNS and browsers take underscores"],
    ["https://example.com./", true, "a final dot names the DNS root"],
    ["https://example.c/", true, "top-level domains are not judged"],
    ["https://example.com/<a>", true, "the URL standard escapes angle brackets"],
    ["https://mara@example.com/", false, "credentials need an option"],
    ["https://example.com/a\\b", false, "browsers turn a backslash into a slash"]
  ])("differs on %s (accepted: %s), because %s", (text, accepted) => {
    expect([weAccept(text), peerAccepts(text)]).toEqual([accepted, !accepted])
  })

  test("agrees elsewhere", () => {
    const texts = fc.stringMatching(/^(?:https?|ftp):\/\/[ab1.,-]{0,5}\.com(?::[0-9x]{1,5})?(?:[/?#][a/?#= ]{0,3}a)?$/)
    fc.assert(
      // It refuses a hyphen at the edge of a subdomain, which browsers take.
      fc.property(texts, (text) => /(?:[/.]-[^.]*|-)\.[^.]*\./.test(text) || weAccept(text) === peerAccepts(text)),
      { numRuns: 2000 }
    )
  })
})

describe("a hyphen at the edge of a label", () => {
  accepts(WebsiteUrl, [["https://night-owl-.example.com/"], ["https://-a.b.example.org/"]])
  refuses(WebsiteUrl, { InvalidFormat: ["https://example-.com/", "https://-.example.com/"] })
})
