/**
 * Checks files against specs in JSON, which follow Frictionless Table Schema and Data Package.
 *
 * @module effect-primitives/table-schema
 */
export { type DataPackage, loadPackage, type Resource } from "./dataPackage.js"
export { decode, type DecodeOptions, type Table } from "./decode.js"
export type { Constraints, FieldDescriptor, TableDescriptor } from "./descriptor.js"
export { infer, type Inference, type InferOptions } from "./infer/inferTable.js"
export { type ForeignKey, load, type LoadOptions, type Row, type Spec } from "./Spec.js"
export { SpecError } from "./SpecError.js"
