/** Runs SheetJS so that a damaged file ends in one of our errors, and nothing else happens. */
import { ImportError } from "../../../api/ImportError.js"
import { unsupported } from "../../signatures.js"

export const withPassword = (): ImportError => unsupported("a workbook with a password", "save it without one")

type ReadShift = (this: Uint8Array & { readonly l: number }, size: number, type?: string) => unknown

/** Some writers leave out the last few bytes of a record, which SheetJS takes for zeros. */
const SLACK = 64

/**
 * SheetJS gives each piece of a file the method `read_shift`, which reads on past the end for as long as a damaged count
 * says, or for ever. This property takes the method, and gives it back with a check.
 */
const checkedReading = (): PropertyDescriptor => {
  let read: ReadShift
  const checked: ReadShift = function (size, type) {
    if (size >= 0 && this.l + size <= this.length + SLACK) return read.call(this, size, type)
    throw new RangeError("A record reaches past its end")
  }
  return { configurable: true, get: () => checked, set: (own: ReadShift) => (read = own) }
}

/** `read` is synchronous, so no other code sees the check or the silenced console. */
export const guarded = <A>(format: string, read: () => A): A => {
  const { error } = console
  // SheetJS complains of each record that it does not know.
  Reflect.set(console, "error", () => undefined)
  Reflect.defineProperty(Uint8Array.prototype, "read_shift", checkedReading())
  try {
    return read()
  } catch (cause) {
    if (cause instanceof ImportError) throw cause
    if (/password|encrypt/i.test(String(cause))) throw withPassword()
    // The cause may quote a cell, so it stays out of the message.
    const message = `The .${format} workbook is damaged, or of a kind that cannot be read`
    throw new ImportError({ reason: "Corrupt", message, cause })
  } finally {
    Reflect.deleteProperty(Uint8Array.prototype, "read_shift")
    Reflect.set(console, "error", error)
  }
}
