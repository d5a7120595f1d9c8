/**
 * The 89 countries of the SWIFT IBAN Registry, release 101. To update the table, add or change a country's row. The tests
 * compare the rows with `ibantools`, and list where that package departs from the registry.
 */
import type { CountryCode } from "../place/CountryCode.js"

/**
 * The account part after the check digits, in the registry's notation (n: digits, a: letters, c: either), and how a
 * message names the country.
 */
export const IBAN_LAYOUTS: { readonly [Country in CountryCode]?: readonly [bban: string, adjective: string] } = {
  AD: ["8n 12c", "An Andorran"],
  AE: ["19n", "An Emirati"],
  AL: ["8n 16c", "An Albanian"],
  AT: ["16n", "An Austrian"],
  AZ: ["4a 20c", "An Azerbaijani"],
  BA: ["16n", "A Bosnian"],
  BE: ["12n", "A Belgian"],
  BG: ["4a 6n 8c", "A Bulgarian"],
  BH: ["4a 14c", "A Bahraini"],
  BI: ["23n", "A Burundian"],
  BR: ["23n 1a 1c", "A Brazilian"],
  BY: ["4c 4n 16c", "A Belarusian"],
  CH: ["5n 12c", "A Swiss"],
  CR: ["18n", "A Costa Rican"],
  CY: ["8n 16c", "A Cypriot"],
  CZ: ["20n", "A Czech"],
  DE: ["18n", "A German"],
  DJ: ["23n", "A Djiboutian"],
  DK: ["14n", "A Danish"],
  DO: ["4c 20n", "A Dominican"],
  EE: ["16n", "An Estonian"],
  EG: ["25n", "An Egyptian"],
  ES: ["20n", "A Spanish"],
  FI: ["14n", "A Finnish"],
  FK: ["2a 12n", "A Falkland Islands"],
  FO: ["14n", "A Faroese"],
  FR: ["10n 11c 2n", "A French"],
  GB: ["4a 14n", "A British"],
  GE: ["2a 16n", "A Georgian"],
  GI: ["4a 15c", "A Gibraltar"],
  GL: ["14n", "A Greenlandic"],
  GR: ["7n 16c", "A Greek"],
  GT: ["24c", "A Guatemalan"],
  HN: ["4a 20n", "A Honduran"],
  HR: ["17n", "A Croatian"],
  HU: ["24n", "A Hungarian"],
  IE: ["4a 14n", "An Irish"],
  IL: ["19n", "An Israeli"],
  IQ: ["4a 15n", "An Iraqi"],
  IS: ["22n", "An Icelandic"],
  IT: ["1a 10n 12c", "An Italian"],
  JO: ["4a 4n 18c", "A Jordanian"],
  KW: ["4a 22c", "A Kuwaiti"],
  KZ: ["3n 13c", "A Kazakh"],
  LB: ["4n 20c", "A Lebanese"],
  LC: ["4a 24c", "A Saint Lucian"],
  LI: ["5n 12c", "A Liechtenstein"],
  LT: ["16n", "A Lithuanian"],
  LU: ["3n 13c", "A Luxembourg"],
  LV: ["4a 13c", "A Latvian"],
  LY: ["21n", "A Libyan"],
  MC: ["10n 11c 2n", "A Monegasque"],
  MD: ["20c", "A Moldovan"],
  ME: ["18n", "A Montenegrin"],
  MK: ["3n 10c 2n", "A North Macedonian"],
  MN: ["16n", "A Mongolian"],
  MR: ["23n", "A Mauritanian"],
  MT: ["4a 5n 18c", "A Maltese"],
  MU: ["4a 19n 3a", "A Mauritian"],
  NI: ["4a 20n", "A Nicaraguan"],
  NL: ["4a 10n", "A Dutch"],
  NO: ["11n", "A Norwegian"],
  OM: ["3n 16c", "An Omani"],
  PK: ["4a 16c", "A Pakistani"],
  PL: ["24n", "A Polish"],
  PS: ["4a 21c", "A Palestinian"],
  PT: ["21n", "A Portuguese"],
  QA: ["4a 21c", "A Qatari"],
  RO: ["4a 16c", "A Romanian"],
  RS: ["18n", "A Serbian"],
  RU: ["14n 15c", "A Russian"],
  SA: ["2n 18c", "A Saudi"],
  SC: ["4a 20n 3a", "A Seychellois"],
  SD: ["14n", "A Sudanese"],
  SE: ["20n", "A Swedish"],
  SI: ["15n", "A Slovenian"],
  SK: ["20n", "A Slovak"],
  SM: ["1a 10n 12c", "A Sammarinese"],
  SO: ["19n", "A Somali"],
  ST: ["21n", "A São Toméan"],
  SV: ["4a 20n", "A Salvadoran"],
  TL: ["19n", "A Timorese"],
  TN: ["20n", "A Tunisian"],
  TR: ["6n 16c", "A Turkish"],
  UA: ["6n 19c", "A Ukrainian"],
  VA: ["18n", "A Vatican"],
  VG: ["4a 16n", "A British Virgin Islands"],
  XK: ["16n", "A Kosovar"],
  YE: ["4a 4n 18c", "A Yemeni"]
}

/** Territories that the registry lists under another country's code. */
const TERRITORIES: ReadonlyArray<readonly [CountryCode, ReadonlyArray<CountryCode>]> = [
  ["FI", ["AX"]],
  ["FR", ["BL", "GF", "GP", "MF", "MQ", "NC", "PF", "PM", "RE", "TF", "WF", "YT"]],
  ["GB", ["GG", "IM", "JE"]]
]

/** The code that the IBANs of a country start with. */
export const ibanCountryOf = (country: CountryCode): CountryCode =>
  TERRITORIES.find(([, territories]) => territories.includes(country))?.[0] ?? country
