/** The constants that define units. `constants.ts` gives them their types, and names their sources. */
export const DALTON = 1.66053906892e-27
export const ELEMENTARY_CHARGE = 1.602176634e-19
export const SPEED_OF_LIGHT = 299_792_458
export const ATMOSPHERE = 101_325
export const GRAVITY = 9.80665
