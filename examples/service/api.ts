// The endpoints. A client is derived from this description, and so is the OpenAPI document.
import { Schema } from "effect"
import { Money, optional, ValidationError } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import { Multipart } from "effect/http"
import { HttpApi, HttpApiEndpoint, HttpApiError, HttpApiGroup, HttpApiMiddleware, HttpApiSchema } from "effect/http-api"
import { Draft, Invoice, InvoiceId } from "./domain.js"

/** Answers a bad request with every issue, where Effect's own answer is an empty 400. */
export class EveryIssue extends HttpApiMiddleware.Service<EveryIssue>()("EveryIssue", { error: ValidationError }) {}

const Invoices = HttpApiGroup.make("invoices").add(
  HttpApiEndpoint.post("create", "/invoices", { payload: Draft, success: Invoice }),
  HttpApiEndpoint.get("list", "/invoices", { query: { atLeast: optional(Money) }, success: Schema.Array(Invoice) }),
  HttpApiEndpoint.patch("change", "/invoices/:id", {
    params: { id: InvoiceId },
    payload: Draft.Patch,
    success: Invoice,
    error: [HttpApiError.NotFound, ValidationError]
  }),
  HttpApiEndpoint.post("upload", "/invoices/uploads", {
    payload: Schema.Struct({ file: Multipart.SingleFileSchema }).pipe(HttpApiSchema.asMultipart()),
    success: Schema.Struct({
      counts: Batch.Counts,
      issues: Schema.Array(Batch.Issue),
      notices: Schema.Array(Batch.Notice)
    }),
    error: Batch.ImportError
  })
)

export const Api = HttpApi.make("Invoicing")
  .add(Invoices)
  .middleware(EveryIssue)
  // Effect stops at the first issue by default. With the input reported, a wrong tag gets its own path.
  .annotate(HttpApi.PayloadParseOptions, { errors: "all", reportInput: true })
