import type { Locale } from "../schema/Locale.js"
import { makeLocale } from "./makeLocale.js"

/** Messages in Brazilian Portuguese. A language model wrote them, and no native speaker has reviewed them. */
export const pt: Locale = makeLocale({
  separator: ". ",
  decimalMark: ",",
  Required: "Este valor é obrigatório",
  InvalidType: "O tipo de dado não é o esperado",
  InvalidFormat: "O formato é inválido",
  InvalidLength: "O comprimento é inválido",
  InvalidChecksum: "O dígito verificador não confere; verifique se há erros de digitação",
  OutOfRange: "O valor está fora do intervalo permitido",
  TooPrecise: "O valor tem mais precisão do que a permitida",
  Unknown: "O valor é desconhecido",
  NotAllowed: "Este valor não é permitido aqui",
  Mismatch: "O valor não corresponde aos outros dados",
  Expired: "A validade expirou",
  Ambiguous: "O valor é ambíguo",
  DigitsLost: "O número foi arredondado e perdeu dígitos; grave-o como texto",
  Duplicate: "O valor está duplicado",
  Malformed: "Os dados estão malformados e não podem ser lidos",
  example: "Exemplo: {example}",
  exactLength: "O comprimento deve ser {min}",
  lengthBetween: "O comprimento deve estar entre {min} e {max}",
  minLength: "O comprimento mínimo é {min}",
  maxLength: "O comprimento máximo é {max}",
  length: "O comprimento atual é {length}",
  between: "Deve estar entre {min} e {max}",
  min: "O mínimo é {min}",
  max: "O máximo é {max}",
  above: "Deve ser maior que {above}",
  below: "Deve ser menor que {below}",
  places: "Casas decimais permitidas: {max}",
  option: "A opção {option} determina como ele é lido",
  line: "Já aparece na linha {line}"
})
