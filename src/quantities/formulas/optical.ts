/** Thin lenses, boundaries and photometry, as optics textbooks give them. */
import * as Option from "effect/Option"
import type { Angle, Length } from "../domains/mechanics.js"
import type { Illuminance, Luminance, LuminousIntensity, OpticalPower, RefractiveIndex } from "../domains/optical.js"
import type { Scalar } from "../Quantity.js"

/** The power of two thin lenses in air, by Gullstrand's equation: P₁ + P₂ - dP₁P₂. The default `gap` is zero. */
export const combinedLensPower = (given: {
  readonly first: OpticalPower
  readonly second: OpticalPower
  readonly gap?: Length
}): OpticalPower => (given.first + given.second - (given.gap ?? 0) * given.first * given.second) as OpticalPower

/** The distance from a thin lens to the image: 1/v = P - 1/u. The distance is negative for a virtual image. */
export const imageDistance = (given: { readonly power: OpticalPower; readonly objectDistance: Length }): Length =>
  (1 / (given.power - 1 / given.objectDistance)) as Length

/** The two media that light passes between. */
export interface OpticalBoundary {
  readonly from: RefractiveIndex
  readonly into: RefractiveIndex
}

/**
 * The angle of incidence beyond which all light is reflected, by Snell's law. It is `Option.none()` unless the light
 * passes into a medium with a lower refractive index.
 */
export const criticalAngle = ({ from, into }: OpticalBoundary): Option.Option<Angle> =>
  into < from ? Option.some(Math.asin(into / from) as Angle) : Option.none()

/** The share of light reflected at normal incidence, by Fresnel's equations: ((n₁ - n₂) / (n₁ + n₂))². */
export const normalReflectance = ({ from, into }: OpticalBoundary): number => ((from - into) / (from + into)) ** 2

/** The illuminance of a surface that faces a point source, by the inverse-square law: E = I/r². */
export const illuminanceAt = (given: {
  readonly intensity: LuminousIntensity
  readonly distance: Length
}): Illuminance => (given.intensity / (given.distance * given.distance)) as Illuminance

/** The luminance of a matt surface, by Lambert's law: L = ρE/π. */
export const lambertianLuminance = (given: {
  readonly illuminance: Illuminance
  readonly reflectance: Scalar
}): Luminance => ((given.reflectance * given.illuminance) / Math.PI) as Luminance
