/**
 * The formats that a workbook gives by their ids alone (ECMA-376 part 1, 18.8.30), each as a code of the same meaning.
 * The ids from 27 to 36 and from 50 to 58 are East Asian, and those from 59 are Thai.
 */
const IDS: Readonly<Record<string, ReadonlyArray<number>>> = {
  "0%": [9, 10, 67, 68],
  "yyyy-mm-dd": [14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 57, 58, 71, 72, 73, 74, 81],
  "yyyy-mm-dd h:mm": [22, 77],
  // 34, 35, 55 and 56 are times in Chinese, and dates in Japanese and Korean. The size of the number tells which.
  "h:mm:ss": [18, 19, 20, 21, 32, 33, 34, 35, 45, 55, 56, 75, 76, 78],
  "[h]:mm:ss": [46, 79],
  "mm:ss.0": [47, 80]
}

export const builtInCode = (id: number): string => Object.keys(IDS).find((code) => IDS[code]!.includes(id)) ?? "General"
