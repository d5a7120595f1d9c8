/** The one place where a type's plain rules become a Schema. */
import * as Effect from "effect/Effect"
import { identity } from "effect/Function"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import * as SchemaTransformation from "effect/SchemaTransformation"
import type { DecimalMark } from "./numberText.js"
import { noted, type Notes } from "./details.js"
import { anyInput, documentationOf, isStructured, plainText } from "./encodedSide.js"
import { makeHandOver } from "./handOver.js"
import { makeType, type Self } from "./makeType.js"
import type { Members } from "./Members.js"
import type { DecimalOptions, NoOptions, OptionSpecs } from "./options.js"
import { isBlank, isMissing } from "./pastedText.js"
import { type Reader, reject, Rejection, rejectMissing } from "./Rejection.js"
import { toEffect } from "./schemaIssue.js"
import type { Traits } from "./Traits.js"
import type { TypeCore } from "./TypeInfo.js"
import { documentation, reworded, withKeyMessage, withMessages, type Wording } from "./wording.js"

/** Longer text is refused before any pattern runs. */
export const MAX_TEXT_LENGTH = 4096

type Unbranded<A> = A extends string ? string : A extends number ? number : A

/**
 * A form holds a price as text, or as its parts, and a form library wants the input type to be exactly its own. No
 * union fits both, so a type that reads more than text leaves its input open.
 */
// oxlint-disable-next-line typescript/no-explicit-any
type Input<Encoded> = [Encoded] extends [string] ? Encoded : any

/** The Schema part of a {@link Primitive}, without the functions that are special to one type. */
export interface PrimitiveSchema<A, Encoded, Options, Facts>
  extends
    Schema.Bottom<A, Encoded, never, never, SchemaAST.AST, Primitive<A, Encoded, Options, Facts>, Unbranded<A>>,
    Members<A, Input<Encoded>> {
  /**
   * Returns the same type with these options set. It keeps its other options, and the checks and annotations that you
   * added. An unknown option or a wrong setting throws a `TypeError`.
   */
  readonly with: (options: Options) => Primitive<A, Encoded, Options, Facts>
}

/**
 * A Schema that decodes unknown input to the canonical value `A`. `Encoded` is the form in which the value is stored,
 * `Options` is what `with` takes, and `Facts` lists the type's own functions, such as `format`.
 */
export type Primitive<A, Encoded = string, Options = NoOptions, Facts = unknown> = PrimitiveSchema<
  A,
  Encoded,
  Options,
  Facts
> &
  Facts

interface CommonDefinition<A, Options, Facts> extends Traits<A> {
  readonly name: string
  /** One sentence, for JSON Schema and the CLI. */
  readonly description: string | undefined
  readonly options?: OptionSpecs<Options>
  readonly facts?: (options: Options, self: Self<A>) => Facts
  /** The rules call `currentMillis`, so Effect's decoders must run them on the fiber. */
  readonly usesClock?: boolean
  readonly maxLength?: number | undefined
  /** Blank text is left to the rules. */
  readonly allowBlank?: boolean | undefined
}

export interface TextDefinition<A, Options, Facts> extends CommonDefinition<A, Options, Facts> {
  /** Canonical values. The contract test starts from them. */
  readonly examples: ReadonlyArray<string>
  /** A JSON Schema `format` that every canonical value satisfies. */
  readonly format?: string
  /** Normalises and checks text, then applies the options' policy. It must refuse blank text, with any code. */
  readonly reader: (options: Options) => (text: string) => string | Rejection
  /** The options under which no policy refuses a canonical value. `is` holds for what they read unchanged. */
  readonly lenient?: Options
  /** Replaces the `is` that is derived from `reader`. */
  readonly isCanonical?: (text: string) => boolean
  /** Checks that `reader` runs, for JSON Schema to show. */
  readonly documents?: ReadonlyArray<SchemaAST.Check<never>>
}

