/** Finds the list of records in a JSON document such as `{"data": [...]}`, and streams it. */
import { EnvelopeWalker } from "../formats/json/EnvelopeWalker.js"
import { takeWhile } from "../formats/iterators.js"
import { objectIn, type RawRow, type Splitter } from "../formats/RawRow.js"
import { ImportError, importError } from "../api/ImportError.js"
import { say, theOption } from "../api/Message.js"
import { listed, quoted } from "../api/phrases.js"
import { errorsColumn } from "../rows/rejectsFile.js"
import { REMARKS } from "./findFormat.js"
import { keysOf } from "./findKeys.js"
import type { Search } from "./Table.js"

/** A document that ends within this many characters is seen whole before its list is chosen. */
const PROBE_SIZE = 2 ** 20
const PROBE_RECORDS = 100

const USUAL_KEY = /(?:^|\.)(?:data|items|records|results?|rows|features|values?|entries|elements|docs|hits|content)$/i

interface Probe {
  readonly topKeys: Array<string>
  /** The first records of each list, by its path. */
  readonly lists: Map<string, Array<RawRow>>
  documents: number
  /** Whether the top-level values are several, or the JSON is broken, so that there is no envelope to speak of. */
  isNoEnvelope: boolean
  /** Whether the file ends within `size` characters, which are all that is looked at. */
  isWhole: boolean
  readonly size: number
}

/** Walks the start of the text, up to the second top-level value. What it reads is added to `taken`. */
const probe = async (taken: Array<string>, texts: AsyncIterator<string>, { settings }: Search): Promise<Probe> => {
  const size = Math.min(PROBE_SIZE, settings.maxRecordSize)
  const found: Probe = { size, topKeys: [], lists: new Map(), documents: 0, isWhole: false, isNoEnvelope: false }
  const walker = new EnvelopeWalker(
    {
      onTopKey: (key) => void found.topKeys.push(key),
      onList: (path) => {
        const kept: Array<RawRow> = []
        found.lists.set(path, kept)
        return (rows) => kept.push(...rows.slice(0, PROBE_RECORDS - kept.length))
      },
      onDocument: () => found.documents++
    },
    settings
  )
  let room = size
  const wantsMore = (text: string) => {
    try {
      walker.push(text.slice(0, room))
      found.isNoEnvelope = found.documents + Number(walker.isInDocument) > 1
    } catch (error) {
      if (!(error instanceof ImportError)) throw error
      found.isNoEnvelope = true
    }
    return (room -= text.length) >= 0 && !found.isNoEnvelope
  }
  if (taken.every(wantsMore)) for (const text of await takeWhile(texts, wantsMore)) taken.push(text)
  found.isWhole = room >= 0
  return found
}

const severalLists = (paths: ReadonlyArray<string>): ImportError =>
  importError(
    "MissingColumn",
    say`The records may be in any of the lists ${listed(paths.map(quoted))}; name one in ${theOption("recordsAt")}`
  )

const fitOf = (rows: ReadonlyArray<RawRow>, search: Search) => search.guide!.fit(keysOf(rows, search).names)

/** The path of the list of records, or `undefined` if the document shows none or is itself a record. */
const chooseList = ({ isWhole, lists, topKeys }: Probe, search: Search): string | undefined => {
  const { guide } = search
  const isField = (path: string) => guide !== undefined && guide.fit([path.split(".")[0]!]).matches > 0
  const all = [...lists].filter(([path]) => !isField(path)).map(([path, rows]) => ({ path, rows }))
  const filled = all.filter(({ rows }) => rows.some((row) => objectIn(row) !== undefined))
  const usual = (among: typeof all) => among.filter(({ path }) => USUAL_KEY.test(path))
  const own = guide?.fit(topKeys)
  const empty = usual(all).find(({ rows }) => rows.length === 0 && isWhole && !own?.matches)?.path
  if (own === undefined) {
    const [only, ...others] = usual(filled).length === 1 ? usual(filled) : filled
    if (only === undefined || (isWhole && others.length > 0)) return only === undefined ? empty : undefined
    return !isWhole || USUAL_KEY.test(only.path) || only.rows.length > 1 || topKeys.length === 1 ? only.path : undefined
  }
  const beatsDocument = ({ matches, path }: { matches: number; path: string }) =>
    matches > 0 && (!own.isEnough || matches > own.matches || (matches === own.matches && USUAL_KEY.test(path)))
  const rated = filled.map(({ path, rows }) => ({ path, ...fitOf(rows, search) })).filter(beatsDocument)
  const fitting = rated.filter(({ isEnough }) => isEnough)
  if (fitting.length > 1) throw severalLists(fitting.map(({ path }) => path))
  if (fitting.length === 1 || !isWhole) return fitting[0]?.path
  // A list that lacks a field still gives the most telling error.
  const [nearest] = rated.filter(({ matches }) => matches > own.matches).sort((a, b) => b.matches - a.matches)
  return nearest?.path ?? empty ?? (own.matches === 0 && filled.length === 1 ? filled[0]!.path : undefined)
}

