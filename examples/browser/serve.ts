// Bundles the pages and serves them on this computer until it is stopped.
import { build, type Plugin } from "esbuild"
import { once } from "node:events"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { extname, join, relative, sep } from "node:path"
import { fileURLToPath } from "node:url"

const folder = fileURLToPath(new URL(".", import.meta.url))

/** It has no `connect-src`, so neither the page nor its worker can fetch or post anything. */
const POLICY =
  "default-src 'none'; script-src 'self'; worker-src 'self'; style-src 'self'; img-src data:; base-uri 'none'; form-action 'none'"

const TYPES: Record<string, string> = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript" }

export const serve = async (plugins: Array<Plugin> = []) => {
  const { outputFiles } = await build({
    entryPoints: ["index.html", "style.css", "page.ts", "worker/main.ts", "form.html", "form.ts"],
    absWorkingDir: folder,
    loader: { ".html": "copy" },
    bundle: true,
    minify: true,
    format: "esm",
    splitting: true,
    outdir: "served",
    write: false,
    plugins
  })
  const urlOf = (path: string) => `/${relative(join(folder, "served"), path).replaceAll(sep, "/")}`
  const files = new Map(outputFiles.map(({ contents, path }) => [urlOf(path), contents]))
  const server = createServer(({ url = "/" }, response) => {
    const path = url === "/" ? "/index.html" : url
    const type = `${TYPES[extname(path)] ?? "text/plain"}; charset=utf-8`
    response.writeHead(files.has(path) ? 200 : 404, { "Content-Type": type, "Content-Security-Policy": POLICY })
    response.end(files.get(path))
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, stop: () => void server.close() }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(`Open ${(await serve()).url}`)
