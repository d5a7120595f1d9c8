/** The spellings of units that the compiler knows. */
import type { USUAL_PREFIXES } from "./units/prefixes.js"

type Split<List, Between extends string, Found = never> = List extends `${infer First}${Between}${infer Rest}`
  ? Split<Rest, Between, Found | First>
  : Found | List

type Swap<Text, From extends string, To extends string> = Text extends `${infer Before}${From}${infer After}`
  ? `${Before}${To}${Swap<After, From, To>}`
  : Text & string

/** A symbol as any keyboard can type it: `m/s^2`, `N*m`, `um`, `kohm`, `degC`. */
type Ascii<Symbol> = Swap<
  Swap<Swap<Swap<Swap<Swap<Symbol, "²", "^2">, "³", "^3">, "·", "*">, "µ", "u">, "Ω", "ohm">,
  "°",
  "deg"
>

// A union that an exported alias names directly would keep that name in users' declarations, where it cannot be reached.
export type WithAscii<Symbol> = [Symbol] extends [unknown] ? (Symbol & string) | Ascii<Symbol> : never

/** The units of a list, between commas. */
export type Listed<List> = WithAscii<Split<List, ", ">>

type Usual = typeof USUAL_PREFIXES

/** Each unit with all its usual prefixes, and the other spellings of a few that have none. */
type Families = {
  [Base in keyof Usual]: `${"" | (Split<Usual[Base], " "> & string)}${Base | (Base extends "L" ? "l" : never)}`
} & { time: "min" | "h" | "hr" | "d" | "day"; lb: "lb" | "lbs" }

type FamilyOf<Symbol> = Symbol extends `${infer Root}${"²" | "³"}`
  ? Symbol extends `${Root}${infer Power}`
    ? `${FamilyOf<Root>}${Power}`
    : never
  : | (Symbol & string)
    | { [Base in keyof Families]: Symbol extends Families[Base] ? Families[Base] : never }[keyof Families]

// A lone unit without a prefix brings no family, since it may mean something else, as `g` does to an acceleration.
// Nor does `fL`, which is listed as the foot-lambert.
type Relatives<Symbol> = Symbol extends `${infer Above}/${infer Below}`
  ? `${FamilyOf<Above>}/${FamilyOf<Below>}`
  : Symbol extends keyof Usual | "fL"
    ? never
    : FamilyOf<Symbol>

/** The listed units with their other usual prefixes, such as `ml`, `GWh` and `mg/dL`. A level's units take none. */
export type Everyday<List> = List extends `dB${string}` ? never : WithAscii<Relatives<Split<List, ", ">>>
