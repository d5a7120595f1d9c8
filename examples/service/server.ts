// The handlers, as a `Request => Promise<Response>` function that any server can call.
import * as NodeFileSystem from "@effect/platform-node-shared/NodeFileSystem"
import { PgliteClient } from "@effect/sql-pglite"
import { Effect, FileSystem, Layer, Option } from "effect"
import { ValidationError } from "effect-primitives"
import * as Batch from "effect-primitives/batch"
import { HttpRouter, HttpServer } from "effect/http"
import { HttpApiBuilder, HttpApiError, HttpApiMiddleware } from "effect/http-api"
import { Api, EveryIssue } from "./api.js"
import { Draft, Invoice, UploadedDraft } from "./domain.js"
import { makeStore } from "./store.js"

// A response that fails to encode is the server's own fault, so that error is left as it is.
const EveryIssueLive = HttpApiMiddleware.layerSchemaErrorTransform(EveryIssue, (error) =>
  Effect.fail(
    error.kind === "Body" || error.kind === "ResponseHeaders" ? error : ValidationError.fromSchemaError(error.cause)
  )
)

const InvoicesLive = HttpApiBuilder.group(
  Api,
  "invoices",
  Effect.fn(function* (handlers) {
    const store = yield* makeStore
    const files = yield* FileSystem.FileSystem
    return handlers
      .handle("create", ({ payload }) => Effect.orDie(store.add(payload)))
      .handle("list", ({ query }) => Effect.orDie(store.list(query.atLeast)))
      .handle("change", ({ params, payload }) =>
        Effect.gen(function* () {
          const held = yield* Effect.orDie(store.lock(params.id))
          if (Option.isNone(held)) return yield* new HttpApiError.NotFound()
          // The payload is a patch of a draft, so it cannot hold an id.
          const changed = yield* Effect.fromResult(Invoice.patch(held.value, payload))
          return yield* Effect.orDie(store.replace(changed))
        }).pipe(store.inTransaction, Effect.catchTag("SqlError", Effect.die))
      )
      .handle("upload", ({ payload }) =>
        Effect.gen(function* () {
          const { counts, issues, notices, rows } = yield* Batch.collect(UploadedDraft, files.stream(payload.file.path))
          yield* Effect.orDie(store.inTransaction(Effect.forEach(rows, (row) => store.add(Draft.make(row)))))
          return { counts, issues, notices }
        }).pipe(Effect.catchTag("PlatformError", Effect.die))
      )
  })
)

/** The database is PostgreSQL inside this process, so the example needs no server. */
export const start = () =>
  HttpRouter.toWebHandler(
    HttpApiBuilder.layer(Api, { openapiPath: "/openapi.json" }).pipe(
      Layer.provide(InvoicesLive),
      Layer.provide([EveryIssueLive, PgliteClient.layer()]),
      Layer.provide(NodeFileSystem.layer),
      Layer.provide(HttpServer.layerServices)
    ),
    { disableLogger: true }
  )
