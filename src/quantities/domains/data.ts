import { makeQuantity } from "../makeQuantity.js"
import type { Quantity } from "../Quantity.js"
import type { QuantitySchema } from "../QuantitySchema.js"
import type { UnitRow } from "../units/UnitRow.js"

const UNITS = {
  DataSize: "B, kB, MB, GB, TB, PB, KiB, MiB, GiB, TiB, PiB, bit, kbit, Mbit, Gbit",
  DataRate: "B/s, kB/s, MB/s, GB/s, KiB/s, MiB/s, GiB/s, bit/s, kbit/s, Mbit/s, Gbit/s, bps, kbps, Mbps, Gbps"
} as const

type Of<Q, Name extends keyof typeof UNITS> = QuantitySchema<Q, (typeof UNITS)[Name]>

const BITS_OR_BYTES = { doubt: "This may mean bits or bytes; write it as in MB or Mbit" }
const SMALL_B: UnitRow = [
  "b, kb, Kb, mb, Mb, gb, Gb, tb, Tb, kib, Kib, mib, Mib, gib, Gib",
  "",
  1,
  "bit",
  BITS_OR_BYTES
]

/** Rates are quoted in bits, so here a small b is one. */
const RATES: ReadonlyArray<UnitRow> = [
  ["b", "", 1, "bit", { prefixes: "k M G T" }],
  ["bps", "", 1, "bit/s", { prefixes: "k M G T" }],
  ["Bps", "", 1, "B/s", { prefixes: "k M G T" }],
  ["Kb", "", 1, "kbit"],
  ["Kbps", "", 1, "kbit/s"],
  ["KBps", "", 1, "kB/s"],
  ["mbps", "", 1, "Mbit/s"],
  ["gbps", "", 1, "Gbit/s"],
  ["mb, gb", "", 1, "bit", BITS_OR_BYTES],
  ["KBPS, MBPS, GBPS", "", 1, "bit/s", BITS_OR_BYTES]
]

/** An amount of data, in bytes. A kilobyte has 1,000 bytes and a kibibyte 1,024. */
export const DataSize: Of<DataSize, "DataSize"> = /* @__PURE__ */ makeQuantity("DataSize", UNITS, {
  meanings: [SMALL_B]
})
export type DataSize = Quantity<"DataSize", "B">

/** A rate of data transfer, in bytes per second. Here a small `b` means bits, so `Mb/s` is megabits per second. */
export const DataRate: Of<DataRate, "DataRate"> = /* @__PURE__ */ makeQuantity("DataRate", UNITS, { meanings: RATES })
export type DataRate = Quantity<"DataRate", "s^-1 B">
