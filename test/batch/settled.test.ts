import { Effect, Schema } from "effect"
import { DateOnly } from "effect-primitives"
import { expect, test } from "vitest"
import { ConventionSurvey } from "../../src/batch/cells/ConventionSurvey.js"
import { startRun } from "../../src/batch/decode.js"
import { openContent } from "../../src/batch/formats/openContent.js"
import { delimitedRows } from "../../src/batch/layout/delimitedTable.js"
import { findTable } from "../../src/batch/layout/findTable.js"
import { columnsOf } from "../../src/batch/columns/planOf.js"
import { Importer } from "../../src/batch/rows/Importer.js"
import { inChunks } from "./support.js"

const Row = Schema.Struct({ day: DateOnly, amount: Schema.Finite, note: Schema.String })
const START = "Title\n'note';'amount';'day'\n'Zo\xEB';1,5;25.12.2021\n"
// Nothing in these lines tells the columns, the date order or the decimal mark.
const TAIL = "'a;\xE9';1.500;03.04.2021\n'b';2\n"

const settle = async () => {
  const { headers, notices, settings } = startRun(Row, {}, undefined)
  const content = await openContent(inChunks(Buffer.from(START + TAIL, "latin1"), [9]), settings, notices, undefined)
  const { batches, shape } = await findTable(content, { settings, notices, guide: headers })
  const survey = new ConventionSurvey(shape(), columnsOf(shape(), headers, settings, notices), settings, notices)
  for await (const rows of batches) survey.push(rows)
  return { shape: shape(), conventions: survey.end().conventions }
}

test("what an import has settled is plain data, and is enough to decode a part of the file", async () => {
  const { conventions, shape } = JSON.parse(JSON.stringify(await settle()))
  const run = startRun(Row, {}, undefined)
  const { headers, notices, settings } = run
  const importer = new Importer(run, columnsOf(shape, headers, settings, notices))
  async function* texts() {
    yield new TextDecoder(shape.encoding).decode(Buffer.from(TAIL, "latin1"))
  }
  const events = []
  for await (const rows of delimitedRows(texts(), 4, shape, { settings, notices, guide: headers }, () => {})) {
    events.push(...(await Effect.runPromise(importer.push({ rows, conventions }))))
  }
  expect(events).toMatchObject([
    { _tag: "Accepted", line: 4, value: { day: "2021-04-03", amount: 1500, note: "a;é" } },
    { _tag: "Rejected", line: 5, issues: [{ code: "Malformed" }] }
  ])
})
