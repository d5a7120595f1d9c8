/**
 * The data-last half of a binary operation. Effect's `dual` sends every operation through one wrapper, which the engine
 * cannot inline; a test for the second argument in each operation compiles down to the bare operator.
 */
export const awaiting = (
  operation: (self: number, that: number) => unknown,
  that: number,
  argumentCount: number
): ((self: number) => unknown) => {
  // Otherwise a missing operand would give a function, which passes for `true`.
  if (argumentCount > 1) throw new TypeError("The second operand is undefined")
  return (self) => operation(self, that)
}
