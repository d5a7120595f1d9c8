import type { Brand } from "effect/Brand"
import * as Option from "effect/Option"
import { flagOption } from "../../schema/options.js"
import { type Primitive, textPrimitive } from "../../schema/primitive.js"
import { barcodeReader, gtinSymbologyOf, SYMBOLOGIES, type Symbology, symbologyReader } from "./barcodeRules.js"
import { listOption } from "./listOption.js"

/** The text of a barcode: the digits of a UPC or an EAN, or Code 39 between its asterisks, or Code 128. */
export type Barcode = string & Brand<"Barcode">

/** The options of {@link Barcode}. */
export interface BarcodeOptions {
  /** The kinds that are accepted. The default is all but `GTIN-14`. */
  readonly symbologies?: ReadonlyArray<Symbology> | undefined
  /**
   * Let Code 128 contain any printable ASCII, including only digits. Its spaces and hyphens are kept.
   *
   * Digits with the length of an accepted UPC or EAN are still checked as one. If that kind is not accepted, they are
   * read as Code 128. But if they are written in groups and have a correct check digit, they are `Ambiguous`.
   */
  readonly fullAscii?: boolean | undefined
}

/** The functions of {@link Barcode}. */
export interface BarcodeFacts {
  /** The kind of barcode, among those that this type accepts. */
  readonly symbology: (self: Barcode) => Symbology
  /** The product number, padded with leading zeros to 14 digits. It is `None` for Code 39 and Code 128. */
  readonly gtin14: (self: Barcode) => Option.Option<string>
  /**
   * The text by which barcodes are compared. A product number is padded to 14 digits, so a UPC-A and its EAN-13 form
   * have the same key.
   */
  readonly key: (self: Barcode) => string
  /** Writes a product number in the groups that are printed under the bars, and leaves other codes as they are. */
  readonly format: (self: Barcode) => string
}

const GROUPS: { readonly [S in Symbology]?: RegExp } = {
  "UPC-A": /^(.)(.{5})(.{5})(.)$/,
  "EAN-13": /^(.)(.{6})(.{6})$/,
  "EAN-8": /^(.{4})(.{4})$/,
  "GTIN-14": /^(.)(..)(.{5})(.{5})(.)$/
}

const key = (code: string): string => (gtinSymbologyOf(code) === undefined ? code : code.padStart(14, "0"))

/**
 * A UPC-A, EAN-13 or EAN-8 with a correct GS1 check digit, or the text of a Code 39 or Code 128 barcode. A product
 * number loses the spaces and hyphens between its groups. Code 39 keeps its asterisks, and Code 128 keeps its letter
 * case.
 *
 * By default, any word passes as a Code 128, so set `symbologies` if you expect product numbers. `Barcode.is` accepts
 * every value that any options could produce, which is almost any printable text. Check input with `parse`.
 *
 * A value keeps its length, but a UPC-A and its EAN-13 form name the same product. `Schema.toEquivalence` and an
 * import's `unique` therefore treat them as equal.
 *
 * The error codes are `InvalidChecksum`, `InvalidLength`, `InvalidFormat`, `NotAllowed` (another kind of barcode),
 * `Ambiguous` (see `fullAscii`) and `DigitsLost`.
 *
 * ```ts
 * import { Barcode } from "effect-primitives"
 *
 * const upc = Barcode.parseUnsafe("0 42100 00526 4")
 * Barcode.symbology(upc) // => "UPC-A"
 * Barcode.key(upc) // => "00042100005264"
 * Barcode.with({ symbologies: ["EAN-13"] }).parse(upc)._tag // => "Failure"
 * ```
 */
export const Barcode: Primitive<Barcode, string, BarcodeOptions, BarcodeFacts> = textPrimitive({
  name: "Barcode",
  description: "A UPC-A, EAN-13, EAN-8, Code 39 or Code 128 barcode",
  examples: ["4006381333931", "042100005264", "96385074", "*PRODUCT-123*", "ABC123xyz"],
  key,
  options: {
    symbologies: listOption("The kinds of barcode that are accepted", SYMBOLOGIES),
    fullAscii: flagOption("Let Code 128 contain any printable ASCII")
  },
  reader: barcodeReader,
  // Without UPC and EAN, digits with any last digit are the text of a Code 128.
  lenient: { symbologies: ["Code 39", "Code 128"], fullAscii: true },
  facts: (options) => {
    const symbology = symbologyReader(options)
    return {
      symbology,
      gtin14: (self) => (symbology(self) in GROUPS ? Option.some(key(self)) : Option.none()),
      key,
      format: (self) => GROUPS[symbology(self)]?.exec(self)?.slice(1).join(" ") ?? self
    }
  }
})
