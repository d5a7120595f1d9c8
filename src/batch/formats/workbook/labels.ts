/** What the words of a number format may say about a currency or a unit. */
import type { Label } from "../Cell.js"

/**
 * Signs that Money cannot read, or cannot tell apart, with the places that use them: countries, and Windows' locale ids
 * in hexadecimal. The table rests on general knowledge.
 */
// oxfmt-ignore
const LOCAL_SIGNS: Readonly<Record<string, string>> = {
  USD: "$: US EC SV PR 409 540A 300A 440A 500A 475 45C", CAD: "$: CA 1009 C0C 45D 85D 47C", AUD: "$: AU C09",
  NZD: "$: NZ 1409 481", SGD: "$: SG 4809 1004", HKD: "$: HK 3C09 C04", TWD: "$: TW 404", BND: "$: BN 83E",
  MXN: "$: MX 80A", ARS: "$: AR 2C0A", CLP: "$: CL 340A 47A", COP: "$: CO 240A", UYU: "$: UY 380A", DOP: "$: DO 1C0A",
  CUP: "$: CU 5C0A", JMD: "$: JM 2009", BZD: "$: BZ 2809", TTD: "$: TT 2C09", NIO: "C$: NI 4C0A",
  DKK: "kr: DK FO GL 406 438 46F", SEK: "kr: SE 41D 83B 143B 1C3B", NOK: "kr: NO 414 814 43B 103B 183B",
  ISK: "kr: IS 40F", JPY: "¥ ￥: JP 411", CNY: "¥ ￥: CN 804 451 480 478 850", EGP: "£ ج.م: EG C01",
  INR: "Rs रु: IN 4009 439", PKR: "Rs: PK 420 846 859", LKR: "Rs රු: LK 45B 849", NPR: "Rs रु: NP 461",
  RUB: "р: RU 419 444 46D 485", BYN: "Br: BY 423", ETB: "Br: ET 45E", RSD: "дин din: RS 241A 281A", MKD: "ден: MK 42F",
  BAM: "KM КМ: BA 101A 141A 181A 1C1A 201A", ALL: "Lek Lekë: AL 41C", MDL: "L: MD 818 819", HNL: "L: HN 480A",
  GTQ: "Q: GT 100A", BOB: "Bs $b: BO 400A", VES: "Bs Bs.S: VE 200A", PAB: "B/: PA 180A", PYG: "Gs: PY 3C0A",
  KGS: "сом: KG 440", UZS: "сўм so'm: UZ 443 843", SAR: "ر.س: SA 401", AED: "د.إ: AE 3801", QAR: "ر.ق: QA 4001",
  KWD: "د.ك: KW 3401", BHD: "د.ب: BH 3C01", OMR: "ر.ع: OM 2001", JOD: "د.ا: JO 2C01", IQD: "د.ع: IQ 801",
  LBP: "ل.ل: LB 3001", MAD: "د.م: MA 1801", DZD: "د.ج: DZ 1401", TND: "د.ت: TN 1C01", IRR: "ريال ریال: IR 429",
  EUR: "Euro euro EURO Euros euros:", HRK: "kn: HR 41A", DEM: "DM: DE 407", ATS: "öS: AT C07", NLG: "fl: NL 413",
  SKK: "Sk: SK 41B", LTL: "Lt: LT 427", LVL: "Ls: LV 426", FIM: "mk: FI 40B", ESP: "Pts pta: ES C0A 40A"
}

const currenciesOf = (sign: string, place?: string): Array<string> => {
  const bare = sign.replace(/\.$/, "")
  return Object.keys(LOCAL_SIGNS).filter((code) => {
    const [signs, places] = LOCAL_SIGNS[code]!.split(":").map((list) => list.split(" "))
    return signs!.includes(bare) && (place === undefined || places!.includes(place))
  })
}

/** The country of a tag such as `en-CA`, or a locale id without the calendar and digits that may stand before it. */
const placeOf = (locale: string): string =>
  (/^[\da-f]+$/i.test(locale)
    ? (parseInt(locale, 16) % 0x10000).toString(16)
    : (/-([a-z]{2})(?:[-,]|$)/i.exec(locale)?.[1] ?? "?")
  ).toUpperCase()

/** A sign as it stands, and then the code of the only currency that has it. A lone letter may mean anything. */
const readingsOf = (sign: string): Array<string> => {
  const codes = /^[a-z]$/i.test(sign) ? [] : currenciesOf(sign)
  return codes.length === 1 ? [sign, codes[0]!] : [sign]
}

const tidy = (text: string): string =>
  text
    .replace(/\p{Cf}/gu, "")
    .replace(/[\s()+]+|(?<![\p{L}^])-|-(?!\d)/gu, " ")
    .trim()

/** `shown` is the format's literal text, and `currency` what stands in a bracket such as `[$$-1009]`. */
export const labelOf = (shown: string, currency: string | undefined, isScaled: boolean): Label | undefined => {
  if (currency !== undefined) {
    const [written, ...locale] = currency.split("-")
    const sign = tidy(written!)
    const signs = [...currenciesOf(sign, placeOf(locale.join("-"))), ...readingsOf(sign)]
    if (sign !== "") return { signs, isCurrency: true, unit: undefined }
  }
  const text = tidy(shown)
  if (!/[\p{L}\p{S}]/u.test(text)) return undefined
  // The sign may be one of several words, as in `€ net`, `zł/kg` and `T€`. After a slash, `ft` is no forint.
  const words = [text, ...text.split(" "), ...text.split(/ |\/\S*/), ...(text.match(/\p{Sc}/gu) ?? [])]
  const signs = [...new Set(words.filter((word) => /[\p{L}\p{S}]/u.test(word)).flatMap(readingsOf))]
  return { signs, isCurrency: /\p{Sc}/u.test(text), unit: isScaled ? undefined : text }
}
