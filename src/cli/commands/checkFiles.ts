/** The `check` command: one file, several, or the tables of a Data Package. */
import { availableParallelism } from "node:os"
import { basename } from "node:path"
import { noticeLine } from "../../report/summary.js"
import { counted, printable } from "../../report/text.js"
import type { CheckSettings } from "../args/flags.js"
import { type Input, openInput } from "../input/input.js"
import { checkOutputs, named } from "../output/paths.js"
import { Drafts } from "../output/Sink.js"
import { isModulePath } from "../spec/copies.js"
import { summaryStyle, type Terminal } from "../terminal/Terminal.js"
import { isComplaint, UsageError } from "../terminal/UsageError.js"
import { Threads } from "../threads/Threads.js"
import type { Job, Request } from "./Job.js"

const isPackage = (file: string, { settings }: Request): boolean =>
  settings.schema === undefined && /datapackage\.json$/i.test(basename(file))

const jobsOf = async (file: string, request: Request, terminal: Terminal): Promise<Array<Job>> => {
  if (!isPackage(file, request)) {
    const name =
      file === "-"
        ? "stdin"
        : basename(file)
            .replace(/\.gz$/i, "")
            .replace(/(?<=.)\.\w+$/, "")
    return [{ name, files: [file], open: () => openInput(file, terminal) }]
  }
  const { jobs, notices } = await (await import("./packageJobs.js")).packageJobs(file)
  if (!request.settings.quiet)
    terminal.stderr.write(notices.map((message) => `${noticeLine(message, summaryStyle(terminal))}\n`).join(""))
  if (jobs.length === 0) throw new UsageError(`${file} has no local table to check`)
  return jobs
}

/** A thread takes about as long to start as a file of this many bytes takes to check. */
const BIG_FILE = 8 * 2 ** 20

/** The main thread commits and writes for all, and cannot keep more than this many busy. */
const MAX_USEFUL_JOBS = 8

/** How many threads share the work. A module may remember the rows that it has seen, so it gets several only on request. */
const jobsFor = ({ jobs, keepColumns, schema }: CheckSettings, { spec }: Job, { size }: Input): number => {
  // Other threads load a module anew, and so lack the fields that were added to it.
  const isPortable = spec !== undefined || !isModulePath(schema ?? "") || (jobs !== undefined && !keepColumns)
  const isBig = size === undefined ? jobs !== undefined : size >= BIG_FILE
  return isPortable && isBig ? (jobs ?? Math.min(availableParallelism(), MAX_USEFUL_JOBS)) : 1
}

const check = async (job: Job, request: Request, terminal: Terminal): Promise<0 | 1> => {
  const input = job.open()
  const jobs = jobsFor(request.settings, job, input)
  const resources = { input, drafts: new Drafts(), threads: jobs > 1 ? new Threads(jobs - 1) : undefined }
  try {
    // Effect is loaded only now, so that all threads load it at the same time.
    return await (await import("./check.js")).check(job, request, terminal, resources)
  } finally {
    input.close()
    await Promise.all([resources.drafts.discard(), resources.threads?.stop()])
  }
}

/** The status is the worst of the files'. One that cannot be read does not stop the others. */
export const checkFiles = async (
  files: ReadonlyArray<string>,
  request: Request,
  terminal: Terminal
): Promise<0 | 1 | 2> => {
  const { settings } = request
  if (files.filter((file) => file === "-").length > 1) throw new UsageError("Standard input can be read only once")
  const jobs: Array<Job> = []
  for (const file of files) jobs.push(...(await jobsOf(file, request, terminal)))
  const inputs = [...files, ...jobs.flatMap((job) => job.files)].map((file) => ({
    role: "the input",
    file: file === "-" ? terminal.stdin.fd : file
  }))
  checkOutputs(
    settings,
    jobs.map(({ name }) => name),
    [...inputs, { role: "the spec", file: settings.schema }],
    terminal.stdout
  )

  const statuses: Array<0 | 1 | 2> = []
  for (const job of jobs) {
    if (statuses.length > 0 && !settings.quiet) terminal.stderr.write("\n")
    try {
      statuses.push(await check(job, { ...request, settings: named(settings, job.name) }, terminal))
    } catch (error) {
      if (jobs.length === 1 || !isComplaint(error)) throw error
      terminal.stderr.write(`effect-primitives: ${printable(error.message)}\n`)
      statuses.push(2)
    }
  }
  const [passed, failed, unread] = [0, 1, 2].map((status) => statuses.filter((other) => other === status).length)
  if (jobs.length > 1 && !settings.quiet) {
    terminal.stderr.write(
      `\n${counted(jobs.length, "file")}: ${passed} passed, ${failed} failed${unread ? `, ${unread} could not be checked` : ""}\n`
    )
  }
  return unread ? 2 : failed ? 1 : 0
}
