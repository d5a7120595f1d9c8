/** Finds the types inside any Schema that read numbers or dates from text, and tells them how the file spells those. */
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"
import * as Predicate from "effect/Predicate"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { copyNode, encodedEnd, mapChildren, unionMembers } from "../../schema/ast.js"
import { once } from "../../schema/once.js"
import { isBlank } from "../../schema/pastedText.js"
import { interpretedReader } from "../../schema/reader.js"
import { reject, Rejection, rejectMissing } from "../../schema/Rejection.js"
import { toEffect } from "../../schema/schemaIssue.js"
import { traitOf, type Traits } from "../../schema/Traits.js"
import { type TypeInfo, typeOfStep } from "../../schema/TypeInfo.js"
import type { Spelling } from "../api/Options.js"
import { DATE_STEP, DECIMAL_STEP, effectStepOf, textCodecOf } from "./effectTypes.js"
import { markEvidence } from "../cells/spelling.js"
import { tryStep } from "./wrappers.js"

/** How input gets from a cell to a node. */
interface DecodePath {
  /** No step has run yet. */
  readonly isFirst: boolean
  /** Every step so far has left numbers and dates as the file spells them. Finding out runs the steps, so it waits. */
  readonly isVerbatim: () => boolean
  /** The node reads a part of a cell of JSON, about which its column proves nothing. */
  readonly isInJson: boolean
}

const FROM_CELL: DecodePath = { isFirst: true, isVerbatim: () => true, isInJson: false }
const FROM_UNKNOWN: DecodePath = { ...FROM_CELL, isFirst: false, isVerbatim: () => false }

const SAMPLE = "1.500 1,500 1.234,5 1,234.5 03/04/2021"

const isContainer = ({ _tag }: SchemaAST.AST): boolean => _tag === "Arrays" || _tag === "Objects"

const linksOf = (ast: SchemaAST.AST): ReadonlyArray<SchemaAST.Link> =>
  unionMembers(ast).flatMap((member) => (member.encoding ?? []).flatMap((link) => [link, ...linksOf(link.to)]))

/** Every `fromJsonString` starts from one node, whose annotations its copies share. */
const JSON_TEXT = encodedEnd(Schema.fromJsonString(Schema.Unknown).ast).annotations

const pathAfter = (path: DecodePath, link: SchemaAST.Link): DecodePath => {
  const takesText = !unionMembers(encodedEnd(link.to)).some(isContainer)
  const parsesJson = link.to.annotations === JSON_TEXT
  const keepsText = () => [link, ...linksOf(link.to)].every((step) => tryStep(step, SAMPLE) === SAMPLE)
  return {
    isFirst: false,
    isVerbatim: once(() => takesText && path.isVerbatim() && (parsesJson || keepsText())),
    isInJson: path.isInJson || !takesText || parsesJson
  }
}

/** A step that turns text into a value. */
export interface TextParser {
  readonly reads: Traits["reads"]
  /** One of our own primitives. */
  readonly type: TypeInfo | undefined
}

const parserOf = (link: SchemaAST.Link): TextParser | undefined => {
  const type = typeOfStep(link)
  if (type?.encoded !== undefined) return { reads: traitOf(type.ast, "reads"), type }
  const step = effectStepOf(link)
  return step && { reads: step.reads, type: undefined }
}

/** The steps that a cell's own text may reach. */
export const parsersOf = (ast: SchemaAST.AST, path: DecodePath = FROM_CELL, depth = 0): Array<TextParser> => {
  const codec = path.isFirst ? textCodecOf(ast) : undefined
  const found: Array<TextParser> = []
  let next = path
  for (const link of (codec ?? ast).encoding?.toReversed() ?? []) {
    const parser = parserOf(link)
    found.push(...parsersOf(link.to, next, depth), ...(parser === undefined || next.isInJson ? [] : [parser]))
    next = pathAfter(next, link)
  }
  if (ast._tag === "Suspend") return depth < 8 ? parsersOf(ast.thunk(), next, depth + 1) : found
  // A list after a step, such as `split`, has parts of the cell's text.
  const parts =
    ast._tag === "Union" ? ast.types : ast._tag === "Arrays" && !next.isFirst ? [...ast.elements, ...ast.rest] : []
  return [...found, ...parts.flatMap((part) => parsersOf(part, next, depth))]
}

type Transformation = SchemaAST.Link["transformation"]

/** A step that changes text and lets all else pass. */
const onText = (change: (text: string) => unknown): Transformation =>
  new SchemaTransformation.Transformation<unknown, unknown>(
    SchemaGetter.transformEffect((input, options) =>
      typeof input === "string" ? toEffect(change(input), SchemaAST.unknown, options) : Effect.succeed(input)
    ),
    SchemaGetter.passthrough()
  )

const after = (link: SchemaAST.Link, change: (text: string) => unknown): Array<SchemaAST.Link> => [
  new SchemaAST.Link(SchemaAST.unknown, link.transformation),
  new SchemaAST.Link(link.to, onText(change))
]

