import type { Locale } from "../schema/Locale.js"
import { makeLocale } from "./makeLocale.js"

/** Messages in French. A language model wrote them, and no native speaker has reviewed them. */
export const fr: Locale = makeLocale({
  separator: ". ",
  decimalMark: ",",
  Required: "Une valeur est requise",
  InvalidType: "Le type de donnée n’est pas celui attendu",
  InvalidFormat: "Le format n’est pas valide",
  InvalidLength: "La longueur n’est pas valide",
  InvalidChecksum: "La clé de contrôle est incorrecte\u00A0; vérifiez la saisie",
  OutOfRange: "La valeur est hors de la plage autorisée",
  TooPrecise: "La valeur est plus précise que ce qui est autorisé",
  Unknown: "La valeur est inconnue",
  NotAllowed: "Cette valeur n’est pas autorisée ici",
  Mismatch: "La valeur ne concorde pas avec les autres informations",
  Expired: "La date de validité est dépassée",
  Ambiguous: "La valeur est ambiguë",
  DigitsLost: "Le nombre a été arrondi et a perdu des chiffres\u00A0; enregistrez-le comme texte",
  Duplicate: "La valeur est en double",
  Malformed: "Les données sont mal formées et ne peuvent pas être lues",
  example: "Exemple\u00A0: {example}",
  exactLength: "La longueur doit être de {min}",
  lengthBetween: "La longueur doit être comprise entre {min} et {max}",
  minLength: "La longueur minimale est de {min}",
  maxLength: "La longueur maximale est de {max}",
  length: "La longueur actuelle est de {length}",
  between: "Elle doit être comprise entre {min} et {max}",
  min: "Le minimum est {min}",
  max: "Le maximum est {max}",
  above: "Elle doit être supérieure à {above}",
  below: "Elle doit être inférieure à {below}",
  places: "Décimales autorisées\u00A0: {max}",
  option: "L’option {option} détermine comment la lire",
  line: "Elle figure déjà à la ligne {line}"
})
