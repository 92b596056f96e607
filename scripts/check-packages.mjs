// Packs every package and uses it as a stranger would, in empty folders. Needs a build, and the npm registry.
import assert from "node:assert/strict";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { pnpm, run } from "./commands.mjs";
import { entryPoints, libraries, manifestOf, published, root } from "./workspace.mjs";

const scratch = mkdtempSync(join(tmpdir(), "ringwork-packages-"));

const square = (x) => ({
  type: "Polygon",
  coordinates: [
    [
      [x, 0],
      [x + 2, 0],
      [x + 2, 2],
      [x, 2],
      [x, 0],
    ],
  ],
});

function pack(folder) {
  const tarball = join(scratch, `${manifestOf(folder).name.replace(/\W/g, "")}.tgz`);
  pnpm(root + folder, "pack", "--out", tarball);
  return tarball;
}

function lint(tarball, hasTypes) {
  run(root, "npx", "publint", "run", "--strict", tarball);
  if (hasTypes) run(root, "npx", "attw", "--profile", "node16", tarball);
}

function installInEmptyFolder(sources) {
  const folder = mkdtempSync(join(scratch, "user-"));
  writeFileSync(join(folder, "package.json"), "{}");
  run(folder, "npm", "install", "--no-audit", "--no-fund", ...sources);
  return folder;
}

/** The same names must come from ESM, from CJS, and from a browser bundle that runs with no host globals. */
function checkImports(folder, specifier) {
  const print = (module) => `console.log(Object.keys(${module}).sort().join())`;
  const names = run(folder, "node", "--input-type=module", "-e", print(`await import("${specifier}")`));
  assert.notEqual(names, "");
  assert.equal(run(folder, "node", "--no-experimental-require-module", "-e", print(`require("${specifier}")`)), names);
  const { outputFiles } = buildSync({
    stdin: { contents: `import * as all from "${specifier}"; ${print("all")}`, resolveDir: folder },
    bundle: true,
    platform: "browser",
    write: false,
  });
  const printed = [];
  runInNewContext(outputFiles[0].text, { console: { log: (text) => printed.push(text) } });
  assert.deepEqual(printed, [names]);
}

/** A library's single file is packed, and defines the library with no host globals. */
function checkSingleFile(folder, library) {
  const context = {};
  runInNewContext(readFileSync(join(folder, `${library}.min.js`), "utf8"), context);
  assert.notDeepEqual(Object.keys(context.ringwork[library]), []);
}

function checkCommand(folder) {
  const features = [0, 1].map((x) => ({ type: "Feature", properties: {}, geometry: square(x) }));
  writeFileSync(join(folder, "in.geojson"), JSON.stringify({ type: "FeatureCollection", features }));
  const dissolved = JSON.parse(run(folder, "npx", "--no", "ringwork", "dissolve", "in.geojson"));
  assert.equal(dissolved.features.length, 1);
  // Threads start from a file of their own, which must have been packed.
  const repaired = (...flags) => run(folder, "npx", "--no", "ringwork", "repair", "in.geojson", ...flags);
  assert.equal(repaired("--jobs", "2"), repaired());
}

/** The manual can be read where it is installed: every page and picture that it links to is there. */
function checkManual(home) {
  const pages = readdirSync(home, { recursive: true }).filter((path) => /^(?!node_modules).*\.md$/.test(path));
  assert.ok(pages.includes("docs/guarantees.md"));
  for (const page of pages) {
    for (const [, target] of readFileSync(join(home, page), "utf8").matchAll(/\]\(([\w./-]+)[#)]/g)) {
      assert.ok(existsSync(join(home, dirname(page), target)), `${page} links to ${target}, which is not packed`);
    }
  }
}

function checkAllInOne(source) {
  const folder = installInEmptyFolder([source]);
  for (const { path } of entryPoints) checkImports(folder, `ringwork/${path}`);
  checkImports(folder, "ringwork");
  for (const library of libraries) checkSingleFile(join(folder, "node_modules/ringwork/dist", library), library);
  const operands = JSON.stringify([square(0), square(1)]);
  const script = `import { area, union } from "ringwork"; console.log(String(area(union(...${operands}))))`;
  assert.equal(run(folder, "node", "--input-type=module", "-e", script), "6");
  checkCommand(folder);
  checkManual(join(folder, "node_modules/ringwork"));
  console.log(`ringwork installs and works from ${source.startsWith("git") ? "git" : "its tarball"}`);
}

try {
  const manifests = new Map(
    published.map((folder) => [manifestOf(folder).name, { ...manifestOf(folder), tarball: pack(folder) }]),
  );
  const needs = (name) => [
    name,
    ...Object.keys(manifests.get(name).dependencies ?? {})
      .filter((other) => manifests.has(other))
      .flatMap(needs),
  ];
  for (const [name, { tarball, bin }] of manifests) {
    lint(tarball, !bin);
    const folder = installInEmptyFolder([...new Set(needs(name))].map((needed) => manifests.get(needed).tarball));
    if (bin) checkCommand(folder);
    else checkSingleFile(join(folder, "node_modules", name, "dist"), name.split("/")[1]);
    for (const { library, path } of entryPoints) {
      if (name === `@ringwork/${library}`) checkImports(folder, `@ringwork/${path}`);
    }
    console.log(`${name} installs and works on its own`);
  }

  const tarball = join(scratch, run(root, "npm", "pack", "--pack-destination", scratch).split("\n").at(-1));
  lint(tarball, true);
  checkAllInOne(tarball);
  checkAllInOne(`git+${pathToFileURL(root.slice(0, -1))}`);
} catch (error) {
  console.error(error.stdout ?? "", error.message);
  process.exitCode = 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
