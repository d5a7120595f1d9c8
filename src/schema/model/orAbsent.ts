import * as Effect from "effect/Effect"
import { identity } from "effect/Function"
import type * as Option from "effect/Option"
import * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import * as SchemaGetter from "effect/SchemaGetter"
import type * as SchemaIssue from "effect/SchemaIssue"
import * as SchemaTransformation from "effect/SchemaTransformation"
import { documentedAs } from "../encodedSide.js"
import { isMissing } from "../pastedText.js"
import { ABSENT } from "../Rejection.js"
import { isAboutNothing } from "../schemaIssue.js"

/** Null or blank input. */
export const Blank: Schema.Top = Schema.declare((input): input is unknown => isMissing(input), {
  "~nothing": true,
  expected: "null",
  toCodecJson: () => undefined,
  toCodecStringTree: () =>
    Schema.link<unknown>()(Schema.String, {
      decode: SchemaGetter.passthrough(),
      encode: SchemaGetter.transform(() => "")
    })
}).check(documentedAs(Schema.Null))

const Nothing = Blank.pipe(
  Schema.decodeTo(
    Schema.declare((value) => value === ABSENT, { "~nothing": true }),
    { decode: SchemaGetter.succeed(ABSENT), encode: SchemaGetter.succeed(null) }
  )
)

/** That input was not blank is no reason worth reporting, so only the real member's issues are kept. */
const withoutNothing = (issue: SchemaIssue.Issue): SchemaIssue.Issue => {
  if (issue._tag === "Encoding") return withoutNothing(issue.issue)
  return issue._tag === "AnyOf" ? (issue.issues.find((member) => !isAboutNothing(member)) ?? issue) : issue
}

type Decoding = Effect.Effect<Option.Option<unknown>, SchemaIssue.Issue, unknown>

type Intercept = (decoding: Decoding, options: SchemaAST.ParseOptions) => Decoding

const through = (schema: Schema.Top, intercept: Intercept, context?: SchemaAST.Context): Schema.Top => {
  const link = new SchemaAST.Link(schema.ast, new SchemaTransformation.Middleware(intercept, identity))
  return Schema.make(new SchemaAST.Unknown(undefined, undefined, [link], context))
}

/** An optional key of type `unknown`, so that `intercept` can answer with a marker in place of a value. */
export const intercepted = (schema: Schema.Top, intercept: Intercept): Schema.Top =>
  through(schema, intercept, new SchemaAST.Context(true, false))

/** For Effect's decoders: an optional key that decodes null and blank input to `ABSENT`, and the rest by `schema`. */
export const orAbsent = (schema: Schema.Top): Schema.Top => {
  // A union skips a member whose type or tag does not fit, and its reasons with it. Behind a middleware it must try.
  const alwaysTried = through(schema, (decoding) => decoding)
  return intercepted(Schema.optionalKey(Schema.Union([Nothing, alwaysTried])), (decoding) =>
    Effect.mapErrorEager(decoding, withoutNothing)
  )
}
