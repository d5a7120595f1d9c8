import { Option, pipe, Result, Schema } from "effect"
import {
  AbsoluteDirectoryPath,
  AbsoluteFilePath,
  AbsolutePath,
  DirectoryPath,
  FileExtension,
  FileName,
  FilePath,
  RelativeDirectoryPath,
  RelativeFilePath,
  RelativePath
} from "effect-primitives/paths"
import { describe, expect, test } from "vitest"
import { accepts, errorOf, faultsOf, refuses } from "../support/expectations.js"

const directory = AbsoluteDirectoryPath.parseUnsafe
const file = AbsoluteFilePath.parseUnsafe
const extension = FileExtension.parseUnsafe

describe("AbsolutePath", () => {
  accepts(AbsolutePath, [
    ["/"],
    ["/..", "/"],
    ["//srv//data/./old/../", "/srv/data"],
    ["/a/NUL/b:c/d. "],
    ["/cafe\u0301"],
    [`/${"long/".repeat(200)}name`],
    ["C:\\"],
    ["c:/app\\..\\..\\Data/", "c:\\Data"],
    ["C:\\CONSOLE\\COM10\\a.NUL"],
    ["\\\\server\\share", "\\\\server\\share\\"],
    ["\\\\server\\c$\\..\\a", "\\\\server\\c$\\a"],
    [" /var/log\n", "/var/log"],
    ["\u202AC:\\app", "C:\\app"],
    ['"C:\\Program Files\\app" ', "C:\\Program Files\\app"]
  ])
  refuses(AbsolutePath, {
    InvalidFormat: [
      "a/b",
      "~/a",
      "file:///a",
      "\\a",
      "/a\\b",
      "\\\\server",
      "\\\\server\\..",
      "/a\0",
      "/a\n",
      "/a/ /b",
      "/\uD800",
      "C:\\a?",
      "C:\\a:stream",
      "C:\\a.\\b",
      "C:\\a "
    ],
    Ambiguous: ["C:", "C:a"],
    NotAllowed: [
      "C:\\nul",
      "C:\\a\\Com1.tar.gz",
      "C:\\AUX .txt",
      "C:\\LPT¹\\a",
      "\\\\?\\C:\\a\\..\\b",
      "\\\\?\\Volume{1}\\a",
      "\\\\.\\pipe\\a"
    ]
  })
})

describe("RelativePath", () => {
  accepts(RelativePath, [
    ["."],
    ["a/..", "."],
    ["../../a/./b/..", "../../a"],
    ["a/b\\c", "a\\b\\c"],
    [".\\a", "a"],
    ["./C:/x"],
    ["a/../C:", "./C:"],
    ["./ C:/x"],
    [" a "],
    ["..."]
  ])
  refuses(RelativePath, { InvalidFormat: ["/a", "C:\\a", "\\a", " /a", "..\\C:\\a"], Ambiguous: ["C:a"] })
})

describe("a forced style", () => {
  accepts(DirectoryPath.with({ style: "posix" }), [
    ["C:/x", "./C:/x"],
    ["a:b", "./a:b"]
  ])
  refuses(DirectoryPath.with({ style: "posix" }), { InvalidFormat: ["..\\a", "C:\\a"] })
  accepts(DirectoryPath.with({ style: "windows" }), [
    ["a/b", "a\\b"],
    ["//server/share/a", "\\\\server\\share\\a"]
  ])
  refuses(DirectoryPath.with({ style: "windows" }), { InvalidFormat: ["/a", "a*"], NotAllowed: ["a/con"] })
})

