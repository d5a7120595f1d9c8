/** A field may make a number or a date by a function of the user's, which no option reaches. */
import * as Equal from "effect/Equal"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { someNode } from "../../schema/ast.js"
import { type Reader, reject, Rejection } from "../../schema/Rejection.js"
import type { Spelling } from "../Options.js"
import { afterAll } from "./Pending.js"
import { markEvidence, orderEvidence, withDotDecimals, withIsoDates } from "./spelling.js"

const yields = (ast: SchemaAST.AST, types: ReadonlyArray<Schema.Top>): boolean =>
  someNode(SchemaAST.toType(ast), (node) =>
    types.some(({ ast: type }) => node._tag === type._tag && Reflect.get(node, "run") === Reflect.get(type, "run"))
  )

const rejectUnheeded = (option: string, reads: string): Rejection =>
  reject(
    "Ambiguous",
    `This field's own transformation does not follow the ${option} option; annotate the field with reads: "${reads}"`,
    { option }
  )

/** Reads a cell that depends on an option a second time, in a spelling that does not, and refuses it if they differ. */
export const heedingOptions = (read: Reader, ast: SchemaAST.AST, { dateOrder, decimal }: Spelling): Reader => {
  const mark = decimal && yields(ast, [Schema.Number, Schema.BigInt, Schema.BigDecimal]) ? decimal : undefined
  const order =
    dateOrder && yields(ast, [Schema.Date, Schema.DateTimeUtc, Schema.DateTimeZoned]) ? dateOrder : undefined
  if (mark === undefined && order === undefined) return read

  const compared = (text: string, plain: string | Rejection, refusal: Rejection) =>
    plain instanceof Rejection
      ? read(text)
      : afterAll([read(text), read(plain)], ([given, meant]) =>
          given instanceof Rejection || meant instanceof Rejection || Equal.equals(given, meant) ? given : refusal
        )
  return (input) => {
    if (typeof input !== "string") return read(input)
    if (order !== undefined && orderEvidence(input) === "either") {
      return compared(input, withIsoDates(input, order, undefined), rejectUnheeded("dateOrder", "date"))
    }
    if (mark === undefined || markEvidence(input) !== "either" || (mark === "." && !input.includes(",")))
      return read(input)
    const plain = withDotDecimals(input, mark)
    // A fourth decimal proves the mark.
    const proven = plain instanceof Rejection ? plain : plain.replace(/\.(\d+)/g, (_, digits) => `${mark}${digits}0`)
    return compared(input, proven, rejectUnheeded("decimal", "decimal"))
  }
}
