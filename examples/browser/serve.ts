// Bundles the page and serves it on this computer until it is stopped.
import { context } from "esbuild"
import { fileURLToPath } from "node:url"

const folder = fileURLToPath(new URL(".", import.meta.url))

export const serve = async () => {
  const bundler = await context({
    entryPoints: ["index.html", "style.css", "page.ts"],
    absWorkingDir: folder,
    loader: { ".html": "copy" },
    bundle: true,
    format: "esm",
    splitting: true,
    outdir: "served",
    write: false
  })
  const { port } = await bundler.serve({ host: "127.0.0.1" })
  return { url: `http://127.0.0.1:${port}/`, stop: () => bundler.dispose() }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(`Open ${(await serve()).url}`)