describe("FilePath", () => {
  accepts(FilePath, [["a"], ["../.env"], ["a/../b..", "b.."]])
  refuses(FilePath, { InvalidFormat: ["https://example.org/a.csv", "file:///srv/a.csv", " s3://bucket/key"] })
  accepts(FilePath, [["notes:/a"], ["./notes://a", "notes:/a"], ["C://a", "C:\\a"]])
  refuses(FilePath, {
    InvalidFormat: ["/", "/srv/", ".", "..", "a/.", "a/b/..", "C:\\", "C:\\a\\", "\\\\server\\share"]
  })

  test.each([
    ["/a.b/c", null, null, "c"],
    ["dump.tar.gz", ".gz", ".tar.gz", "dump.tar"],
    ["C:\\a.b\\.gitignore", null, null, ".gitignore"],
    [".eslintrc.json", ".json", ".json", ".eslintrc"],
    ["..a", null, null, "..a"],
    ["a.b.", null, null, "a.b."],
    ["wait...tar.gz", ".gz", ".tar.gz", "wait...tar"]
  ])("the extensions and stem of %s", (text, last, full, stem) => {
    const path = FilePath.parseUnsafe(text)
    expect(Option.getOrNull(FilePath.extension(path))).toBe(last)
    expect(Option.getOrNull(FilePath.fullExtension(path))).toBe(full)
    expect(FilePath.stem(path)).toBe(stem)
    expect(FileName.stem(FilePath.fileName(path))).toBe(stem)
  })

  test.each([
    ["a", "."],
    ["../a", ".."],
    ["/a", "/"],
    ["C:\\a", "C:\\"],
    ["./C:/a", "./C:"],
    ["\\\\s\\t\\a", "\\\\s\\t\\"]
  ])("the directory of %s is %s", (text, expected) =>
    expect(FilePath.directory(FilePath.parseUnsafe(text))).toBe(expected)
  )

  test("changes and removes the last extension only", () => {
    expect(AbsoluteFilePath.changeExtension(file("/a.b/c"), extension(".txt"))).toEqual(Result.succeed("/a.b/c.txt"))
    expect(pipe(file("C:\\a.tar.gz"), AbsoluteFilePath.changeExtension(extension(".xz")))).toEqual(
      Result.succeed("C:\\a.tar.xz")
    )
    expect(AbsoluteFilePath.removeExtension(file("/a.b/c.d"))).toEqual(Result.succeed("/a.b/c"))
    expect(AbsoluteFilePath.removeExtension(file("/a.b/.env"))).toEqual(Result.succeed("/a.b/.env"))
  })

  test("validates the changed path again", () => {
    expect(faultsOf(AbsoluteFilePath.removeExtension(file("C:\\a .txt")))).toEqual([":InvalidFormat"])
    expect(faultsOf(AbsoluteFilePath.changeExtension(file("C:\\a"), extension(".b?")))).toEqual([":InvalidFormat"])
    expect(faultsOf(AbsoluteFilePath.changeExtension(file("/a/b"), "./../../c" as FileExtension))).toEqual([
      ":InvalidFormat"
    ])
    const Markdown = AbsoluteFilePath.check(Schema.isEndingWith(".md"))
    expect(faultsOf(Markdown.removeExtension(file("/a.md")))).toEqual([":InvalidFormat"])
  })
})

describe("DirectoryPath", () => {
  test.each([
    ["/", null, null, 0, true],
    ["/var/log", "log", "/var", 2, false],
    ["C:\\", null, null, 0, true],
    ["C:\\a", "a", "C:\\", 1, false],
    ["\\\\server\\share", null, null, 0, true],
    ["a", "a", ".", 1, false],
    [".", null, null, 0, false],
    ["../..", null, null, -2, false],
    ["..\\a\\b", "b", "..\\a", 1, false]
  ])("the name, parent and depth of %s", (text, ...expected) => {
    const path = DirectoryPath.parseUnsafe(text)
    const { depth, isRoot, name, parent } = DirectoryPath
    expect([Option.getOrNull(name(path)), Option.getOrNull(parent(path)), depth(path), isRoot(path)]).toEqual(expected)
  })

  test("is taken apart", () => {
    const path = directory("\\\\server\\share\\a\\b")
    expect(AbsoluteDirectoryPath.ancestors(path)).toEqual(["\\\\server\\share\\a", "\\\\server\\share\\"])
    expect(AbsoluteDirectoryPath.ancestors(directory("/"))).toEqual([])
    expect(DirectoryPath.root(path)).toEqual(Option.some("\\\\server\\share\\"))
    expect(DirectoryPath.root(DirectoryPath.parseUnsafe("./C:"))).toEqual(Option.none())
    expect(DirectoryPath.segments(path)).toEqual(["a", "b"])
    expect(DirectoryPath.style(path)).toBe("windows")
  })
})

