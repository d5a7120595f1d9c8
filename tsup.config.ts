import { defineConfig } from "tsup"

// One output file a module, so that a user's bundler keeps only the types and tables that are used.
export default defineConfig({
  entry: ["src/**/*.ts", "!src/**/*.d.ts"],
  format: "esm",
  target: "es2023",
  bundle: false,
  clean: true,
  sourcemap: true,
  silent: true,
  // The package ships src/, so the maps need no second copy of it.
  esbuildOptions: (options) => {
    options.sourcesContent = false
  }
})
