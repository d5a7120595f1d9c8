import { EmailAddress, HumanName, PhoneNumber, WebsiteUrl } from "../../primitives/contact/index.js"
import { planOf } from "../../primitives/contact/phonePlans.js"
import { DomainName, IpAddress, MacAddress, Port } from "../../primitives/network/index.js"
import {
  AddressLine,
  City,
  CountryCode,
  PostalCode,
  StateProvince,
  SubdivisionCode
} from "../../primitives/place/index.js"
import { POSTAL_FORMATS } from "../../primitives/place/postalFormats.js"
import { canonicalPattern } from "../../primitives/place/postalReader.js"
import { LanguageTag, NonEmptyString, Uuid } from "../../primitives/text/index.js"
import { drawing, type Draws } from "../Draw.js"
import { matching } from "../matching.js"
import type { Random } from "../Random.js"

// Names are made of syllables, so they belong to nobody. A word keeps to one script.
const LATIN = "ma ri an to le na el sa vi ko ber lin dor mar ten zo ré ñe ød łu şe ğa"
const SYLLABLES = [
  LATIN,
  LATIN,
  LATIN,
  LATIN,
  "ма ри ан то ле на",
  "μα ρι αν το λε να",
  "山 田 川 中 木 林",
  "ما ري ان تو لي",
  "मा री ना तो ले"
].map((script) => script.split(" "))

const word = (random: Random): string => {
  const syllables = random.pick(SYLLABLES)
  return random.list(2, 4, () => random.pick(syllables)).join("")
}

const properName = (random: Random): string => word(random).replace(/^./, (initial) => initial.toUpperCase())

const name = (random: Random): string => random.list(1, 2, () => properName(random)).join(random.pick(" -"))

// RFC 2606 keeps these domains out of use, so test data mails nobody.
const host = (random: Random): string => matching(random, /(?:[a-z][a-z\d]{1,8}\.){0,2}example\.(?:com|org|net)/)

const LOCAL_PART = /[a-z]{1,9}(?:[._-][a-z]{2,9})?\d{0,2}|[A-Za-z]{2,8}(?:\+[a-z]{2,6}|'[a-z]{3})?/

export const contactDraws: Draws = [
  drawing(EmailAddress, (random) => {
    const rare = random.pick([word(random), `"${matching(random, /[a-z]{2,5}[ @,][a-z]{2,5}/)}"`])
    return `${random.chance(0.1) ? rare : matching(random, LOCAL_PART)}@${host(random)}`
  }),
  drawing(HumanName, name),
  drawing(PhoneNumber, (random, { country = random.pick(CountryCode.all) }) => {
    // A country without a plan of its own can still be reached on a foreign number.
    const plan = planOf(country) ?? planOf("GB")
    return plan && `+${plan.callingCode}${matching(random, plan.number)}`
  }),
  drawing(WebsiteUrl, (random) => {
    const rest = matching(random, /(?::8\d{3})?(?:\/[a-z\d-]{1,10}){0,3}(?:\?[a-z]=\d{1,4})?(?:#[a-z]{3})?/)
    return `${random.pick(["https", "https", "http"])}://${host(random)}${rest}`
  }),
  drawing(CountryCode, (random) => random.pick(CountryCode.all)),
  drawing(PostalCode, (random, { country = random.pick(CountryCode.all) }) =>
    matching(random, canonicalPattern(POSTAL_FORMATS[country]?.[0] ?? "\\d{4,6}"))
  ),
  drawing(SubdivisionCode, (random, { country = random.pick(CountryCode.all) }) =>
    random.pick(SubdivisionCode.allOf(country))
  ),
  drawing(LanguageTag, (random) => {
    const language = matching(random, /ar|de|en|es|fil|fr|hi|ja|nl|pt|sw|yue|sr-Latn|zh-Hant/)
    return random.chance(0.7) ? `${language}-${random.pick(CountryCode.all)}` : language
  }),
  drawing(DomainName, host),
  drawing(City, name),
  drawing(StateProvince, name),
  drawing(
    AddressLine,
    (random) => `${random.integer(1, 999)} ${name(random)} ${random.pick(["Street", "Road", "Weg", "St."])}`
  ),
  drawing(NonEmptyString, (random) => random.list(1, 8, () => word(random)).join(" ")),
  drawing(Uuid, (random, { version = random.pick([1, 4, 4, 7]) }) =>
    matching(random, /[\da-f]{8}-[\da-f]{4}-V[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}/).replace("V", String(version))
  ),
  drawing(IpAddress, (random, { version = random.pick([4, 6]) }) =>
    version === 4
      ? random.list(4, 4, () => random.integer(0, 255)).join(".")
      : random.list(8, 8, () => (random.chance(0.3) ? 0 : random.integer(0, 0xffff)).toString(16)).join(":")
  ),
  drawing(MacAddress, (random) => matching(random, /[\dA-F]{2}(?::[\dA-F]{2}){5}/)),
  drawing(Port, (random) => random.integer(0, random.pick([1023, 65_535])))
]
