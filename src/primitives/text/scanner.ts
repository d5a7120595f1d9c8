import { once } from "../../schema/once.js"

/** For each state, the characters that may come next and the state that each leads to. The first match counts. */
export type States = Readonly<Record<string, ReadonlyArray<readonly [characters: RegExp, next: string]>>>

const ASCII = 128

/**
 * Tests whether ASCII text leads from the first state to an accepted one. A regular expression branches on every
 * character, and on varied text the processor often guesses those branches wrong. A table needs no guess.
 */
export const scanner = (states: States, isAccepted: (state: string) => boolean): ((text: string) => boolean) => {
  // Row 0 is the dead end.
  const names = ["", ...Object.keys(states)]
  const accepted = names.map((name) => name !== "" && isAccepted(name))
  const tableOnce = once(() =>
    Uint16Array.from({ length: names.length * ASCII }, (_, at) => {
      const character = String.fromCharCode(at % ASCII)
      const move = states[names[Math.floor(at / ASCII)]!]?.find(([characters]) => characters.test(character))
      return move === undefined ? 0 : names.indexOf(move[1]) * ASCII
    })
  )
  return (text) => {
    const table = tableOnce()
    let row = ASCII
    let allBits = 0
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i)
      allBits |= code
      row = table[row | (code & (ASCII - 1))]!
    }
    return allBits < ASCII && accepted[row / ASCII]!
  }
}
