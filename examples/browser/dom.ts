export const find = <E extends HTMLElement = HTMLElement>(selector: string): E => document.querySelector<E>(selector)!

/** Strings become text nodes, so nothing from a file is ever read as markup. */
export const element = <Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Array<Node | string>
): HTMLElementTagNameMap[Tag] => {
  const made = Object.assign(document.createElement(tag), properties)
  made.append(...children)
  return made
}

/** A live region repeats itself whenever it is written to, so unchanged text is left alone. */
export const setText = (target: HTMLElement, text: string): void => {
  if (target.textContent !== text) target.textContent = text
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`

export const shortened = (text: string): string => (text.length > 40 ? `${text.slice(0, 39)}…` : text)
