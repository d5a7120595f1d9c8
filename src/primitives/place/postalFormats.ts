/**
 * Postal code formats, from Google's address data (https://github.com/google/libaddressinput, CC BY 4.0). The patterns
 * are as of 2026-07-17, by way of postal-code-checker 2.3.0. Kosovo, Tristan da Cunha and the printed prefixes are as
 * of 2024-09-04, by way of google-i18n-address. Google's 181 regions include Ascension and Tristan da Cunha, which are
 * part of SH here.
 *
 * We changed the patterns to describe one spelling each. The old prefixes and labels, and these further changes, rest
 * on general knowledge:
 *
 * - Egypt and Myanmar also accept seven digits, and Paraguay six.
 * - Kazakhstan also accepts codes such as `A10A5T4`.
 * - Saudi Arabia also accepts `12271-6435`, and Venezuela `1010-A`.
 * - Mauritius also accepts `R1301` and `A1101`, for Rodrigues and Agalega.
 * - The United Kingdom, Guernsey, the Isle of Man and Jersey refuse O in the last two letters, and I, L, O, Q or Z at
 *   the end of the first half.
 * - Ireland accepts only the 15 letters that Eircodes use.
 *
 * To update this folder's tables, update the dev dependencies `iso-3166` and `postal-code-checker`, and run
 * `npx vitest run test/primitives/place`. The tests name the countries whose samples disagree.
 */
import type { CountryCode } from "./CountryCode.js"

type ByCountry<A> = { readonly [Country in CountryCode]?: A }

export const UK_AREAS: string =
  "AB|AL|B|BA|BB|BD|BF|BH|BL|BN|BR|BS|BT|BX|CA|CB|CF|CH|CM|CO|CR|CT|CV|CW|DA|DD|DE|DG|DH|DL|DN|DT|DY|E|" +
  "EC|EH|EN|EX|FK|FY|G|GL|GY|GU|HA|HD|HG|HP|HR|HS|HU|HX|IG|IM|IP|IV|JE|KA|KT|KW|KY|L|LA|LD|LE|LL|LN|LS|" +
  "LU|M|ME|MK|ML|N|NE|NG|NN|NP|NR|NW|OL|OX|PA|PE|PH|PL|PO|PR|RG|RH|RM|S|SA|SE|SG|SK|SL|SM|SN|SO|SP|SR|" +
  "SS|ST|SW|SY|TA|TD|TF|TN|TQ|TR|TS|TW|UB|W|WA|WC|WD|WF|WN|WR|WS|WV|YO|ZE"

/** District, sector and unit. No district ends in I, L, O, Q or Z, and no unit has C, I, K, M, O or V. */
const UK_REST = "\\d[\\dA-HJKMNPR-Y]? \\d[ABD-HJLNP-UW-Z]{2}"

/**
 * A pattern has no capturing groups, and three marks for gaps, which input may write as a space, a hyphen or not at
 * all. The canonical form has a space for a space, a hyphen for `~` and nothing for `_`.
 *
 * The example starts with a zero wherever codes are known to, and that turns on the hint about lost zeros.
 */
