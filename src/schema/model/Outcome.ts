import type { ABSENT, Rejection } from "../Rejection.js"

/** A field's decoded value. It may be anything, so it is opaque here; `unknown` would swallow the other outcomes. */
export interface Decoded {
  readonly "~decoded": true
}

/** The input of a `byCountry` field, which cannot be read until its country has been. */
export class Deferred {
  declare readonly input: unknown

  constructor(input: unknown) {
    this.input = input
  }
}

/** What came of a field in the end: a value, the reasons why there is none, or nothing, where it may be left out. */
export type Settled = Decoded | Rejection | typeof ABSENT

/** What came of reading a field on its own. */
export type Outcome = Settled | Deferred

/** Reads a field's input, which is `ABSENT` for a missing key. */
export type FieldReader = (input: unknown) => Outcome
