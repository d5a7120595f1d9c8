import type { ResolveHook } from "node:module"

/** Node's hook, which resolves Effect and this package as the command line itself does. */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(
    specifier,
    /^effect(?:-primitives)?(?:\/|$)/.test(specifier) ? { ...context, parentURL: import.meta.url } : context
  )
