import { fileURLToPath } from "node:url"
import { build } from "esbuild"
import { expect, test } from "vitest"

const bundleOf = async (names: string) => {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${names} } from "./index.ts"`,
      resolveDir: fileURLToPath(new URL("../../src/geo", import.meta.url))
    },
    bundle: true,
    format: "esm",
    external: ["effect"],
    write: false
  })
  return outputFiles[0]!.text
}

// The flattening of WGS 84.
const MARK = "298.257223563"

test("only a bundle that measures on the ellipsoid carries GeographicLib", async () => {
  const others = Object.keys(await import("effect-primitives/geo")).filter((name) => !name.startsWith("geodesic"))
  expect((await bundleOf(others.join())).includes(MARK)).toBe(false)
  expect(await bundleOf("geodesicDistance")).toContain(MARK)
})
