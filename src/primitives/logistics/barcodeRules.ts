/** Tells the kinds of barcode apart, and checks each. */
import { clean, foldDashes, foldWidth, rejectLostDigits, stripMarks, trim } from "../../schema/pastedText.js"
import { reject, type Rejection } from "../../schema/Rejection.js"
import { passesGs1 } from "./gs1.js"
import { eitherOf } from "./listOption.js"

/** A kind of barcode. */
export type Symbology = "UPC-A" | "EAN-13" | "EAN-8" | "GTIN-14" | "Code 39" | "Code 128"

interface Settings {
  readonly symbologies?: ReadonlyArray<Symbology> | undefined
  readonly fullAscii?: boolean | undefined
}

export const SYMBOLOGIES: ReadonlyArray<Symbology> = ["UPC-A", "EAN-13", "EAN-8", "GTIN-14", "Code 39", "Code 128"]
const DEFAULT_SYMBOLOGIES = /* @__PURE__ */ SYMBOLOGIES.filter((symbology) => symbology !== "GTIN-14")

const GTIN_LENGTHS = [8, 12, 13, 14]
const MAX_CODE_128 = 48
const DIGITS = /^\d+$/
const GROUPED_DIGITS = /^\d[\d -]*$/
const CODE_39 = /^\*[A-Z\d .$/+%-]+\*$/
const LETTERS_AND_DIGITS = /^\d*[A-Za-z][A-Za-z\d]*$/
const PRINTABLE = /^[ -~]+$/

const gtinOfLength = (length: number): Symbology | undefined =>
  length === 13 ? "EAN-13" : length === 12 ? "UPC-A" : length === 8 ? "EAN-8" : length === 14 ? "GTIN-14" : undefined

/** The kind of a trade item number with a right check digit. */
export const gtinSymbologyOf = (text: string): Symbology | undefined => {
  const symbology = gtinOfLength(text.length)
  return symbology !== undefined && passesGs1(text) ? symbology : undefined
}

export const symbologyReader =
  ({ fullAscii, symbologies = DEFAULT_SYMBOLOGIES }: Settings) =>
  (code: string): Symbology => {
    const found = gtinSymbologyOf(code) ?? (CODE_39.test(code) ? "Code 39" : "Code 128")
    return !symbologies.includes(found) && fullAscii && symbologies.includes("Code 128") ? "Code 128" : found
  }

export const barcodeReader = ({
  fullAscii = false,
  symbologies = DEFAULT_SYMBOLOGIES
}: Settings): ((text: string) => string | Rejection) => {
  const accepts = (symbology: Symbology | undefined) => symbology !== undefined && symbologies.includes(symbology)
  const acceptsAnyText = fullAscii && accepts("Code 128")
  const lengths = GTIN_LENGTHS.filter((length) => accepts(gtinOfLength(length)))
  const expectedKinds = `Expected a barcode of the kind ${eitherOf(symbologies)}`
  const rejectKind = (found: Symbology) => reject("NotAllowed", `${expectedKinds}; this one is ${found}`)

  const readGtin = (digits: string): string | Rejection => {
    const symbology = gtinOfLength(digits.length)
    const isValid = symbology !== undefined && passesGs1(digits)
    if (accepts(symbology)) {
      return isValid
        ? digits
        : reject("InvalidChecksum", `The check digit of this ${symbology} does not match; look for a typing mistake`)
    }
    if (isValid) return rejectKind(symbology)
    if (lengths.length === 0)
      return reject("InvalidFormat", `${expectedKinds}; digits alone need Code 128 and fullAscii`)
    const hint = digits.length === 11 || digits.length === 7 ? ", so a leading zero may have been lost" : ""
    return reject("InvalidLength", `Expected ${eitherOf(lengths)} digits; this barcode has ${digits.length}${hint}`, {
      length: digits.length
    })
  }

  const readText = (code: string): string | Rejection => {
    const isCode39 = CODE_39.test(code)
    if (isCode39 && accepts("Code 39")) return code
    if ((acceptsAnyText ? PRINTABLE : LETTERS_AND_DIGITS).test(code)) {
      if (!accepts("Code 128")) return rejectKind("Code 128")
      return code.length >= 2 && code.length <= MAX_CODE_128
        ? code
        : reject(
            "InvalidLength",
            `A Code 128 barcode has 2 to ${MAX_CODE_128} characters; this one has ${code.length}`,
            { min: 2, max: MAX_CODE_128, length: code.length }
          )
    }
    if (isCode39) return rejectKind("Code 39")
    if (code.startsWith("*") && accepts("Code 39") && !acceptsAnyText) {
      return reject("InvalidFormat", "Code 39 has capitals, digits, spaces and - . $ / + % between two asterisks")
    }
    if (!accepts("Code 128")) return reject("InvalidFormat", expectedKinds)
    return acceptsAnyText
      ? reject("InvalidFormat", "A Code 128 barcode has only printable ASCII characters")
      : reject("InvalidFormat", "Expected digits, or letters and digits; other characters need the fullAscii option")
  }

  return (text) => {
    if (accepts(gtinOfLength(text.length)) && passesGs1(text)) return text
    if (!acceptsAnyText && DIGITS.test(text)) return readGtin(text)
    const cleaned = clean(text)
    const digits = GROUPED_DIGITS.test(cleaned) ? cleaned.replace(/[ -]/g, "") : undefined
    if (digits !== undefined) {
      if (!acceptsAnyText || accepts(gtinOfLength(digits.length))) return readGtin(digits)
      if (digits === cleaned) return readText(digits)
      // Elsewhere this text decodes to its digits, so it cannot also be a value as it stands.
      if (gtinSymbologyOf(digits) !== undefined) {
        return reject("Ambiguous", "This may be a product number in groups; add its kind to the symbologies option")
      }
    }
    // `clean` would join two spaces, and in Code 39 and Code 128 each space is data.
    return (
      rejectLostDigits(cleaned) ?? readText(cleaned === text ? text : foldDashes(foldWidth(trim(stripMarks(text)))))
    )
  }
}
