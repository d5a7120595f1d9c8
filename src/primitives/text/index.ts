export { NonEmptyString } from "./NonEmptyString.js"
export { Uuid, type UuidFacts, type UuidOptions } from "./Uuid.js"
export { LanguageTag, type LanguageTagFacts } from "./LanguageTag.js"
