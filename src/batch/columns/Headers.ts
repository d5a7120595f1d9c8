/** Matches headers to fields, regardless of case, accents, spaces and punctuation. */
import { trim } from "../../schema/pastedText.js"
import { importError } from "../api/ImportError.js"
import { type Message, optionSubject, say, setOption, theOption } from "../api/Message.js"
import { loose, nearest } from "../layout/nearest.js"
import type { Fit, Guide, Header } from "../layout/Table.js"
import type { ImportSettings } from "../api/settings.js"
import { counted, listed, quoted } from "../api/phrases.js"
import { everyField, type ImportField } from "../fields/ImportField.js"
import { adoptColumns } from "./usualColumns.js"

/** Which column each field reads. */
export type Binding = ReadonlyMap<ImportField, number>

export type Matcher = (header: string) => ReadonlyArray<ImportField>

const MAX_LISTED = 12

export class Headers implements Guide {
  readonly readsDecimals: boolean
  readonly hasSecrets: boolean
  readonly all: ReadonlyArray<ImportField>
  readonly fields: ReadonlyArray<ImportField>
  private readonly settings: ImportSettings
  private readonly given = new Map<ImportField, string>()
  /** The index of each column that the `columns` option gives by its position. */
  private readonly placed = new Map<ImportField, number>()
  /** The fields that the `absentFields` option names, and their parts. */
  private readonly unbound: ReadonlySet<ImportField>
  /** In the order in which they win: given headers, then names as they are, then loosely, then aliases. */
  private readonly claims = [0, 1, 2, 3, 4].map(() => new Map<string, Array<ImportField>>())

  constructor(fields: ReadonlyArray<ImportField>, options: ImportSettings) {
    this.settings = options
    this.fields = fields
    this.all = everyField(fields)
    this.hasSecrets = this.all.some(({ secret }) => secret)
    this.readsDecimals = this.all.some(({ annotations }) => annotations.reads === "decimal")
    for (const [name, column] of Object.entries(options.columns ?? {})) {
      if (typeof column === "number") this.placed.set(this.named(name, "columns"), column - 1)
      else this.given.set(this.named(name, "columns"), column)
    }
    this.unbound = new Set(everyField((options.absentFields ?? []).map((name) => this.named(name, "absentFields"))))
    const both = [...this.unbound].find((field) => this.placed.has(field) || this.given.has(field))
    if (both !== undefined) {
      throw importError("InvalidOption", `The options "columns" and "absentFields" both name ${both.name}`)
    }
    for (const name of Object.keys(options.padZeros ?? {})) this.named(name, "padZeros")
    const aliases = new Map(
      Object.entries(options.aliases ?? {}).map(([name, list]) => [this.named(name, "aliases"), list])
    )
    for (const name of options.unique?.flat() ?? []) this.named(name, "unique")
    const register = (field: ImportField, prefixes: ReadonlyArray<string>) => {
      if (this.placed.has(field) || this.unbound.has(field)) return
      const header = this.given.get(field)
      const keys = [field.key, ...(field.annotations.aliases ?? [])]
      const names =
        header === undefined
          ? [...prefixes.flatMap((prefix) => keys.map((key) => prefix + key)), ...(aliases.get(field) ?? [])]
          : [header]
      if (header === undefined) this.claim(field, 2, field.name)
      else this.claim(field, 0, header)
      for (const name of names) this.claim(field, header !== undefined ? 1 : name === field.name ? 3 : 4, loose(name))
      for (const part of field.parts)
        register(
          part,
          [...names, field.name].map((name) => `${name}.`)
        )
    }
    for (const field of fields) register(field, [""])
  }

  /** The field that an option names. */
  named(name: string, option: string): ImportField {
    const field = this.all.find((candidate) => candidate.name === name)
    if (field !== undefined) return field
    const known = listed(
      this.all.map((candidate) => candidate.name),
      30
    )
    throw importError("InvalidOption", say`${optionSubject(option)} names ${quoted(name)}, but the fields are ${known}`)
  }

  /** Only the `columns` option can send one column to several fields. A header that fits two is neither's. */
  private namedBy(header: string): ReadonlyArray<ImportField> {
    const [exact, key] = [trim(header), loose(header)]
    const rank = this.claims.findIndex((claims, index) => claims.has(index === 0 || index === 2 ? exact : key))
    const fields = this.claims[rank]?.get(rank === 0 || rank === 2 ? exact : key) ?? []
    return exact === "" || (rank > 1 && fields.length > 1) ? [] : fields
  }

