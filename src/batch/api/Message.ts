/** Messages that know which options they name, so that a command line can name its flags instead. */
import type { Options } from "./Options.js"

export interface Mention {
  readonly option: string
  /** The words of the message that stand for the option. */
  readonly words: string
  /** The value that those words advise, if they do. */
  readonly setting?: boolean
}

export type Message = string | { readonly text: string; readonly mentions: ReadonlyArray<Mention> }

export const textOf = (message: Message): string => (typeof message === "string" ? message : message.text)

export const mentionsIn = (message: Message): ReadonlyArray<Mention> =>
  typeof message === "string" ? [] : message.mentions

/** A template that keeps the mentions of its parts. */
export const say = (strings: TemplateStringsArray, ...parts: ReadonlyArray<Message | number>): Message => {
  const messages = parts.map((part) => (typeof part === "number" ? String(part) : part))
  return { text: String.raw({ raw: strings }, ...messages.map(textOf)), mentions: messages.flatMap(mentionsIn) }
}

const mention = (found: Mention): Message => ({ text: found.words, mentions: [found] })

/** `the header option` */
export const theOption = (option: keyof Options, article: "the" | "The" = "the"): Message =>
  mention({ option, words: `${article} ${option} option` })

/** `The option "header"`, at the start of a sentence. */
export const optionSubject = (option: string): Message => mention({ option, words: `The option "${option}"` })

/** `set the header option to false` */
export const setOption = (option: keyof Options, setting: boolean): Message =>
  mention({ option, setting, words: `set the ${option} option to ${setting}` })

/** The bare name of a limit, such as `maxColumns`. */
export const limitName = (option: keyof Options): Message => mention({ option, words: option })

// Issues and notices are plain data that users compare and store, so their mentions are kept beside them.
const kept = new WeakMap<object, ReadonlyArray<Mention>>()

export const withMentions = <A extends object>(holder: A, mentions: ReadonlyArray<Mention> | undefined): A => {
  if (mentions?.length) kept.set(holder, mentions)
  return holder
}

/** The options that the message of an issue, a notice or an error names. */
export const mentionsOf = (holder: object): ReadonlyArray<Mention> => kept.get(holder) ?? []
