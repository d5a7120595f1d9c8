export * from "../library/index.js"
export { toEffect3 } from "./toEffect3.js"
