// Assembles the all-in-one package `ringwork` in dist/ from the built packages, which then share one copy of the kernel.
import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import { libraries, root } from "./workspace.mjs";

const IMPORT_OF_OURS = /(\bfrom |\bimport ?\(?|\brequire\()(["'])@ringwork\/([\w-]+)(\/[\w-]+)?\2/g;

/** No line moves, so the source map still fits. */
function withRelativeImports(code, file) {
  const extension = /\.c[jt]s$/.test(file) ? "cjs" : "js";
  return code.replace(
    IMPORT_OF_OURS,
    (_, keyword, _quote, library, entry = "/index") => `${keyword}"../${library}${entry}.${extension}"`,
  );
}

/** Keeps each source under its package's folder, or a debugger would take every `src/index.ts` for one file. */
function withMovedSources(text, folder) {
  const map = JSON.parse(text);
  return JSON.stringify({ ...map, sources: map.sources.map((source) => posix.join("../..", folder, "dist", source)) });
}

function copyBuild(folder, name) {
  mkdirSync(`${root}dist/${name}`, { recursive: true });
  for (const file of readdirSync(`${root}${folder}/dist`).filter((entry) => /\.(c?[jt]s|map)$/.test(entry))) {
    const text = readFileSync(`${root}${folder}/dist/${file}`, "utf8");
    const copy = file.endsWith(".map") ? withMovedSources(text, folder) : withRelativeImports(text, file);
    writeFileSync(`${root}dist/${name}/${file}`, copy);
  }
}

rmSync(`${root}dist`, { recursive: true, force: true });
for (const name of libraries) copyBuild(`packages/${name}`, name);
copyBuild("apps/cli", "cli");
copyFileSync(`${root}apps/cli/dist/package.json`, `${root}dist/cli/package.json`);
chmodSync(`${root}dist/cli/main.js`, 0o755);