  /** The fields of each header, in a file that has these. */
  matcher(names: ReadonlyArray<string>): Matcher {
    if (!this.all.some(({ annotations }) => annotations.usualColumns)) return (header) => this.namedBy(header)
    const placed = new Set(this.placed.values())
    const settled = new Set([
      ...names.flatMap((name) => this.namedBy(name)),
      ...this.given.keys(),
      ...this.placed.keys(),
      ...this.unbound
    ])
    const free = names.filter((name, index) => !placed.has(index) && this.namedBy(name).length === 0)
    const adopted = adoptColumns(this.all, free, settled)
    return (header) => (adopted.has(header) ? [adopted.get(header)!] : this.namedBy(header))
  }

  hasField(name: string): boolean {
    return this.all.some((field) => field.name === name)
  }

  fit(names: ReadonlyArray<string>): Fit {
    // A header that is wider is refused, whatever it names.
    const first = names.slice(0, this.settings.maxColumns)
    const found = first.map(this.matcher(first))
    const matched = new Set(found.flat())
    const isComplete =
      matched.size > 0 && this.missing(this.fields, new Set([...matched, ...this.placed.keys()])).length === 0
    const isEnough = isComplete && matched.size >= Math.min(2, this.fields.length - this.placed.size)
    const isExact =
      isEnough &&
      found.every((fields) => fields.length > 0) &&
      this.fields.every((field) => everyField([field]).some((part) => matched.has(part)))
    return { matches: matched.size, isComplete, isEnough, isExact }
  }

