/** Reads one column's cells as one field. All that can be decided is decided once, before the first row. */
import * as Equal from "effect/Equal"
import { type DecimalMark, readNumber, rejectAmbiguousMark } from "../../schema/numberText.js"
import { isBlank, trim } from "../../schema/pastedText.js"
import { reject, Rejection } from "../../schema/Rejection.js"
import { BadCell, type Cell, NumberCell, ObjectCell } from "../formats/Cell.js"
import { dateOfSerial } from "../formats/dateSerial.js"
import type { DateOrder, RowOptions, Spelling } from "../api/Options.js"
import { booleanReader, fromText } from "./coerce.js"
import { conventionOf, type Conventions } from "./Conventions.js"
import { numberReader } from "./numberReader.js"
import type { FieldOutcome, ReadField } from "../fields/FieldOutcome.js"
import type { ImportField } from "../fields/ImportField.js"
import { inputKindsOf } from "../fields/InputKinds.js"
import { markEvidence, withDotDecimals, withIsoDates } from "./spelling.js"

export interface CellContext {
  readonly options: RowOptions
  readonly conventions: Conventions
  /** JSON and objects can say "no value" otherwise, so their empty text is text; and their booleans are meant. */
  readonly isObjects: boolean
  /** The fields whose values nothing reads but a writer of their encoded form. */
  readonly unread: ReadonlySet<ImportField>
  readonly onPadded: (field: ImportField) => void
}

/** Makes something of a primitive's part that is written as `1.500`. Only the whole can tell which readings make sense. */
export type OnAmbiguous<A> = (byDot: FieldOutcome, byComma: FieldOutcome) => A

type ReadText<A = never> = (text: string) => FieldOutcome | A

type ReadBoolean = (text: string) => boolean | Rejection

const DOT_AND_THREE = /\d\.\d{3}(?![\d.,])/

const startsVisibly = (text: string): boolean => text.length > 0 && text.charCodeAt(0) > 32 && text.charCodeAt(0) < 127

const unlessRejected = (input: unknown, read: ReadField): FieldOutcome =>
  input instanceof Rejection ? input : read(input)

/** Text that means no value in this field. */
export const missingTest = ({ annotations }: ImportField, options: Spelling): ((text: string) => boolean) => {
  const missing = new Set((annotations.missingValues ?? options.missingValues)?.map(trim))
  return missing.size === 0 ? isBlank : (text) => isBlank(text) || missing.has(trim(text))
}

const decimalReader = <A>(
  field: ImportField,
  context: CellContext,
  readBoolean: ReadBoolean,
  onAmbiguous: OnAmbiguous<A> | undefined
): ReadText<A> => {
  const { read, takes } = field
  // A type that encodes as a number or its digits has no form in JSON, so a cell in brackets is only bad text.
  const encoded = field.type?.encoded && inputKindsOf(field.type.encoded.schema.ast)
  const wantsText = takes.text || (encoded?.text && encoded.number)
  const readBy = (mark: DecimalMark | undefined): ReadText => {
    const own = field.readWith("decimal", mark, context.unread.has(field))
    if (own !== undefined)
      return wantsText ? own : (text) => unlessRejected(fromText(text, takes, mark, readBoolean), own)
    if (!takes.text && !takes.anything) return (text) => unlessRejected(fromText(text, takes, mark, readBoolean), read)
    return (text) => {
      const input = takes.number ? readNumber(text, mark) : fromText(text, takes, mark, readBoolean)
      return typeof input === "string" || input instanceof Rejection
        ? unlessRejected(withDotDecimals(text, mark), read)
        : read(input)
    }
  }
  const mark = conventionOf(field, context.conventions, context.options) as DecimalMark | undefined
  const readUsually = readBy(mark)
  // An amount of money is doubted in any file, in its text form by the type and as a part here.
  if (mark !== undefined || (context.conventions.trustsDot && !(onAmbiguous && takes.text))) return readUsually
  const [byDot, byComma] = [readBy("."), readBy(",")]
  return (text): FieldOutcome | A => {
    if (!DOT_AND_THREE.test(text) || markEvidence(text) !== "either") return readUsually(text)
    if (onAmbiguous) return onAmbiguous(byDot(text), byComma(text))
    const [usual, other]: [FieldOutcome, FieldOutcome] = [readUsually(text), byComma(text)]
    return other instanceof Rejection || Equal.equals(usual, other) ? usual : rejectAmbiguousMark(".")
  }
}