export interface ValueDefinition<A, Encoded, Options, Facts> extends CommonDefinition<A, Options, Facts> {
  /** Encoded forms. The contract test starts from them. */
  readonly examples: ReadonlyArray<Encoded>
  /** Reads input that is neither missing nor blank nor overlong text. An object that it returns must be frozen. */
  readonly reader: (options: Options) => (input: unknown) => A | Rejection
  /** The same rules, straight to the encoded form, for a type whose values take long to build. */
  readonly encodedReader?: (options: Options) => (input: unknown) => Encoded | Rejection
  readonly isCanonical: (value: unknown) => boolean
  /**
   * The shape of the encoded form, for JSON Schema, `Config` and dotted headers. It never judges input. An object's
   * shape must be the same under all options.
   */
  readonly encoded: (options: Options) => Schema.Top
  /** Leave it out for a number that encodes as itself. */
  readonly encoder?: (options: Options) => (value: A) => Encoded
  /** Writes the encoded form as text that `reader` reads back. Without it, an object is written as JSON. */
  readonly toText?: (encoded: Encoded, decimal: DecimalMark) => string
  /** For a type whose encoded form depends on its options. */
  readonly describe?: (options: Options) => { readonly description: string; readonly examples: ReadonlyArray<Encoded> }
  /** `"number"` if the values are plain numbers. */
  readonly runtimeType?: "number"
}

interface Rules {
  readonly read: Reader
  readonly readEncoded?: Reader | undefined
  readonly is: (value: unknown) => boolean
  readonly encode: (value: never) => unknown
  /** The examples as text. */
  readonly spellings: () => ReadonlyArray<string>
  readonly input: Schema.Top
  readonly encoded: Schema.Top
  readonly base: Schema.Top | undefined
}

export const rejectLongText = (maxLength: number, length: number): Rejection =>
  reject("InvalidLength", `Expected at most ${maxLength} characters; this text has ${length}`, {
    max: maxLength,
    length
  })

const toCore = (
  definition: Traits & { readonly name: string; readonly usesClock?: boolean },
  rules: Rules,
  wording: Wording
): TypeCore => {
  const { key, name, reads, secret, usesClock, usualColumns } = definition
  const { base, encoded, input, is, read } = rules
  const encode = rules.encode as (value: unknown) => unknown
  const fresh = makeHandOver()
  const decodeNow = (raw: unknown, options: SchemaAST.ParseOptions) =>
    toEffect(fresh.give(read(raw)), input.ast, options)
  const isHeld = (value: unknown): value is never => fresh.take(value) || is(value)
  const transformation = new SchemaTransformation.Transformation(
    SchemaGetter.transformEffect(
      usesClock ? (raw: unknown, options) => Effect.suspend(() => decodeNow(raw, options)) : decodeNow
    ),
    SchemaGetter.transform(encode)
  )
  const annotations = {
    expected: `a canonical ${name}`,
    reads,
    secret,
    key,
    ...(usualColumns && { usualColumns }),
    ...(key && { toEquivalence: () => (self: never, that: never) => key(self) === key(that) })
  }
  const canonical =
    base?.check(Schema.makeFilter(isHeld, annotations, true)) ??
    Schema.declare(isHeld, {
      ...annotations,
      toCodec: () => new SchemaAST.Link(input.ast, transformation)
    })
  return {
    ast: SchemaAST.decodeTo(input.ast, withKeyMessage(canonical, wording).ast, transformation),
    read,
    is,
    timing: usesClock ? "onFiber" : "anyTime",
    encoded: { schema: encoded, encode, read: rules.readEncoded }
  }
}

/** What the rules of one variant need to word their refusals. */
interface Voice {
  readonly wording: Wording
  readonly notes: Notes
  /** Notes on a rejection which type has made it, and gives it the user's message. */
  readonly refuse: (rejection: Rejection, input: unknown) => Rejection
}

const construct = <A, Encoded, Options, Facts>(
  definition: CommonDefinition<A, Options, Facts> & { readonly examples: ReadonlyArray<unknown> },
  rulesFor: (options: Options, voice: Voice) => Rules
): Primitive<A, Encoded, Options, Facts> => {
  const { description, examples, name, secret } = definition
  return makeType({
    name,
    description,
    examples,
    optionSpecs: definition.options ?? {},
    build: ({ options, wording }) => {
      // Options may rule out an example, as a country does another country's postal code.
      const findExample = () =>
        secret ? undefined : rules.spellings().find((text) => !(rules.read(text) instanceof Rejection))
      const notes: Notes = { type: name, findExample }
      const refuse = (rejection: Rejection, input: unknown) => {
        for (const issue of rejection.issues) if (issue.path.length === 0) noted(issue, notes)
        return reworded(rejection, input, wording)
      }
      const rules = rulesFor(options as Options, { wording, notes, refuse })
      return toCore(definition, rules, wording)
    },
    facts: ({ options }, self) => definition.facts?.(options as Options, self as Self<A>) as object | undefined
  }) as Primitive<A, Encoded, Options, Facts>
}

