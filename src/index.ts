/**
 * Checked types for everyday values, with `model` for records and the tools to make your own types.
 *
 * @module effect-primitives
 */
export * from "./schema/index.js"
export * from "./types.js"