describe("two paths", () => {
  test.each([
    ["/a/b/c", "/a", true],
    ["/a", "/", true],
    ["C:\\a", "c:\\", true],
    ["C:\\ÉCOLE\\a", "c:\\école", true],
    ["/a", "/a", false],
    ["/ab", "/a", false],
    ["/A/b", "/a", false],
    ["C:\\STRASSE\\a", "C:\\straße", false],
    ["D:\\a", "C:\\", false],
    ["C:\\a", "/", false]
  ])("%s is below %s: %s", (inner, outer, expected) => {
    expect(AbsoluteFilePath.isChildOf(file(inner), directory(outer))).toBe(expected)
    expect(AbsoluteDirectoryPath.isParentOf(directory(outer), file(inner))).toBe(expected)
  })

  test("are equivalent regardless of case on Windows only", () => {
    const same = Schema.toEquivalence(AbsoluteFilePath)
    expect(same(file("c:\\App"), file("C:\\app"))).toBe(true)
    expect(same(file("/App"), file("/app"))).toBe(false)
  })

  test("no relative path leads to another root", () => {
    expect(faultsOf(AbsoluteFilePath.toRelative(file("D:\\a"), directory("C:\\")))).toEqual([":Mismatch"])
    expect(faultsOf(AbsoluteFilePath.toRelative(file("/a"), directory("C:\\")))).toEqual([":Mismatch"])
  })

  test("a file's relative path ends in its name, even from below it", () => {
    expect(AbsoluteFilePath.toRelative(file("/a/b"), directory("/a/b"))).toEqual(Result.succeed("../b"))
    expect(AbsoluteDirectoryPath.toRelative(directory("/a/b"), directory("/a/b"))).toEqual(Result.succeed("."))
  })

  test("a path that is already as asked stays", () => {
    expect(FilePath.toAbsolute(file("/a"), directory("/b"))).toEqual(Result.succeed("/a"))
    expect(FilePath.toRelative(RelativeFilePath.parseUnsafe("a"), directory("/b"))).toEqual(Result.succeed("a"))
  })

  test("guards filter a mixed list", () => {
    const paths = [file("/a/b"), directory("C:\\"), RelativeDirectoryPath.parseUnsafe(".."), FilePath.parseUnsafe("c")]
    expect(paths.filter(AbsolutePath.is)).toEqual(["/a/b", "C:\\"])
    expect(paths.filter(FilePath.is)).toEqual(["/a/b", "c"])
  })
})

describe("FileName", () => {
  accepts(FileName, [["résumé (2).pdf"], ["NUL.txt"], ["12:30?"], [" a "]])
  refuses(FileName, { InvalidFormat: ["a/b", "a\\b", "a\0", "C:a"], NotAllowed: [".", ".."] })
  accepts(FileName.with({ style: "posix" }), [["C:a"]])
  refuses(FileName.with({ style: "windows" }), {
    InvalidFormat: ["a.", "a ", "a|b"],
    NotAllowed: ["NUL.txt", "conin$"]
  })

  test("names the cause", () => {
    expect(errorOf(FileName.with({ style: "windows" }).parse("nul.txt")).message).toMatch(/reserves the name NUL /)
  })
})

describe("FileExtension", () => {
  accepts(FileExtension, [[".json"], [".tar.gz"], [".JPG"], [".c++"]])
  refuses(FileExtension, { InvalidFormat: ["json", "*.json", ".", "..", ".a.", "..a", ".a/b", ".a\\b", ".a\n"] })
  refuses(FileExtension.with({ style: "windows" }), { InvalidFormat: [".a:b", ".a "] })
})

describe("paths as Windows hands them out", () => {
  accepts(AbsoluteFilePath, [
    ['"C:/My Files/a.txt"', "C:\\My Files\\a.txt"],
    ["\\\\?\\C:\\work\\a.txt", "C:\\work\\a.txt"],
    ["\\\\?\\UNC\\nas\\media\\a.mkv", "\\\\nas\\media\\a.mkv"]
  ])
  // Without the prefix, these would name something else.
  refuses(AbsoluteFilePath, { NotAllowed: ["\\\\?\\C:\\a\\nul", "\\\\?\\C:\\a/b"], InvalidFormat: ["\\\\?\\C:\\a."] })
})
