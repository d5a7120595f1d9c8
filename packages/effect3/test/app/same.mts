type Same<A, B> = 0 extends 1 & A ? false : [A, B] extends [B, A] ? (0 extends 1 & B ? false : true) : false

/** Compiles if each type is assignable to the other, and neither is `any`. */
export declare const same: <A, B>(verdict: Same<A, B>) => void
