import { rmSync } from "node:fs";
import { basename } from "node:path";
import { defineConfig, type Options } from "tsup";
import { entryPoints, root } from "./scripts/workspace.mjs";

// The build of every library. It runs in the library's own folder.

const own = entryPoints.filter(({ library }) => library === basename(process.cwd()));
const entry = own.map(({ file }) => `src/${file}.ts`);
// A library may import its own entry points by name, before they are built.
const ownSources = own.map(({ path, source }) => [`@ringwork/${path}`, source]);

const common: Options = {
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  tsconfig: `${root}tsconfig.base.json`,
};

rmSync("dist", { recursive: true, force: true });

export default defineConfig([
  // A module in src/apart gets a file of its own, so that bundlers can drop it with a dependency that has side effects.
  {
    ...common,
    entry: [...entry, "src/apart/*.ts"],
    esbuildOptions(options) {
      options.alias = Object.fromEntries(ownSources);
    },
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
  // One pass for all entry points, so that a type which they share is declared once.
  {
    ...common,
    entry,
    dts: {
      only: true,
      compilerOptions: { paths: Object.fromEntries(ownSources.map(([name, source]) => [name, [source]])) },
    },
  },
]);
