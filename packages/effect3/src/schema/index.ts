/** The build also writes this folder as `legacy-schema`, with its imports pointed at `@effect/schema`. */
export { toSchema } from "./toSchema.js"
export { toValidationError } from "./toValidationError.js"