/** The parts of an object, such as an amount's, are in the plain spelling whatever the file's text is in. */
const forTextOnly = (forText: Transformation, forOthers: Transformation): Transformation =>
  new SchemaTransformation.Transformation<unknown, unknown>(
    SchemaGetter.transformOptionalEffect((input, options) => {
      const { decode } = Option.exists(input, Predicate.isString) ? forText : forOthers
      return SchemaGetter.run(decode as SchemaGetter.Getter<unknown, unknown>, input, options)
    }),
    SchemaGetter.passthrough()
  )

const UNTRACED =
  'A transformation in the schema hides which decimal mark this number has; set "decimal" on its type, or set the decimal option to "." for the whole import'

const unlessDoubtful = (text: string): unknown =>
  markEvidence(text) === "either" ? reject("Ambiguous", UNTRACED, { option: "decimal" }) : text

/** A date type that has no pivot year of its own gets the import's. */
const pivoted = (link: SchemaAST.Link, { pivotYear }: Spelling): SchemaAST.Link => {
  const type = pivotYear === undefined ? undefined : parserOf(link)?.type
  if (type?.optionSpecs["pivotYear"] === undefined || type.options["pivotYear"] !== undefined) return link
  return new SchemaAST.Link(link.to, type.withOptions(type.ast, { pivotYear }).ast.encoding![0].transformation)
}

const respelled = (
  link: SchemaAST.Link,
  path: DecodePath,
  spelling: Spelling,
  overruled?: TypeInfo
): Array<SchemaAST.Link> => {
  const { reads, type } = parserOf(link) ?? {}
  const step = effectStepOf(link) ?? (reads && (reads === "date" ? DATE_STEP : DECIMAL_STEP))
  const option = reads === "date" ? "dateOrder" : "decimal"
  if (step === undefined || (type?.options[option] !== undefined && type !== overruled)) return [link]
  if (reads !== undefined && !path.isVerbatim()) {
    // The step before may or may not have respelled the number, so neither mark is safe to assume.
    const isInDoubt = reads === "decimal" && (path.isInJson ? spelling.decimal === "," : spelling.decimal !== ".")
    return isInDoubt ? after(link, unlessDoubtful) : [link]
  }
  if (path.isInJson && spelling[option] === undefined) return [link]
  if (type?.optionSpecs[option] === undefined) return after(link, (text) => step.plain(text, spelling, false))
  if (spelling[option] === undefined) return [link]
  const { transformation } = type.withOptions(type.ast, { [option]: spelling[option] }).ast.encoding![0]
  return [
    new SchemaAST.Link(link.to, path.isInJson ? forTextOnly(transformation, link.transformation) : transformation)
  ]
}

const readFromText = (ast: SchemaAST.AST, codec: SchemaAST.AST, spelling: Spelling): SchemaAST.AST => {
  const read = interpretedReader(copyNode(codec, { checks: undefined }))
  const step = effectStepOf(codec.encoding![0])
  const convert = (text: string) => {
    const plain = isBlank(text) ? rejectMissing() : (step?.plain(text, spelling, true) ?? text)
    return plain instanceof Rejection ? plain : read(plain)
  }
  return copyNode(ast, { encoding: [new SchemaAST.Link(SchemaAST.unknown, onText(convert))] })
}

const rewrite = (root: SchemaAST.AST, start: DecodePath, spelling: Spelling, overruled?: TypeInfo): Schema.Top => {
  // A recursive Schema closes its loop by meeting the same node again.
  const suspensions = new Map<SchemaAST.AST, SchemaAST.AST>()
  const visit = (ast: SchemaAST.AST, path: DecodePath): SchemaAST.AST => {
    const codec = path.isFirst ? textCodecOf(ast) : undefined
    if (codec !== undefined) return readFromText(ast, codec, spelling)
    const isRecursion = ast._tag === "Suspend" && path.isInJson
    if (isRecursion && suspensions.has(ast)) return suspensions.get(ast)!
    const links: Array<SchemaAST.Link> = []
    let next = path
    for (const link of ast.encoding?.toReversed() ?? []) {
      const to = visit(link.to, next)
      const step = pivoted(to === link.to ? link : new SchemaAST.Link(to, link.transformation), spelling)
      links.unshift(...respelled(step, next, spelling, overruled))
      next = pathAfter(next, link)
    }
    const inside = isContainer(ast) && next.isFirst ? { ...next, isInJson: true } : next
    const body = mapChildren(ast, (child) => visit(child, inside))
    const isSame = links.every((link, index) => link === ast.encoding![index])
    const result = isSame ? body : copyNode(body, { encoding: links as never })
    if (isRecursion) suspensions.set(ast, result)
    return result
  }
  return Schema.make(visit(root, start))
}

/** The Schema of a cell, whose types read the given spelling. A type's own option wins, but for `overruled`. */
export const withSpelling = (ast: SchemaAST.AST, spelling: Spelling, overruled?: TypeInfo): Schema.Top =>
  rewrite(ast, FROM_CELL, spelling, overruled)

/** The steps after a record, whose types cannot be traced to a column. They refuse a number with two readings. */
export const withoutGuesses = (ast: SchemaAST.AST, spelling: Spelling): Schema.Top =>
  rewrite(ast, FROM_UNKNOWN, spelling)