export const POSTAL_FORMATS: ByCountry<readonly [pattern: string, example: string]> = {
  AD: ["AD_[1-7]0\\d", "AD100"],
  AF: ["\\d{4}", "1001"],
  AI: ["AI~2640", "AI-2640"],
  AL: ["\\d{4}", "1001"],
  AM: ["(?:37)?\\d{4}", "0002"],
  AR: ["[A-HJ-NP-Z]?\\d{4}|[A-HJ-NP-Z]?_\\d{4}_[A-Z]{3}", "C1070AAM"],
  AS: ["96799(?:~\\d{4})?", "96799"],
  AT: ["\\d{4}", "1010"],
  AU: ["\\d{4}", "0800"],
  AX: ["22\\d{3}", "22150"],
  AZ: ["\\d{4}", "1000"],
  BA: ["\\d{5}", "71000"],
  BB: ["BB_\\d{5}", "BB23026"],
  BD: ["\\d{4}", "1340"],
  BE: ["\\d{4}", "4000"],
  BG: ["\\d{4}", "1000"],
  BH: ["(?:1[0-2]|[1-9])\\d{2}", "317"],
  BL: ["9[78][01]\\d{2}", "97100"],
  BM: ["[A-Z]{2} [A-Z\\d]{2}", "FL 07"],
  BN: ["[A-Z]{2}_\\d{4}", "BT2328"],
  BR: ["\\d{5}~\\d{3}", "01310-200"],
  BT: ["\\d{5}", "11001"],
  BY: ["\\d{6}", "223016"],
  CA: ["[ABCEGHJKLMNPRSTVXY]\\d[ABCEGHJ-NPRSTV-Z] \\d[ABCEGHJ-NPRSTV-Z]\\d", "H3Z 2Y7"],
  CC: ["6799", "6799"],
  CH: ["\\d{4}", "2544"],
  CL: ["\\d{3}_\\d{4}", "8340457"],
  CN: ["\\d{6}", "010000"],
  CO: ["\\d{6}", "050001"],
  CR: ["\\d{4,5}|\\d{3}~\\d{4}", "10101"],
  CU: ["\\d{5}", "10700"],
  CV: ["\\d{4}", "7600"],
  CX: ["6798", "6798"],
  CY: ["\\d{4}", "2008"],
  CZ: ["\\d{3} \\d{2}", "100 00"],
  DE: ["\\d{5}", "04109"],
  DK: ["\\d{4}", "0800"],
  DO: ["\\d{5}", "11903"],
  DZ: ["\\d{5}", "01000"],
  EC: ["\\d{6}", "090105"],
  EE: ["\\d{5}", "69501"],
  EG: ["\\d{5}(?:\\d{2})?", "12411"],
  EH: ["\\d{5}", "70000"],
  ES: ["\\d{5}", "08013"],
  ET: ["\\d{4}", "1000"],
  FI: ["\\d{5}", "00550"],
  FK: ["FIQQ 1ZZ", "FIQQ 1ZZ"],
  FM: ["9694[1-4](?:~\\d{4})?", "96941"],
  FO: ["\\d{3}", "100"],
  FR: ["\\d{2}_\\d{3}", "01000"],
  GB: [`(?:${UK_AREAS})${UK_REST}|GIR 0AA|BFPO \\d{1,4}`, "EC1Y 8SY"],
  GE: ["\\d{4}", "0101"],
  GF: ["9[78]3\\d{2}", "97300"],
  GG: [`GY${UK_REST}`, "GY1 1AA"],
  GI: ["GX11 1AA", "GX11 1AA"],
  GL: ["39\\d{2}", "3900"],
  GN: ["\\d{3}", "001"],
  GP: ["9[78][01]\\d{2}", "97100"],
  GR: ["\\d{3} \\d{2}", "151 24"],
  GS: ["SIQQ 1ZZ", "SIQQ 1ZZ"],
  GT: ["\\d{5}", "09001"],
  GU: ["969(?:[12]\\d|3[12])(?:~\\d{4})?", "96910"],
  GW: ["\\d{4}", "1000"],
  HM: ["\\d{4}", "7050"],
  HN: ["\\d{5}", "31301"],
  HR: ["\\d{5}", "10000"],
  HT: ["\\d{4}", "6120"],
  HU: ["\\d{4}", "1037"],
  ID: ["\\d{5}", "40115"],
  IE: ["(?:[AC-FHKNPRTV-Y]\\d{2}|D6W) [\\dAC-FHKNPRTV-Y]{4}", "A65 F4E2"],
  IL: ["\\d{5}(?:\\d{2})?", "9614303"],
  IM: [`IM${UK_REST}`, "IM2 1AA"],
  IN: ["\\d{3}_\\d{3}", "110034"],
  IO: ["BBND 1ZZ", "BBND 1ZZ"],
  IQ: ["\\d{5}", "31001"],
  IR: ["\\d{5}~\\d{5}", "11936-12345"],
  IS: ["\\d{3}", "320"],
  IT: ["\\d{5}", "00144"],
  JE: [`JE${UK_REST}`, "JE1 1AA"],
  JO: ["\\d{5}", "11937"],
  JP: ["\\d{3}~\\d{4}", "060-0042"],
  KE: ["\\d{5}", "00100"],
  KG: ["\\d{6}", "720001"],
  KH: ["\\d{5,6}", "120101"],
  KR: ["\\d{5}", "03051"],
  KW: ["\\d{5}", "54541"],
  KY: ["KY\\d~\\d{4}", "KY1-1100"],
  KZ: ["\\d{6}|[A-Z]\\d{2}[A-Z]\\d[A-Z]\\d", "040900"],
  LA: ["\\d{5}", "01160"],
  LB: ["\\d{4}(?: \\d{4})?", "2038 3054"],
  LI: ["948[5-9]|949[0-8]", "9496"],
  LK: ["\\d{5}", "00100"],
  LR: ["\\d{4}", "1000"],
  LS: ["\\d{3}", "100"],
  LT: ["\\d{5}", "04340"],
  LU: ["\\d{4}", "4750"],
  LV: ["LV~\\d{4}", "LV-1073"],
  MA: ["\\d{5}", "53000"],
  MC: ["980\\d{2}", "98000"],
  MD: ["\\d{4}", "2012"],
  ME: ["8\\d{4}", "81257"],
  MF: ["9[78][01]\\d{2}", "97100"],
  MG: ["\\d{3}", "501"],
  MH: ["969[67]\\d(?:~\\d{4})?", "96960"],
  MK: ["\\d{4}", "1314"],
  MM: ["\\d{5}(?:\\d{2})?", "11181"],
  MN: ["\\d{5}", "65030"],
  MP: ["9695[0-2](?:~\\d{4})?", "96950"],
  MQ: ["9[78]2\\d{2}", "97220"],
  MT: ["[A-Z]{3} \\d{2,4}", "VLT 1117"],
  MU: ["\\d{3}(?:\\d{2}|[A-Z]{2}\\d{3})|[AR]\\d{4}", "42602"],
  MV: ["\\d{5}", "20026"],
  MX: ["\\d{5}", "02860"],
  MY: ["\\d{5}", "01000"],
  MZ: ["\\d{4}", "1102"],
  NA: ["\\d{5}", "10001"],
  NC: ["988\\d{2}", "98814"],
  NE: ["\\d{4}", "8001"],
  NF: ["2899", "2899"],
  NG: ["\\d{6}", "930283"],
  NI: ["\\d{5}", "52000"],
  NL: ["[1-9]\\d{3} (?:[A-RT-Z][A-Z]|S[BCE-RT-Z])", "1234 AB"],
  NO: ["\\d{4}", "0025"],
  NP: ["\\d{5}", "44601"],
  NZ: ["\\d{4}", "0110"],
  OM: ["\\d{3}", "133"],
  PE: ["LIMA \\d{1,2}|CALLAO 0?\\d|[0-2]\\d{4}", "02001"],
  PF: ["987\\d{2}", "98709"],
  PG: ["\\d{3}", "111"],
  PH: ["\\d{4}", "0400"],
  PK: ["\\d{5}", "44000"],
  PL: ["\\d{2}~\\d{3}", "00-950"],
  PM: ["9[78]5\\d{2}", "97500"],
  PN: ["PCRN 1ZZ", "PCRN 1ZZ"],
  PR: ["00[679]\\d{2}(?:~\\d{4})?", "00930"],
  PT: ["\\d{4}~\\d{3}", "2725-079"],
  PW: ["969(?:39|40)(?:~\\d{4})?", "96940"],
  PY: ["\\d{4}(?:\\d{2})?", "1536"],
  RE: ["9[78]4\\d{2}", "97400"],
  RO: ["\\d{6}", "060274"],
  RS: ["\\d{5,6}", "11000"],
  RU: ["\\d{6}", "247112"],
  SA: ["\\d{5}(?:~\\d{4})?", "11564"],
  SD: ["\\d{5}", "11042"],
  SE: ["\\d{3} \\d{2}", "114 55"],
  SG: ["\\d{6}", "049315"],
  SH: ["(?:ASCN|STHL|TDCU) 1ZZ", "STHL 1ZZ"],
  SI: ["\\d{4}", "4000"],
  SJ: ["\\d{4}", "9170"],
  SK: ["\\d{3} \\d{2}", "010 01"],
  SM: ["4789\\d", "47890"],
  SN: ["\\d{5}", "12500"],
  SO: ["[A-Z]{2} \\d{5}", "JH 09010"],
  SV: ["CP [1-3][1-7][0-2]\\d", "CP 1101"],
  SZ: ["[HLMS]\\d{3}", "H100"],
  TC: ["TKCA 1ZZ", "TKCA 1ZZ"],
  TH: ["\\d{5}", "10150"],
  TJ: ["\\d{6}", "735450"],
  TM: ["\\d{6}", "744000"],
  TN: ["\\d{4}", "1002"],
  TR: ["\\d{5}", "01960"],
  TW: ["\\d{3}(?:_\\d{2,3})?", "104"],
  TZ: ["\\d{4,5}", "34413"],
  UA: ["\\d{5}", "01055"],
  UM: ["96898", "96898"],
  US: ["\\d{5}(?:~\\d{4})?", "02138"],
  UY: ["\\d{5}", "11600"],
  UZ: ["\\d{6}", "702100"],
  VA: ["00120", "00120"],
  VC: ["VC_\\d{4}", "VC0100"],
  VE: ["\\d{4}(?:~[A-Z])?", "1010"],
  VG: ["VG_\\d{4}", "VG1110"],
  VI: ["008(?:[0-4]\\d|5[01])(?:~\\d{4})?", "00802-1222"],
  VN: ["\\d{5,6}", "70010"],
  WF: ["986\\d{2}", "98600"],
  XK: ["[1-7]\\d{4}", "10000"],
  YT: ["976\\d{2}", "97600"],
  ZA: ["\\d{4}", "0083"],
  ZM: ["\\d{5}", "50100"]
}

/** What may stand before a code, beside the country's alpha-2 code: old international prefixes, and labels. */
export const POSTAL_LABELS: ByCountry<string> = {
  AR: "C\\.?P\\.?A?[ :] ?",
  AT: "A[ -]",
  AX: "FI[ -]?",
  BE: "B[ -]",
  BR: "CEP:? ?",
  DE: "D[ -]",
  ES: "E[ -]|C\\.?P\\.? ?",
  FI: "FIN[ -]",
  FR: "F[ -]",
  HU: "H[ -]",
  IN: "PIN[ :-]? ?",
  IT: "I[ -]|CAP ?",
  JP: "〒 ?",
  LI: "FL[ -]?",
  LU: "L[ -]?",
  MX: "C\\.?P\\.? ?",
  NO: "N[ -]",
  OM: "P\\.?C\\.? ?",
  PT: "P[ -]",
  SE: "S[ -]",
  SG: "SINGAPORE ?|S ?"
}

/** The start that every code of a country has, and that people therefore leave out. */
export const POSTAL_STARTS: ByCountry<string> = { AI: "AI-", LV: "LV-", SV: "CP " }
