// Keeps invoices in PostgreSQL. The encoded form goes in, and whatever comes out is decoded again.
import { Effect, Schema } from "effect"
import { Money } from "effect-primitives"
import { SqlClient, SqlSchema } from "effect/sql"
import { Draft, Invoice, InvoiceId } from "./domain.js"

const toRow = ({ due, email, issued, payment, total }: typeof Draft.Encoded) => ({
  email,
  issued,
  due,
  amount: total.amount,
  currency: total.currency,
  payment: JSON.stringify(payment ?? null)
})

export const makeStore = Effect.gen(function* () {
  const sql = yield* SqlClient.SqlClient
  yield* sql`
    CREATE TABLE IF NOT EXISTS invoices (
      id serial PRIMARY KEY, email text, issued date, due date, amount numeric, currency text, payment jsonb
    )`

  // Amounts and dates leave as text: a JSON number would round the one, and a Date may shift the other by a day.
  const columns = sql`
    id, email, issued::text, due::text, payment,
    json_build_object('amount', amount::text, 'currency', currency) AS total`

  return {
    add: SqlSchema.findOne({
      Request: Draft,
      Result: Invoice,
      execute: (draft) => sql`INSERT INTO invoices ${sql.insert(toRow(draft))} RETURNING ${columns}`
    }),
    replace: SqlSchema.findOne({
      Request: Invoice,
      Result: Invoice,
      execute: (invoice) =>
        sql`UPDATE invoices SET ${sql.update(toRow(invoice))} WHERE id = ${invoice.id} RETURNING ${columns}`
    }),
    lock: SqlSchema.findOneOption({
      Request: InvoiceId,
      Result: Invoice,
      execute: (id) => sql`SELECT ${columns} FROM invoices WHERE id = ${id} FOR UPDATE`
    }),
    list: SqlSchema.findAll({
      Request: Schema.UndefinedOr(Money),
      Result: Invoice,
      execute: (least) => {
        const filter = least ? sql`currency = ${least.currency} AND amount >= ${least.amount}` : sql`true`
        return sql`SELECT ${columns} FROM invoices WHERE ${filter} ORDER BY id`
      }
    }),
    inTransaction: sql.withTransaction
  }
})
