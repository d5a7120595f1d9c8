import { Effect, Schema, Stream } from "effect"
import { optional } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import { describe, expect, test } from "vitest"
import { BO, bytesOf, load, Person, previewOf, refusal, rejectedOf, tableOf, ZOE } from "./support.js"

const json = (value: unknown, indent = 0) => JSON.stringify(value, null, indent)
const PEOPLE = [ZOE, BO]
const Named = Schema.Struct({ name: Schema.String, email: optional(Schema.String) })

describe("the list of records", () => {
  test.each([
    ["people", { people: PEOPLE }],
    ["data", { 'a"]': "[{", links: [{ href: "x" }], data: PEOPLE, ids: [1, 2], next: null }],
    ["response.body.rows", { response: { ok: true, body: { rows: PEOPLE } } }],
    ["list", { name: "export", list: PEOPLE }]
  ])("is found at %s", async (path, document) => {
    for (const indent of [0, 2]) {
      const { layout, noticed, rows } = await load(Named, json(document, indent))
      expect([rows, layout.format, layout.recordsAt]).toEqual([PEOPLE, "json", path])
      expect(noticed("Records")).toContain(`"${path}"`)
    }
    expect(await tableOf(json(document))).toEqual([["name", "email"], ...PEOPLE.map(Object.values)])
  })

  test("keeps its lines, and a broken record costs no other", async () => {
    const { faults, rows } = await load(Person, `{\r\n"data": [\r\n${json(ZOE)},\r\n{"name": },\r\n${json(BO)}]}`)
    expect([rows, faults]).toEqual([PEOPLE, ["4 Malformed"]])
  })

  test("is found between remarks, which cost their lines", async () => {
    const { faults, rows } = await load(Person, `\`\`\`json\n${json({ data: PEOPLE })}\n\`\`\``)
    expect([rows, faults]).toEqual([PEOPLE, ["1 Malformed", "3 Malformed"]])
  })

  test.each([undefined, 200])("is not taken from JSON Lines with a line cut off (limit %s)", async (maxRecordSize) => {
    const { counts } = await load(Person, `{"tags":[\n${`${json(BO)}\n`.repeat(30)}`, { maxRecordSize })
    expect(counts).toMatchObject({ accepted: 30, rejected: 1 })
    expect((await previewOf(`${json({ items: [BO] })}\n{"items":`)).leftOut).toEqual([{ line: 2, reason: "Malformed" }])
  })

  test("may be empty", async () => {
    expect((await load(Person, json({ data: [], total: 0 }))).counts.read).toBe(0)
  })

  test.each([
    ["one record that holds a list", json({ ...ZOE, pets: [{ name: "Rex" }] })],
    ["a line of JSON Lines", `${json({ ...ZOE, items: [BO] })}\n${json(ZOE)}`],
    ["a rejected record", json({ _errors: "", ...ZOE, items: [BO] })]
  ])("is not taken from %s", async (_, file) => {
    expect((await load(Named, file)).rows[0]).toEqual(ZOE)
  })

  test("is not a list that the schema has a field for", async () => {
    const Team = Schema.Struct({ name: Schema.String, items: Schema.Array(Named) })
    expect((await load(Team, json({ name: "A", items: PEOPLE }))).rows).toEqual([{ name: "A", items: PEOPLE }])
  })

  test("must be named if two fit, also when the second comes late", async () => {
    const file = json({ old: Array(30).fill(ZOE), new: [BO] })
    for (const maxRecordSize of [undefined, 200]) {
      expect(await refusal(Person, file, { maxRecordSize })).toMatch(/^MissingColumn.*"old", "new".*recordsAt/)
    }
    expect((await load(Person, file, { recordsAt: "new" })).rows).toEqual([BO])
    expect((await previewOf(file)).notices[0]!.message).toMatch(/"old", "new".*recordsAt/)
  })

  test("is found after another that is too long to hold", async () => {
    const file = json({ log: Array(100).fill({ at: 1 }), data: PEOPLE })
    const { layout, noticed, rows } = await load(Person, file, { maxRecordSize: 200 })
    expect([rows, layout.recordsAt, noticed("Records")]).toEqual([PEOPLE, "data", expect.stringContaining('"log"')])
  })

  test("streams from a document without end", async () => {
    async function* endless() {
      yield bytesOf('{"data":[')
      for (const bytes = bytesOf(`${json(BO)},`.repeat(1000)); ;) yield bytes
    }
    const rows = Stream.filter(Batch.decode(Person, endless()), ({ _tag }) => _tag === "Accepted")
    expect(await Effect.runPromise(Stream.runCount(Stream.take(rows, 40_000)))).toBe(40_000)
  })
})

describe("recordsAt", () => {
  test.each([
    ["pages.1.rows", json({ pages: [{ rows: [{}] }, { rows: PEOPLE }] })],
    ["1", json([{ page: 1 }, PEOPLE])],
    ["data", `${json({ data: [ZOE] })}\n${json({ data: [BO] })}\n`],
    ["", `${json({ ...ZOE, data: [BO] })}\n${json(BO)}`]
  ])("%j finds the records", async (recordsAt, file) => {
    expect((await load(Person, file, { recordsAt })).rows).toEqual(PEOPLE)
  })

  test.each([
    [json({ rows: PEOPLE }), /^MissingColumn.*no list "data". It has "rows"/],
    [`${json({ data: PEOPLE })}\n${json(BO)}`, /^MissingColumn.*line 2/],
    [`{"data":[${json(ZOE)}],\n${json(BO)}]}`, /^Corrupt.*line 2/],
    [`{"data":[${json(ZOE)}], "next":`, /^Corrupt.*cut off/],
    [`{"log":[${json(ZOE)},`, /^Corrupt.*cut off/]
  ])("no record is lost in %j", async (file, error) => {
    expect(await refusal(Person, file, { recordsAt: "data" })).toMatch(error)
  })

  test("a file that stops inside the list says so", async () => {
    const { issues, rows } = await load(Person, `{"data":[${json(ZOE)},{"name":"B`)
    expect([rows, issues]).toMatchObject([[ZOE], [{ message: expect.stringContaining("cut off") }]])
  })
})

describe("GeoJSON", () => {
  const geometry = { type: "Point", coordinates: [10.7, 59.9] }
  const features = PEOPLE.map((properties, id) => ({ type: "Feature", id, geometry, properties }))
  const file = json({ type: "FeatureCollection", name: "layer", features })

  test("a feature's properties are its keys, beside its id and its geometry", async () => {
    const Row = Schema.Struct({
      name: Schema.String,
      id: Schema.Int,
      geometry: Schema.Unknown,
      type: optional(Schema.String)
    })
    const { layout, rows } = await load(Row, file)
    expect([rows, layout.features]).toEqual([PEOPLE.map(({ name }, id) => ({ name, id, geometry })), true])
    expect((await tableOf(file))[0]).toEqual(["name", "email", "id", "geometry"])
  })

  test("a schema of the feature itself gets it as it is", async () => {
    const { rows } = await load(Schema.Struct({ type: Schema.String, properties: Person }), file)
    expect(rows).toEqual(PEOPLE.map((properties) => ({ type: "Feature", properties })))
  })

  test("a rejected feature shows its properties", async () => {
    const [rejected] = await rejectedOf(Person, file.replace("zoe@", ""))
    expect(rejected!.cells.slice(0, 2)).toEqual(["Zoë", "example.com"])
  })
})
