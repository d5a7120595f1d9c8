/**
 * Effect derives generators from Schemas, but cannot see through our rules. This rewrites a Schema so that it can: each
 * of our types becomes a node that is made from a seed, and all else stays for Effect.
 */
import * as Effect from "effect/Effect"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { copyNode, mapChildren } from "../schema/ast.js"
import { defaultOf } from "../schema/model/fieldReader.js"
import { freezeAlong } from "../schema/model/freeze.js"
import { Deferred, type Outcome } from "../schema/model/Outcome.js"
import type { PlannedField, RecordPlan } from "../schema/model/RecordPlan.js"
import { addedChecksReader } from "../schema/reader.js"
import { ABSENT, type Reader, reject, Rejection } from "../schema/Rejection.js"
import { type TypeInfo, typeInfoOf, valueTypeOf } from "../schema/TypeInfo.js"
import { drawOf } from "./draws/index.js"
import { Random } from "./Random.js"

type Maker = (random: Random) => unknown

// Several numbers, because Effect favours the ends of a range and would often repeat a single one.
const Word = Schema.Int.check(Schema.isBetween({ minimum: 0, maximum: 2 ** 31 }))
const Seed = Schema.Tuple([Word, Word, Word, Word])

/** Enough tries for a check that one drawn value in a hundred passes. Past them, Effect discards the attempt. */
const TRIES = 500
const RECORD_TRIES = 50
const COUNTRY_TRIES = 20

const retrying = (tries: number, make: () => unknown): unknown => {
  let outcome: unknown = reject("NotAllowed", "No value was drawn")
  for (let left = tries; left > 0 && outcome instanceof Rejection; left--) outcome = make()
  return outcome
}

/** `read`, and then the checks that the user has added. */
const checked = (ast: SchemaAST.AST, info: TypeInfo, read: Reader = info.read): Reader => {
  const check = addedChecksReader(ast, info.ast)
  return (input) => {
    const value = read(input)
    return value instanceof Rejection ? value : check(value)
  }
}

const makerOf = (ast: SchemaAST.AST, tries = TRIES): Maker | undefined => {
  const info = valueTypeOf(ast)
  const draw = info && drawOf(info)
  if (info === undefined || draw === undefined) return undefined
  const read = checked(ast, info)
  return (random) => retrying(tries, () => read(draw(random)))
}

const madeFrom = <A>(source: SchemaAST.AST, make: (source: A) => unknown, like: SchemaAST.AST): SchemaAST.AST => {
  const decode = SchemaGetter.transformEffect((generated: A) => {
    const value = make(generated)
    return value instanceof Rejection ? Effect.fail(new SchemaIssue.InvalidValue()) : Effect.succeed(value)
  })
  const link = new SchemaAST.Link(
    source,
    new SchemaTransformation.Transformation(decode, SchemaGetter.forbiddenEncoding)
  )
  return new SchemaAST.Declaration(
    [],
    () => Effect.succeed,
    { toCodecArbitrary: () => link },
    undefined,
    undefined,
    like.context
  )
}

/** `finish` reads a `byCountry` field itself, so this gives input that the type accepts for the country. */
const countryInput = ({ schema }: PlannedField): ((random: Random, country: unknown) => unknown) => {
  const info = typeInfoOf(schema.ast)!
  const makers = new Map<unknown, Maker>()
  return (random, given) => {
    const country = info.optionSpecs["country"]!.read(given)
    if (!makers.has(country))
      makers.set(country, makerOf(info.withOptions(schema.ast, { country }).ast, COUNTRY_TRIES)!)
    const value = makers.get(country)!(random)
    return value instanceof Rejection ? value : new Deferred(info.encoded!.encode(value))
  }
}

/** Our own fields are drawn again until the rules hold; the others come from Effect, and so shrink. */
const generableRecord = (ast: SchemaAST.AST, info: TypeInfo, { fields, finish }: RecordPlan): SchemaAST.AST => {
  const makers = fields.map(({ schema }) => makerOf(schema.ast))
  const byCountry = fields.map((field) => (field.countryKey === undefined ? undefined : countryInput(field)))
  const others = fields.flatMap(({ key, schema }, index) =>
    makers[index] === undefined ? new SchemaAST.PropertySignature(key, generable(schema.ast)) : []
  )
  const read = checked(ast, info, (outcomes) => finish(outcomes as Array<Outcome>))

  const attempt = (random: Random, given: Record<string, unknown>): unknown => {
    const omitted = fields.map(
      ({ optional, schema }) => (optional || SchemaAST.isOptional(schema.ast)) && random.chance(0.25)
    )
    const outcomes = fields.map(({ fallback, key, schema }, index) => {
      if (omitted[index] || byCountry[index] !== undefined) return fallback
      return makers[index]?.(random) ?? (Object.hasOwn(given, key) ? freezeAlong(schema.ast, given[key]) : ABSENT)
    })
    const countryOf = ({ countryKey }: PlannedField) => outcomes[fields.findIndex(({ key }) => key === countryKey)]
    return read(
      outcomes.map((outcome, index) =>
        omitted[index] ? defaultOf(fields[index]!) : (byCountry[index]?.(random, countryOf(fields[index]!)) ?? outcome)
      )
    )
  }

  const source = new SchemaAST.Arrays(
    false,
    [Seed.ast, ...(others.length > 0 ? [new SchemaAST.Objects(others, [])] : [])],
    []
  )
  const make = ([seed, given = {}]: [ReadonlyArray<number>, Record<string, unknown>?]) => {
    const random = new Random(seed)
    return retrying(RECORD_TRIES, () => attempt(random, given))
  }
  return madeFrom(source, make, ast)
}

const generableType = (ast: SchemaAST.AST, info: TypeInfo): SchemaAST.AST => {
  const make = makerOf(ast)
  if (make !== undefined) return madeFrom(Seed.ast, (seed: ReadonlyArray<number>) => make(new Random(seed)), ast)
  if (info.record !== undefined) return generableRecord(ast, info, info.record)
  // A user's own type: Effect follows its checks where it knows how, and its examples cover the rest.
  const examples = info.examples.map((example) => Schema.Literal(example as string | number))
  return madeFrom(Schema.Union([info.encoded!.schema, ...examples]).ast, checked(ast, info), ast)
}

const decodedSide = (ast: SchemaAST.AST): SchemaAST.AST =>
  copyNode(ast, { encoding: undefined, ...("encodingChecks" in ast && { encodingChecks: undefined }) })

const rewritten = new WeakMap<SchemaAST.AST, SchemaAST.AST>()

/** A Schema of the decoded values of `ast`, for Effect's `Arbitrary`. */
export const generable = (ast: SchemaAST.AST): SchemaAST.AST => {
  // Recursive Schemas close their loop by meeting the same node again.
  if (!rewritten.has(ast)) {
    const info = valueTypeOf(ast)
    rewritten.set(ast, info === undefined ? mapChildren(decodedSide(ast), generable) : generableType(ast, info))
  }
  return rewritten.get(ast)!
}
