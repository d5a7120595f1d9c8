import { build } from "esbuild"
import { fileURLToPath } from "node:url"
import { gzipSync } from "node:zlib"

const root = fileURLToPath(new URL("../..", import.meta.url))

/** Leaves out what `import()` loads on demand, which a bundler puts into files of their own. */
const withoutLazyCode = {
  name: "without lazy code",
  setup: (bundler) =>
    bundler.onResolve({ filter: /./ }, ({ kind }) => (kind === "dynamic-import" ? { external: true } : undefined))
}

/** Bundles a module for browsers from the built package. An import of a Node module fails the build. */
export const bundle = async (contents, plugins = []) => {
  const { metafile, outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    // Most users do not install this optional peer.
    external: ["@e965/xlsx"],
    plugins,
    metafile: true,
    write: false,
    logLevel: "silent"
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  return {
    code: outputFiles[0].text,
    gzipped: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0)
  }
}

// A small use of Schema, and no more: whatever else of Effect a type needs counts against the type.
const USES_SCHEMA = `import * as Schema from "effect/Schema"
export const decode = Schema.decodeUnknownResult(Schema.Struct({ name: Schema.Trim.check(Schema.isMinLength(1)) }))`

let baseline

/** The gzipped bytes that some exports add to the first load of an app that already uses `effect/Schema`, and the files in it. */
export const costOf = async (names, entry) => {
  baseline ??= await bundle(USES_SCHEMA)
  const { files, gzipped } = await bundle(`${USES_SCHEMA}\nexport { ${names} } from "${entry}"`, [withoutLazyCode])
  return { bytes: gzipped - baseline.gzipped, files }
}
