// Builds the command with the libraries in it. Node takes longer to find and link fifty modules than to dissolve a
// small layer, so all that a usual job needs is one file, and in CommonJS, whose loader is ready when Node starts.
import { chmodSync, writeFileSync } from "node:fs";
import { build } from "rolldown";
import { addLicences } from "../../scripts/licences.mjs";
import { manifestOf, root, sourceAliases } from "../../scripts/workspace.mjs";

const dist = `${root}apps/cli/dist`;

/** What is in that file, with all that it imports. The rest is loaded by the jobs that need it. */
const USUAL = /cli.src.(run|stream.(job|pipeline)|commands.(?!render|info|faults)[\w-]+)\.ts$|formats.src.geojson./;

const INLINE = "?url&inline";

/** Takes the libraries from their sources, as Vite does for the tests. */
const sources = {
  name: "sources",
  async resolveId(name, importer) {
    if (name.endsWith(INLINE)) return this.resolve(name.slice(0, -INLINE.length), importer);
    return sourceAliases.find(({ find }) => find.test(name))?.replacement;
  },
};

const { output } = await build({
  input: [`${root}apps/cli/src/main.ts`, `${root}apps/cli/src/worker.ts`],
  platform: "node",
  external: Object.keys(manifestOf("apps/cli").dependencies),
  tsconfig: `${root}tsconfig.base.json`,
  transform: { target: "node20" },
  moduleTypes: { ".wasm": "dataurl" },
  plugins: [sources],
  // These warn of imports on demand that stay in the one file, as they are meant to.
  onLog: (level, log, report) => log.code?.startsWith("INEFFECTIVE_") || report(level, log),
  output: {
    dir: dist,
    cleanDir: true,
    format: "cjs",
    strict: true,
    dynamicImportInCjs: false,
    codeSplitting: { groups: [{ name: "usual", test: USUAL }] },
    // V8 reads a file of pure ASCII sooner. Compressing would turn a function with one caller into a closure for each call.
    minify: { compress: false, mangle: true, codegen: { asciiOnly: true } },
    comments: { annotation: false },
    sourcemap: true,
  },
});

for (const { fileName } of output) addLicences({ name: `${dist}/${fileName}` });
writeFileSync(`${dist}/package.json`, '{ "type": "commonjs" }\n');
chmodSync(`${dist}/main.js`, 0o755);
