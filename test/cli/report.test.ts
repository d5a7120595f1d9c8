import { describe, expect, test } from "vitest"
import { showProgress } from "../../src/cli/terminal/progress.js"
import { checked, cli, EXAMPLE, scratch, screen } from "./support.js"

const SPEC = {
  fields: [
    { name: "email", primitive: "EmailAddress", constraints: { required: true } },
    { name: "n", type: "integer" }
  ]
}

const MANY = `email,n\n${"x,1\n".repeat(1200)},1\na@example.com,one\n\na@example.com,2\n`

const pageOf = async (spec: object, input: string, ...flags: Array<string>) => {
  const folder = scratch()
  const result = await checked(spec, input, "--report", folder.path("r.html"), ...flags)
  return { ...result, page: folder.read("r.html") }
}

describe("the summary", () => {
  test("groups errors by column and cause, with exact counts and a few examples", async () => {
    const { status, stderr } = await checked(SPEC, MANY, "--examples", "2")
    expect(status).toBe(1)
    expect(stderr).toMatch(
      /\nemail: 1,201 errors\n {2}InvalidFormat × 1,200\n.+\n +line 2 +"x"\n +line 3 +"x"\n +and 1,198 more\n {2}Required × 1\n.+\n +line 1202\n\nn: 1 error\n/
    )
    expect(stderr).toContain("1,204 rows read: 1 accepted, 1,202 rejected, 1 skipped")
  })

  test("spells out a file's control characters", async () => {
    const { stderr } = await checked(SPEC, 'email,n,\u009Bx\n"\u001B[2J\n\u202E",1,')
    expect(stderr).toContain(String.raw`"\u001b[2J\n\u202e"`)
    expect(stderr).not.toMatch(/(?!\n)\p{Cc}/u)
  })

  test("has colour on a terminal alone, and is silent with --quiet", async () => {
    const hasColour = async (terminal: object) =>
      (await cli(["check", "-"], "a\n1", terminal)).stderr.includes("\u001B[32m")
    expect(await Promise.all([{ isTTY: true }, {}, { isTTY: true, env: { NO_COLOR: "1" } }].map(hasColour))).toEqual([
      true,
      false,
      false
    ])
    expect(await cli(["check", EXAMPLE.file, "-q"])).toEqual({ status: 1, stdout: "", stderr: "" })
  })
})

test("progress waits until the work is long, and erases itself", () => {
  const terminal = screen(true)
  let now = 0
  const progress = showProgress(terminal, () => now)
  for (now of [10, 1000, 1010]) progress.update({ rows: now * 5, rejected: 7, share: 0.5 })
  progress.clear()
  expect(terminal.text.split("\r\u001B[K")).toEqual([
    "",
    `${"█".repeat(12)}${"░".repeat(12)}  50%  5,000 rows, 7 rejected`,
    ""
  ])
})

describe("reports", () => {
  test("keep exact counts past the cap, and say that the list is cut", async () => {
    const { page, report } = await pageOf(SPEC, MANY, "--max-issues", "5")
    expect(report).toMatchObject({
      counts: { read: 1204, accepted: 1, rejected: 1202, skipped: 1 },
      causes: [
        { column: "email", code: "InvalidFormat", count: 1200 },
        { column: "email", code: "Required", count: 1 },
        { column: "n", code: "InvalidFormat", count: 1 }
      ],
      issues: [2, 3, 4, 5, 6].map((line) => ({ line, record: line - 1, column: "email", path: ["email"], value: "x" })),
      issuesOmitted: 1197,
      notices: [{ code: "BlankRows" }, { code: "IssuesCut" }]
    })
    expect(page).toContain("Only the first 5 rows are listed")
    expect(page.match(/width:[\d.]+%"/g)).toEqual(['width:100.0%"', 'width:0.1%"'])
  })

  test("put each bad value under its own message", async () => {
    const { page } = await pageOf(SPEC, "email,n\nx,1\nx,1\na@example,1")
    expect(page.match(/<div><span class="soft">.*?<\/div>/g)!.map((group) => group.match(/(?<=<bdi>)[^<]*/g))).toEqual([
      ["x"],
      ["a@example"]
    ])
  })

  test("mark the bad cell, and no other", async () => {
    const { page } = await pageOf(SPEC, "email,n\na@example.com,one\na@example.com,1,surplus")
    expect(page).toMatch(
      />2<\/th><td><\/td><td><bdi>a@example.com<\/bdi><\/td><td class="marked"><bdi>one<\/bdi><small>Expected/
    )
    expect(page).toMatch(/>3<\/th><td class="marked"><small>Expected 2 cells.*<bdi>surplus/)
  })

  test("show users' text as text, and load nothing", async () => {
    const markup = "</td><script>1</script><img src=x>&amp;"
    const { page } = await pageOf(SPEC, `email,n,${markup}\n${markup},1,${markup}`)
    expect(page).not.toMatch(/<script|<img|<link|url\(|&amp;/)
    expect(page).toContain("&#60;script&#62;")
  })

  test("and the summary show no secret", async () => {
    const fields = [
      { name: "card", primitive: "CreditCardNumber" },
      { name: "pin", type: "integer", secret: true },
      SPEC.fields[0]
    ]
    const input =
      "card,pin,email\n4111111111111112,73x91,a@example.com\n5555555555554444,86420,x\nx,378282246310005,86420,y"
    const { page, report, stderr } = await pageOf({ fields }, input)
    expect(report.counts.rejected).toBe(3)
    expect(page + stderr + JSON.stringify(report)).not.toMatch(/411111|555555|378282|73x91|86420/)
  })
})

describe("for 120 columns and 12,000 errors", () => {
  const names = Array.from({ length: 120 }, (_, index) => `c${index}`)
  const spec = { fields: names.map((name) => ({ name, type: "integer" })) }
  const fileOf = (isBad: (row: number, column: number) => boolean) =>
    [
      names,
      ...Array.from({ length: 3000 }, (_, row) => names.map((_, column) => (isBad(row, column) ? "tbd" : "1")))
    ].join("\n")

  test("the summary fits two screens, and the page is small and groups the bad values", async () => {
    const { page, stderr } = await pageOf(
      spec,
      fileOf((row, column) => (row + column) % 30 === 0)
    )
    expect(stderr).toContain("and 9,900 errors in 99 more columns")
    expect([stderr.split("\n").length < 90, Buffer.byteLength(page) < 2e6]).toEqual([true, true])
    expect(page.match(/<bdi>tbd<\/bdi>.×.100</g)).toHaveLength(120)
  })

  test("the failing columns come first", async () => {
    const { page } = await pageOf(
      spec,
      fileOf((_, column) => column > 115)
    )
    expect(/<thead>.*/.exec(page)![0].match(/c\d+/g)!.slice(0, 5)).toEqual(["c116", "c117", "c118", "c119", "c0"])
    expect(Buffer.byteLength(page)).toBeLessThan(2e6)
  })
})
