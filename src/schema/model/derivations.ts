/** `extend`, `pick` and `omit`. Whatever a new model cannot keep is a mistake in the program, so these throw. */
import type * as Schema from "effect/Schema"
import * as SchemaAST from "effect/SchemaAST"
import { addedChecks } from "../reader.js"
import { traitOf } from "../Traits.js"
import type { TypeInfo } from "../TypeInfo.js"
import { specOf } from "./field.js"
import type { Fields, ModelSettings } from "./Model.js"
import type { Rule } from "./Rule.js"

/** What a model is made of, under one setting of its options. */
export interface Parts {
  readonly fields: Fields
  readonly rules: ReadonlyArray<Rule>
  readonly policy: ReadonlyArray<Rule>
}

type MakeModel = (name: string, parts: Parts, settings?: ModelSettings<Fields>) => Schema.Top

export const derivations = (info: TypeInfo, ast: SchemaAST.AST, parts: Parts, makeModel: MakeModel): object => {
  const checks = addedChecks(ast, info.ast)
  const has = (key: string) => Object.hasOwn(parts.fields, key)

  const derive: MakeModel = (...made) => {
    if (SchemaAST.flip(ast).checks !== undefined) {
      throw new TypeError(`${made[0]} cannot keep the check on the encoded side of ${info.name}; state it as a rule`)
    }
    const model = traitOf(ast, "secret") ? makeModel(...made).annotate({ secret: true }) : makeModel(...made)
    return checks.length === 0 ? model : model.check(...(checks as SchemaAST.Checks))
  }

  const narrow = (name: string, named: ReadonlyArray<string>, stays: (key: string) => boolean): Schema.Top => {
    const unknown = named.find((key) => !has(key))
    if (unknown !== undefined) {
      throw new TypeError(`${info.name} has no field "${unknown}"; it has ${Object.keys(parts.fields).join(", ")}`)
    }
    if (checks.length > 0 && !Object.keys(parts.fields).every(stays)) {
      throw new TypeError(
        `${name} cannot keep the check that was added to ${info.name}, because a check does not name its fields; state it as a rule`
      )
    }
    const kept = Object.entries(parts.fields).filter(([key]) => stays(key))
    for (const [key, field] of kept) {
      const { countryKey } = specOf(field)
      if (countryKey !== undefined && !stays(countryKey)) {
        throw new TypeError(`${name} needs the field "${countryKey}", because "${key}" depends on that country`)
      }
    }
    const isKept = (rule: Rule) => rule.needs.every(stays)
    return derive(name, {
      fields: Object.fromEntries(kept),
      rules: parts.rules.filter(isKept),
      policy: parts.policy.filter(isKept)
    })
  }

  return {
    extend: (name: string, more: Fields, settings?: ModelSettings<Fields>) => {
      const taken = Object.keys(more).find(has)
      if (taken !== undefined) throw new TypeError(`${info.name} has a field "${taken}" already; omit it first`)
      return derive(name, { ...parts, fields: { ...parts.fields, ...more } }, settings)
    },
    pick: (name: string, keys: ReadonlyArray<string>) => narrow(name, keys, (key) => keys.includes(key)),
    omit: (name: string, keys: ReadonlyArray<string>) => narrow(name, keys, (key) => !keys.includes(key))
  }
}
