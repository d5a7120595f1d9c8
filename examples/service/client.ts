import { Effect } from "effect"
import { FetchHttpClient } from "effect/http"
import { HttpApiClient } from "effect/http-api"
import { Api } from "./api.js"

/** The derived client. Here its requests go straight to a handler; an app would leave `fetch` as it is. */
export const connect = (handler: (request: Request) => Promise<Response>) =>
  HttpApiClient.make(Api, { baseUrl: "http://localhost" }).pipe(
    Effect.provide(FetchHttpClient.layer),
    Effect.provideService(FetchHttpClient.Fetch, (url, init) => handler(new Request(url, init)))
  )
