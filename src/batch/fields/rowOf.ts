/** Turns a Schema into the tree of fields that columns can fill. */
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { encodedEnd } from "../../schema/ast.js"
import { changedIssue } from "../../schema/details.js"
import type { Issue } from "../../schema/Issue.js"
import type { PlannedField } from "../../schema/model/RecordPlan.js"
import { isPlainObject } from "../../schema/plainObject.js"
import { addedChecks, checksReader } from "../../schema/reader.js"
import { ABSENT, Rejection, rejectAll } from "../../schema/Rejection.js"
import { toEffect } from "../../schema/schemaIssue.js"
import { isSynchronous } from "../../schema/timing.js"
import { traitOf, type Traits } from "../../schema/Traits.js"
import { type TypeInfo, typeInfoOf } from "../../schema/TypeInfo.js"
import type { Spelling } from "../api/Options.js"
import { SPELLING_OPTIONS } from "../api/optionTable.js"
import { assemble, type Composite, type ImportField } from "./ImportField.js"
import { type TextParser, parsersOf, withoutGuesses, withSpelling } from "./innerTypes.js"
import { heedingOptions } from "./ownParsers.js"
import {
  afterAll,
  andThen,
  asOutcome,
  encodedReader,
  type Finish,
  outcomeReader,
  type ReadField
} from "./FieldOutcome.js"
import { holdsSecret, isSecret } from "./secrets.js"
import { inputKindsOf } from "./InputKinds.js"
import { layersOf, type Wrapper, wrapperOf } from "./wrappers.js"

interface Parent {
  readonly prefix: string
  readonly secret: boolean
  /** The import's own options. */
  readonly spelling: Spelling
  /** The records around this one. A recursive Schema has no parts past the first repeat. */
  readonly ancestors: ReadonlyArray<SchemaAST.AST>
  readonly renames?: Wrapper["renames"]
}

/** For a recursion that makes new Schemas. */
const MAX_DEPTH = 12

const annotationIn = (layers: ReadonlyArray<SchemaAST.AST>, name: string): unknown =>
  layers
    .map((ast) => ast.context?.annotations?.[name] ?? traitOf(ast, name as keyof Traits))
    .find((found) => found !== undefined)

const annotationsOf = (
  layers: ReadonlyArray<SchemaAST.AST>,
  type: TypeInfo | undefined
): ImportField["annotations"] => {
  const found: Record<string, unknown> = {}
  for (const name of ["aliases", "reads", "usualColumns"]) found[name] = annotationIn(layers, name)
  for (const [name, { sameAs = name }] of Object.entries(SPELLING_OPTIONS)) {
    found[sameAs] ??= type?.options[name] ?? annotationIn(layers, name)
  }
  return found
}

/** A primitive judges its parts itself, so they only pass their input on. */
const partsOfPrimitive = (whole: Omit<ImportField, "parts" | "finish">): ReadonlyArray<ImportField> => {
  const info = whole.type
  const encoded = info?.encoded?.schema.ast
  if (encoded?._tag !== "Objects") return []
  const example = info!.examples.find(isPlainObject)
  const isNeeded = (key: string) => {
    const outcome = example && info!.read({ ...example, [key]: undefined })
    return (
      outcome instanceof Rejection && outcome.issues.some(({ code, path }) => code === "Required" && path[0] === key)
    )
  }
  return encoded.propertySignatures.map(({ name, type }): ImportField => {
    const key = String(name)
    const takes = inputKindsOf(type)
    const reads = takes.number ? "decimal" : takes.text ? whole.annotations.reads : undefined
    return {
      key,
      property: key,
      name: `${whole.name}.${key}`,
      type: undefined,
      primitives: [],
      takes: { ...takes, anything: takes.number },
      annotations: {
        ...whole.annotations,
        aliases: undefined,
        key: undefined,
        reads,
        usualColumns: traitOf(type, "usualColumns")
      },
      secret: whole.secret,
      required: isNeeded(key),
      read: asOutcome,
      readBlank: () => ABSENT,
      readWith: () => undefined,
      parts: [],
      finish: undefined
    }
  })
}

const OPTIONS = { decimal: "decimal", date: "dateOrder" } as const

