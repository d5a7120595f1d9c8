/**
 * The names of months and weekdays in English, German, French, Spanish, Italian, Portuguese and Dutch, in lower case
 * and without accents. The tests compare them with the Unicode CLDR data of the runtime.
 */

const MONTHS = [
  "january jan januar janner janvier janv enero ene gennaio gen janeiro januari",
  "february feb febr februar fevrier fevr fev febrero febbraio fevereiro februari",
  "march mar marz maerz mrz mars marzo marco maart mrt",
  "april apr avril avr abril abr aprile",
  "may mai mayo maggio mag maio mei",
  "june jun juni juin junio giugno giu junho",
  "july jul juli juillet juill juil julio luglio lug julho",
  "august aug aout agosto ago augustus",
  "september sep sept septembre septiembre setiembre settembre set setembro",
  "october oct oktober okt octobre octubre ottobre ott outubro out",
  "november nov novembre noviembre novembro",
  "december dec dezember dez decembre diciembre dic dicembre dezembro"
]

// Only English ones are read in short: `mar` is a Tuesday in three of the other languages.
const WEEKDAYS = [
  "monday mon montag lundi lunes lunedi segunda maandag",
  "tuesday tue tues dienstag mardi martes martedi terca dinsdag",
  "wednesday wed weds mittwoch mercredi miercoles mercoledi quarta woensdag",
  "thursday thu thur thurs donnerstag jeudi jueves giovedi quinta donderdag",
  "friday fri freitag vendredi viernes venerdi sexta vrijdag",
  "saturday sat samstag sonnabend samedi sabado sabato zaterdag",
  "sunday sun sonntag dimanche domingo domenica zondag"
]

const numberOfName = (rows: ReadonlyArray<string>): ((word: string) => number | undefined) => {
  let numbers: ReadonlyMap<string, number> | undefined
  return (word) =>
    (numbers ??= new Map(rows.flatMap((row, index) => row.split(" ").map((name) => [name, index + 1])))).get(word)
}

/** From 1 for January. */
export const monthNamed: (word: string) => number | undefined = /* @__PURE__ */ numberOfName(MONTHS)

/** From 1 for Monday. */
export const weekdayNamed: (word: string) => number | undefined = /* @__PURE__ */ numberOfName(WEEKDAYS)

/** Lower case, without accents. */
export const foldWords = (text: string): string =>
  (/[^ -~]/.test(text) ? text.replace(/[À-ÿ]/g, (letter) => letter.normalize("NFD").charAt(0)) : text)
    .replace(/(?<=[a-z])[\u0300-\u036F]/gi, "")
    .toLowerCase()
