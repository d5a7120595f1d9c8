/** What text looks like when it was read in the wrong encoding: `£ódŸ` for `Łódź`, `Ìîñêâà` for `Москва`. */

/** Each pattern, and how much one match counts. Real text has some of them now and then, so none is proof. */
const SIGNS: ReadonlyArray<readonly [RegExp, number]> = [
  // Controls, private characters, the pieces of drawn boxes, and accents that stand alone.
  [/[\x80-\x9F\p{Co}\u2500-\u259F\uFFFD¤¦¨¯¸ˆ˜ˇ˘˙˛˝]|(?<![\p{L}\p{M}])\p{M}/gu, 2],
  // A symbol inside a word, or at the side of a letter that is not ASCII.
  [/(?<=\p{L})(?![\0-\x7F´\u3000-\uFFFF])[\p{S}\p{No}¡¿§¶«»‚„†‡‰‹›](?=\p{L})/gu, 2],
  [/(?![\0-\x7F\u3000-\uFFFF])[\p{S}\p{No}§¶†‡‰](?:(?![\0-\x7F])(?=\p{L})|(?<=(?![\0-\x7F])\p{L}.))/gu, 1],
  [/[£¥©®±¬¹³¼½¾](?=\p{Ll}{3})|(?<=\p{L}{3})[±¹³¼½¾¿¶¥]/gu, 1],
  // A capital after a small letter, and a small letter before capitals.
  [/\p{Ll}(?![A-Z])(?=\p{Lu})|(?![a-zßµ])\p{Ll}(?=[A-Z])|(?<=\p{Lu}{2})(?![a-zß])\p{Ll}/gu, 1.5],
  // Two scripts in one word.
  [/\p{sc=Latin}(?=[\u0370-\u0E7F])|[\u0370-\u0E7F](?=\p{sc=Latin})/gu, 1.5],
  [/[A-Za-z](?=[\u3000-\uFFEF])|[\u3000-\uFFEF](?=[A-Za-z])/g, 1],
  // Latin words have plain letters between their accented ones.
  [/(?<=[À-ž]{2})[À-ž]/g, 0.7],
  [/(?<!\p{L})[À-ž]{2,}(?!\p{L})/gu, 1],
  // Western letters in places where only the Central European, Baltic or Turkish letter of the same byte stands.
  [
    /è(?=[aeiouáíšž])|(?<=[aeošž])è|(?<=\p{L})[ìù](?=\p{L})|ø[áéíì]|iæ(?!\p{L})|ñ(?=[b-df-hj-np-tv-z])|[šž][âçîû]|[âçîû][šž]/giu,
    1
  ],
  // Letters that only end a word, in Greek, Hebrew and Arabic, and letters that never start one, in Russian.
  [/[ςךםןףץة](?=\p{L})|(?<!\p{L})[ъыь]/gu, 1.5],
  // Letters that are rare, even in the languages that have them.
  [/(?<=[A-Za-z])[Þþ]|(?<=[üçý])ð|[ÝýÿŸƒ\u0402-\u040F\u0452-\u0455\u0459-\u045F\uFF61-\uFF9F]/g, 0.3]
]

export const oddness = (text: string): number =>
  SIGNS.reduce((sum, [pattern, weight]) => sum + weight * (text.match(pattern)?.length ?? 0), 0)
