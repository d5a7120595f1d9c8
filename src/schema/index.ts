export * as Check from "./Check.js"
export type { IssueDetails } from "./details.js"
export type { Code, Issue } from "./Issue.js"
export type { Locale, Sentence } from "./Locale.js"
export { type InputOf, type Members, withMembers } from "./Members.js"
export type { Builder } from "./model/Builder.js"
export { compile } from "./model/compile.js"
export { model } from "./model/defineModel.js"
export { byCountry, type DependentField, type Field, type Optional, optional } from "./model/field.js"
export type {
  EncodedFields,
  Fields,
  FieldValues,
  MergePatch,
  Model,
  ModelBrand,
  ModelSchema,
  ModelSettings,
  Patch
} from "./model/Model.js"
export type { MakeRule, Rule, RuleIssue, RuleOutcome } from "./model/Rule.js"
export type { DecimalOptions, NoOptions } from "./options.js"
export { parse, parseEffect, parseUnsafe } from "./parse.js"
export type { Primitive, PrimitiveSchema } from "./primitive.js"
export {
  type SemanticNumber,
  semanticNumber,
  type SemanticNumberRules,
  type SemanticString,
  semanticString,
  type SemanticStringFacts,
  type SemanticStringRules
} from "./semantic.js"
export type { Traits } from "./Traits.js"
export { type ProblemDetails, ValidationError } from "./ValidationError.js"
