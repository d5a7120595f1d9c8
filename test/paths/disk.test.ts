import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import * as NodePath from "node:path"
import * as NodeFileSystem from "@effect/platform-node-shared/NodeFileSystem"
import { Effect, FileSystem, PlatformError, Result, Schema } from "effect"
import { EmailAddress, model, optional, parseEffect } from "effect-primitives"
import {
  AbsoluteDirectoryPath,
  AbsoluteFilePath,
  AbsolutePath,
  existing,
  existingDirectory,
  existingFile,
  exists,
  isDirectory,
  isFile,
  listDirectory,
  RelativeDirectoryPath,
  workingDirectory
} from "effect-primitives/paths"
import { afterAll, describe, expect, test } from "vitest"
import { faultsOf } from "../support/expectations.js"

const folder = AbsoluteDirectoryPath.parseUnsafe(mkdtempSync(NodePath.join(tmpdir(), "paths-")))
const at = (name: string) => AbsoluteDirectoryPath.parseUnsafe(NodePath.join(folder, name))
afterAll(() => rmSync(folder, { recursive: true }))

writeFileSync(at("a.txt"), "")
mkdirSync(at("b.d"))
writeFileSync(at("b.d/inner"), "")

const run = <A, E>(effect: Effect.Effect<A, E, FileSystem.FileSystem>) =>
  Effect.runPromise(Effect.provide(effect, NodeFileSystem.layer))

const denied = FileSystem.layerNoop({
  readDirectory: () => Effect.succeed(["locked"]),
  stat: () => Effect.fail(PlatformError.systemError({ _tag: "PermissionDenied", module: "FileSystem", method: "stat" }))
})

test.each([
  ["a.txt", true, true, false],
  ["b.d", true, false, true],
  ["missing", false, false, false],
  ["a.txt/below", false, false, false]
])("what is at %s", async (name, ...expected) => {
  expect(await run(Effect.all([exists(at(name)), isFile(at(name)), isDirectory(at(name))]))).toEqual(expected)
})

test("denied access is not taken for absence", () => {
  const outcome = <A, E>(effect: Effect.Effect<A, E, FileSystem.FileSystem>) =>
    Effect.runSync(Effect.result(Effect.provide(effect, denied)))
  expect(outcome(exists(folder))).toMatchObject({ failure: { reason: { _tag: "PermissionDenied" } } })
  expect(faultsOf(outcome(parseEffect(existing(AbsolutePath))(folder)))).toEqual([":NotAllowed"])
  expect(Result.getOrThrow(outcome(listDirectory(folder)))).toMatchObject([{ _tag: "Other", name: "locked" }])
})

test("the working directory is the process's", async () => {
  expect(await run(workingDirectory)).toBe(realpathSync(process.cwd()))
})

describe("listDirectory", () => {
  test("tells files from directories, one level deep", async () => {
    expect(await run(listDirectory(folder))).toEqual([
      { _tag: "File", name: "a.txt", path: at("a.txt") },
      { _tag: "Directory", name: "b.d", path: at("b.d") }
    ])
  })

  test("gives relative paths for a relative directory", () => {
    const entries = Effect.runSync(Effect.provide(listDirectory(RelativeDirectoryPath.parseUnsafe("../up")), denied))
    expect(entries).toMatchObject([{ path: "../up/locked" }])
  })

  test("fails for a missing directory", async () => {
    expect((await run(Effect.flip(listDirectory(at("missing"))))).reason._tag).toBe("NotFound")
  })

  test.skipIf(process.platform === "win32")("follows links, and drops no name", async () => {
    symlinkSync(at("a.txt"), at("b.d/link"))
    symlinkSync(at("missing"), at("b.d/broken"))
    symlinkSync(at("b.d/loop"), at("b.d/loop"))
    for (const name of ["c:d", "e\\f"]) writeFileSync(`${at("b.d")}/${name}`, "")
    const entries = await run(listDirectory(at("b.d")))
    expect(entries.map(({ _tag, name }) => `${name} ${_tag}`)).toEqual([
      "broken Other",
      "c:d File",
      "e\\f Invalid",
      "inner File",
      "link File",
      "loop Other"
    ])
  })
})

describe("schemas that ask the disk", () => {
  const Settings = model("Settings", {
    admin: EmailAddress,
    key: existingFile(AbsoluteFilePath),
    data: optional(existingDirectory(AbsoluteDirectoryPath))
  })
  const parseSettings = (input: unknown) => run(Effect.result(parseEffect(Settings)(input)))

  test("give the normalised path", async () => {
    const input = { admin: "ida@example.org", key: `${folder}/b.d/../a.txt`, data: "" }
    expect(await parseSettings(input)).toEqual(Result.succeed({ admin: input.admin, key: at("a.txt") }))
    expect(await run(parseEffect(existing(AbsolutePath))(folder))).toBe(folder)
  })

  test("report beside the other fields", async () => {
    const faults = faultsOf(await parseSettings({ key: at("missing"), data: at("a.txt") }))
    expect(faults).toEqual(["admin:Required", "key:Unknown", "data:Mismatch"])
    expect(faultsOf(await parseSettings({ admin: "ida@example.org", key: "a.txt" }))).toEqual(["key:InvalidFormat"])
  })

  test("encode without the disk", () => {
    const gone = AbsoluteFilePath.parseUnsafe("/no/such/file")
    expect(Schema.encodeSync(existingFile(AbsoluteFilePath))(gone)).toBe(gone)
  })
})
