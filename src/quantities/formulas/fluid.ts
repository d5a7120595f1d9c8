/** Flow in pipes, as fluid mechanics textbooks give it. */
import type { DynamicViscosity } from "../domains/chemical.js"
import type { KinematicViscosity, ReynoldsNumber } from "../domains/fluid.js"
import type { Density, Length, Velocity } from "../domains/mechanics.js"
import type { Scalar } from "../Quantity.js"

/**
 * A flow of a fluid. Give either `kinematicViscosity`, or `density` and `viscosity`. For a pipe, `length` is the
 * diameter.
 */
export type Flow = { readonly velocity: Velocity; readonly length: Length } & (
  | { readonly density: Density; readonly viscosity: DynamicViscosity; readonly kinematicViscosity?: never }
  | { readonly kinematicViscosity: KinematicViscosity }
)

/** The Reynolds number of a flow: Re = ρvL/µ = vL/ν. The sign of the velocity is ignored. */
export const reynoldsNumberOf = (flow: Flow): ReynoldsNumber =>
  ((Math.abs(flow.velocity) * flow.length) /
    (flow.kinematicViscosity ?? flow.viscosity / flow.density)) as ReynoldsNumber

/**
 * Classifies the flow in a round pipe. It is laminar below a Reynolds number of 2,300, turbulent above 4,000, and
 * transitional in between.
 */
export const flowRegime = (reynolds: ReynoldsNumber): "laminar" | "transitional" | "turbulent" =>
  reynolds < 2300 ? "laminar" : reynolds > 4000 ? "turbulent" : "transitional"

// Each round shrinks the error at least fivefold.
const COLEBROOK_ROUNDS = 25

/** The Darcy friction factor of a pipe. It is 64/Re in laminar flow, and otherwise solves the Colebrook equation. */
export const frictionFactor = (given: {
  readonly reynolds: ReynoldsNumber
  /** The roughness of the wall divided by the diameter. The default is 0, a smooth pipe. */
  readonly relativeRoughness?: Scalar
}): number => {
  const { relativeRoughness = 0, reynolds } = given
  if (flowRegime(reynolds) === "laminar") return 64 / reynolds
  let inverseRoot = 7
  for (let round = 0; round < COLEBROOK_ROUNDS; round++) {
    inverseRoot = -2 * Math.log10(relativeRoughness / 3.7 + (2.51 * inverseRoot) / reynolds)
  }
  return 1 / (inverseRoot * inverseRoot)
}