/** The readers of a cell that is not blank. */
const readersOf = (
  ast: SchemaAST.AST,
  parsers: ReadonlyArray<TextParser>,
  { annotations, type }: Pick<ImportField, "annotations" | "type">,
  options: Spelling,
  isWrapped: boolean
): Pick<ImportField, "read" | "readWith"> => {
  const given = {
    decimal: annotations.decimal ?? options.decimal,
    dateOrder: annotations.dateOrder ?? options.dateOrder,
    pivotYear: annotations.pivotYear ?? options.pivotYear
  }
  if (type?.encoded !== undefined && typeInfoOf(ast) !== undefined) {
    const pivot = type.optionSpecs["pivotYear"] && given.pivotYear !== undefined && { pivotYear: given.pivotYear }
    const readWith: ImportField["readWith"] = (option, setting, mayEncode) => {
      if (type.optionSpecs[option] === undefined) return undefined
      const schema = type.withOptions(ast, { ...pivot, [option]: setting })
      // Only Effect can encode a wrapper, and it needs the value for that.
      return (mayEncode && !isWrapped && encodedReader(schema)) || outcomeReader(schema)
    }
    return { read: outcomeReader(pivot ? type.withOptions(ast, pivot) : Schema.make(ast)), readWith }
  }
  const readBy = (spelling: Spelling) => outcomeReader(withSpelling(ast, spelling, type), ast)
  const isSpelled = (option: string) => parsers.some(({ reads }) => reads !== undefined && OPTIONS[reads] === option)
  // Text then goes to `readWith`, and an object's parts are in the plain spelling.
  const read = readBy(isSpelled("decimal") ? { pivotYear: given.pivotYear } : given)
  const hasOwnParser = annotations.reads === undefined && inputKindsOf(ast).text
  return {
    read: hasOwnParser ? heedingOptions(read, ast, given) : read,
    readWith: (option, setting) => (isSpelled(option) ? readBy({ ...given, [option]: setting }) : undefined)
  }
}

const fieldOf = (parent: Parent, property: string, ast: SchemaAST.AST, planned?: PlannedField): ImportField => {
  const key = parent.renames?.get(property) ?? property
  const { all, readable } = layersOf(ast)
  const type = typeInfoOf(all.at(-1)!)
  const parsers = parsersOf(readable)
  const [outer, takes] = [inputKindsOf(ast), inputKindsOf(readable)]
  const readWhole = planned && (planned.optional || isSynchronous(ast)) ? planned.read : outcomeReader(Schema.make(ast))
  const canBeAbsent = planned?.optional === true || SchemaAST.isOptional(encodedEnd(ast))
  const primitives = parsers.flatMap((parser) => parser.type ?? [])
  const found = annotationsOf(all, type ?? (parsers.length === 1 ? primitives[0] : undefined))
  // A date's type refuses doubtful text by itself, so in a union with a number, the number's column is settled.
  const kinds = [...parsers.map(({ reads }) => reads), takes.number && !takes.text ? "decimal" : undefined]
  const reads = found.reads ?? (["decimal", "date"] as const).find((kind) => kinds.includes(kind))
  // The key of a layer further in is for that layer's values, which the field no longer holds.
  const identify = annotationIn(all.slice(0, all.indexOf(readable) + 1), "key") as Traits<unknown>["key"]
  const annotations = { ...found, reads, key: identify }
  const isWhollySecret = parent.secret || all.some(isSecret)
  // A field that depends on a country keeps its raw input until the record is finished.
  const isDeferred = planned?.countryKey !== undefined
  const field = {
    key,
    property,
    name: parent.prefix + key,
    type,
    primitives,
    takes,
    annotations,
    secret: isWhollySecret || holdsSecret(ast),
    required: !canBeAbsent,
    readBlank: (blank: unknown) => {
      if (outer.null && (blank === null || !canBeAbsent)) return readWhole(null)
      if (outer.undefined && !canBeAbsent) return readWhole(undefined)
      return readWhole(canBeAbsent || typeInfoOf(readable) === undefined ? ABSENT : blank)
    },
    ...(isDeferred
      ? { read: planned.read, readWith: () => undefined }
      : readersOf(readable, parsers, { annotations, type }, parent.spelling, readable !== ast))
  }
  const record = recordOf(readable, { ...parent, prefix: `${field.name}.`, secret: isWhollySecret, renames: undefined })
  return { ...field, parts: record?.parts ?? (isDeferred ? [] : partsOfPrimitive(field)), finish: record?.finish }
}