export interface Envelope extends Splitter {
  /** A function, because in a large document the list may only show late. */
  readonly path: () => string | undefined
}

/** With no `chosen` path, it takes the first list whose first record fits. */
const envelopeSplitter = (chosen: string | undefined, search: Search): Envelope => {
  const { guide, notices, settings } = search
  const isGiven = settings.recordsAt !== undefined
  const seen = new Set<string>()
  let path = chosen
  let records: Array<RawRow> = []
  let hasList = false
  let lastList: string | undefined
  const takerOf = (at: string) => {
    let isJudged = isGiven || at === path
    hasList ||= at === path
    lastList = at
    if (seen.size < 100) seen.add(at)
    return (rows: Array<RawRow>) => {
      if (!isJudged && rows.length > 0 && objectIn(rows[0]!) !== undefined) {
        const fit = guide && fitOf(rows.slice(0, 1), search)
        const fits = path === undefined ? (fit?.isComplete ?? true) : fit?.isEnough
        if (fits && path !== undefined) throw severalLists([path, at])
        if (fits) [path, hasList] = [at, true]
        const { line } = rows[0]!
        const message = say`The list ${quoted(at)} on line ${line} is ignored; to read it, set ${theOption("recordsAt")}`
        if (!fits && seen.size < 100) notices.addOnce(`list ${at}`, "Records", message, { line })
      }
      isJudged ||= rows.length > 0
      if (at === path) records = records.concat(rows)
    }
  }
  const onDocument = (line: number) => {
    const wanted = path === undefined ? "of records that fits the fields" : quoted(path)
    const known = seen.size === 0 ? "It has no list" : `It has ${listed([...seen].map(quoted))}`
    const message = say`The JSON that starts on line ${line} has no list ${wanted}. ${known}; check ${theOption("recordsAt")}`
    if (!hasList) throw importError("MissingColumn", message)
    hasList = false
  }
  const entersList = (at: string) => isGiven && (at === "" || path!.startsWith(`${at}.`))
  const walker = new EnvelopeWalker(
    { entersList, onList: takerOf, onRemark: (row) => records.push(row), onDocument },
    settings
  )
  return {
    path: () => path,
    push: (text) => {
      walker.push(text)
      return records.splice(0)
    },
    end: () => {
      walker.end()
      // In the list of records, the cut is a malformed record.
      if (walker.isInDocument && (lastList !== path || !walker.isInList)) {
        throw importError("Corrupt", "The file is cut off: its JSON never closes")
      }
      return records.splice(0)
    }
  }
}

/** The splitter for JSON whose records are inside an envelope; `undefined` if its top-level values are the records. */
export const findEnvelope = async (
  taken: Array<string>,
  texts: AsyncIterator<string>,
  search: Search
): Promise<Envelope | undefined> => {
  const { format, recordsAt } = search.settings
  if (recordsAt !== undefined) return recordsAt === "" ? undefined : envelopeSplitter(recordsAt, search)
  if (format === "jsonl" || !taken.join("").trimStart().replace(REMARKS, "").startsWith("{")) return undefined
  const found = await probe(taken, texts, search)
  // In JSON Lines whose first record is cut off inside a list, no comma stands between the later ones.
  const isLines = found.documents === 0 && /\}\r?\n\{/.test(taken.join("").slice(0, found.size))
  if (found.isNoEnvelope || isLines || found.topKeys.includes(errorsColumn)) return undefined
  const path = chooseList(found, search)
  const isRecord = found.isWhole || found.documents > 0 || search.guide?.fit(found.topKeys).isEnough
  if (path !== undefined || !isRecord) return envelopeSplitter(path, search)
  // With a schema, each unused key has a notice of its own.
  const lists = search.guide === undefined ? [...found.lists].filter(([, rows]) => rows.some(objectIn)) : []
  const message = say`The document was read as one record. If the records are in one of its lists (${listed(lists.map(([at]) => quoted(at)))}), set ${theOption("recordsAt")}`
  if (lists.length > 0) search.notices.add("Records", message)
  return undefined
}
