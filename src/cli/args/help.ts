import { type Flag, flagName } from "./Flag.js"
import { CHECK_FLAGS, READ_FLAGS, ROW_FLAGS, SAMPLE_FLAGS } from "./flags.js"

const FLAG_WIDTH = 28

const section = (title: string, flags: Readonly<Record<string, Flag<unknown>>>): string =>
  [
    title,
    ...Object.entries(flags).map(([key, { help, isRepeatable, label, short }]) => {
      const usage = `${short ? `-${short}, ` : ""}--${flagName(key)}${label ? ` ${label}` : ""}${isRepeatable ? " ..." : ""}`
      return `  ${usage.length < FLAG_WIDTH ? usage.padEnd(FLAG_WIDTH) : `${usage}\n${" ".repeat(FLAG_WIDTH + 2)}`}${help}`
    })
  ].join("\n")

const READING = section("Reading the file (its layout is detected unless you give it)", {
  ...READ_FLAGS,
  ...SAMPLE_FLAGS
})

const STATUS = "Exit status: 0 if all rows are good, 1 if some are rejected, 2 if the command could not run."

export const OVERVIEW: string = `Checks a CSV, TSV, JSON or JSON Lines file or a workbook, and reports every error.

Usage
  effect-primitives check FILE... [--schema SPEC] [--out F] [--rejects F] [--report F]
  effect-primitives infer FILE       Print a spec that fits the file
  effect-primitives types [NAME...]  List the primitives and their options
  effect-primitives COMMAND --help   Show a command's flags
  effect-primitives --version

Examples
  effect-primitives check customers.csv
  effect-primitives infer customers.csv > spec.json
  effect-primitives check customers.csv --schema spec.json --report report.html

${STATUS}
`

export const HELP: Readonly<Record<"check" | "infer" | "types", string>> = {
  check: `Checks every row of a file. Without --schema, the spec is inferred from the file.

Usage
  effect-primitives check FILE... [flags]
  effect-primitives check datapackage.json [flags]

Write - as a FILE for standard input or output. A flag with ... can be repeated.
To remove a limit, give "none" as its value.
In the path of an output, {name} is replaced by the name of each input file.

${section("Spec and output", CHECK_FLAGS)}

${section("Cells and columns", ROW_FLAGS)}

${READING}

Examples
  effect-primitives check in.xlsx --schema spec.json --report report.html
  effect-primitives check in.csv -s row.mjs --out good.csv --rejects bad.csv
  effect-primitives check in.csv -s spec.json --date-order dmy --columns name=Kunde
  cat in.csv.gz | effect-primitives check - -s spec.json --out - | head

${STATUS}
`,
  infer: `Prints a spec (a Table Schema) for a file. It guesses each column's type from its header and values.

Usage
  effect-primitives infer FILE [flags]

${section("Cells", { missingValues: ROW_FLAGS.missingValues })}

${READING}

Examples
  effect-primitives infer customers.csv > spec.json
  effect-primitives infer book.xlsx --sheet Orders
`,
  types: `Lists the primitives that a spec can name, or explains the named ones.

Usage
  effect-primitives types [NAME...]

Examples
  effect-primitives types
  effect-primitives types Money PostalCode
`
}
