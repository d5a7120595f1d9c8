/** Takes off, one at a time, what Effect has wrapped around a type or a record. */
import * as Exit from "effect/Exit"
import * as Option from "effect/Option"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import { childrenOf, copyNode, isNothing, isNullish, someNode } from "../../schema/ast.js"
import { optionalSpecOf } from "../../schema/model/field.js"
import { isPlainObject } from "../../schema/plainObject.js"
import { typeInfoOf, typeOfStep } from "../../schema/TypeInfo.js"

export interface Wrapper {
  /** What the wrapper hands its input to. */
  readonly inner: SchemaAST.AST
  /** The wrapper around another node. It is absent if the wrapper does nothing to a value that is there. */
  readonly around?: (inner: SchemaAST.AST) => SchemaAST.AST
  /** For `encodeKeys`: the key in the file of each of the inner record's keys. */
  readonly renames?: ReadonlyMap<string, string>
}

/** What a step makes of a sample, if it answers at once. Effect has no other way to tell what a step does. */
export const tryStep = ({ transformation }: SchemaAST.Link, sample: unknown): unknown => {
  if (transformation._tag === "Middleware") return undefined
  try {
    const answer = SchemaGetter.run(transformation.decode, Option.some(sample), {})
    return Exit.isExit(answer) && answer._tag === "Success" ? Option.getOrUndefined(answer.value as never) : undefined
  } catch {
    return undefined
  }
}

const alike = <A>(
  these: ReadonlyArray<A> = [],
  those: ReadonlyArray<A> = [],
  test: (a: A, b: A) => boolean = Object.is
) => these.length === those.length && these.every((item, index) => test(item, those[index]!))

const keysOf = (ast: SchemaAST.AST) => (ast._tag === "Objects" ? ast.propertySignatures.map(({ name }) => name) : [])

/** Whether two nodes accept the same input and leave it as it is, so that either may stand for both. */
const isSameShape = (self: SchemaAST.AST, that: SchemaAST.AST): boolean =>
  self._tag === that._tag &&
  [self, that].every((ast) => ast.encoding === undefined) &&
  ["literal", "run", "enums", "parts", "encodingChecks"].every(
    (key) => Reflect.get(self, key) === Reflect.get(that, key)
  ) &&
  alike(self.checks, that.checks) &&
  alike(keysOf(self), keysOf(that)) &&
  (self._tag === "Suspend" || alike(childrenOf(self), childrenOf(that), isSameShape))

/** `withDecodingDefault` and its kin put the encoded shape before a Schema, and a step that fills in a missing key. */
const onlyFillsIn = (link: SchemaAST.Link, rest: SchemaAST.AST): boolean => {
  if (!SchemaAST.isOptional(link.to)) return false
  const shapes = link.to._tag === "Union" && link.to.checks === undefined ? [link.to, link.to.types[0]!] : [link.to]
  const sample = {}
  return shapes.some((shape) => isSameShape(shape, SchemaAST.toEncoded(rest))) && tryStep(link, sample) === sample
}

/** `encodeKeys` puts the encoded shape with other keys before a record, and a step that renames them. */
const renamesOf = (link: SchemaAST.Link, rest: SchemaAST.AST): Wrapper["renames"] => {
  const [outer, inner] = [link.to, SchemaAST.toEncoded(rest)]
  if (outer._tag !== "Objects" || inner._tag !== "Objects" || outer.checks || outer.encoding) return undefined
  if (outer.indexSignatures.length > 0 || outer.propertySignatures.length !== inner.propertySignatures.length)
    return undefined
  const renamed = tryStep(
    link,
    Object.fromEntries(outer.propertySignatures.map((property) => [property.name, property]))
  )
  if (!isPlainObject(renamed)) return undefined
  const renames = new Map<string, string>()
  for (const { name, type } of inner.propertySignatures) {
    const source = outer.propertySignatures.find((property) => property === renamed[String(name)])
    if (source === undefined || !isSameShape(source.type, type)) return undefined
    renames.set(String(name), String(source.name))
  }
  return new Set(renames.values()).size === renames.size ? renames : undefined
}

/** Annotating a node copies its last check, but not the function that the check runs. */
const isCopyOf = (copy: SchemaAST.AST, original: SchemaAST.AST): boolean =>
  alike(copy.checks, original.checks, (a, b) => a === b || ("run" in a && "run" in b && a.run === b.run)) &&
  ["encodingChecks", "encoding", "propertySignatures"].every(
    (key) => Reflect.get(copy, key) === Reflect.get(original, key)
  )

const stepWrapper = (ast: SchemaAST.AST, links: SchemaAST.Encoding): Wrapper => {
  const first = links.at(-1)!
  const later = links.slice(0, -1)
  const own = later.length === 0 ? typeOfStep(first)?.ast.encoding : undefined
  // `optionalKey` and the like copy a type's input node only to mark it.
  if (own !== undefined && isCopyOf(first.to, own[0].to)) return { inner: copyNode(ast, { encoding: own }) }
  const rest = copyNode(ast, { encoding: later.length > 0 ? (later as never) : undefined })
  if (onlyFillsIn(first, rest)) return { inner: rest }
  const renames = someNode(rest, (node) => node.encoding !== undefined) ? renamesOf(first, rest) : undefined
  if (renames !== undefined) return { inner: rest, renames }
  const around = (to: SchemaAST.AST) =>
    copyNode(ast, { encoding: [...later, new SchemaAST.Link(to, first.transformation)] as never })
  return { inner: first.to, around }
}

export const wrapperOf = (ast: SchemaAST.AST): Wrapper | undefined => {
  if (typeInfoOf(ast) !== undefined) return undefined
  const spec = optionalSpecOf(ast)
  if (spec !== undefined) return { inner: spec.schema.ast }
  if (ast.encoding !== undefined) return stepWrapper(ast, ast.encoding)
  if (ast._tag === "Suspend") return { inner: ast.thunk() }
  if (ast._tag !== "Union") return undefined
  const [inner, ...others] = ast.types.filter((member) => (!isNullish(member) || member.encoding) && !isNothing(member))
  if (inner === undefined || others.length > 0) return undefined
  const isChecked = ast.checks !== undefined || ast.encodingChecks !== undefined
  return isChecked ? { inner, around: (member) => copyNode(ast, { types: [member] }) } : { inner }
}

/** A recursion that never reaches a record would go on for ever. */
const MAX_LAYERS = 50

export interface Layers {
  /** The node, then what is left as each wrapper comes off. */
  readonly all: ReadonlyArray<SchemaAST.AST>
  /** The innermost layer that reads a value that is there just as the whole does. */
  readonly readable: SchemaAST.AST
}

export const layersOf = (ast: SchemaAST.AST): Layers => {
  const all = [ast]
  let readable: SchemaAST.AST | undefined
  for (let wrapper = wrapperOf(ast); wrapper && all.length < MAX_LAYERS; wrapper = wrapperOf(wrapper.inner)) {
    if (wrapper.around ?? wrapper.renames) readable ??= all.at(-1)
    all.push(wrapper.inner)
  }
  return { all, readable: readable ?? all.at(-1)! }
}
