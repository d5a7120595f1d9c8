import { posix, win32 } from "node:path"
import { Option, Result } from "effect"
import {
  AbsoluteDirectoryPath,
  AbsolutePath,
  DirectoryPath,
  FileExtension,
  FileName,
  FilePath,
  join,
  joinWithin,
  RelativePath
} from "effect-primitives/paths"
import fc from "fast-check"
import { describe, expect, test } from "vitest"

const STYLES = [
  { style: "posix", node: posix, roots: ["/", "//"], separators: ["/", "//"] },
  {
    style: "windows",
    node: win32,
    roots: ["C:\\", "c:/", "D:\\", "\\\\server\\share\\"],
    separators: ["\\", "/", "\\/"]
  }
] as const

describe.each(STYLES)("$style, beside node:path", ({ node, roots, separators, style }) => {
  const name = fc.constantFrom("a", "A", "b", "ab", "é b", ".env", "c.txt", "d.tar.gz", ".e.json")
  const steps = fc
    .array(fc.tuple(fc.oneof(name, name, fc.constantFrom(".", "..")), fc.constantFrom(...separators)), {
      minLength: 1,
      maxLength: 5
    })
    .map((pairs) => pairs.flat().slice(0, -1).join(""))
  const absolute = fc.tuple(fc.constantFrom(...roots), steps).map((parts) => parts.join(""))
  const anywhere = fc.oneof(steps, absolute)

  const Directory = DirectoryPath.with({ style })
  const Absolute = AbsoluteDirectoryPath.with({ style })
  const Relative = RelativePath.with({ style })

  test("normalize and isAbsolute", () => {
    const law = fc.property(anywhere, fc.constantFrom("", ...separators), (text, end) => {
      const path = Directory.parseUnsafe(text + end)
      expect(path).toBe(node.normalize(text))
      expect(AbsolutePath.is(path)).toBe(node.isAbsolute(text))
      expect(RelativePath.is(path)).toBe(!node.isAbsolute(text))
      expect(Option.getOrElse(DirectoryPath.root(path), () => "")).toBe(node.parse(path).root)
    })
    fc.assert(law)
  })

  test("basename, dirname and extname", () => {
    const law = fc.property(anywhere, name, (text, last) => {
      const path = FilePath.with({ style }).parseUnsafe(text + node.sep + last)
      expect(FilePath.fileName(path)).toBe(node.basename(path))
      expect(FilePath.directory(path)).toBe(node.dirname(path))
      expect(FilePath.stem(path)).toBe(node.parse(path).name)
      expect(Option.getOrElse(FilePath.extension(path), () => "")).toBe(node.extname(path))
    })
    fc.assert(law)
  })

  test("join and resolve", () => {
    const law = fc.property(absolute, steps, (left, right) => {
      const [base, part] = [Absolute.parseUnsafe(left), Relative.parseUnsafe(right)]
      expect(join(base, part)).toEqual(Result.succeed(node.join(left, right)))
      expect(Relative.toAbsolute(part, base)).toEqual(Result.succeed(node.resolve(left, right)))
    })
    fc.assert(law)
  })

  test("relative", () => {
    const law = fc.property(absolute, absolute, (left, right) => {
      const [from, to] = [Absolute.parseUnsafe(left), Absolute.parseUnsafe(right)]
      const way = Result.getOrUndefined(Absolute.toRelative(to, from))
      const sameRoot = node.parse(from).root.toLowerCase() === node.parse(to).root.toLowerCase()
      expect(way).toBe(sameRoot ? node.relative(from, to) || "." : undefined)
      expect(Absolute.isChildOf(to, from)).toBe(way !== undefined && !/^\.\.?(?:[\\/]|$)/.test(way))
    })
    fc.assert(law)
  })

  test("joinWithin refuses exactly what climbs out", () => {
    const law = fc.property(absolute, steps, (left, right) => {
      const climbs = node.normalize(right).split(node.sep)[0] === ".."
      const path = Result.getOrUndefined(joinWithin(Absolute.parseUnsafe(left), right))
      expect(path).toBe(climbs ? undefined : node.join(left, right))
    })
    fc.assert(law)
  })
})

test("whatever is computed from a path is a canonical value of its type", () => {
  const piece = fc.constantFrom("/", "/", "\\", ".", "..", "a", "b.c", " ", "C:", "nul", '"', "\u200B")
  const text = fc.array(piece, { minLength: 1, maxLength: 6 }).map((pieces) => pieces.join(""))
  const law = fc.property(text, text, fc.constantFrom(undefined, "posix", "windows"), (left, right, style) => {
    for (const path of Option.toArray(Result.getSuccess(FilePath.with({ style }).parse(left)))) {
      const directory = FilePath.directory(path)
      expect(FilePath.is(path) && DirectoryPath.is(directory) && FileName.is(FilePath.fileName(path))).toBe(true)
      expect(Option.toArray(FilePath.fullExtension(path)).every(FileExtension.is)).toBe(true)
      expect(Result.getOrThrow(join(directory, FilePath.fileName(path))).replaceAll("\\", "/")).toBe(
        path.replaceAll("\\", "/")
      )

      const inside = Result.getOrElse(joinWithin(directory, right), () => directory)
      const start = DirectoryPath.segments(directory)
      expect(DirectoryPath.is(inside)).toBe(true)
      expect(DirectoryPath.segments(inside as DirectoryPath).slice(0, start.length)).toEqual(start)
    }
  })
  fc.assert(law, { numRuns: 2000 })
})
