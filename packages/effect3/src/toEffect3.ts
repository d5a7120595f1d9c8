import * as BigDecimal from "effect/BigDecimal"
import * as DateTime from "effect/DateTime"
import * as Duration from "effect/Duration"
import * as Either from "effect/Either"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import * as BigDecimal4 from "effect4/BigDecimal"
import * as DateTime4 from "effect4/DateTime"
import * as Duration4 from "effect4/Duration"
import * as Option4 from "effect4/Option"
import * as Redacted4 from "effect4/Redacted"
import * as Result4 from "effect4/Result"

/**
 * Converts a value of Effect 4 to its counterpart in Effect 3. A `Result` becomes an `Either`. What the value holds
 * stays as it is.
 */
export function toEffect3<A>(value: Option4.Option<A>): Option.Option<A>
export function toEffect3<A, E>(value: Result4.Result<A, E>): Either.Either<A, E>
export function toEffect3<A>(value: Redacted4.Redacted<A>): Redacted.Redacted<A>
export function toEffect3(value: BigDecimal4.BigDecimal): BigDecimal.BigDecimal
export function toEffect3(value: DateTime4.Utc): DateTime.Utc
export function toEffect3(value: Duration4.Duration): Duration.Duration
export function toEffect3(value: unknown): unknown {
  if (Option4.isOption(value)) return Option4.isSome(value) ? Option.some(value.value) : Option.none()
  if (Result4.isResult(value)) return Result4.match(value, { onSuccess: Either.right, onFailure: Either.left })
  if (Redacted4.isRedacted(value)) return Redacted.make(Redacted4.value(value))
  if (BigDecimal4.isBigDecimal(value)) return BigDecimal.make(value.value, value.scale)
  if (DateTime4.isDateTime(value) && DateTime4.isUtc(value)) return DateTime.unsafeMake(value.epochMilliseconds)
  if (Duration4.isDuration(value)) {
    if (Duration4.isNegative(value)) throw new RangeError("Effect 3 has no negative Duration")
    return value.value._tag === "Nanos" ? Duration.nanos(value.value.nanos) : Duration.millis(Duration4.toMillis(value))
  }
  throw new TypeError("Expected an Option, Result, Redacted, BigDecimal, DateTime.Utc or Duration of Effect 4")
}
