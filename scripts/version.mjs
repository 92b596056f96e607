// Turns the changesets into versions and changelogs. The all-in-one package is not in the workspace that changesets knows,
// and takes the largest step that any package takes.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { pnpm } from "./commands.mjs";
import { manifestOf, published, root, UNRELEASED } from "./workspace.mjs";

const [MAJOR, MINOR, PATCH] = [0, 1, 2];
const partsOf = (version) => version.split(".").map(Number);

// The command has its libraries built in, so it is released with each of them.
const builtIn = Object.keys(manifestOf("apps/cli").devDependencies).filter((name) => name.startsWith("@ringwork/"));
const changesets = readdirSync(`${root}.changeset`).filter((name) => name.endsWith(".md"));
const headings = changesets.map((name) => readFileSync(`${root}.changeset/${name}`, "utf8").split("---")[1]).join();
const changed = builtIn.filter((name) => headings.includes(name));
if (changed.length > 0) {
  const note = `Has the latest ${changed.join(", ")} built in.`;
  writeFileSync(`${root}.changeset/built-in.md`, `---\n"@ringwork/cli": patch\n---\n\n${note}\n`);
}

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
