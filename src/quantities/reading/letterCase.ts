/** The symbols that text may mean when its letter case cannot be trusted, as in `5 KG` and `220v`. */
import { once } from "../../schema/once.js"
import { USUAL_PREFIXES, usualPrefixesOf } from "../units/prefixes.js"

// Only everyday symbols: in capitals, MT is no megatonne, CT no carat and PC no parsec.
const WITHOUT_PREFIX =
  "t,h,d,in,ft,mi,ha,cc,mcg,kgs,gm,gms,kms,cms,mls,sqm,cal,mbar,mmHg,mm Hg,inHg,cmH2O,Nm,kNm,kgf,dB,KiB,MiB,GiB,TiB"
const EVERYDAY_PREFIX = /^[TGMkhdcm\u03BCnp]$/
const MAX_SPELLINGS = 64

const byLowerCase = /* @__PURE__ */ once(() => {
  const index = new Map<string, Array<string>>()
  const prefixed = Object.keys(USUAL_PREFIXES).flatMap((symbol) => {
    const prefixes = usualPrefixesOf(symbol)!.filter((prefix) => EVERYDAY_PREFIX.test(prefix))
    const spelled = ["", ...prefixes, ...(prefixes.includes("\u03BC") ? ["u"] : [])]
    return spelled.map((prefix) => prefix + (symbol === "Ω" ? "ohm" : symbol))
  })
  for (const symbol of [...prefixed, ...WITHOUT_PREFIX.split(",")]) {
    index.set(symbol.toLowerCase(), [...(index.get(symbol.toLowerCase()) ?? []), symbol])
  }
  return index
})

/** The everyday symbols with these letters, each also with the first letter as it is written, which may be a prefix. */
const twinsOf = (word: string): ReadonlyArray<string> | undefined =>
  byLowerCase()
    .get(word.replace("Ω", "ohm").toLowerCase())
    ?.flatMap((symbol) => (symbol.length > 1 ? [symbol, word[0]! + symbol.slice(1)] : symbol))

/**
 * Every way to spell the text's words in another case. A word that `isSymbol` as it stands keeps its case, unless it is
 * in capitals: `5 nm` is no torque, but `500 G` is a mass.
 */
export const respellings = (text: string, isSymbol: (word: string) => boolean): ReadonlyArray<string> => {
  let spellings = [""]
  for (const part of twinsOf(text) === undefined ? text.split(/(\p{L}+)/u) : [text]) {
    // Far more people mean amperes than years by a lone a.
    const isMeant = part !== part.toUpperCase() && part !== "a" && isSymbol(part)
    const choices = [...new Set((isMeant ? undefined : twinsOf(part)) ?? [part])]
    spellings = spellings.flatMap((start) => choices.map((choice) => start + choice))
    if (spellings.length > MAX_SPELLINGS) return []
  }
  return spellings
}
