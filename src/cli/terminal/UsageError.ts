/** A mistake of the user's. It is shown without a stack trace, and the exit status is 2. */
export class UsageError extends Error {}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of the path is not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EBUSY: "another program has it open",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full"
}

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

export const fileError = (verb: "read" | "write", path: string, error: unknown): UsageError =>
  new UsageError(`Cannot ${verb} ${path}: ${REASONS[codeOf(error) ?? ""] ?? messageOf(error)}`)

/** A spec's error is known by its tag, so that the help need not load Effect. */
export const isComplaint = (error: unknown): error is Error =>
  error instanceof UsageError || (error instanceof Error && "_tag" in error && error._tag === "SpecError")
