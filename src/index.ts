export * from "./schema/index.js"
export * from "./types.js"
