import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"
import { chromium } from "playwright-core"

/** Starts the Chromium that the `CHROMIUM` variable names, or else the one on `PATH`, without a window. */
export const launchChromium = () => {
  const executablePath =
    process.env.CHROMIUM ??
    process.env.PATH.split(delimiter)
      .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
      .find(existsSync)
  if (executablePath === undefined) throw new Error("Chromium is not on PATH; install it, or set CHROMIUM to its path")
  return chromium.launch({ executablePath, args: ["--disable-quic", "--disable-gpu"] })
}
