import type { Locale } from "../schema/Locale.js"
import { makeLocale } from "./makeLocale.js"

/** Messages in Dutch. A language model wrote them, and no native speaker has reviewed them. */
export const nl: Locale = makeLocale({
  separator: ". ",
  decimalMark: ",",
  Required: "Een waarde is verplicht",
  InvalidType: "De invoer heeft het verkeerde type",
  InvalidFormat: "De notatie is ongeldig",
  InvalidLength: "De lengte is ongeldig",
  InvalidChecksum: "Het controlegetal klopt niet; controleer de invoer op typefouten",
  OutOfRange: "De waarde valt buiten het toegestane bereik",
  TooPrecise: "De waarde is nauwkeuriger dan toegestaan",
  Unknown: "De waarde is onbekend",
  NotAllowed: "Deze waarde is hier niet toegestaan",
  Mismatch: "De waarde komt niet overeen met de andere gegevens",
  Expired: "De geldigheid is verlopen",
  Ambiguous: "De invoer kan op meerdere manieren worden gelezen",
  DigitsLost: "Het getal is afgerond, waardoor cijfers ontbreken; sla het op als tekst",
  Duplicate: "De waarde komt meer dan eens voor",
  Malformed: "De invoer is verkeerd opgebouwd en kan niet worden gelezen",
  example: "Voorbeeld: {example}",
  exactLength: "De lengte moet {min} zijn",
  lengthBetween: "De lengte moet tussen {min} en {max} liggen",
  minLength: "De minimale lengte is {min}",
  maxLength: "De maximale lengte is {max}",
  length: "De huidige lengte is {length}",
  between: "Toegestaan zijn waarden van {min} tot en met {max}",
  min: "Het minimum is {min}",
  max: "Het maximum is {max}",
  above: "De waarde moet groter zijn dan {above}",
  below: "De waarde moet kleiner zijn dan {below}",
  places: "Toegestaan aantal decimalen: {max}",
  option: "De optie {option} bepaalt welke lezing geldt",
  line: "Dezelfde waarde staat al op regel {line}"
})
