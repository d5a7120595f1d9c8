/**
 * The layouts of passport numbers, in the notation of `documentNumber.ts`. Each entry takes in what these sources give:
 * Microsoft Purview's sensitive information types (August 2022), validator.js 13.15.35 and Microsoft Presidio (July
 * 2026). Which letters a series uses is left open, since new series come without notice.
 *
 * A comment names what rests on general knowledge instead. To add a series, add its layout here and a sample to the test.
 * The tests check that each layout accepts whatever validator.js accepts, so updating that package reveals new series.
 */
import type { Layouts } from "./documentNumber.js"

export const PASSPORT_LAYOUTS: Layouts = {
  AT: "1-2a 7n", // two letters
  AU: "1-2a 7n",
  BE: "2a 6-7n", // seven digits
  BG: "9n",
  BR: "2a 6n",
  CA: "2a 6n|1a 6n 2a",
  CH: "1a 7c", // letters after the first
  CN: "1a 1c 7n",
  CY: "1a 6-8n",
  CZ: "8-9n", // nine digits
  DE: "9c|9c 1n",
  DK: "9n",
  EE: "1-2a 7n",
  ES: "2-3c 6n",
  FI: "2a 7n",
  FR: "2n 2a 5n",
  GB: "2c 7n",
  GR: "2a 7n",
  HR: "9n",
  HU: "2a 6-7n",
  IE: "2c 7n",
  IN: "1a 7n|2a 6n", // two letters
  IT: "2c 7n",
  JP: "2a 7n",
  KR: "1a 8n|1a 3n 1a 4n",
  LT: "8c",
  LU: "8c",
  LV: "2c 7n",
  MT: "7n|2a 6n", // two letters
  MX: "1a 7-9n|10-11n", // nine digits after the letter
  NL: "9c",
  NO: "7-9c", // all of it
  NZ: "1-2a 6-7n", // seven digits
  PL: "2a 7n",
  PT: "1-2a 6n",
  RO: "8-9n",
  RU: "9-10n",
  SE: "8n|9c",
  SG: "1a 7n 1a", // all of it
  SI: "2a 7n",
  SK: "1c 7n|2a 6-7n",
  TW: "9n",
  UA: "2c 6n|9n",
  US: "9n|1a 8n",
  ZA: "1a 8n"
}
