import { Schema } from "effect"
import * as Main from "effect-primitives"
import * as Geo from "effect-primitives/geo"
import * as Paths from "effect-primitives/paths"
import * as Quantities from "effect-primitives/quantities"
import { typeInfoOf } from "../../src/schema/TypeInfo.js"

export type AnyType = Main.Primitive<any, any, object>

/** Every type that the package exports, so that no new type can miss a law. */
export const exportedTypes = Object.entries({ Main, Geo, Paths, Quantities }).flatMap(([entry, exports]) =>
  Object.entries<unknown>(exports)
    .filter(([, value]) => Schema.isSchema(value) && value !== Main.ValidationError)
    .map(([name, value]) => ({ entry, name, type: value as AnyType, info: typeInfoOf((value as AnyType).ast)! }))
)
