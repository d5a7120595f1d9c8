/** The spelling of POSIX and Windows paths. Nothing here looks at the host or at a disk. */
import { choiceOption, type OptionSpec } from "../schema/options.js"
import { isBlank, trim } from "../schema/pastedText.js"
import { reject, type Rejection } from "../schema/Rejection.js"

/** Whether a path follows the POSIX rules or the Windows rules. */
export type PathStyle = "posix" | "windows"

/** The options of every path type. */
export interface PathOptions {
  /**
   * Which rules to apply. By default, a path with a drive letter or a backslash follows the Windows rules, and any
   * other follows the POSIX rules.
   */
  readonly style?: PathStyle | undefined
}

export const styleOption: OptionSpec<PathStyle> = /* @__PURE__ */ choiceOption("Whose rules the path follows", [
  "posix",
  "windows"
])

/** A normalised path, taken apart. */
export interface Parts {
  readonly style: PathStyle
  /** `/`, `C:\` or `\\server\share\`; empty for a relative path. */
  readonly root: string
  /** Names, after any `..` that a relative path starts with. */
  readonly segments: ReadonlyArray<string>
}

const DRIVE = /^[A-Za-z]:/
const WINDOWS_ROOT = /^(?:[A-Za-z]:[\\/]|[\\/]{2}([^\\/]+)[\\/]+([^\\/]+)[\\/]?)/
const SEPARATOR = /[\\/]/
const DEVICE = String.raw`(?:CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(?:COM|LPT)[1-9¹²³]) *(?:[.\\]|$)`
const DEVICE_NAME = /* @__PURE__ */ new RegExp(`^${DEVICE}`, "i")

// Most paths are canonical already, and made of ASCII names that no rule objects to.
const PLAIN_POSIX = /^\/?(?:\.?[\w@-][\w .,@+=()~-]*(?:\/(?!$)|$))+$/
const PLAIN_WINDOWS = /* @__PURE__ */ new RegExp(String.raw`^[A-Z]:(?:\\(?!${DEVICE})[\w .,@+=()~-]*[\w)])+$`, "i")

/** Whether the text is sure to be canonical and to end in a name. */
export const isPlain = (text: string, style: PathStyle | undefined): boolean =>
  (style !== "windows" && PLAIN_POSIX.test(text)) || (style !== "posix" && PLAIN_WINDOWS.test(text))

export const styleOf = (text: string): PathStyle => (DRIVE.test(text) || text.includes("\\") ? "windows" : "posix")

export const hasSeparator = (text: string): boolean => SEPARATOR.test(text)

/** For canonical paths only. */
export const isAbsolute = (path: string): boolean => path[0] === "/" || path[0] === "\\" || DRIVE.test(path)

