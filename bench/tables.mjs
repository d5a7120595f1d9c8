// The files of the command line's benchmarks. Each has a spec, its rows, and the query that checks them in DuckDB.
import { appendFileSync, writeFileSync } from "node:fs"
import { seededRandom } from "./harness.mjs"

const required = { constraints: { required: true } }

const PLACES = ["DE,10115,DE89370400440532013000", "GB,SW1A 1AA,GB29NWBK60161331926819", "US,02138,"]
const NAMES = ["Nora Vogt", "Søren Dahl", "Inês Carvalho", "Owen Pryce"]

// A HUGEINT holds the 38 digits that the benchmark's IBANs need at most.
const IBAN_DIGITS = Array.from("ABCDEFGHIJKLMNOPQRSTUVWXYZ").reduce(
  (text, letter, index) => `replace(${text}, '${letter}', '${index + 10}')`,
  "substr(iban, 5) || substr(iban, 1, 4)"
)

const dayOf = (below) => `${2000 + below(25)}-0${1 + below(9)}-${10 + below(19)}`

/** No cell is quoted. Every twentieth row has a bad email address. */
const customers = {
  fields: [
    { name: "id", type: "integer", ...required },
    { name: "name", primitive: "HumanName", ...required },
    { name: "email", type: "string", format: "email", ...required },
    { name: "country", primitive: "CountryCode", ...required },
    { name: "postalCode", primitive: "PostalCode", countryField: "country" },
    { name: "iban", primitive: "Iban" },
    { name: "joined", type: "date", format: "any" },
    { name: "balance", primitive: "Money", options: { currency: "EUR" } }
  ],
  row: (id, below, random) => {
    const email = `user${id}${id % 20 === 0 ? "." : "@"}example.com`
    const joined = dayOf(below)
    return `${id},${NAMES[below(4)]},${email},${PLACES[below(3)]},${joined},${(random() * 5000).toFixed(2)}\n`
  },
  query: (input) => String.raw`
    SELECT * REPLACE ({'amount': balance::VARCHAR, 'currency': 'EUR'} AS balance)
    FROM read_csv(${input}, header = true, ignore_errors = true, columns = {
      id: 'BIGINT', name: 'VARCHAR', email: 'VARCHAR', country: 'VARCHAR', postalCode: 'VARCHAR', iban: 'VARCHAR',
      joined: 'DATE', balance: 'DECIMAL(18, 2)'
    })
    WHERE id IS NOT NULL
      AND regexp_full_match(name, '[\p{L} .''-]+')
      AND regexp_full_match(email, '[^@\s]+@[^@\s]+\.[a-z]{2,}')
      AND regexp_full_match(country, '[A-Z]{2}')
      AND (postalCode IS NULL OR regexp_full_match(postalCode, '[A-Z0-9 -]{2,10}'))
      AND (iban IS NULL OR (regexp_full_match(iban, '[A-Z]{2}\d\d[A-Z0-9]{11,30}') AND TRY_CAST(${IBAN_DIGITS} AS HUGEINT) % 97 = 1))`
}

const STATES = ["open", "packed", "shipped", "returned"]
const NOTES = [
  '"Leave it with the neighbour, second floor"',
  '"The label says ""fragile"", so handle it with care"',
  '"Ring twice.\r\nIf nobody answers, call the office."',
  '"Größe prüfen, bitte"',
  "No remarks",
  ""
]

/** Most notes are quoted, and a sixth have two lines. Every twentieth row has a state that the spec does not list. */
const shipments = {
  fields: [
    { name: "id", type: "string", format: "uuid", ...required },
    { name: "sent", primitive: "Instant", ...required },
    { name: "state", type: "string", constraints: { required: true, enum: STATES } },
    { name: "parcels", type: "integer", constraints: { required: true, minimum: 1 } },
    { name: "weight", type: "number" },
    { name: "insured", type: "boolean" },
    { name: "tracking", primitive: "WebsiteUrl" },
    { name: "note", type: "string", constraints: { maxLength: 200 } }
  ],
  row: (id, below, random) => {
    const hex = (length) => (16 ** length + below(16 ** length)).toString(16).slice(1)
    const cells = [
      `${id.toString(16).padStart(8, "0")}-${hex(4)}-4${hex(3)}-a${hex(3)}-${hex(6)}${hex(6)}`,
      `${dayOf(below)}T${10 + below(14)}:${10 + below(50)}:${10 + below(50)}Z`,
      id % 20 === 0 ? "lost" : STATES[below(4)],
      1 + below(12),
      (random() * 80).toFixed(1),
      below(2) === 0,
      `https://track.example.com/p/${hex(8)}`,
      NOTES[below(6)]
    ]
    return `${cells.join(",")}\r\n`
  },
  query: (input) => String.raw`
    SELECT *
    FROM read_csv(${input}, header = true, ignore_errors = true, quote = '"', escape = '"', columns = {
      id: 'UUID', sent: 'TIMESTAMP', state: 'VARCHAR', parcels: 'BIGINT', weight: 'DOUBLE', insured: 'BOOLEAN',
      tracking: 'VARCHAR', note: 'VARCHAR'
    })
    WHERE id IS NOT NULL AND sent IS NOT NULL AND parcels >= 1
      AND state IN (${STATES.map((state) => `'${state}'`).join(", ")})
      AND (tracking IS NULL OR regexp_full_match(tracking, 'https?://[a-z0-9.-]+(/\S*)?'))
      AND (note IS NULL OR length(note) <= 200)`
}

/** Each row has 500 kB. The amounts make the import hold rows back until it knows their decimal mark. */
const documents = {
  fields: [
    { name: "id", type: "integer", ...required },
    { name: "fee", type: "number" },
    { name: "text", type: "string" }
  ],
  row: (id, below) => `${id},${id % 20 === 0 ? "free" : `${below(100)}.50`},${"lorem ipsum ".repeat(41_666)}end\n`
}

export const TABLES = { customers, shipments, documents }

export const writeTable = (path, { fields, row }, count) => {
  const random = seededRandom(count)
  const below = (limit) => Math.floor(random() * limit)
  const lineEnd = /\r?\n$/.exec(row(1, () => 0, Math.random))[0]
  writeFileSync(path, fields.map(({ name }) => name).join(",") + lineEnd)
  let text = ""
  for (let id = 1; id <= count; id++) {
    text += row(id, below, random)
    if (text.length < 2 ** 20 && id < count) continue
    appendFileSync(path, text)
    text = ""
  }
  return path
}
