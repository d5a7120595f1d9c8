/** Converts between our flat issues and Effect's tree of issues, keeping the codes both ways. */
import * as Arr from "effect/Array"
import * as Effect from "effect/Effect"
import type * as SchemaAST from "effect/SchemaAST"
import * as Predicate from "effect/Predicate"
import * as SchemaIssue from "effect/SchemaIssue"
import { isNothing, isNullish, unionMembers } from "./ast.js"
import { noted, type Notes, notesOf } from "./details.js"
import type { Code, Issue } from "./Issue.js"
import { isMissing } from "./pastedText.js"
import { Rejection, REQUIRED } from "./Rejection.js"
import { valueTypeOf } from "./TypeInfo.js"

export const toSchemaIssue = (
  rejection: Rejection,
  ast: SchemaAST.AST,
  options: SchemaAST.ParseOptions
): SchemaIssue.Issue => {
  const issues = Arr.map(options.errors === "all" ? rejection.issues : Arr.of(rejection.issues[0]), (issue) => {
    const leaf = new SchemaIssue.InvalidValue({
      code: issue.code,
      message: issue.message,
      "~notes": notesOf(issue) ?? {}
    })
    return issue.path.length === 0 ? leaf : new SchemaIssue.Pointer(issue.path, leaf)
  })
  return issues.length === 1 ? issues[0] : new SchemaIssue.Composite(ast, issues)
}

/** What a rule has returned, as Effect's decoders expect it. */
export const toEffect = <A>(
  outcome: A | Rejection,
  ast: SchemaAST.AST,
  options: SchemaAST.ParseOptions
): Effect.Effect<A, SchemaIssue.Issue> =>
  outcome instanceof Rejection ? Effect.fail(toSchemaIssue(outcome, ast, options)) : Effect.succeed(outcome)

const textOf = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined)

const codeOfCheck = (check: SchemaAST.Filter<unknown>): Code => {
  const id = check.annotations?.representation?.id ?? ""
  if (/(?:Length|CodePoints|Size|Properties)$/.test(id)) return "InvalidLength"
  if (/\/is(?:Greater|Less|Between|Finite)/.test(id)) return "OutOfRange"
  return id.includes("/isUnique") ? "Duplicate" : "InvalidFormat"
}

const limitsOfCheck = (check: SchemaAST.Filter<unknown> | undefined): Notes => {
  const { id = "", payload } = check?.annotations?.representation ?? {}
  // The size of a list or a record is no count of characters.
  if (!Predicate.isObject(payload) || /(?:Size|Properties)$/.test(id)) return {}
  const limit = (...names: Array<string>) =>
    names.map((name) => payload[name]).find((found) => Predicate.isNumber(found) || Predicate.isString(found))
  const [low, high] = [
    limit("minimum", "exclusiveMinimum", "minLength", "minCodePoints"),
    limit("maximum", "exclusiveMaximum", "maxLength", "maxCodePoints")
  ]
  const excludes = (name: string) => (payload[name] ?? false) !== false
  return {
    [excludes("exclusiveMinimum") ? "above" : "min"]: low,
    [excludes("exclusiveMaximum") ? "below" : "max"]: high
  }
}

const isChoice = (ast: SchemaAST.AST): boolean =>
  ast._tag === "Literal" || ast._tag === "Enum" || (ast._tag === "Union" && ast.types.every(isChoice))

interface Cause {
  readonly code: Issue["code"]
  readonly message: string
  readonly notes?: Notes | undefined
}

const USERS: Notes = { isUsersMessage: true }

/** A message in an annotation is the user's, unless the library has put its notes beside it. */
const annotated = (code: Issue["code"], message: unknown, otherwise: string, notes: unknown = USERS): Cause =>
  typeof message === "string" ? { code, message, notes: notes as Notes } : { code, message: otherwise }

const MAX_CHOICES_LENGTH = 200

/** A list of choices may have thousands, and its message would be in every issue. */
const shortened = (choices: string): string => {
  if (choices.length <= MAX_CHOICES_LENGTH) return choices
  const cut = choices.lastIndexOf(" | ", MAX_CHOICES_LENGTH)
  return `${cut < 0 ? choices.slice(0, MAX_CHOICES_LENGTH) : choices.slice(0, cut + 3)}…`
}

const expectations = new WeakMap<SchemaAST.AST, string>()

const describeWrongType = (leaf: SchemaIssue.InvalidType | SchemaIssue.AnyOf): Cause => {
  const { annotations = {}, context } = leaf.ast
  if (SchemaIssue.hasInput(leaf) && isMissing(leaf.input)) {
    const usersMessage = annotations["~notes"] === undefined ? annotations.message : undefined
    return annotated("Required", context?.annotations?.messageMissingKey ?? usersMessage, REQUIRED)
  }
  const expected =
    expectations.get(leaf.ast) ?? shortened(SchemaIssue.defaultLeafHook(new SchemaIssue.InvalidType(leaf.ast)))
  expectations.set(leaf.ast, expected)
  return annotated(
    isChoice(leaf.ast) ? "NotAllowed" : "InvalidType",
    annotations.message,
    expected,
    annotations["~notes"]
  )
}