const rejectCharacters = (name: string, style: PathStyle): Rejection | undefined => {
  if (/\p{Cc}/u.test(name)) {
    return reject("InvalidFormat", "A name cannot contain a control character, such as NUL, a tab or a line break")
  }
  if (/\p{Cs}/u.test(name)) return reject("InvalidFormat", "A name cannot contain half of a Unicode character")
  if (isBlank(name)) return reject("InvalidFormat", "A name cannot be blank")
  const reserved = style === "windows" ? /[<>:"|?*]/.exec(name) : null
  return reserved === null ? undefined : reject("InvalidFormat", `A Windows name cannot contain ${reserved[0]}`)
}

/** Checks the characters of a name, and its end, which Windows would silently cut. */
export const rejectSpelling = (name: string, style: PathStyle): Rejection | undefined =>
  rejectCharacters(name, style) ??
  (style === "windows" && /[. ]$/.test(name)
    ? reject("InvalidFormat", "A Windows name cannot end with a dot or a space")
    : undefined)

/** Checks one name, which has no separator and is neither `.` nor `..`. */
export const rejectName = (name: string, style: PathStyle): Rejection | undefined => {
  const device = style === "windows" ? DEVICE_NAME.exec(name)?.[0].replace(/[ .]+$/, "") : undefined
  return device === undefined
    ? rejectSpelling(name, style)
    : reject("NotAllowed", `Windows reserves the name ${device.toUpperCase()} for a device, with any extension`)
}

/** Goes from a path through more segments. `..` undoes a name, stops at a root, and stays at a relative start. */
export const walk = (start: Parts, steps: ReadonlyArray<string>): Parts | Rejection => {
  const segments = start.segments.slice()
  for (const step of steps) {
    if (step === "" || step === ".") continue
    if (step !== "..") {
      const fault = rejectName(step, start.style)
      if (fault !== undefined) return fault
      segments.push(step)
    } else if (segments.length > 0 && segments.at(-1) !== "..") segments.pop()
    else if (start.root === "") segments.push(step)
  }
  return { ...start, segments }
}

const rejectPartialRoot = (text: string): Rejection | undefined => {
  if (DRIVE.test(text)) {
    return reject(
      "Ambiguous",
      'Expected a backslash after the drive; for a POSIX name, set the style option to "posix"'
    )
  }
  if (/^[\\/]{2}/.test(text)) return reject("InvalidFormat", "A network path starts with \\\\server\\share")
  return /^[\\/]/.test(text)
    ? reject("InvalidFormat", "An absolute Windows path starts with a drive, as in C:\\, or with \\\\server\\share")
    : undefined
}

// After this prefix Windows takes `.`, `..` and `/` as they stand, so only a path without them means the same without it.
const EXTENDED = /^\\\\\?\\(?:UNC(\\)|(?=[A-Z]:\\))(?!.*(?:\/|\\\.\.?(?:\\|$)))/is

const readWindows = (given: string): Parts | Rejection => {
  const text = given.replace(EXTENDED, "$1$1")
  if (/^[\\/]{2}[?.][\\/]/.test(text)) {
    return reject(
      "NotAllowed",
      "Expected an ordinary Windows path; this one names a device, or needs its \\\\?\\ prefix"
    )
  }
  const [start = "", server, share = ""] = WINDOWS_ROOT.exec(text) ?? []
  const fault =
    server !== undefined
      ? (rejectSpelling(server, "windows") ?? rejectSpelling(share, "windows"))
      : start === ""
        ? rejectPartialRoot(text)
        : undefined
  const root = server === undefined ? start.replace("/", "\\") : `\\\\${server}\\${share}\\`
  return fault ?? walk({ style: "windows", root, segments: [] }, text.slice(start.length).split(SEPARATOR))
}

const readPosix = (text: string): Parts | Rejection =>
  text.includes("\\")
    ? reject("InvalidFormat", "A POSIX path cannot contain a backslash")
    : walk({ style: "posix", root: text[0] === "/" ? "/" : "", segments: [] }, text.split("/"))

/**
 * Spaces are part of a name, so only what cannot be one is taken off: the padding of text that has some before its
 * root, and the quotes that Windows puts around a copied path.
 */
export const unwrap = (text: string, style: PathStyle | undefined): string => {
  const bare = trim(text)
  if (bare[0] === "/") return text[0] === "/" ? text : bare
  if (style === "posix") return text
  if (/^"[^"]*"$/.test(bare) && styleOf(bare.slice(1)) === "windows") return bare.slice(1, -1)
  return !text.startsWith(bare) && (DRIVE.test(bare) || bare.startsWith("\\\\")) ? bare : text
}

export const readParts = (text: string, style: PathStyle = styleOf(text)): Parts | Rejection =>
  style === "windows" ? readWindows(text) : readPosix(text)

/** Takes a canonical path apart, without checking it again. */
export const partsOf = (path: string): Parts => {
  const style = styleOf(path)
  const root = style === "windows" ? (WINDOWS_ROOT.exec(path)?.[0] ?? "") : path[0] === "/" ? "/" : ""
  const segments = path.slice(root.length).split(SEPARATOR)
  return { style, root, segments: segments.filter((segment) => segment !== "" && segment !== ".") }
}

export const print = ({ root, segments, style }: Parts): string => {
  const rest = segments.join(style === "windows" ? "\\" : "/")
  if (root !== "") return root + rest
  // Without the dot, a POSIX name such as C: would be read back as a drive.
  return rest === "" ? "." : DRIVE.test(trim(rest)) ? `./${rest}` : rest
}

/** Windows compares letter by letter, so ß is not SS and the dotless ı is not I. */
export const foldCase = (text: string, style: PathStyle): string =>
  style === "posix"
    ? text
    : text.replace(/\p{Ll}/gu, (letter) => {
        const capital = letter.toUpperCase()
        return capital.toLowerCase() === letter ? capital : letter
      })
