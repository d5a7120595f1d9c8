import { choiceOption, flagOption, integerOption, type OptionSpecs } from "../../schema/options.js"

/** The options of every type that reads a date from text. */
export interface DateTextOptions {
  /**
   * Whether `03/04/2021` has the day or the month first. A date in the other order is then `OutOfRange`, and is never
   * swapped. Without this option, a date that could be read both ways is `Ambiguous`.
   */
  readonly dateOrder?: "dmy" | "mdy" | undefined
  /**
   * The earliest year that two digits can mean. With 1950, they mean 1950 to 2049. Without this option, a two-digit
   * year is `Ambiguous`. A date such as `21-04-13`, where the year may be first, also needs `dateOrder`.
   */
  readonly pivotYear?: number | undefined
  /**
   * Read a number such as `44259` as a spreadsheet's count of days, in the 1900 or the 1904 date system. Without this
   * option, five digits are `Ambiguous`.
   */
  readonly dateSerials?: 1900 | 1904 | undefined
  /** Another name for `dateSerials`. */
  readonly serialDates?: 1900 | 1904 | undefined
}

/** The options of `DateOnly`, and of the types that are built on it. */
export interface DateOnlyOptions extends DateTextOptions {
  /**
   * Keep the date as it is written, and drop the time after it. Without this option, any time except midnight is
   * `TooPrecise`.
   */
  readonly dropTime?: boolean | undefined
}

export const dateTextOptions: OptionSpecs<DateTextOptions> = {
  dateOrder: choiceOption("Whether the day or the month comes first", ["dmy", "mdy"]),
  pivotYear: integerOption("The earliest year that two digits can mean; 1950 gives 1950 to 2049", 1, 9900),
  dateSerials: choiceOption("Read a number as a spreadsheet's count of days, in this date system", [1900, 1904]),
  serialDates: { ...choiceOption("Another name for dateSerials", [1900, 1904]), sameAs: "dateSerials" }
}

export const dateOnlyOptions: OptionSpecs<DateOnlyOptions> = {
  ...dateTextOptions,
  dropTime: flagOption("Keep the date and drop a time that follows it")
}
