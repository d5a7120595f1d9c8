/** Google's encoded polylines. Arithmetic stands in for shifts, which would overflow at seven places. */
import { reject, type Rejection } from "../../schema/Rejection.js"
import type { GeoJsonPosition } from "../geoJson.js"

const FIRST_CODE = 63
const MORE = 32

export const encodePolyline = (positions: ReadonlyArray<ReadonlyArray<number>>, scale: number): string => {
  let text = ""
  const last = [0, 0]
  for (const position of positions) {
    for (const axis of [1, 0]) {
      const whole = Math.sign(position[axis]!) * Math.round(Math.abs(position[axis]!) * scale)
      const step = whole - last[axis]!
      last[axis] = whole
      let rest = step < 0 ? -2 * step - 1 : 2 * step
      for (; rest >= MORE; rest = Math.floor(rest / MORE))
        text += String.fromCharCode(FIRST_CODE + MORE + (rest % MORE))
      text += String.fromCharCode(FIRST_CODE + rest)
    }
  }
  return text
}

export const decodePolyline = (text: string, scale: number): Array<GeoJsonPosition> | Rejection => {
  const stray = text.search(/[^?-~]/)
  if (stray >= 0) return reject("InvalidFormat", `Character ${stray + 1} cannot be part of an encoded polyline`)
  const steps: Array<number> = []
  let [value, weight] = [0, 1]
  for (let at = 0; at < text.length; at++) {
    const chunk = text.charCodeAt(at) - FIRST_CODE
    value += (chunk % MORE) * weight
    weight *= MORE
    if (chunk >= MORE) continue
    steps.push(value % 2 === 0 ? value / 2 : -(value + 1) / 2)
    value = 0
    weight = 1
  }
  if (weight > 1 || steps.length % 2 === 1) return reject("InvalidFormat", "This encoded polyline is cut off")
  let [latitude, longitude] = [0, 0]
  return Array.from({ length: steps.length / 2 }, (_, vertex) => {
    latitude += steps[2 * vertex]!
    longitude += steps[2 * vertex + 1]!
    return [longitude / scale, latitude / scale]
  })
}
