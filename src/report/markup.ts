/** HTML in which every value is escaped unless it is itself markup, so that users' text stays text. */

export class Markup {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

type Part = Markup | string | number | false | ReadonlyArray<Part>

const render = (part: Part): string => {
  if (part instanceof Markup) return part.text
  if (typeof part === "object") return part.map(render).join("")
  return part === false ? "" : String(part).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`)
}

export const html = (literals: TemplateStringsArray, ...parts: ReadonlyArray<Part>): Markup =>
  new Markup(literals.reduce((text, literal, index) => text + render(parts[index - 1]!) + literal))
