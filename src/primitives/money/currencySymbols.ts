/** Currency signs and the names of minor units. No standard has them, so both tables rest on general knowledge. */
import type { CURRENCIES } from "./currencies.js"
import type { WITHDRAWN_CURRENCIES } from "./withdrawnCurrencies.js"

type CurrencyCode = keyof typeof CURRENCIES | keyof typeof WITHDRAWN_CURRENCIES

type ByCurrency = { readonly [Code in CurrencyCode]?: string }

/** The sign to print, then others that are read anywhere. `localSigns.ts` has those that need an option. */
// oxfmt-ignore
export const SYMBOLS: ByCurrency = {
  AFN: "؋", AMD: "֏", ARS: "AR$ $", AUD: "A$ AU$ $", AZN: "₼", BBD: "Bds$ $", BDT: "৳", BGN: "лв лв.", BMD: "BD$ $",
  BND: "BN$ $", BRL: "R$", BSD: "BS$ $", BZD: "BZ$ $", CAD: "C$ CA$ Can$ $", CHF: "CHF Fr. Fr SFr. SFr", CLP: "CL$ $",
  CNY: "¥ ￥ CN¥ 元 RMB", COP: "COL$ $", CRC: "₡", CUP: "CU$ $", CZK: "Kč", DKK: "kr kr. Kr Kr.", DOP: "RD$ $",
  EGP: "E£ £", EUR: "€ euro euros", FJD: "FJ$ $", FKP: "FK£ £", GBP: "£ ￡", GEL: "₾", GHS: "GH₵ ₵", GIP: "GI£ £", GYD: "GY$ $",
  HKD: "HK$ $", HUF: "Ft", IDR: "Rp Rp.", ILS: "₪", INR: "₹ Rs Rs. ₨", ISK: "kr kr. Kr Kr.", JMD: "J$ $",
  JPY: "¥ ￥ JP¥ 円 yen", KES: "KSh Ksh", KHR: "៛", KPW: "KP₩ ₩", KRW: "₩ ￦ 원", KYD: "CI$ $", KZT: "₸", LAK: "₭",
  LKR: "Rs Rs. ₨", LRD: "L$ $", MNT: "₮", MOP: "MOP$ $", MUR: "Rs Rs. ₨", MXN: "MX$ Mex$ $", MYR: "RM", NAD: "N$ $",
  NGN: "₦", NIO: "NIO C$", NOK: "kr kr. Kr Kr.", NPR: "Rs Rs. ₨", NZD: "NZ$ $", PEN: "S/ S/.", PHP: "₱",
  PKR: "Rs Rs. ₨", PLN: "zł zl", PYG: "₲", RON: "lei", RUB: "₽ руб руб.", SBD: "SI$ $", SEK: "kr kr. Kr Kr.",
  SGD: "S$ SG$ $", SHP: "SH£ £", SRD: "Sr$ $", SSP: "SS£ £", SYP: "S£ £", THB: "฿ บาท", TRY: "₺ TL", TTD: "TT$ $",
  TWD: "NT$ $ 元", UAH: "₴ грн грн.", USD: "$ US$", UYU: "$U $", VND: "₫ đ VNĐ", XAF: "FCFA", XCD: "EC$ $", XPF: "CFPF",
  ZAR: "R"
}

/** The singular, then the plural. A currency without minor units counts in its main unit. */
// oxfmt-ignore
export const MINOR_UNIT_NAMES: ByCurrency = {
  AUD: "cent cents", BRL: "centavo centavos", CAD: "cent cents", CHF: "rappen rappen", CNY: "fen fen",
  CZK: "haléř haléřů", DKK: "øre øre", EUR: "cent cents", GBP: "penny pence", HKD: "cent cents", HUF: "fillér fillér",
  INR: "paisa paise", JPY: "yen yen", KRW: "won won", MXN: "centavo centavos", NOK: "øre øre", NZD: "cent cents",
  PLN: "grosz groszy", RUB: "kopek kopeks", SEK: "öre öre", SGD: "cent cents", USD: "cent cents", ZAR: "cent cents"
}
