/**
 * The layouts of driving licence numbers, in the notation of `documentNumber.ts`. Each entry takes in what these sources
 * give: Microsoft Purview's sensitive information types (August 2022), Microsoft Presidio (July 2026) and, for the
 * states and provinces of the US and Canada, the tables of metriport/metriport (commit 4f4faf5).
 *
 * A comment names what rests on general knowledge instead. To add a series, add its layout here and a sample to the test.
 */
import type { Layouts } from "./documentNumber.js"

export const LICENSE_LAYOUTS: Layouts = {
  AT: "8n",
  AU: "4-11c",
  BE: "10n",
  BR: "9-11n", // all of it
  CA: "5-16c",
  CH: "8-12c", // all of it
  CN: "17n 1c|15n|12n", // all of it
  CZ: "2a 6n",
  DE: "11c",
  DK: "8-10n", // more than eight digits
  ES: "8n 1c|1a 7n 1a", // a foreigner's number, which starts with a letter
  FI: "10-12c", // more than ten characters
  FR: "12c|2n 2a 5n", // letters, and the nine characters of the card's own number
  GB: "1a 4c 6n 5c|1a 4c 6n 5c 2n|8n", // Northern Ireland's eight digits
  HU: "2a 6n",
  IE: "8-10c", // fewer than ten characters
  IN: "2a 8-16c", // other lengths than fifteen
  IT: "10c",
  JP: "12n",
  KR: "12n",
  MX: "6-18c", // all of it
  NL: "10n",
  NO: "11c", // all of it
  NZ: "2a 6n",
  PL: "9-14c", // other lengths than fourteen
  PT: "1-2a 5-9n",
  RU: "2n 2c 6n", // all of it
  SE: "9-12n", // other lengths than ten
  SG: "1a 6-8c", // all of it
  US: "1-19c|8a", // fewer than four characters, and New York's eight letters
  ZA: "8-13c" // all of it
}
