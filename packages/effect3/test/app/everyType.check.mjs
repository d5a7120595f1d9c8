import assert from "node:assert/strict"
import { test } from "node:test"
import { Schema } from "effect"
import * as Effect from "effect/Effect"
import { optional } from "effect-primitives-effect3"
import { toSchema } from "effect-primitives-effect3/schema"
import { exportedTypes } from "./exportedTypes.mjs"
import { equivalenceOf, faultsOf, judgeOf } from "./support.mjs"

for (const { name, type } of exportedTypes) {
  await test(name, () => {
    const { examples } = type["~standard"].jsonSchema.input({ target: "draft-07" })
    assert.notEqual(examples.length, 0)

    const schema = toSchema(type)
    const Holder = Schema.Struct({
      list: Schema.Array(schema),
      theirs: Schema.optional(schema),
      ours: toSchema(optional(type)),
      either: Schema.Union(Schema.Boolean, toSchema(type.with({})))
    })
    const judge = judgeOf(Holder)

    for (const example of examples) {
      const value = Schema.decodeUnknownSync(schema)(example)
      assert.ok(type.is(value) && Schema.is(schema)(value))
      assert.ok(equivalenceOf(schema)(value, type.parseUnsafe(example)))
      assert.deepEqual(Schema.encodeSync(schema)(value), example)

      const input = { list: [example], theirs: example, ours: example, either: example }
      const held = Effect.runSync(Schema.decodeUnknown(Holder)(input))
      assert.deepEqual(Effect.runSync(Schema.encode(Holder)(held)), input)
      assert.deepEqual(judge(input), [true, true])
      assert.deepEqual(judge({ ...input, list: [true] }), [false, false])
    }

    assert.equal(Schema.is(schema)(true), false)
    assert.throws(() => Schema.encodeSync(schema)(true), { name: /ParseError/ })
    assert.deepEqual(faultsOf(Holder, { list: [" ", null], ours: " ", either: true }), [
      "list.0:Required",
      "list.1:Required"
    ])
  })
}
