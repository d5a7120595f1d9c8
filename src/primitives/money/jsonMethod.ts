/** `JSON.stringify` cannot write a bigint, and writes a BigDecimal in a form that nothing reads back. */

export const jsonMethod = <A>(encode: (value: A) => unknown): PropertyDescriptor => ({
  value(this: A) {
    return encode(this)
  }
})

/** The method is hidden and not inherited, so that the value still compares and clones as a plain object. */
export const freezeWithJson = (value: object, toJson: PropertyDescriptor): object =>
  Object.freeze(Object.defineProperty(value, "toJSON", toJson))
