export {
  BetweenDatesSelection,
  type BetweenDatesSelectionFacts,
  type BetweenDatesSelectionOptions
} from "./BetweenDatesSelection.js"
export { DateOfBirth, type DateOfBirthFacts, type DateOfBirthOptions } from "./DateOfBirth.js"
export { DateOnly, type DateOnlyFacts } from "./DateOnly.js"
export { DateOnlyRange, type DateOnlyRangeFacts, type DateOnlyRangeOptions } from "./DateOnlyRange.js"
export type { DateOnlyOptions, DateTextOptions } from "./dateOptions.js"
export { DateRange, type DateRangeFacts } from "./DateRange.js"
export { FutureDate, type FutureDateFacts, type FutureDateOptions } from "./FutureDate.js"
export { Instant, type InstantFacts } from "./Instant.js"
export type { InstantOptions } from "./instantText.js"
export type { RangeEnds, RangeFields } from "./range.js"
export { TimeOnly, type TimeOnlyFacts } from "./TimeOnly.js"
export { TimeOnlyRange, type TimeOnlyRangeFacts, type TimeOnlyRangeOptions } from "./TimeOnlyRange.js"
export type { TodayOptions } from "./today.js"
