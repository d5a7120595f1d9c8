import type { Locale } from "../schema/Locale.js"
import { makeLocale } from "./makeLocale.js"

/** Messages in German. A language model wrote them, and no native speaker has reviewed them. */
export const de: Locale = makeLocale({
  separator: ". ",
  decimalMark: ",",
  Required: "Eine Angabe ist erforderlich",
  InvalidType: "Die Eingabe hat den falschen Typ",
  InvalidFormat: "Das Format ist ungültig",
  InvalidLength: "Die Länge ist ungültig",
  InvalidChecksum: "Die Prüfziffer stimmt nicht; bitte prüfen Sie die Eingabe auf Tippfehler",
  OutOfRange: "Der Wert liegt außerhalb des zulässigen Bereichs",
  TooPrecise: "Der Wert ist genauer angegeben als zulässig",
  Unknown: "Der Wert ist unbekannt",
  NotAllowed: "Der Wert ist hier nicht zulässig",
  Mismatch: "Der Wert passt nicht zu den übrigen Angaben",
  Expired: "Die Gültigkeit ist abgelaufen",
  Ambiguous: "Die Eingabe ist mehrdeutig",
  DigitsLost: "Die Zahl wurde gerundet, sodass Ziffern fehlen; bitte speichern Sie sie als Text",
  Duplicate: "Der Wert kommt mehrfach vor",
  Malformed: "Die Eingabe ist fehlerhaft aufgebaut und kann nicht gelesen werden",
  example: "Beispiel: {example}",
  exactLength: "Die Länge muss {min} betragen",
  lengthBetween: "Die Länge muss zwischen {min} und {max} liegen",
  minLength: "Die Mindestlänge ist {min}",
  maxLength: "Die Höchstlänge ist {max}",
  length: "Die Eingabe hat die Länge {length}",
  between: "Zulässig sind Werte von {min} bis {max}",
  min: "Der kleinste zulässige Wert ist {min}",
  max: "Der größte zulässige Wert ist {max}",
  above: "Er muss größer als {above} sein",
  below: "Er muss kleiner als {below} sein",
  places: "Zulässige Nachkommastellen: {max}",
  option: "Die Option {option} legt die Lesart fest",
  line: "Er steht bereits in Zeile {line}"
})
