// A PostgreSQL server of its own, in a temporary folder and on a free port of the loopback address.
import { execFileSync } from "node:child_process"
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs"
import { createServer } from "node:net"
import { tmpdir } from "node:os"
import { delimiter, join } from "node:path"

export const freePort = () =>
  new Promise((resolve) => {
    const server = createServer().listen(0, "127.0.0.1", () => {
      const { port } = server.address()
      server.close(() => resolve(port))
    })
  })

const DEBIAN = "/usr/lib/postgresql"
const isRoot = process.getuid?.() === 0

const findPrograms = () =>
  [
    ...(existsSync(DEBIAN) ? readdirSync(DEBIAN).map((version) => join(DEBIAN, version, "bin")) : []),
    ...process.env.PATH.split(delimiter)
  ].find((folder) => existsSync(join(folder, "initdb")))

const install = () => {
  if (!isRoot) throw new Error("Install PostgreSQL, and put the folder of its initdb on the PATH")
  const settings = {
    stdio: ["ignore", "ignore", "inherit"],
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" }
  }
  execFileSync("apt-get", ["update", "-qq"], settings)
  execFileSync("apt-get", ["install", "-y", "-qq", "postgresql"], settings)
  return findPrograms()
}

export const startPostgres = async () => {
  const programs = findPrograms() ?? install()
  const folder = mkdtempSync(join(tmpdir(), "effect-primitives-postgres-"))
  const data = join(folder, "data")
  const port = await freePort()
  // The server refuses to run as root.
  const [uid, gid] = isRoot ? ["-u", "-g"].map((flag) => Number(execFileSync("id", [flag, "nobody"]))) : []
  if (isRoot) chmodSync(folder, 0o1777)
  const run = (name, ...args) => execFileSync(join(programs, name), args, { uid, gid, cwd: folder, stdio: "ignore" })
  run("initdb", "-D", data, "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync")
  run("pg_ctl", "start", "-w", "-D", data, "-l", join(folder, "log"), "-o", `-h 127.0.0.1 -p ${port} -k ${folder} -F`)
  const url = `postgresql://postgres@127.0.0.1:${port}/postgres`
  return {
    url,
    /** The lines of the answer. */
    query: (sql) =>
      execFileSync(join(programs, "psql"), ["-XAtq", "-v", "ON_ERROR_STOP=1", url], {
        input: sql,
        encoding: "utf8",
        maxBuffer: 2 ** 28
      })
        .split("\n")
        .filter(Boolean),
    stop: () => {
      run("pg_ctl", "stop", "-m", "immediate", "-D", data)
      rmSync(folder, { recursive: true })
    }
  }
}
