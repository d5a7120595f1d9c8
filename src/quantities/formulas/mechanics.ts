/** Textbook formulas of motion. Those with an angle are here because a radian is part of a dimension. */
import type { Frequency } from "../domains/acoustic.js"
import type { AngularVelocity, Energy, Length, Mass, Power, Torque, Velocity } from "../domains/mechanics.js"

/** The kinetic energy of a moving mass: E = ½mv². */
export const kineticEnergy = ({ mass, velocity }: { readonly mass: Mass; readonly velocity: Velocity }): Energy =>
  ((mass * velocity * velocity) / 2) as Energy

/** The speed of a point on a rotating body: v = ωr. */
export const tangentialVelocity = (given: {
  readonly angularVelocity: AngularVelocity
  readonly radius: Length
}): Velocity => (given.angularVelocity * given.radius) as Velocity

/** The power that a rotating shaft transmits: P = τω. */
export const shaftPower = (given: { readonly torque: Torque; readonly angularVelocity: AngularVelocity }): Power =>
  (given.torque * given.angularVelocity) as Power

/** Converts a frequency to an angular velocity: ω = 2πf. */
export const angularFrequency = (frequency: Frequency): AngularVelocity => (2 * Math.PI * frequency) as AngularVelocity