const dateReader = (
  field: ImportField,
  { conventions, options, unread }: CellContext,
  readBoolean: ReadBoolean
): ReadText => {
  const { annotations, read, takes } = field
  const order = conventionOf(field, conventions, options) as DateOrder | undefined
  const system = annotations.dateSerials ?? options.dateSerials
  const own = field.readWith("dateOrder", order, unread.has(field))
  return (text) => {
    if (system !== undefined && /^\s*\d{1,7}(?:[.,]\d+)?\s*$/.test(text)) {
      const date = dateOfSerial(Number(text.replace(",", ".")), system)
      return date === undefined ? reject("OutOfRange", "This number is not a valid spreadsheet date") : read(date)
    }
    const input = takes.anything ? fromText(text, takes, undefined, readBoolean) : text
    if (own !== undefined || input !== text) return (own ?? read)(input)
    return unlessRejected(withIsoDates(text, order, annotations.pivotYear ?? options.pivotYear), read)
  }
}

/** `onAmbiguous` is given for the part of a primitive, and only then. */
export const cellReader = <A = never>(
  field: ImportField,
  context: CellContext,
  onAmbiguous?: OnAmbiguous<A>
): ((cell: Cell) => FieldOutcome | A) => {
  const { annotations, name, read, readBlank, takes } = field
  const { options } = context
  const isMissing = missingTest(field, options)
  const readBoolean = booleanReader({
    trueValues: annotations.trueValues ?? options.trueValues,
    falseValues: annotations.falseValues ?? options.falseValues
  })
  const readText: ReadText<A> =
    annotations.reads === "decimal"
      ? decimalReader(field, context, readBoolean, onAmbiguous)
      : annotations.reads === "date"
        ? dateReader(field, context, readBoolean)
        : takes.text
          ? read
          : (text) => unlessRejected(fromText(text, takes, annotations.decimal ?? options.decimal, readBoolean), read)
  const readNumberCell =
    annotations.reads === "date"
      ? (cell: NumberCell) => readText(cell.text)
      : numberReader(field, readBoolean, !context.isObjects)
  const isPlainText = takes.text && field.required && !onAmbiguous && field.primitives.length === 0
  const width = options.padZeros !== undefined && Object.hasOwn(options.padZeros, name) ? options.padZeros[name]! : 0
  const isShort = (text: string) => /^\d+$/.test(text) && text.length < width
  const readPadded = (digits: string) => {
    context.onPadded(field)
    return readText(digits.padStart(width, "0"))
  }

  const readAny = (cell: Cell): FieldOutcome | A => {
    if (typeof cell === "string") {
      if (!isMissing(cell)) return width > 0 && isShort(trim(cell)) ? readPadded(trim(cell)) : readText(cell)
      if (!isBlank(cell)) return readBlank(undefined)
      return isPlainText && context.isObjects ? read(cell) : readBlank(cell)
    }
    if (cell === undefined || cell === null) return readBlank(cell)
    if (cell instanceof BadCell)
      return isMissing(cell.text) && cell.text !== "" ? readBlank(undefined) : reject(cell.code, cell.message)
    if (typeof cell === "bigint" && takes.text) return read(String(cell))
    // A sheet turns the text TRUE into a boolean, whatever the column is for.
    if (typeof cell === "boolean" && !context.isObjects && !takes.boolean && !takes.anything)
      return readText(cell ? "TRUE" : "FALSE")
    if (!(cell instanceof NumberCell)) return read(cell instanceof ObjectCell ? cell.value : cell)
    if (isMissing(cell.text)) return readBlank(undefined)
    return width > 0 && isShort(cell.text) ? readPadded(cell.text) : readNumberCell(cell)
  }
  if (isMissing !== isBlank || width > 0) return readAny
  // This is small enough for V8 to put it into a compiled model's own code.
  return (cell) => (typeof cell === "string" && startsVisibly(cell) ? readText(cell) : readAny(cell))
}
