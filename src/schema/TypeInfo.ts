import type * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import type { FieldSources, RecordPlan } from "./model/RecordPlan.js"
import type { OptionSpec } from "./options.js"
import type { Reader } from "./Rejection.js"
import type { Wording } from "./wording.js"

/**
 * When a Schema can be decoded: at any time, only on the fiber whose clock it reads, or only in an Effect, because it
 * may wait or need a service.
 */
export type Timing = "anyTime" | "onFiber" | "inEffect"

/** All that can differ between two Schemas of one type, but for the user's checks and other annotations. */
export interface Variant {
  readonly options: Readonly<Record<string, unknown>>
  readonly wording: Wording
  /** For a model that `compile` has made. */
  readonly generateReader?: ((plan: RecordPlan, sources?: FieldSources) => Reader<object>) | undefined
}

/** One variant of a primitive or model, as its constructor built it. */
export interface TypeCore {
  /** The Schema before any check or annotation of the user's. */
  readonly ast: SchemaAST.AST
  readonly read: Reader
  readonly is: (value: unknown) => boolean
  readonly timing: Timing
  /** Primitives only: the shape of the encoded form, and the way to it. */
  readonly encoded?: {
    readonly schema: Schema.Top
    readonly encode: (value: unknown) => unknown
    /** `read` and then `encode`, if the type can do that without building its value. */
    readonly read?: Reader | undefined
  }
  /** Models only. */
  readonly record?: RecordPlan
}

/** What the rest of the library can learn about a Schema that is one of our types. */
export interface TypeInfo extends TypeCore, Variant {
  readonly name: string
  /** The same object for a type under all options. A name cannot serve, as a user's type may share it. */
  readonly identity: object
  readonly description: string | undefined
  /** Valid input, in the encoded form. */
  readonly examples: ReadonlyArray<unknown>
  readonly optionSpecs: Readonly<Record<string, OptionSpec<unknown>>>
  /** `with`, for an AST of this type that may carry the user's checks and annotations. */
  readonly withOptions: (ast: SchemaAST.AST, options: object) => Schema.Top
  /** Such an AST as a Schema with the type's members, perhaps in another variant. */
  readonly toSchema: (ast: SchemaAST.AST, change?: Partial<Variant>) => Schema.Top
}

// `check` and `annotate` copy a node but keep its encoding; whatever changes how it decodes replaces the encoding.
const infos = new WeakMap<SchemaAST.Encoding, TypeInfo>()

// The decoded side's guard, in turn, outlives every change to the encoding.
const infosByGuard = new WeakMap<object, TypeInfo>()

const guardsOf = (ast: SchemaAST.AST): Array<object> =>
  ast._tag === "Declaration" ? [ast.run] : (ast.checks ?? []).flatMap((check) => ("run" in check ? check.run : []))

// The decoding half of the transformation holds the rules, and outlives whatever Effect wraps around the type.
const infosByStep = new WeakMap<object, TypeInfo>()

export const registerType = (info: TypeInfo): void => {
  infos.set(info.ast.encoding!, info)
  infosByStep.set(info.ast.encoding![0].transformation.decode, info)
  infosByGuard.set(guardsOf(info.ast).at(-1)!, info)
}

/** The type whose values a node holds, however it decodes them. */
export const valueTypeOf = (ast: SchemaAST.AST): TypeInfo | undefined =>
  guardsOf(ast)
    .map((guard) => infosByGuard.get(guard))
    .find((info) => info !== undefined)

/** The type that a node is, if it also decodes as that type does. */
export const typeInfoOf = (ast: SchemaAST.AST): TypeInfo | undefined => ast.encoding && infos.get(ast.encoding)

/** The type whose rules a step of decoding runs. */
export const typeOfStep = (link: SchemaAST.Link): TypeInfo | undefined => infosByStep.get(link.transformation.decode)
