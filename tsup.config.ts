import { existsSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig, type Options } from "tsup";

// The build of every library. It runs in the library's own folder.

const entryPoints = ["src/index.ts", "src/kit.ts"].filter((path) => existsSync(path));

const common: Options = {
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  tsconfig: fileURLToPath(new URL("./tsconfig.base.json", import.meta.url)),
};

rmSync("dist", { recursive: true, force: true });

export default defineConfig([
  // A module in src/apart gets a file of its own, so that bundlers can drop it with a dependency that has side effects.
  {
    ...common,
    entry: [...entryPoints, "src/apart/*.ts"],
    // Inlines named constants, and does no more. Bundling makes them variables, which V8 would load on every use.
    minify: "terser",
    terserOptions: {
      mangle: false,
      compress: { defaults: false, evaluate: true, reduce_vars: true, unused: true, side_effects: true, passes: 3 },
      format: { beautify: true, indent_level: 2, preserve_annotations: true },
    },
    // Entry points share their code. It also makes the CJS exports plain assignments, which tools can read.
    splitting: true,
  },
  // Each entry point's types are one file, from which the API report is made.
  ...entryPoints.map((entry) => ({ ...common, entry: [entry], dts: { only: true } })),
]);
