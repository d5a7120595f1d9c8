/** The abbreviations that `date` and other programs print for a time zone. */

/**
 * Hours ahead of UTC, for each abbreviation that the IANA database has for 2020 to 2025. AST, BST and SST also have
 * their meanings in Arabia, Bangladesh and Singapore.
 */
// oxfmt-ignore
const HOURS: Readonly<Record<string, ReadonlyArray<number>>> = {
  utc: [0], gmt: [0], wet: [0], west: [1], bst: [1, 6], ist: [1, 2, 5.5], cet: [1], cest: [2], met: [1], mest: [2],
  eet: [2], eest: [3], msk: [3], idt: [3], wat: [1], cat: [2], sast: [2], eat: [3], pkt: [5], wib: [7], wita: [8],
  wit: [9], hkt: [8], jst: [9], kst: [9], awst: [8], acst: [9.5], acdt: [10.5], aest: [10], aedt: [11], chst: [10],
  nzst: [12], nzdt: [13], sst: [-11, 8], hst: [-10], hdt: [-9], akst: [-9], akdt: [-8], pst: [-8, 8], pdt: [-7],
  mst: [-7], mdt: [-6], cst: [-6, -5, 8], cdt: [-5, -4], est: [-5], edt: [-4], ast: [-4, 3], adt: [-3], nst: [-3.5],
  ndt: [-2.5]
}

/** The offsets in minutes that an abbreviation in lower case may stand for. */
export const offsetsNamed = (name: string): ReadonlyArray<number> | undefined =>
  Object.hasOwn(HOURS, name) ? HOURS[name]!.map((hours) => hours * 60) : undefined
