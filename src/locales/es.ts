import type { Locale } from "../schema/Locale.js"
import { makeLocale } from "./makeLocale.js"

/** Messages in Spanish. A language model wrote them, and no native speaker has reviewed them. */
export const es: Locale = makeLocale({
  separator: ". ",
  decimalMark: ",",
  Required: "Este valor es obligatorio",
  InvalidType: "El tipo de dato no es el esperado",
  InvalidFormat: "El formato no es válido",
  InvalidLength: "La longitud no es válida",
  InvalidChecksum: "El dígito de control no coincide; compruebe si hay alguna errata",
  OutOfRange: "El valor está fuera del intervalo permitido",
  TooPrecise: "El valor tiene más precisión de la permitida",
  Unknown: "El valor no se reconoce",
  NotAllowed: "Este valor no está permitido aquí",
  Mismatch: "El valor no concuerda con los demás datos",
  Expired: "La validez ha caducado",
  Ambiguous: "El valor es ambiguo",
  DigitsLost: "El número se ha redondeado y ha perdido dígitos; guárdelo como texto",
  Duplicate: "El valor está repetido",
  Malformed: "Los datos están mal formados y no se pueden leer",
  example: "Ejemplo: {example}",
  exactLength: "La longitud debe ser {min}",
  lengthBetween: "La longitud debe estar entre {min} y {max}",
  minLength: "La longitud mínima es {min}",
  maxLength: "La longitud máxima es {max}",
  length: "La longitud actual es {length}",
  between: "Debe estar entre {min} y {max}",
  min: "El mínimo es {min}",
  max: "El máximo es {max}",
  above: "Debe ser mayor que {above}",
  below: "Debe ser menor que {below}",
  places: "Decimales permitidos: {max}",
  option: "La opción {option} determina cómo se lee",
  line: "Ya aparece en la línea {line}"
})
