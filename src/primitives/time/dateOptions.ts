import { choiceOption, flagOption, integerOption, type OptionSpecs } from "../../schema/options.js"

/** How the text of a date is read, by every type that holds one. */
export interface DateTextOptions {
  /** Whether `03/04/2021` has the day or the month first. Without it, only a date with one reading is accepted. */
  readonly dateOrder?: "dmy" | "mdy" | undefined
  /** A two-digit year lies in the hundred years that start with this one. Without it, such a year is `Ambiguous`. */
  readonly pivotYear?: number | undefined
  /** Reads a bare number as a spreadsheet's count of days, in the date system of that year. */
  readonly dateSerials?: 1900 | 1904 | undefined
  /** Another name for `dateSerials`. */
  readonly serialDates?: 1900 | 1904 | undefined
}

/** The options of `DateOnly`, and of the types that are built on it. */
export interface DateOnlyOptions extends DateTextOptions {
  /** Takes the date as written from a date and time. Without it, any time but midnight is `TooPrecise`. */
  readonly dropTime?: boolean | undefined
}

export const dateTextOptions: OptionSpecs<DateTextOptions> = {
  dateOrder: choiceOption("Whether the day or the month comes first", ["dmy", "mdy"]),
  pivotYear: integerOption("The first of the hundred years in which a two-digit year lies", 1, 9900),
  dateSerials: choiceOption("Read a bare number as a spreadsheet's date, in this date system", [1900, 1904]),
  serialDates: { ...choiceOption("Another name for dateSerials", [1900, 1904]), sameAs: "dateSerials" }
}

export const dateOnlyOptions: OptionSpecs<DateOnlyOptions> = {
  ...dateTextOptions,
  dropTime: flagOption("Take the date from a date and time")
}
