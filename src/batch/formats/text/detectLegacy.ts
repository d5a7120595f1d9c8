/** Picks the legacy encoding under which a sample reads most like real text. Only such a file loads this module. */
import { TextDecoder } from "@exodus/bytes/encoding-browser.js"
import chardet from "chardet"
import { oddness } from "./oddness.js"

interface LegacyEncoding {
  readonly encoding: string
  /** What chardet calls it, if not the same. It has one model for each pair of near twins. */
  readonly names?: ReadonlyArray<string>
  /** Matches each character past ASCII in the bytes, and captures it if everyday text has it. */
  readonly common?: RegExp
}

/** Where two read equally well, the earlier one wins. */
const ENCODINGS: ReadonlyArray<LegacyEncoding> = [
  { encoding: "windows-1252", names: ["iso-8859-1"] },
  { encoding: "windows-1250", names: ["iso-8859-2"] },
  { encoding: "iso-8859-2", names: ["windows-1250"] },
  { encoding: "windows-1254", names: ["iso-8859-9"] },
  { encoding: "windows-1257", common: /[\xD1\xD3\xD9\xDD\xF1\xF3\xF9\xFD]|([\x80-\xFF])/g },
  { encoding: "shift_jis", common: /([\x81-\x98].|[\xA1-\xDF])|[\x80-\xFF]./g },
  { encoding: "euc-kr", common: /([\xA1-\xA3\xB0-\xC8][\xA1-\xFE])|[\x80-\xFF]./g },
  { encoding: "gb18030", common: /([\xA1-\xA3\xB0-\xD7][\xA1-\xFE])|[\x80-\xFF]./g },
  { encoding: "euc-jp", common: /([\xA1-\xA5\xB0-\xCF].)|[\x80-\xFF]./g },
  { encoding: "big5", common: /([\xA1-\xC6].)|[\x80-\xFF]./g },
  { encoding: "windows-1251" },
  { encoding: "windows-1253", names: ["iso-8859-7"] },
  { encoding: "iso-8859-7", names: ["windows-1253"] },
  { encoding: "windows-1255", names: ["iso-8859-8"] },
  { encoding: "windows-1256" },
  { encoding: "koi8-r" },
  { encoding: "windows-874" },
  { encoding: "ibm866" },
  { encoding: "iso-8859-5" },
  { encoding: "iso-8859-6" },
  { encoding: "macintosh" }
]

const decoded = (encoding: string, bytes: Uint8Array, isWhole: boolean): string | undefined => {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: !isWhole })
  } catch {
    return undefined
  }
}

/** Each word with a byte past ASCII, once, with one character a byte. Numbers and English would blur the statistics. */
const tellingWords = (bytes: Uint8Array): string => {
  const words = Array.from(bytes, (byte) => String.fromCharCode(byte))
    .join("")
    .split(/[^@-\xFF]+/)
    .filter((word) => /[\x80-\xFF]/.test(word))
  return ` ${[...new Set(words)].join(" ")} `
}

/** The schema's names decide, if any encoding shows more of them. The weights were fitted to the sets in docs/reference/formats.md. */
export const detectLegacy = (
  bytes: Uint8Array,
  isWhole: boolean,
  countNames: (text: string) => number = () => 0
): { readonly encoding: string; readonly text: string } => {
  const written = tellingWords(bytes)
  const words = Uint8Array.from(written, (character) => character.charCodeAt(0))
  const size = words.filter((byte) => byte >= 0x80).length
  const matches = chardet.analyse(words)
  const readings = ENCODINGS.flatMap(({ common, encoding, names = [] }) => {
    const text = decoded(encoding, bytes, isWhole)
    if (text === undefined) return []
    const match = matches.find(({ name }) => [encoding, ...names].includes(name.toLowerCase()))
    const rare = common ? [...written.matchAll(common)].filter(([, isCommon]) => !isCommon).length : 0
    const faults = oddness(new TextDecoder(encoding).decode(words)) + 0.7 * rare
    // Statistics say little about a few words, and Western text is so common that a rival needs a clear lead.
    const likelihood = ((match?.confidence ?? 0) / 200) * (size / (size + 10))
    const lead = encoding === "windows-1252" ? 0.05 + 0.3 / size : 0
    const score = likelihood + lead - faults / size
    return [{ encoding, text, named: countNames(text), score }]
  })
  return readings.sort((a, b) => b.named - a.named || b.score - a.score)[0]!
}
