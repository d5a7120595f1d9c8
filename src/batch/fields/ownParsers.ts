/** A field may make a number or a date by a function of the user's, which no option reaches. */
import * as Equal from "effect/Equal"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { someNode } from "../../schema/ast.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import type { DateOrder, Spelling } from "../api/Options.js"
import { afterAll, type FieldOutcome, type ReadField } from "./FieldOutcome.js"
import { markEvidence, orderEvidence, withDotDecimals, withIsoDates } from "../cells/spelling.js"

const DECIMALS = /\.(\d+)/g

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

/** Whether two outcomes are one value. A spelling that the parser refuses proves nothing. */
const agree = (given: unknown, other: unknown): boolean | undefined =>
  other instanceof Rejection ? undefined : Equal.equals(given, other)

const checkDate = (read: ReadField, text: string, order: DateOrder): FieldOutcome => {
  const iso = withIsoDates(text, order, undefined)
  if (iso instanceof Rejection) return read(text)
  return afterAll([read(text), read(iso)], ([given, meant]) =>
    given instanceof Rejection || agree(given, meant) !== false ? given! : rejectUnheeded("dateOrder", "date")
  )
}

const checkNumber = (read: ReadField, text: string, mark: "." | ","): FieldOutcome => {
  const plain = withDotDecimals(text, mark)
  if (plain instanceof Rejection) return read(text)
  const ungrouped = plain.replace(DECIMALS, `${mark}$1`)
  // A parser that does not know the mark either stops at it or skips it.
  const misreadings = [plain.replace(DECIMALS, ""), plain.replace(DECIMALS, "$1")]
  return afterAll(
    [text, ungrouped, plain, ...misreadings].map((spelling) => read(spelling)),
    ([given, same, byDot, ...wrong]) => {
      const missesMark =
        agree(given, byDot) === false && /\.\d*[1-9]/.test(plain) && wrong.some((one) => agree(given, one))
      const isMisread = !(given instanceof Rejection) && (agree(given, same) === false || missesMark)
      return isMisread ? rejectUnheeded("decimal", "decimal") : given!
    }
  )
}

/** Reads a cell that depends on an option in other spellings too, and refuses it if that shows a misreading. */
export const heedingOptions = (read: ReadField, ast: SchemaAST.AST, { dateOrder, decimal }: Spelling): ReadField => {
  const mark = decimal && yields(ast, [Schema.Number, Schema.BigInt, Schema.BigDecimal]) ? decimal : undefined
  const order =
    dateOrder && yields(ast, [Schema.Date, Schema.DateTimeUtc, Schema.DateTimeZoned]) ? dateOrder : undefined
  if (mark === undefined && order === undefined) return read
  const hasMarks = mark === "," ? /\d[.,]\d/ : /\d,\d/
  return (input) => {
    if (typeof input !== "string") return read(input)
    if (order !== undefined && orderEvidence(input) === "either") return checkDate(read, input, order)
    const isNumber = mark !== undefined && hasMarks.test(input) && markEvidence(input) !== undefined
    return isNumber ? checkNumber(read, input, mark) : read(input)
  }
}
