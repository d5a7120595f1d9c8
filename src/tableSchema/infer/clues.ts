/** What suggests a primitive for a column. A header that is a type's name needs no line here. */

export interface Clue {
  readonly primitive: string
  /** Tested on the header's words, in lower case and with single spaces. */
  readonly header?: RegExp
  /** Values of this look speak for the type under any header. */
  readonly values?: RegExp
  /** The rules depend on the row's country. */
  readonly byCountry?: boolean
  /** The type takes almost any text, so the header counts only beside other parts of an address. */
  readonly inAddress?: boolean
  /** Its values have a fixed form or a check digit, so that one which fails is likely a mistake. */
  readonly hasForm?: boolean
  /** Its canonical form has other characters, but says the same. */
  readonly respells?: boolean
  /** A column that nearly fits is masked, even as text. */
  readonly isSecret?: boolean
}

export const ADDRESS_HEADER: RegExp = /\b(?:city|country|zip|zipcode|postal|postcode|street)\b/

/** Columns that are masked, also when their values fit no type. */
export const SECRET_HEADER: RegExp =
  /\b(?:iban|(?:credit|debit) card|(?:card|account|licen[cs]e) (?:number|num|no)|cv[vc]2?|ssn|cpf|social security|passport|password)\b/

/** Digits under these headers are a code, not an amount. */
export const CODE_HEADER: RegExp =
  /\b(?:code|zip|zipcode|postal|postcode|plz|phone|tel|mobile|fax|sku)\b|\b(?:account|card)(?: number| num| no| id)?$/

export const VERSION_HEADER: RegExp = /\b(?:version|release|revision|build|chapter|section)\b/

export const BIRTH_HEADER: RegExp = /\b(?:dob|born|birth ?(?:date|day)|date of birth)\b/

export const CLUES: ReadonlyArray<Clue> = [
  { primitive: "EmailAddress", hasForm: true, header: /\b(?:e ?)?mail\b/, values: /^[^@\s]+@[^@\s]+$/ },
  { primitive: "Iban", hasForm: true, isSecret: true, header: /\biban\b/, values: /^[a-z]{2}\d\d[a-z\d ]{11,}$/i },
  {
    primitive: "CreditCardNumber",
    hasForm: true,
    isSecret: true,
    header: /\b(?:card|pan|cc)\b/,
    values: /^[2-6]\d{3}(?:[ -]?\d){11,12}$/
  },
  {
    primitive: "CreditCardSecurityNumber",
    hasForm: true,
    isSecret: true,
    header: /\b(?:cv[vc]2?|csc|security code)\b/
  },
  {
    primitive: "SocialSecurityNumber",
    hasForm: true,
    isSecret: true,
    header: /\b(?:ssn|social security)\b/,
    values: /^\d{3}-\d\d-\d{4}$/
  },
  {
    primitive: "Cpf",
    hasForm: true,
    respells: true,
    isSecret: true,
    header: /\bcpf\b/,
    values: /^\d{3}\.\d{3}\.\d{3}-\d\d$/
  },
  { primitive: "Cnpj", hasForm: true, respells: true, header: /\bcnpj\b/ },
  { primitive: "Isin", hasForm: true, header: /\bisin\b/ },
  { primitive: "VatNumber", hasForm: true, header: /\bvat (?:number|num|no|id)\b/ },
  { primitive: "SwiftCode", hasForm: true, header: /\b(?:swift|bic)\b/ },
  { primitive: "RoutingNumber", hasForm: true, header: /\b(?:routing|aba)\b/ },
  { primitive: "Uuid", hasForm: true, values: /^[\da-f]{8}-[\da-f-]{27}$/i },
  {
    primitive: "MacAddress",
    hasForm: true,
    respells: true,
    header: /\bmac\b/,
    values: /^[\da-f]{2}(?:[:-][\da-f]{2}){5}$/i
  },
  {
    primitive: "IpAddress",
    hasForm: true,
    respells: true,
    header: /\bip(?:v[46])?\b/,
    values: /^\d{1,3}(?:\.\d{1,3}){3}$|^[\da-f:]*::/i
  },
  { primitive: "WebsiteUrl", header: /\b(?:url|website|homepage)\b/, values: /^(?:https?:\/\/|www\.)/i },
  { primitive: "CountryCode", header: /\b(?:country|land|pays|pais)\b/ },
  { primitive: "CurrencyCode", header: /\b(?:currency|ccy|wahrung)\b/ },
  {
    primitive: "PostalCode",
    hasForm: true,
    header: /\b(?:zip|zipcode|post(?:al)? ?code|postal|plz)\b/,
    byCountry: true
  },
  {
    primitive: "PhoneNumber",
    hasForm: true,
    respells: true,
    header: /\b(?:(?:tele)?phone|tel|telefon|mobile|fax)\b/,
    values: /^\+[1-9][\d ()-]{8,}$/,
    byCountry: true
  },
  { primitive: "Latitude", header: /\b(?:latitude|lat)\b/ },
  { primitive: "Longitude", header: /\b(?:longitude|lon|lng)\b/ },
  { primitive: "Barcode", hasForm: true, header: /\b(?:barcode|ean|upc|gtin)\b/ },
  { primitive: "TrackingNumber", header: /\btracking\b/ },
  { primitive: "DateOfBirth", respells: true, header: BIRTH_HEADER },
  { primitive: "HumanName", header: /\b(?:(?:first|last|middle|given|family|full) ?name|surname|forename)$/ },
  { primitive: "City", header: /\b(?:city|town)$/ },
  { primitive: "StateProvince", header: /\b(?:state|province)$/, inAddress: true },
  { primitive: "Percentage", header: /\b(?:percent|percentage|pct)\b/, values: /\d ?%$/ },
  { primitive: "Money", values: /\p{Sc}|^[A-Z]{3} -?\d|\d [A-Z]{3}$/u }
]
