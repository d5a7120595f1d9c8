/** Writes the encoded form of rows as JSON. */
import type * as Schema from "effect/Schema"
import type { PlannedField } from "../schema/model/RecordPlan.js"
import { isPlainObject } from "../schema/plainObject.js"
import { type ByteWriter, specials, utf8 } from "./ByteWriter.js"
import { encoderOf, isAbsent, modelFields, valuesIn } from "./encoder.js"

// oxlint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /* @__PURE__ */ specials(/[\0-\x1F"\\\uD800-\uDFFF]/)

const [QUOTE, COMMA, COLON, OPEN, CLOSE] = [0x22, 0x2c, 0x3a, 0x7b, 0x7d]

/** Gives `false` for a value that JSON leaves out, such as `undefined`. */
type Write<A = unknown> = (out: ByteWriter, value: A) => boolean

const writeText = (out: ByteWriter, text: string): void => {
  out.byte(QUOTE)
  if (out.plain(text, NEEDS_ESCAPE)) out.byte(QUOTE)
  else out.text(JSON.stringify(text).slice(1))
}

/** An object of texts, such as an amount's two parts. */
const writeParts = (out: ByteWriter, parts: Record<string, unknown>): boolean => {
  const start = out.length
  for (const key of Object.keys(parts)) {
    const part = parts[key]
    if (typeof part !== "string") return ((out.length = start), false)
    out.byte(out.length === start ? OPEN : COMMA)
    writeText(out, key)
    out.byte(COLON)
    writeText(out, part)
  }
  if (out.length === start) out.byte(OPEN)
  out.byte(CLOSE)
  return true
}

/** `JSON.stringify` takes longer to start than to write a short text or a number. */
const writeJson: Write = (out, encoded) => {
  if (typeof encoded === "string") writeText(out, encoded)
  else if (typeof encoded === "boolean" || Number.isFinite(encoded)) out.plain(`${encoded as number}`, NEEDS_ESCAPE)
  else if (!isPlainObject(encoded) || !writeParts(out, encoded)) {
    const json = JSON.stringify(encoded) as string | undefined
    if (json === undefined) return false
    out.text(json)
  }
  return true
}

interface Member {
  readonly key: string
  /** Where its value is in the list. */
  readonly index: number
  readonly write: Write
}

const objectWriter = (members: ReadonlyArray<Member>): Write<ReadonlyArray<unknown>> => {
  const labels = members.map(({ key }) => utf8(`${JSON.stringify(key)}:`))
  return (out, values) => {
    const start = out.length
    for (let at = 0; at < members.length; at++) {
      const { index, write } = members[at]!
      if (isAbsent(values[index])) continue
      const before = out.length
      out.byte(before === start ? OPEN : COMMA)
      out.raw(labels[at]!)
      if (!write(out, values[index])) out.length = before
    }
    if (out.length === start) out.byte(OPEN)
    out.byte(CLOSE)
    return true
  }
}

const modelWriter = (fields: ReadonlyArray<PlannedField>, keys = fields.map(({ key }) => key)) =>
  objectWriter(
    keys.map((key) => {
      const index = fields.findIndex((field) => field.key === key)
      return { key, index, write: valueWriter(fields[index]!.schema) }
    })
  )

const valueWriter = (schema: Schema.Top): Write => {
  const fields = modelFields(schema)
  if (fields !== undefined) {
    const write = modelWriter(fields)
    return (out, record) => write(out, valuesIn(record as object, fields))
  }
  const encode = encoderOf(schema)
  return (out, value) => writeJson(out, encode(value))
}

/** A model's row is given as `valuesIn` has it. `keys` is the order of the fields, if it is not the schema's. */
export const jsonWriter = (schema: Schema.Top, keys: Array<string> | undefined): Write => {
  const fields = modelFields(schema)
  if (fields !== undefined) return modelWriter(fields, keys) as Write
  if (keys === undefined) return valueWriter(schema)
  const encode = encoderOf(schema)
  const write = objectWriter(keys.map((key, index) => ({ key, index, write: writeJson })))
  return (out, value) => {
    const record = encode(value) as Record<string, unknown>
    return write(
      out,
      keys.map((key) => (Object.hasOwn(record, key) ? record[key] : undefined))
    )
  }
}