const checked = (finish: Finish, checks: ReadonlyArray<SchemaAST.Check<never>>): Finish => {
  const check = checksReader(checks) as ReadField | undefined
  return check === undefined ? finish : (outcomes) => andThen(finish(outcomes), check)
}

/** Stands for a record that its fields have made already. It takes that outcome, and fails if the record has. */
const FINISHED = SchemaAST.decodeTo(
  SchemaAST.unknown,
  SchemaAST.unknown,
  new SchemaTransformation.Transformation<unknown, unknown>(
    SchemaGetter.transformEffect((outcome, options) => toEffect(outcome, SchemaAST.unknown, options)),
    SchemaGetter.passthrough()
  )
)

const wrappedRecordOf = (
  ast: SchemaAST.AST,
  { around, inner, renames }: Wrapper,
  parent: Parent
): Composite | undefined => {
  // A secret that only shows after the first step cannot be traced to its column, so all of them are masked.
  const secret = parent.secret || isSecret(ast) || (holdsSecret(ast) && !holdsSecret(inner))
  const outerKeys = renames && [...renames].map(([from, to]) => [from, parent.renames?.get(to) ?? to] as const)
  const record = recordOf(inner, { ...parent, secret, renames: outerKeys ? new Map(outerKeys) : parent.renames })
  if (record === undefined || (around === undefined && renames === undefined)) return record
  const renamed = (issue: Issue) =>
    changedIssue(issue, { path: issue.path.map((key, at) => (at === 0 ? (renames!.get(String(key)) ?? key) : key)) })
  const next: ReadField = around
    ? outcomeReader(withoutGuesses(around(FINISHED), parent.spelling), ast)
    : (outcome) => (outcome instanceof Rejection ? rejectAll(outcome.issues.map(renamed))! : asOutcome(outcome))
  return {
    parts: record.parts,
    finish: (outcomes) => afterAll([record.finish(outcomes)], ([outcome]) => next(outcome))
  }
}

const recordOf = (ast: SchemaAST.AST, outer: Parent): Composite | undefined => {
  if (outer.ancestors.includes(ast) || outer.prefix.split(".").length > MAX_DEPTH) return undefined
  const parent = { ...outer, ancestors: [...outer.ancestors, ast] }
  const wrapper = wrapperOf(ast)
  if (wrapper !== undefined) return wrappedRecordOf(ast, wrapper, parent)
  const info = typeInfoOf(ast)
  if (info?.record !== undefined) {
    const parts = info.record.fields.map((field) => fieldOf(parent, field.key, field.schema.ast, field))
    const { generateReader, record } = info
    const checks = addedChecks(ast, info.ast)
    const areValuesRead = checks.length + record.rules.length > 0 || record.fields.some(({ derivation }) => derivation)
    return {
      parts,
      finish: checked(record.finish as Finish, checks),
      compile: generateReader && ((sources) => checked(generateReader(record, sources) as Finish, checks) as ReadField),
      onlyGathers: !areValuesRead
    }
  }
  if (ast._tag !== "Objects" || ast.encodingChecks || ast.indexSignatures.length > 0) return undefined
  const parts = ast.propertySignatures.map(({ name, type }) => fieldOf(parent, String(name), type))
  return parts.length === 0
    ? undefined
    : { parts, finish: checked((outcomes) => assemble(parts, outcomes), ast.checks ?? []) }
}

/** A schema that is no record is a mistake in the program, so this throws. */
export const rowOf = ({ ast }: Schema.Top, spelling: Spelling = {}): Composite => {
  const row = recordOf(ast, { prefix: "", secret: isSecret(ast), spelling, ancestors: [] })
  if (row === undefined)
    throw new TypeError("An import needs a model, or a struct or class with a fixed list of fields")
  return row
}
