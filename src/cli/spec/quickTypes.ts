/** Most types have a file of their own name, which loads much faster than the entry that exports them. */
import type * as Schema from "effect/Schema"

/** The types in each folder of `primitives`. One that is not listed is still found, through its entry. */
const FOLDERS: Readonly<Record<string, ReadonlyArray<string>>> = {
  bank: ["BankAccountNumber", "Iban", "RoutingNumber", "SortCode", "SwiftCode"],
  business: ["Cnpj", "Ein", "Isin", "Lei", "VatNumber"],
  card: ["CreditCardNumber", "CreditCardExpiration", "CreditCardSecurityNumber"],
  contact: ["EmailAddress", "HumanName", "PhoneNumber", "WebsiteUrl"],
  identity: ["DrivingLicenseNumber", "Passport", "SocialSecurityNumber", "Cpf"],
  logistics: ["Barcode", "Isbn", "TrackingNumber"],
  money: ["CurrencyCode", "Money", "Percentage", "SmallUnitMoney"],
  network: ["IpAddress", "MacAddress", "Port", "DomainName"],
  place: [
    "CountryCode",
    "Latitude",
    "Longitude",
    "AddressLine",
    "City",
    "PostalCode",
    "StateProvince",
    "SubdivisionCode"
  ],
  text: ["NonEmptyString", "Uuid", "LanguageTag"],
  time: [
    "BetweenDatesSelection",
    "DateOfBirth",
    "DateOnly",
    "DateOnlyRange",
    "DateRange",
    "FutureDate",
    "Instant",
    "TimeOnly",
    "TimeOnlyRange"
  ]
}

/** The primitives that a Table Schema names, as far as they are found that way. */
export const quickTypes = async (json: unknown): Promise<Record<string, Schema.Top>> => {
  const fields: unknown = Reflect.get(Object(json), "fields")
  const wanted = Array.isArray(fields) ? fields.map((field) => Reflect.get(Object(field), "primitive") as unknown) : []
  const loading = Object.entries(FOLDERS).flatMap(([folder, names]) =>
    names
      .filter((name) => wanted.includes(name))
      .map(async (name) => {
        const file = new URL(`../../primitives/${folder}/${name}.js`, import.meta.url)
        return [name, (await import(file.href))[name] as Schema.Top] as const
      })
  )
  return Object.fromEntries(await Promise.all(loading))
}
