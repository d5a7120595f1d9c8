/**
 * Error messages in other languages. A language model made them, and no native speaker has reviewed them.
 *
 * @module effect-primitives/locales
 */
export { de } from "./de.js"
export { es } from "./es.js"
export { fr } from "./fr.js"
export { it } from "./it.js"
export { ja } from "./ja.js"
export { nl } from "./nl.js"
export { pt } from "./pt.js"
export { zh } from "./zh.js"
