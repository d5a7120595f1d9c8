import type { Vocabulary } from "../units/Lexicon.js"
import type { UnitRow } from "../units/UnitRow.js"

/** What a quantity may declare beside its name and units. */
export interface QuantitySettings {
  /** Its name in a sentence, if that is not the words of its name in lower case. */
  readonly noun?: string
  /** Units that only this quantity has, and its own meanings of symbols, as `g` has for an acceleration. */
  readonly meanings?: ReadonlyArray<UnitRow>
  /** Those meanings give way where only the general ones fit, as the gram does in `N/g`. */
  readonly meaningsYield?: boolean
  /** It reads sums such as `5 ft 11 in`, in which these further meanings hold. */
  readonly compounds?: ReadonlyArray<UnitRow>
  /** Sums that may mean something else, and the message that refuses them as ambiguous. */
  readonly doubtfulSum?: { readonly pattern: RegExp; readonly message: string }
  /** It cannot be negative, and this is the message that says so. */
  readonly belowZero?: string
  /** The `Kind` flags that it takes beyond those of its listed units. All take `Kind.energy` unless they say. */
  readonly kinds?: number
  /** A symbol that stands before the number, as in `pH 7`. */
  readonly label?: string
  /** The units that `formatFitting` picks from, where they are not steps of a thousand. */
  readonly steps?: ReadonlyArray<string>
  /** A user's units, which come before all others. */
  readonly ownUnits?: Vocabulary
}

export interface Definition extends QuantitySettings {
  readonly noun: string
  /** The units that `of`, `to` and `format` take. Values are stored in the first. */
  readonly units: ReadonlyArray<string>
  /** It has no dimension, so a bare number is enough. */
  readonly isNumeric: boolean
}
