/** Writes the encoded form of rows as JSON. */
import { identity } from "effect/Function"
import type * as Schema from "effect/Schema"
import type { PlannedField } from "../schema/model/RecordPlan.js"
import { typeInfoOf } from "../schema/TypeInfo.js"
import { type ByteWriter, literal, specials } from "./ByteWriter.js"
import { encoderOf, isAbsent, modelFields, valuesIn, withoutOptional } from "./encoder.js"

// oxlint-disable-next-line no-control-regex
const NEEDS_ESCAPE = /* @__PURE__ */ specials(/[\0-\x1F"\\\uD800-\uDFFF]/)

const [QUOTE, OPEN, CLOSE] = [0x22, 0x7b, 0x7d]

/** Gives `false` for a value that JSON leaves out, such as `undefined`. */
type Write = (out: ByteWriter, value: unknown) => boolean

/** Writes a text whose opening quote has been written. */
const endText = (out: ByteWriter, text: string): void => {
  if (out.plain(text, NEEDS_ESCAPE)) out.byte(QUOTE)
  else out.text(JSON.stringify(text).slice(1))
}

/** `JSON.stringify` takes longer to start than to write a short text or a number. */
const writeJson: Write = (out, encoded) => {
  if (typeof encoded === "string") {
    out.byte(QUOTE)
    endText(out, encoded)
  } else if (typeof encoded === "boolean" || Number.isFinite(encoded)) out.plain(`${encoded as number}`, NEEDS_ESCAPE)
  else {
    const json = JSON.stringify(encoded) as string | undefined
    if (json === undefined) return false
    out.text(json)
  }
  return true
}

interface Member {
  readonly key: string
  /** Where its value is in the list. */
  readonly place: number
  readonly write: Write
}

const objectWriter = (all: ReadonlyArray<Member>): Write => {
  const members = all.map(({ key, place, write }) => {
    const label = `,${JSON.stringify(key)}:`
    return { label: literal(label), textLabel: literal(`${label}"`), place, write }
  })
  return (out, values) => {
    const start = out.length
    for (let at = 0; at < members.length; at++) {
      const { label, place, textLabel, write } = members[at]!
      const value = (values as ReadonlyArray<unknown>)[place]
      if (typeof value === "string" && write === writeJson) {
        out.literal(textLabel)
        endText(out, value)
      } else if (!isAbsent(value)) {
        const before = out.length
        out.literal(label)
        if (!write(out, value)) out.length = before
      }
    }
    if (out.length === start) out.byte(OPEN)
    // The brace takes the place of the first comma.
    else out.replace(start, OPEN)
    out.byte(CLOSE)
    return true
  }
}

const modelWriter = (fields: ReadonlyArray<PlannedField>, keys = fields.map(({ key }) => key)) =>
  objectWriter(
    keys.map((key) => {
      const index = fields.findIndex((field) => field.key === key)
      return { key, place: index, write: valueWriter(fields[index]!.schema) }
    })
  )

/** For a primitive whose encoded form is an object, such as an amount and its currency. */
const partsWriter = (schema: Schema.Top): Write | undefined => {
  const form = typeInfoOf(withoutOptional(schema).ast)?.encoded?.schema.ast
  if (form?._tag !== "Objects") return undefined
  const keys = form.propertySignatures.map(({ name }) => String(name))
  const write = objectWriter(keys.map((key, place) => ({ key, place, write: writeJson })))
  return (out, encoded) => {
    const values: Array<unknown> = []
    for (const key in encoded as object) {
      // The form only describes the usual object.
      if (key !== keys[values.length]) return writeJson(out, encoded)
      values.push((encoded as Record<string, unknown>)[key])
    }
    return write(out, values)
  }
}

const valueWriter = (schema: Schema.Top): Write => {
  const fields = modelFields(schema)
  if (fields !== undefined) {
    const write = modelWriter(fields)
    return (out, record) => write(out, valuesIn(record as object, fields))
  }
  const encode = encoderOf(schema)
  const write = partsWriter(schema) ?? writeJson
  return encode === identity ? write : (out, value) => write(out, encode(value))
}

/** A model's row is given as `valuesIn` has it. `keys` is the order of the fields, if it is not the schema's. */
export const jsonWriter = (schema: Schema.Top, keys: Array<string> | undefined): Write => {
  const fields = modelFields(schema)
  if (fields !== undefined) return modelWriter(fields, keys)
  if (keys === undefined) return valueWriter(schema)
  const encode = encoderOf(schema)
  const write = objectWriter(keys.map((key, index) => ({ key, place: index, write: writeJson })))
  return (out, value) => {
    const record = encode(value) as Record<string, unknown>
    return write(
      out,
      keys.map((key) => (Object.hasOwn(record, key) ? record[key] : undefined))
    )
  }
}
