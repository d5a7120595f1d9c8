/** What is known about a model's fields and rules before any input is read. */
import type * as Schema from "effect/Schema"
import type * as SchemaAST from "effect/SchemaAST"
import type { Rejection } from "../Rejection.js"
import type { FieldReader, Outcome } from "./Outcome.js"
import type { Rule } from "./Rule.js"

/** A field with its wrappers taken off. */
export interface FieldSpec {
  readonly schema: Schema.Top
  /** Whether `optional` wraps it. */
  readonly optional: boolean
  /** The decoded default, or `ABSENT`. */
  readonly fallback: unknown
  readonly countryKey: string | undefined
  /** Works out the value from other fields when none is given; `undefined` leaves it `Required`. */
  readonly derivation?:
    | { readonly needs: ReadonlyArray<string>; readonly derive: (fields: never) => unknown }
    | undefined
}

export interface PlannedField extends FieldSpec {
  readonly key: string
  /** The first step. */
  readonly read: FieldReader
}

/** A field with one possible value, by which a union tells its members apart. */
export interface Tag {
  readonly key: string
  readonly literal: SchemaAST.LiteralValue | symbol
}

/** Replaces the outcomes of fields that depend on others. Running it twice changes nothing more. */
export type Step = (outcomes: Array<Outcome>) => void

export interface RecordPlan {
  readonly name: string
  readonly fields: ReadonlyArray<PlannedField>
  readonly steps: ReadonlyArray<Step>
  readonly rules: ReadonlyArray<Rule>
  /** The tags of the input. */
  readonly tags: ReadonlyArray<Tag>
  /** Takes the first step's outcomes in field order, and may overwrite them. Gives the frozen record. */
  readonly finish: (outcomes: Array<Outcome>) => object | Rejection
  /** The end of `finish`, for a record whose fields have all decoded. */
  readonly applyRules: (record: object) => object | Rejection
}

/** For input that is no object, such as a row's cells. */
export interface FieldSources {
  /** Each field's first step, from the whole input. */
  readonly readers: ReadonlyArray<(input: never) => unknown>
  /** A list that is to be given each field's last outcome. */
  readonly outcomes: Array<unknown> | undefined
  /** Gives `ABSENT` in place of a valid record. It is only for a model without rules. */
  readonly skipsRecord: boolean
}
