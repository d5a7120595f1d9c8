export { DrivingLicenseNumber, type DrivingLicenseNumberFacts } from "./DrivingLicenseNumber.js"
export { Passport, type PassportFacts } from "./Passport.js"
export { SocialSecurityNumber, type SocialSecurityNumberFacts } from "./SocialSecurityNumber.js"
export { Cpf, type CpfFacts } from "./Cpf.js"
