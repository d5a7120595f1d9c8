import { fileURLToPath } from "node:url"
import { defineConfig } from "vitest/config"
import manifest from "./package.json" with { type: "json" }

// Tests and doc examples import the package by name, as users do, and get the source.
const alias = Object.entries(manifest.exports).flatMap(([entry, target]) =>
  typeof target === "string"
    ? []
    : {
        find: new RegExp(`^effect-primitives${entry.slice(1)}$`),
        replacement: fileURLToPath(
          new URL(target.default.replace("./dist/", "./src/").replace(/\.js$/, ".ts"), import.meta.url)
        )
      }
)

export default defineConfig({
  resolve: { alias },
  // The test of the manual writes its examples there, which would start it again without end.
  server: { watch: { ignored: ["**/.cache/**"] } },
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.ts"],
    // Loading Effect once a worker, not once a file, is most of the suite's speed.
    isolate: false,
    reporters: ["dot"],
    testTimeout: 120_000,
    watchTriggerPatterns: [{ pattern: /\.md$/, testsToRun: () => ["test/docs.test.ts", "test/links.test.ts"] }],
    coverage: {
      include: ["src/**/*.ts"],
      reporter: ["text-summary", "html", "json"],
      reportsDirectory: ".cache/coverage",
      reportOnFailure: true
    }
  }
})