  /** How many of the names that are not ASCII stand in the text, which shows whether its encoding is right. */
  countNames(text: string): number {
    const names = [...this.claims[1]!.keys(), ...this.claims[3]!.keys(), ...this.claims[4]!.keys()]
    const all = text.split(/[\t\r\n",;|]/).filter((cell) => /\P{ASCII}/u.test(cell))
    const cells = new Set(all.slice(0, this.settings.maxColumns).map(loose))
    return new Set(names.filter((name) => cells.has(name))).size
  }

  /** The columns that the options give by position. Without a header, the order of the fields gives the others. */
  private positions({ line, names }: Header): Map<ImportField, number> {
    const binding = new Map(this.placed)
    if (line === undefined && this.settings.header === false) {
      if (this.given.size > 0) {
        throw importError(
          "InvalidOption",
          say`${optionSubject("columns")} must give positions, as the file has no header`
        )
      }
      const taken = new Set(binding.values())
      this.inOrder(this.fields).forEach((field, index) => {
        if (this.unbound.has(field)) return
        const isFree = !taken.has(index) && !everyField([field]).some((part) => this.placed.has(part))
        if (isFree && index < names.length && (field.required || taken.size === 0)) binding.set(field, index)
      })
    }
    const [field, index] = [...binding].find(([, at]) => at >= names.length) ?? []
    if (field === undefined) return binding
    const count = counted(names.length, "column")
    throw importError(
      "MissingColumn",
      `The file has no column ${index! + 1} for ${field.name}, as it has only ${count}.`
    )
  }

  /** A record takes one column for each of its fields. */
  private inOrder(fields: ReadonlyArray<ImportField>): Array<ImportField> {
    return fields.flatMap((field) =>
      field.finish === undefined || this.placed.has(field) ? [field] : this.inOrder(field.parts)
    )
  }

  /** `show` makes a header fit for a message. `hint` is a likely cause of a missing column. */
  bind(header: Header, show: (header: string) => string, hint: Message | undefined): Binding {
    const { line, names } = header
    const binding = this.positions(header)
    const placed = new Set(binding.values())
    const fieldsFor = this.matcher(names)
    const clashes: Array<string> = []
    const clash = (first: number, second: number, field: ImportField) =>
      clashes.push(
        `Columns ${first + 1} (${quoted(names[first]!)}) and ${second + 1} (${quoted(names[second]!)}) both match the field ${field.name}.`
      )
    names.forEach((name, index) => {
      for (const field of line === undefined ? [] : fieldsFor(name)) {
        const given = this.given.get(field)
        if (given === undefined && placed.has(index)) continue
        // The very header that was given wins over one that is only like it.
        if (given !== undefined && trim(name) !== given && names.some((other) => trim(other) === given)) continue
        if (binding.has(field)) clash(binding.get(field)!, index, field)
        else binding.set(field, index)
      }
    })
    for (const [field, index] of binding) {
      const part = everyField(field.parts).find((candidate) => binding.has(candidate))
      if (part !== undefined) clash(index, binding.get(part)!, field)
    }
    if (clashes.length > 0)
      throw importError("DuplicateColumn", `${clashes.slice(0, MAX_LISTED).join(" ")} Remove or rename one.`)

    const missing = this.missing(this.fields, new Set(binding.keys()))
    if (missing.length === 0 && binding.size > 0) return binding
    if (line === undefined) {
      const remedy =
        this.settings.header === false
          ? say`It has ${counted(names.length, "column")}. Give each field's position in ${theOption("columns")}.`
          : say`It starts with data. If it has no header, ${setOption("header", false)}.`
      throw importError(
        "MissingColumn",
        say`The file has no column for ${this.wanted(missing, [], show)}. ${hint ?? remedy}`
      )
    }
    const used = new Set(binding.values())
    const unused = names.filter((name, index) => !used.has(index) && trim(name) !== "")
    const remedy =
      names.length === 1 && binding.size === 0 && missing.length > 1
        ? say`If that should be several headers, set ${theOption("delimiter")}.`
        : say`Rename a column, or name it in ${theOption("columns")}.`
    const orNone = binding.size === 0 ? say` If the file has no header, ${setOption("header", false)}.` : ""
    // A line that names no field may be data.
    const mayBeSecret = binding.size === 0 && this.hasSecrets
    const wanted = this.wanted(missing, unused, show, mayBeSecret ? 0.25 : undefined)
    const headers = mayBeSecret
      ? "none of the field names"
      : listed(names.filter((name) => trim(name) !== "").map((name) => quoted(show(name))))
    throw importError(
      "MissingColumn",
      say`The file has no column for ${wanted}. Line ${line} was read as the header, and has ${headers}. ${hint ?? say`${remedy}${orNone}`}`
    )
  }

  /** Fails if these keys, which are those of all the records of a JSON file, leave a required field out. */
  requireKeys(keys: ReadonlyArray<string>, show: (key: string) => string, remedy: Message): void {
    const fieldsFor = this.matcher(keys)
    const matched = new Set(keys.flatMap((key) => fieldsFor(key)))
    const missing = this.missing(this.fields, matched)
    if (missing.length === 0 && matched.size > 0) return
    const unused = keys.filter((key) => fieldsFor(key).length === 0)
    const known = listed(keys.map((key) => quoted(show(key))))
    throw importError(
      "MissingColumn",
      say`No record has a key for ${this.wanted(missing, unused, show)}. The records have ${known}. ${remedy}`
    )
  }

  /** The field that an unused header may be a misspelling of. */
  hintFor(header: string, candidates: ReadonlyArray<ImportField>): string {
    const hint = nearest(
      header,
      candidates.map(({ name }) => name)
    )
    return hint === undefined ? "" : `; the nearest field is ${hint}`
  }

  /** Lists the missing fields, each with the unused header that is nearest to it. */
  private wanted(
    missing: ReadonlyArray<ImportField>,
    unused: ReadonlyArray<string>,
    show: (header: string) => string,
    tolerance?: number
  ): string {
    const subjects = (missing.length > 0 ? missing : this.fields).map((field, index) => {
      const header = this.given.get(field)
      const hint = index < MAX_LISTED ? nearest(header ?? field.name, unused, tolerance) : undefined
      const subject = header === undefined ? field.name : `${field.name} under the name ${quoted(header)}`
      return hint === undefined ? subject : `${subject} (the nearest header is ${quoted(show(hint))})`
    })
    return listed(subjects, MAX_LISTED)
  }

  private claim(field: ImportField, rank: number, name: string): void {
    const claims = this.claims[rank]!
    claims.set(name, [...new Set([...(claims.get(name) ?? []), field])])
  }

  private missing(fields: ReadonlyArray<ImportField>, matched: ReadonlySet<ImportField>): Array<ImportField> {
    return fields.flatMap((field) => {
      if (matched.has(field)) return []
      const parts = everyField(field.parts)
      if (parts.some((part) => matched.has(part) || this.given.has(part))) return this.missing(field.parts, matched)
      if (!field.required && !this.given.has(field)) return []
      const needed = field.finish === undefined ? [] : this.missing(field.parts, matched)
      return needed.length > 0 ? needed : [field]
    })
  }
}
