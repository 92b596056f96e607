// Turns the changesets into versions and changelogs. The all-in-one package is not in the workspace that changesets knows,
// and takes the largest step that any package takes.
import { writeFileSync } from "node:fs";
import { pnpm } from "./commands.mjs";
import { manifestOf, published, root, UNRELEASED } from "./workspace.mjs";

const [MAJOR, MINOR, PATCH] = [0, 1, 2];
const partsOf = (version) => version.split(".").map(Number);

const before = published.map((folder) => manifestOf(folder).version);
console.log(pnpm(root, "exec", "changeset", "version"));

const steps = published.flatMap((folder, i) => {
  const after = partsOf(manifestOf(folder).version);
  const step = partsOf(before[i]).findIndex((part, place) => part !== after[place]);
  if (step < 0) return [];
  // A new package is only an addition to the whole.
  return before[i] === UNRELEASED ? MINOR : step;
});
if (steps.length > 0) {
  const manifest = manifestOf(".");
  const step = manifest.version === UNRELEASED ? MAJOR : Math.min(PATCH, ...steps);
  const parts = partsOf(manifest.version).map((part, place) => (place < step ? part : place === step ? part + 1 : 0));
  writeFileSync(`${root}package.json`, `${JSON.stringify({ ...manifest, version: parts.join(".") }, null, 2)}\n`);
}
// changesets writes JSON in a style of its own.
pnpm(
  root,
  "exec",
  "biome",
  "format",
  "--write",
  "package.json",
  ...published.map((folder) => `${folder}/package.json`),
);
