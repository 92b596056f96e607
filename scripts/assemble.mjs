// Assembles the all-in-one package `ringwork` in dist/ from the built packages, which then share one copy of the kernel.
import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { libraries, root } from "./workspace.mjs";

const IMPORT_OF_OURS = /(\bfrom |\bimport ?\(?|\brequire\()(["'])@ringwork\/([\w-]+)(\/[\w-]+)?\2/g;

function copyBuild(folder, name) {
  mkdirSync(`${root}dist/${name}`, { recursive: true });
  for (const file of readdirSync(`${root}${folder}/dist`).filter((entry) => /\.c?[jt]s$/.test(entry))) {
    const extension = /\.c[jt]s$/.test(file) ? "cjs" : "js";
    const relative = (_, keyword, _quote, library, entry = "/index") =>
      `${keyword}"../${library}${entry}.${extension}"`;
    const code = readFileSync(`${root}${folder}/dist/${file}`, "utf8");
    writeFileSync(`${root}dist/${name}/${file}`, code.replace(IMPORT_OF_OURS, relative));
  }
}

rmSync(`${root}dist`, { recursive: true, force: true });
for (const name of libraries) copyBuild(`packages/${name}`, name);
copyBuild("apps/cli", "cli");
chmodSync(`${root}dist/cli/main.js`, 0o755);
