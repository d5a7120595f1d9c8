import { rulesOf } from "../../quantities/makeQuantity.js"
import { type TypeInfo, typeInfoOf } from "../../schema/TypeInfo.js"
import type { Random } from "../Random.js"
import { businessDraws } from "./business.js"
import { contactDraws } from "./contact.js"
import { financeDraws } from "./finance.js"
import { geoDraws } from "./geo.js"
import { identifierDraws } from "./identifiers.js"
import { pathDraws } from "./paths.js"
import { timeDraws } from "./time.js"

const draws = new Map(
  [...contactDraws, ...financeDraws, ...timeDraws, ...identifierDraws, ...businessDraws, ...geoDraws, ...pathDraws].map(
    ([type, draw]) => [typeInfoOf(type.ast)!.identity, draw]
  )
)

/** Up to six significant digits of either sign, over twelve powers of ten. */
const magnitude = (random: Random): number =>
  Number(`${random.chance(0.2) ? "-" : ""}${random.decimal(0, 10, 5)}e${random.integer(-6, 6)}`)

/** How to make input for a built-in type under its options. Models whose fields need no coordination have none. */
export const drawOf = (info: TypeInfo): ((random: Random) => unknown) | undefined => {
  if (rulesOf(info.identity) !== undefined) return (random) => info.encoded!.encode(magnitude(random))
  const draw = draws.get(info.identity)
  return draw && ((random) => draw(random, info.options as never))
}
