// Writes the fields that follow from the libraries' entry points. A new subpath needs only its key in `exports`.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { derivedFields } from "./derived.mjs";
import { root } from "./workspace.mjs";

for (const [path, fields] of Object.entries(derivedFields)) {
  const content = { ...JSON.parse(readFileSync(root + path, "utf8")), ...fields };
  writeFileSync(root + path, `${JSON.stringify(content, null, 2)}\n`);
}
const biome = `${root}node_modules/@biomejs/biome/bin/biome`;
execFileSync(process.execPath, [biome, "format", "--write", ...Object.keys(derivedFields)], { cwd: root });
