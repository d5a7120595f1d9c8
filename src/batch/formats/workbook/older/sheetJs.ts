/** Loads SheetJS, an optional peer. */
import { ImportError } from "../../../api/ImportError.js"

/** What is used of SheetJS. Its own types would make the peer a need of every TypeScript user. */
export interface SheetJs {
  readonly read: (bytes: Uint8Array, options: object) => LoadedBook
  readonly parse_zip: (archive: unknown, options: object) => LoadedBook
  readonly set_cptable: (tables: unknown) => void
  readonly SSF: { readonly get_table: () => Record<number, string | undefined> }
  readonly CFB: {
    readonly utils: {
      readonly cfb_new: () => unknown
      readonly cfb_add: (archive: unknown, path: string, bytes: Uint8Array, options: { unsafe: true }) => void
    }
  }
}

export interface LoadedCell {
  /** The type, the value, the number format and the text that is shown. */
  readonly t: string
  readonly v?: unknown
  readonly z?: unknown
  readonly w?: string
}

type Corner = { readonly r: number; readonly c: number }

export interface LoadedSheet {
  readonly "!data"?: ReadonlyArray<ReadonlyArray<LoadedCell | undefined> | undefined>
  readonly "!rows"?: ReadonlyArray<{ readonly hidden?: boolean } | undefined>
  readonly "!merges"?: ReadonlyArray<{ readonly s: Corner; readonly e: Corner }>
  /** It is set for a chart, a macro or a dialog. */
  readonly "!type"?: string
}

export interface LoadedBook {
  readonly SheetNames: ReadonlyArray<string>
  readonly Sheets: Readonly<Record<string, LoadedSheet | undefined>>
  readonly Workbook?: {
    readonly WBProps?: { readonly date1904?: boolean }
    readonly Sheets?: ReadonlyArray<{ readonly Hidden?: number; readonly strRelID?: string } | undefined>
    readonly Names?: ReadonlyArray<{ readonly Name?: unknown; readonly Ref?: unknown }>
  }
}

/** Without `cellStyles`, hidden rows are not marked. */
export const READ_OPTIONS: object = { dense: true, cellNF: true, cellStyles: true, cellFormula: false, cellHTML: false }

export const loadSheetJs = async (format: string): Promise<SheetJs> => {
  // A bundler accepts a missing package only if `import` stands right inside `try`.
  try {
    const library = (await import("@e965/xlsx")) as unknown as SheetJs
    // Excel 95 and older keep their text in a code page.
    if (format === "xls") library.set_cptable(await import("@e965/xlsx/dist/cpexcel.full.mjs"))
    return library
  } catch (cause) {
    const message = `The file is an .${format} workbook, which needs the package SheetJS. Install it with "npm install @e965/xlsx", or save the table as CSV or .xlsx`
    throw new ImportError({ reason: "UnsupportedFormat", message, cause })
  }
}
