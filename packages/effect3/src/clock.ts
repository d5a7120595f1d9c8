/** The build puts this module in the place of the library's own clock. */
import * as Clock from "effect/Clock"
import * as Context from "effect/Context"
import * as DefaultServices from "effect/DefaultServices"
import * as Fiber from "effect/Fiber"
import { currentMillis as outsideEffect3 } from "../library/schema/clock.js"

/** Milliseconds since 1970, by the clock of the Effect 3 fiber that is running, if there is one. */
export const currentMillis = (): number => {
  const fiber = Fiber.getCurrentFiber()
  if (fiber._tag === "None") return outsideEffect3()
  return Context.get(fiber.value.getFiberRef(DefaultServices.currentServices), Clock.Clock).unsafeCurrentTimeMillis()
}
