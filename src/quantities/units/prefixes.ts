/** The SI prefixes, deca in both spellings. The mu is Greek, as Unicode normalisation makes the micro sign. */
export const PREFIXES: ReadonlyArray<readonly [symbol: string, name: string, factor: number]> = [
  ["Q", "quetta", 1e30],
  ["R", "ronna", 1e27],
  ["Y", "yotta", 1e24],
  ["Z", "zetta", 1e21],
  ["E", "exa", 1e18],
  ["P", "peta", 1e15],
  ["T", "tera", 1e12],
  ["G", "giga", 1e9],
  ["M", "mega", 1e6],
  ["k", "kilo", 1e3],
  ["h", "hecto", 1e2],
  ["da", "deca", 1e1],
  ["da", "deka", 1e1],
  ["d", "deci", 1e-1],
  ["c", "centi", 1e-2],
  ["m", "milli", 1e-3],
  ["\u03BC", "micro", 1e-6],
  ["n", "nano", 1e-9],
  ["p", "pico", 1e-12],
  ["f", "femto", 1e-15],
  ["a", "atto", 1e-18],
  ["z", "zepto", 1e-21],
  ["y", "yocto", 1e-24],
  ["r", "ronto", 1e-27],
  ["q", "quecto", 1e-30]
]

/**
 * The prefixes that people use with each unit, from general knowledge. In text, any other is more likely a slip or a
 * word: `EL` is a German tablespoon, and `ML` a millilitre in capitals.
 */
export const USUAL_PREFIXES = {
  g: "T G k h da d c m µ n p f",
  m: "k h da d c m µ n p f",
  s: "m µ n p f",
  A: "k m µ n p f",
  K: "m µ n",
  mol: "k c m µ n p f a",
  cd: "k m µ",
  rad: "m µ n",
  sr: "m µ",
  Hz: "P T G M k m µ",
  N: "G M k da c m µ n p",
  Pa: "T G M k h da d m µ n",
  J: "E P T G M k m µ n p f",
  W: "P T G M k m µ n p f",
  C: "k m µ n p f",
  V: "G M k m µ n p",
  F: "m µ n p f a",
  Ω: "T G M k m µ n",
  S: "k d m µ n p",
  Wb: "m µ n",
  T: "m µ n p f",
  H: "m µ n p",
  lm: "k m",
  lx: "k m",
  Bq: "P T G M k m µ",
  Gy: "k c m µ n",
  Sv: "c m µ n",
  kat: "m µ n p",
  L: "k h da d c m µ n p f",
  eV: "P T G M k m µ",
  Wh: "P T G M k m µ",
  Ah: "k m µ",
  B: "E P T G M k",
  bit: "E P T G M k"
} as const

/** The usual prefixes of a unit's first symbol, spelled as in `PREFIXES`. Only the units of the table have rare ones. */
export const usualPrefixesOf = (symbol: string): ReadonlyArray<string> | undefined =>
  (USUAL_PREFIXES as Readonly<Record<string, string>>)[symbol]?.normalize("NFKC").split(" ")