// Effect's formatter prints the input when the issue holds it, so messages are made from copies that hold none.
const describeLeaf = (
  leaf: SchemaIssue.Leaf | SchemaIssue.AnyOf,
  check: SchemaAST.Filter<unknown> | undefined
): Cause => {
  switch (leaf._tag) {
    case "MissingKey":
      return annotated("Required", leaf.annotations?.messageMissingKey, REQUIRED)
    case "InvalidType":
    case "AnyOf":
      return describeWrongType(leaf)
    case "InvalidValue": {
      const { annotations = {} } = leaf
      const code = textOf(annotations["code"]) ?? (check === undefined ? "InvalidFormat" : codeOfCheck(check))
      const expected = `Expected ${annotations.expected ?? check?.annotations?.expected ?? "a valid value"}`
      return { notes: limitsOfCheck(check), ...annotated(code, annotations.message, expected, annotations["~notes"]) }
    }
    case "UnexpectedKey":
      return annotated("NotAllowed", leaf.ast.annotations?.["messageUnexpectedKey"], "This field is not expected")
    case "Forbidden":
      return { code: "NotAllowed", message: SchemaIssue.defaultLeafHook(leaf) }
    case "OneOf":
      return { code: "Ambiguous", message: "Expected exactly one member to match" }
  }
}

/** For a union of models that no tag has matched, Effect blames the whole object. A form needs the tag's path. */
const blameTag = (leaf: SchemaIssue.AnyOf, path: ReadonlyArray<PropertyKey>): Issue | undefined => {
  const { input } = leaf
  if (!Predicate.isObject(input) || leaf.ast.annotations?.message !== undefined) return undefined
  const tags = unionMembers(leaf.ast)
    .filter((member) => !isNullish(member))
    .map((member) => valueTypeOf(member)?.record?.tags ?? [])
  const choicesAt = (key: string) => tags.flat().flatMap((tag) => (tag.key === key ? [tag.literal] : []))
  const key = tags[0]?.find(
    ({ key }) => choicesAt(key).length === tags.length && !choicesAt(key).includes(input[key] as never)
  )?.key
  if (key === undefined) return undefined
  if (isMissing(input[key])) return { path: [...path, key], code: "Required", message: REQUIRED }
  const choices = [...new Set(choicesAt(key))].map((tag) => (typeof tag === "string" ? `"${tag}"` : String(tag)))
  return { path: [...path, key], code: "NotAllowed", message: shortened(`Expected ${choices.join(" | ")}`) }
}

export const isAboutNothing = (issue: SchemaIssue.Issue): boolean => "ast" in issue && isNothing(issue.ast)

const flatten = (
  issue: SchemaIssue.Issue,
  path: ReadonlyArray<PropertyKey>,
  check: SchemaAST.Filter<unknown> | undefined
): Arr.NonEmptyArray<Issue> => {
  if (issue._tag === "Filter") return flatten(issue.issue, path, check ?? issue.filter)
  if (issue._tag === "Encoding") return flatten(issue.issue, path, check)
  if (issue._tag === "Pointer") return flatten(issue.issue, [...path, ...issue.path], check)
  if (issue._tag === "Composite") return Arr.flatMap(issue.issues, (part) => flatten(part, path, check))
  const members = issue._tag === "AnyOf" ? issue.issues.filter((member) => !isAboutNothing(member)) : []
  if (Arr.isArrayNonEmpty(members)) {
    // Members of a union often fail alike: a blank is `Required` for each of them.
    return Arr.dedupeAdjacentWith(
      Arr.flatMap(members, (part) => flatten(part, path, check)),
      (a, b) => a.message === b.message && a.path.map(String).join() === b.path.map(String).join()
    ) as Arr.NonEmptyArray<Issue>
  }
  const wrongTag = issue._tag === "AnyOf" ? blameTag(issue, path) : undefined
  if (wrongTag !== undefined) return [wrongTag]
  const { code, message, notes } = describeLeaf(issue, check)
  const own = check?.annotations ?? {}
  const found = noted({ path, code: textOf(own["code"]) ?? code, message: own.message ?? message }, notes)
  return [noted(found, own.message === undefined ? undefined : ((own["~notes"] as Notes | undefined) ?? USERS))]
}

export const fromSchemaIssue = (issue: SchemaIssue.Issue): Rejection => new Rejection(flatten(issue, [], undefined))
