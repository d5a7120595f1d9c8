import { pipe, Result } from "effect"
import { ValidationError } from "effect-primitives"
import { DirectoryPath, FileName, join, joinUnsafe, joinWithin, RelativePath } from "effect-primitives/paths"
import { expect, test } from "vitest"
import { faultsOf } from "../support/expectations.js"

const base = DirectoryPath.parseUnsafe
const relative = RelativePath.parseUnsafe

test.each([
  ["/srv", "a\\b", "/srv/a/b"],
  ["C:\\app", "a/b", "C:\\app\\a\\b"],
  ["build", "a\\b", "build\\a\\b"],
  ["/srv", "../../a", "/a"],
  ["a", "../../b", "../b"],
  ["a/b", "../../C:", "./C:"],
  ["/srv", "./C:/x", "/srv/C:/x"]
])("%s and %s join to %s", (left, right, expected) => {
  expect(join(base(left), relative(right))).toEqual(Result.succeed(expected))
  expect(pipe(base(left), joinUnsafe(relative(right)))).toBe(expected)
})

test("a name with a colon is no drive", () => {
  expect(joinUnsafe(base("."), FileName.with({ style: "posix" }).parseUnsafe("a:b"))).toBe("./a:b")
})

test("the result obeys its style and the limit on length", () => {
  expect(faultsOf(join(base("C:\\app"), FileName.parseUnsafe("NUL")))).toEqual([":NotAllowed"])
  expect(faultsOf(join(base("con"), relative("a\\b")))).toEqual([":NotAllowed"])
  expect(faultsOf(join(base(`/${"a".repeat(3000)}`), relative("b".repeat(3000))))).toEqual([":InvalidLength"])
  expect(() => joinUnsafe(base("C:\\app"), relative("what?"))).toThrow(ValidationError)
})

test("joinWithin takes what stays inside", () => {
  expect(joinWithin(base("/srv"), "a/../b")).toEqual(Result.succeed("/srv/b"))
  expect(joinWithin(base("/srv"), "..a")).toEqual(Result.succeed("/srv/..a"))
  expect(pipe(base("../up"), joinWithin("."))).toEqual(Result.succeed("../up"))
})

test.each<[string, unknown, string]>([
  ["/srv/up", "..", "NotAllowed"],
  ["/srv/up", "a/../../b", "NotAllowed"],
  ["/srv/up", "../up-old/a", "NotAllowed"],
  ["/srv/up", "../up/a", "NotAllowed"],
  ["/srv/up", "a\\..\\..\\b", "NotAllowed"],
  ["/", "../a", "NotAllowed"],
  ["/srv/up", "/a", "InvalidFormat"],
  ["/srv/up", "C:/a", "InvalidFormat"],
  ["/srv/up", "a\0", "InvalidFormat"],
  ["C:\\up", "\\a", "InvalidFormat"],
  ["C:\\up", "D:a", "InvalidFormat"],
  ["C:\\up", ".. /a", "InvalidFormat"],
  ["C:\\up", "a/aux.txt", "NotAllowed"],
  ["/srv/up", "", "Required"],
  ["/srv/up", undefined, "Required"],
  ["/srv/up", ["a"], "InvalidType"]
])("joinWithin(%j, %j) is %s", (left, right, code) => {
  expect(faultsOf(joinWithin(base(left), right as string))).toEqual([`:${code}`])
})
