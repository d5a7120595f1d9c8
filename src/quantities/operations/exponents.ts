/** Arithmetic on dimensions, in the type system. An exponent is a string, and `"?"` once it has left the tables. */

type SiAxes = ["kg", "m", "s", "A", "K", "mol", "cd", "rad"]

type Alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

type IsBefore<A, B> = [A, B] extends [`${infer FirstOfA}${infer RestOfA}`, `${infer FirstOfB}${infer RestOfB}`]
  ? FirstOfA extends FirstOfB
    ? IsBefore<RestOfA, RestOfB>
    : Alphabet extends `${string}${FirstOfA}${string}${FirstOfB}${string}`
      ? true
      : false
  : A extends ""
    ? true
    : false

type Insert<Sorted, Axis> = Sorted extends [infer First, ...infer Rest]
  ? Axis extends First
    ? Sorted
    : IsBefore<Axis, First> extends true
      ? [Axis, ...Sorted]
      : [First, ...Insert<Rest, Axis>]
  : [Axis]

type AxisOf<Term> = Term extends `${infer Axis}^${string}` ? Axis : Term

/** The SI's base units, and then in alphabetical order the others among the terms, each of which ends in a space. */
type AxesOf<Terms, Others extends ReadonlyArray<unknown> = []> = Terms extends `${infer Term} ${infer Rest}`
  ? AxesOf<Rest, AxisOf<Term> extends SiAxes[number] | "1" ? Others : Insert<Others, AxisOf<Term>>>
  : [...SiAxes, ...Others]

type Pairs<Row, Found = unknown> = Row extends [infer A extends string, infer B, ...infer Rest]
  ? Pairs<[B, ...Rest], Found & Record<A, B>>
  : Found

type Look<Table, Key> = Key extends keyof Table ? Table[Key] : "?"

type Successors = Pairs<
  ["-9", "-8", "-7", "-6", "-5", "-4", "-3", "-2", "-1", "0", "1", "2", "3", "4", "5", "6", "7", "8", "9"]
>

type Negate<E> = E extends "0" | "?" ? E : E extends `-${infer Size}` ? Size : `-${E & string}`
type Up<E> = Look<Successors, E>
type Down<E> = Negate<Up<Negate<E>>>

type Add<A, B> = B extends "0"
  ? A
  : B extends "?"
    ? B
    : B extends `-${string}`
      ? Add<Down<A>, Up<B>>
      : Add<Up<A>, Down<B>>

type Times<E, N, Total = "0"> = N extends "0"
  ? Total
  : N extends `-${infer Size}`
    ? Times<Negate<E>, Size>
    : N extends "?"
      ? N
      : Times<E, Down<N>, Add<Total, E>>

interface Parts {
  2: { "0": "0"; "2": "1"; "4": "2"; "6": "3"; "8": "4" }
  3: { "0": "0"; "3": "1"; "6": "2"; "9": "3" }
}

type Part<E, N extends 2 | 3> = E extends `-${infer Size}` ? Negate<Look<Parts[N], Size>> : Look<Parts[N], E>

type ExponentOf<
  Dimension extends string,
  Axis extends string
> = ` ${Dimension} ` extends `${string} ${Axis}^${infer E} ${string}`
  ? E
  : ` ${Dimension} ` extends `${string} ${Axis} ${string}`
    ? "1"
    : "0"

type Exponents<Dimension extends string, Names> = {
  [I in keyof Names]: ExponentOf<Dimension, Names[I] & string>
}

type Term<Axis extends string, E> = E extends "0" ? "" : E extends "1" ? ` ${Axis}` : ` ${Axis}^${E & string}`

// Inferring each term makes the compiler wait for it. In generic code it would otherwise list every possible spelling.
type Spell<Row, Names, Text extends string = ""> = [Row, Names] extends [
  [infer E, ...infer Rest],
  [infer Axis extends string, ...infer OtherNames]
]
  ? Term<Axis, E> extends infer Next extends string
    ? Spell<Rest, OtherNames, `${Text}${Next}`>
    : never
  : Text extends ` ${infer Dimension}`
    ? Dimension
    : "1"

type AddEach<A, B> = { [I in keyof A]: Add<A[I], Look<B, I>> }
type TimesEach<Row, N> = { [I in keyof Row]: Times<Row[I], N> }
type PartEach<Row, N extends 2 | 3> = { [I in keyof Row]: Part<Row[I], N> }

export type MultiplyDimensions<A extends string, B extends string> =
  AxesOf<`${A} ${B} `> extends infer Axes ? Spell<AddEach<Exponents<A, Axes>, Exponents<B, Axes>>, Axes> : never

export type DivideDimensions<A extends string, B extends string> =
  AxesOf<`${A} ${B} `> extends infer Axes
    ? Spell<AddEach<Exponents<A, Axes>, TimesEach<Exponents<B, Axes>, "-1">>, Axes>
    : never

export type RaiseDimension<Dimension extends string, N extends number> =
  AxesOf<`${Dimension} `> extends infer Axes ? Spell<TimesEach<Exponents<Dimension, Axes>, `${N}`>, Axes> : never

export type RootOfDimension<Dimension extends string, N extends 2 | 3> =
  AxesOf<`${Dimension} `> extends infer Axes ? Spell<PartEach<Exponents<Dimension, Axes>, N>, Axes> : never
