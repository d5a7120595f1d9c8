// The values of a small invoicing service. The server, the client and the database all use these.
import { Schema } from "effect"
import { Address, DateOnly, EmailAddress, Iban, model, Money, optional, semanticNumber } from "effect-primitives"

export const Transfer = model("Transfer", { method: Schema.tag("transfer"), iban: Iban })
export const Cheque = model("Cheque", { method: Schema.tag("cheque"), sendTo: Address })
export const Payment = Schema.Union([Transfer, Cheque]).pipe(Schema.toTaggedUnion("method"))

export const Draft = model(
  "Draft",
  { email: EmailAddress, issued: DateOnly, due: DateOnly, total: Money, payment: optional(Payment) },
  {
    rules: (rule) => [
      rule(["issued", "due"], ({ due, issued }) => due >= issued || "Must not be before the day of issue")
    ]
  }
)
export type Draft = typeof Draft.Type

export const InvoiceId = semanticNumber("InvoiceId", { checks: [Schema.isInt32(), Schema.isGreaterThan(0)] })
export type InvoiceId = typeof InvoiceId.Type

/** A draft that has been stored. It keeps the draft's rule. */
export const Invoice = Draft.extend("Invoice", { id: InvoiceId })
export type Invoice = typeof Invoice.Type

/** A row of an uploaded file, which names no way to pay. */
export const UploadedDraft = Draft.omit("UploadedDraft", ["payment"])
