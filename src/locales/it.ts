import type { Locale } from "../schema/Locale.js"
import { makeLocale } from "./makeLocale.js"

/** Messages in Italian. A language model wrote them, and no native speaker has reviewed them. */
export const it: Locale = makeLocale({
  separator: ". ",
  decimalMark: ",",
  Required: "Il valore è obbligatorio",
  InvalidType: "Il tipo di dato non è quello previsto",
  InvalidFormat: "Il formato non è valido",
  InvalidLength: "La lunghezza non è valida",
  InvalidChecksum: "La cifra di controllo non corrisponde; verificare che non ci siano errori di battitura",
  OutOfRange: "Il valore è fuori dall’intervallo consentito",
  TooPrecise: "Il valore è più preciso di quanto consentito",
  Unknown: "Il valore è sconosciuto",
  NotAllowed: "Questo valore non è consentito qui",
  Mismatch: "Il valore non è coerente con gli altri dati",
  Expired: "La validità è scaduta",
  Ambiguous: "Il valore è ambiguo",
  DigitsLost: "Il numero è stato arrotondato e ha perso delle cifre; salvarlo come testo",
  Duplicate: "Il valore è duplicato",
  Malformed: "I dati sono malformati e non possono essere letti",
  example: "Esempio: {example}",
  exactLength: "La lunghezza deve essere {min}",
  lengthBetween: "La lunghezza deve essere compresa tra {min} e {max}",
  minLength: "La lunghezza minima è {min}",
  maxLength: "La lunghezza massima è {max}",
  length: "La lunghezza attuale è {length}",
  between: "Deve essere compreso tra {min} e {max}",
  min: "Il minimo è {min}",
  max: "Il massimo è {max}",
  above: "Deve essere maggiore di {above}",
  below: "Deve essere minore di {below}",
  places: "Decimali consentiti: {max}",
  option: "L’opzione {option} stabilisce come leggerlo",
  line: "Compare già alla riga {line}"
})
