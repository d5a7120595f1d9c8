/** A field that a column can fill, and the records that such fields make. */
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import type { Issue } from "../../schema/Issue.js"
import type { Outcome } from "../../schema/model/Outcome.js"
import type { FieldSources } from "../../schema/model/RecordPlan.js"
import { ABSENT, addIssuesAt, Rejection, rejectAll } from "../../schema/Rejection.js"
import type { Traits } from "../../schema/Traits.js"
import type { TypeInfo } from "../../schema/TypeInfo.js"
import type { FieldAnnotations } from "../api/Options.js"
import { asOutcome, type Finish, type ReadField } from "./FieldOutcome.js"
import type { InputKinds } from "./InputKinds.js"

export interface ImportField {
  /** The key in the file. */
  readonly key: string
  /** The key in the decoded record, which `encodeKeys` makes another. */
  readonly property: string
  /** The dotted path. */
  readonly name: string
  /** The primitive or model inside the wrappers, if it is one of ours. */
  readonly type: TypeInfo | undefined
  /** Our primitives that its cell may reach, as the members of a union do. */
  readonly primitives: ReadonlyArray<TypeInfo>
  readonly takes: InputKinds
  /** A type's own option, such as `dateOrder`, is here too, ahead of an annotation's. */
  readonly annotations: FieldAnnotations & Traits<unknown>
  /** It is, holds or is part of a secret. */
  readonly secret: boolean
  /** It needs a column. */
  readonly required: boolean
  /** Reads input that is not blank. */
  readonly read: ReadField
  /** Reads blank text, `null` or `undefined`. */
  readonly readBlank: ReadField
  /** `read` with an option set, if the type has it. With `mayEncode`, it may give an `Encoded` for the value. */
  readonly readWith: (option: string, setting: unknown, mayEncode?: boolean) => ReadField | undefined
  /** What dotted headers can fill: a record's fields, or the parts of a primitive's encoded form. */
  readonly parts: ReadonlyArray<ImportField>
  /** Makes a record of its fields' outcomes. A primitive has none. */
  readonly finish: Finish | undefined
}

export interface Composite {
  readonly parts: ReadonlyArray<ImportField>
  readonly finish: Finish
  /** For a compiled model: makes one function that reads the fields and finishes. */
  readonly compile?: ((sources: FieldSources) => ReadField) | undefined
  /** It is a model in which no rule, check or derived field reads a value. */
  readonly onlyGathers?: boolean
}

/** Makes the object, or gathers the issues under their keys. */
export const assemble = (parts: ReadonlyArray<ImportField>, outcomes: ReadonlyArray<Outcome>): Outcome => {
  const issues: Array<Issue> = []
  const entries: Array<[string, unknown]> = []
  outcomes.forEach((outcome, index) => {
    const key = parts[index]!.property
    if (outcome instanceof Rejection) addIssuesAt(issues, [key], outcome)
    else if (outcome !== ABSENT) entries.push([key, outcome])
  })
  return rejectAll(issues) ?? asOutcome(Object.fromEntries(entries))
}

/** The fields and all their parts, each before its own. */
export const everyField = (fields: ReadonlyArray<ImportField>): Array<ImportField> =>
  fields.flatMap((field) => [field, ...everyField(field.parts)])

/** The value inside the `Option` or `Redacted` that a wrapper has put around it. `None` gives `undefined`. */
export const unwrapped = (field: ImportField, value: unknown): unknown => {
  const isWrapped = Option.isOption(value) || (Redacted.isRedacted(value) && field.type?.is(value) !== true)
  if (!isWrapped) return value
  return unwrapped(field, Option.isOption(value) ? Option.getOrUndefined(value) : Redacted.value(value as never))
}

/** A primitive's value in its encoded form, unless a wrapper has made something else of it. */
export const encodedValue = (field: ImportField, value: unknown): unknown => {
  const inner = unwrapped(field, value)
  return field.type?.encoded !== undefined && field.type.is(inner) ? field.type.encoded.encode(inner) : inner
}
