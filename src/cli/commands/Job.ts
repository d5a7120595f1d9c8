import type { Options } from "../../batch/api/Options.js"
import type { Sampling } from "../../batch/api/optionTable.js"
import type { Table } from "../../tableSchema/decode.js"
import type { Spec } from "../../tableSchema/Spec.js"
import type { CheckSettings } from "../args/flags.js"
import type { Input } from "../input/input.js"
import type { Drafts } from "../output/Sink.js"
import type { Threads } from "../threads/Threads.js"

/** What the flags say. */
export interface Request {
  readonly settings: CheckSettings
  readonly options: Options
  readonly sampling: Sampling
}

/** A file to check. A table of a Data Package brings its own spec and options, and the other tables. */
export interface Job {
  readonly name: string
  readonly files: ReadonlyArray<string>
  readonly open: () => Input
  readonly spec?: Spec | undefined
  readonly options?: Options | undefined
  readonly tables?: ReadonlyMap<string, Table> | undefined
}

/** What one check holds, and lets go of when it ends. */
export interface Resources {
  readonly input: Input
  readonly drafts: Drafts
  readonly threads: Threads | undefined
}
