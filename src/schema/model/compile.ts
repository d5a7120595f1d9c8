/** The only code that generates code. Keys and readers reach it as arguments, so no user's text is ever part of it. */
import * as Predicate from "effect/Predicate"
import type * as Schema from "effect/Schema"
import { ABSENT, type Reader, Rejection } from "../Rejection.js"
import { typeInfoOf } from "../TypeInfo.js"
import type { FieldSources, RecordPlan } from "./RecordPlan.js"
import { mustBeOwn, rejectOther } from "./recordReader.js"

// oxlint-disable-next-line no-new-func, typescript/no-implied-eval
const generate = (body: string): ((parts: object) => Reader<object>) => new Function("parts", body) as never

/** V8 shares what it has learnt between functions of equal text, so each reader gets a number of its own. */
let generated = 0

/**
 * The plain loop and the good case of `finish`, written out field by field. V8 can then specialise each line for its
 * own key and reader.
 */
const generateReader = (plan: RecordPlan, sources?: FieldSources): Reader<object> => {
  const each = (line: (i: number) => string, separator = "\n") => plan.fields.map((_, i) => line(i)).join(separator)
  const outcomes = `[${each((i) => `outcome${i}`, ", ")}]`
  const isAbsent = (i: number) =>
    mustBeOwn(plan.fields[i]!.key) ? `!Object.hasOwn(input, key${i})` : `given${i} === undefined && !(key${i} in input)`
  const runSteps = `const all = ${outcomes}; for (const step of steps) step(all); ${each((i) => `outcome${i} = all[${i}];`)}`
  const readObject = `if (!isObject(input)) return rejectOther(input);
    ${each((i) => `const given${i} = input[key${i}]; let outcome${i} = read${i}(${isAbsent(i)} ? ABSENT : given${i});`)}`

  return generate(`"use strict"; // ${generated++}
    const { ABSENT, isObject, plan: { applyRules, fields, finish, steps }, Rejection, rejectOther, outcomes, readers } = parts;
    ${each((i) => `const key${i} = fields[${i}].key, read${i} = readers[${i}];`)}
    // V8 sizes objects by their constructor, so the records get one allocation each.
    function Record() {}
    Record.prototype = Object.prototype;
    return (input) => {
      ${sources ? each((i) => `let outcome${i} = read${i}(input);`) : readObject}
      ${plan.steps.length > 0 ? runSteps : ""}
      ${sources?.outcomes ? each((i) => `outcomes[${i}] = outcome${i};`) : ""}
      if (${each((i) => `(typeof outcome${i} === "object" && outcome${i} instanceof Rejection) || `, "")} false) {
        return finish(${outcomes});
      }
      ${sources?.skipsRecord ? "return ABSENT;" : ""}
      const record = new Record();
      ${each((i) => `if (typeof outcome${i} !== "symbol" || outcome${i} !== ABSENT) record[key${i}] = outcome${i};`)}
      return ${plan.rules.length > 0 ? "applyRules" : ""}(Object.freeze(record));
    };`)({
    ABSENT,
    isObject: Predicate.isObject,
    plan,
    Rejection,
    rejectOther,
    readers: plan.fields.map(({ read }) => read),
    ...sources
  })
}

const mayGenerateCode = (): boolean => {
  try {
    generate("")
    return true
  } catch {
    return false
  }
}

/**
 * Returns a faster version of a model, which decodes with code that is generated for it. The values and issues are the
 * same.
 *
 * Fields that are models are compiled too. Models inside a list or a union are not, so compile those yourself. A Schema
 * that is not a model is returned unchanged.
 *
 * Nothing else in the library generates code, and field names never become part of that code. If a content security
 * policy forbids generated code, you get the original model, and the browser reports a violation of the policy.
 *
 * ```ts
 * import { compile, EmailAddress, Iban, model } from "effect-primitives"
 *
 * const Payee = compile(model("Payee", { email: EmailAddress, iban: Iban }))
 * Payee.parseUnsafe({ email: "ida@EXAMPLE.org", iban: "DE89370400440532013000" }).email // => "ida@example.org"
 * ```
 */
export const compile = <S extends Schema.Constraint>(type: S): S => {
  const info = typeInfoOf(type.ast)
  if (info?.record === undefined || info.generateReader !== undefined || !mayGenerateCode()) return type
  // A wrapper such as `Schema.brand` has members of its own, which the compiled model would not have.
  return "with" in type ? (info.toSchema(type.ast, { generateReader }) as Schema.Constraint as S) : type
}
