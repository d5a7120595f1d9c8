/** Picks the command. Each is loaded when it is called, so that the help and a slip answer at once. */
import { createRequire } from "node:module"
import { type Arguments, parseArguments } from "./args/arguments.js"
import { isModulePath, shareCopiesWith } from "./spec/copies.js"
import { CHECK_FLAGS, IMPORT_FLAGS, READ_FLAGS, ROW_FLAGS, SAMPLE_FLAGS } from "./args/flags.js"
import { HELP, OVERVIEW } from "./args/help.js"
import { didYouMean } from "../tableSchema/didYouMean.js"
import { screenSink } from "./output/Sink.js"
import type { Terminal } from "./terminal/Terminal.js"
import { printable } from "../report/text.js"
import { isComplaint, UsageError } from "./terminal/UsageError.js"

/** All rows are good; some are rejected; could not run. */
export type Status = 0 | 1 | 2

const print = async ({ stdout }: Terminal, text: string): Promise<Status> => {
  await screenSink(stdout).write(text)
  return 0
}

const fileOf = (command: string, { positionals }: Arguments): string => {
  if (positionals.length === 1) return positionals[0]!
  throw new UsageError(
    positionals.length === 0
      ? `${command} needs a file, or - for standard input. See "effect-primitives ${command} --help".`
      : `${command} takes one file, but got ${positionals.length}: ${positionals.join(", ")}`
  )
}

const COMMANDS = {
  check: async (args: ReadonlyArray<string>, terminal: Terminal): Promise<Status> => {
    const given = parseArguments("check", args, { ...CHECK_FLAGS, ...IMPORT_FLAGS, ...SAMPLE_FLAGS })
    if (given.positionals.length === 0) fileOf("check", given)
    const settings = given.read(CHECK_FLAGS)
    const otherCommand = settings.schema && isModulePath(settings.schema) && shareCopiesWith(settings.schema)
    if (otherCommand) {
      await import(otherCommand.href)
      return (process.exitCode ?? 0) as Status
    }
    const { checkFiles } = await import("./commands/checkFiles.js")
    return checkFiles(
      given.positionals,
      { settings, options: given.read(IMPORT_FLAGS), sampling: given.read(SAMPLE_FLAGS) },
      terminal
    )
  },
  infer: async (args: ReadonlyArray<string>, terminal: Terminal): Promise<Status> => {
    const given = parseArguments("infer", args, {
      ...READ_FLAGS,
      ...SAMPLE_FLAGS,
      missingValues: ROW_FLAGS.missingValues
    })
    const file = fileOf("infer", given)
    const { infer } = await import("./commands/infer.js")
    return print(terminal, await infer(file, { ...given.read(IMPORT_FLAGS), ...given.read(SAMPLE_FLAGS) }, terminal))
  },
  types: async (args: ReadonlyArray<string>, terminal: Terminal): Promise<Status> => {
    const { positionals } = parseArguments("types", args, {})
    const { describeTypes } = await import("./commands/types.js")
    return print(terminal, await describeTypes(positionals))
  }
}

const isCommand = (name: string | undefined): name is keyof typeof COMMANDS => Object.hasOwn(COMMANDS, name ?? "")

const dispatch = async ([name, ...args]: ReadonlyArray<string>, terminal: Terminal): Promise<Status> => {
  if (isCommand(name)) {
    return args.includes("--help") || args.includes("-h") ? print(terminal, HELP[name]) : COMMANDS[name](args, terminal)
  }
  if (name === "--help" || name === "-h" || name === "help") {
    return print(terminal, isCommand(args[0]) ? HELP[args[0]] : OVERVIEW)
  }
  if (name === "--version" || name === "-v") {
    const { version } = createRequire(import.meta.url)("../../package.json") as { readonly version: string }
    return print(terminal, `${version}\n`)
  }
  if (name === undefined) {
    terminal.stderr.write(OVERVIEW)
    return 2
  }
  const hint = didYouMean(name, Object.keys(COMMANDS)) || " The commands are check, infer and types."
  throw new UsageError(`There is no command "${name}".${hint}`)
}

export const run = async (args: ReadonlyArray<string>, terminal: Terminal): Promise<Status> => {
  // A failed write reaches its writer. Unheard, the stream's event would also end the process with a stack trace.
  for (const screen of [terminal.stdout, terminal.stderr]) screen.on("error", () => {})
  try {
    return await dispatch(args, terminal)
  } catch (error) {
    const explanation = isComplaint(error)
      ? printable(error.message)
      : `This should not have happened:\n${error instanceof Error ? error.stack : String(error)}`
    terminal.stderr.write(`effect-primitives: ${explanation}\n`)
    return 2
  }
}