/** A type whose values are strings, and which reads strings only: a number may already have lost digits. */
export const textPrimitive = <A extends string, Options = NoOptions, Facts = unknown>(
  definition: NoInfer<TextDefinition<A, Options, Facts>>
): Primitive<A, string, Options, Facts> => {
  const { allowBlank = false, description, examples, format, maxLength = MAX_TEXT_LENGTH, name } = definition
  const notText = "Expected text"
  const readLeniently = definition.reader(definition.lenient ?? ({} as Options))
  const isCanonical = definition.isCanonical ?? ((text: string) => readLeniently(text) === text)
  const is = (value: unknown) => typeof value === "string" && value.length <= maxLength && isCanonical(value)

  const rejectInput = (input: unknown, outcome: string | Rejection | undefined): Rejection => {
    if (typeof input !== "string") return isMissing(input) ? rejectMissing() : reject("InvalidType", notText)
    // Normalising can lengthen text, and `is` must hold for every decoded value.
    if (!(outcome instanceof Rejection)) return rejectLongText(maxLength, (outcome ?? input).length)
    return !allowBlank && isBlank(input) ? rejectMissing() : outcome
  }

  return construct(definition, (options, { notes, refuse, wording }) => {
    const readText = definition.reader(options)
    const read: Reader = (input) => {
      const outcome = typeof input === "string" && input.length <= maxLength ? readText(input) : undefined
      return typeof outcome === "string" && outcome.length <= maxLength
        ? outcome
        : refuse(rejectInput(input, outcome), input)
    }
    const input = (definition.documents ?? [])
      .flatMap(documentationOf)
      .reduce(
        (text, check) => text.check(check),
        withMessages(Schema.String.annotate({ format }), wording, notText, notes)
      )
      .annotate(documentation({ title: name, description, examples }, wording))
    return { read, is, encode: identity, spellings: () => examples, input, encoded: input, base: Schema.String }
  })
}

/** A type whose values are numbers or objects, and which reads more than one kind of input. */
export const valuePrimitive = <A, Encoded, Options = NoOptions, Facts = unknown>(
  definition: NoInfer<ValueDefinition<A, Encoded, Options, Facts>>
): Primitive<A, Encoded, Options, Facts> => {
  const { maxLength = MAX_TEXT_LENGTH, name } = definition
  // OpenAPI makes a component of each node that has a name, so variants that look alike share theirs.
  const namedInputs = new Map<string, Schema.Top>()
  return construct(definition, (options, { refuse, wording }) => {
    const guarded =
      (readValue: Reader): Reader =>
      (input) => {
        if (typeof input === "string" && input.length > maxLength) {
          return refuse(rejectLongText(maxLength, input.length), input)
        }
        const outcome = isMissing(input) ? rejectMissing() : readValue(input)
        return outcome instanceof Rejection ? refuse(outcome, input) : outcome
      }
    const encoded = definition.encoded(options)
    const { decimal = "." } = options as DecimalOptions
    const toText = (value: Encoded) => (definition.toText ?? plainText)(value, decimal)
    const { description, examples } = definition.describe?.(options) ?? definition
    const identifier = isStructured(encoded) ? name : undefined
    const documented = documentation({ title: name, identifier, description, examples }, wording)
    const look = JSON.stringify([decimal, identifier && documented])
    const input = namedInputs.get(look) ?? anyInput(encoded, toText).annotate(documented)
    if (identifier !== undefined) namedInputs.set(look, input)
    return {
      read: guarded(definition.reader(options)),
      readEncoded: definition.encodedReader && guarded(definition.encodedReader(options)),
      is: definition.isCanonical,
      encode: definition.encoder?.(options) ?? identity,
      spellings: () => examples.map(toText),
      input,
      encoded,
      base: definition.runtimeType === "number" ? Schema.Finite : undefined
    }
  })
}
