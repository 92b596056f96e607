import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, isAbsolute } from "node:path";
import { defineConfig, type Options } from "tsup";
import { innerNames } from "./scripts/inner-names.mjs";
import { addLicences } from "./scripts/licences.mjs";
import { buildSingleFile } from "./scripts/single-file.mjs";
import { entryPoints, root } from "./scripts/workspace.mjs";

// The build of every library. It runs in the library's own folder.

const own = entryPoints.filter(({ library }) => library === basename(process.cwd()));
const entry = own.map(({ file }) => `src/${file}.ts`);
// A library may import its own entry points by name, before they are built.
const ownSources = own.map(({ path, source }) => [`@ringwork/${path}`, source]);

// Every user's bundle has the kernel, and these names are a twentieth of its size. The source maps keep them.
const shortNames = basename(process.cwd()) === "core" ? innerNames(entry) : undefined;
const shortened = shortNames && new RegExp(`^(${Object.keys(shortNames).join("|")})$`);

const common: Options = {
  format: ["esm", "cjs"],
  target: "es2022",
  platform: "neutral",
  tsconfig: `${root}tsconfig.base.json`,
};

/** tsup maps the code that has no source, such as lists of exports, to the absolute path of the output. */
function makePortable({ name }: { name: string }): void {
  if (!name.endsWith(".map")) return;
  const map: { sources: string[]; sourcesContent?: (string | null)[] } = JSON.parse(readFileSync(name, "utf8"));
  const sources = map.sources.map((source) => (isAbsolute(source) ? "generated" : source));
  const sourcesContent = sources.map((_, i) => map.sourcesContent?.[i] ?? "");
  writeFileSync(name, JSON.stringify({ ...map, sources, sourcesContent }));
}

/** sql.js clears `module` when it is started. Terser takes that to hold from the first, and drops its exports. */
const keepSqlExports: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "keep-sql-exports",
  setup: (build) =>
    build.onLoad({ filter: /sql-wasm-browser\.js$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace("module = undefined;", ""),
    })),
};

/** esbuild shortens a parameter property everywhere but in its declaration, which leaves a field that nothing uses. */
function dropStaleFields(code: string): { code: string } {
  return { code: code.replace(/^ +(\w+);$/gm, (line, name) => (shortened?.test(name) ? "" : line)) };
}

rmSync("dist", { recursive: true, force: true });

export default defineConfig([
  // A module in src/apart gets a file of its own, so that bundlers can drop it with a dependency that has side effects.
  {
    ...common,
    entry: [...entry, "src/apart/*.ts"],
    esbuildOptions(options, { format }) {
      options.alias = Object.fromEntries(ownSources);
      // Of a library that is built in, the form that needs nothing of Node's.
      options.conditions = ["browser"];
      options.mangleProps = shortened;
      options.mangleCache = shortNames;
      // Sucrase, which makes the CJS, loses every column of its source map after an empty stretch of a template literal.
      if (format === "cjs") options.supported = { ...options.supported, "template-literal": false };
    },
    // Inlines named constants, and does no more. Bundling makes them variables, which V8 would load on every use.
    minify: "terser",
    terserOptions: {
      sourceMap: true,
      mangle: false,
      compress: { defaults: false, evaluate: true, reduce_vars: true, unused: true, side_effects: true, passes: 3 },
      // V8 reads a file of pure ASCII sooner.
      format: { beautify: true, indent_level: 2, preserve_annotations: true, ascii_only: true },
    },
    // Entry points share their code. It also makes the CJS exports plain assignments, which tools can read.
    splitting: true,
    sourcemap: true,
    // What `?url&inline` asks of Vite, which runs the sources.
    loader: { ".wasm": "dataurl" },
    esbuildPlugins: [keepSqlExports],
    plugins: [
      { name: "stale-fields", renderChunk: dropStaleFields },
      { name: "portable-maps", buildEnd: ({ writtenFiles }) => writtenFiles.forEach(makePortable) },
      { name: "licences", buildEnd: ({ writtenFiles }) => writtenFiles.forEach(addLicences) },
    ],
    onSuccess: () => buildSingleFile(basename(process.cwd())),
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
