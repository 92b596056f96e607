import { readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { libraries, manifestOf, published, root } from "../scripts/workspace.mjs";
import { bundleSize } from "../testing/bundle-size.js";

/** The built declarations without comments and private members, and with one export a line. */
function report(name: string) {
  const text = readFileSync(`${root}packages/${name}/dist/index.d.ts`, "utf8");
  const printed = ts
    .createPrinter({ removeComments: true })
    .printFile(ts.createSourceFile("index.d.ts", text, ts.ScriptTarget.ES2022));
  return printed
    .replace(/^ +(private |#private).*\n/gm, "")
    .replace(/^export \{ (.*) \}/gm, (_, names) => `export {\n    ${names.split(", ").sort().join(",\n    ")}\n}`);
}

// After a deliberate change, add a changeset and run `npm run api`.
test.each(libraries)("the public API of %s is as its report says", async (name) => {
  await expect(report(name)).toMatchFileSnapshot(`../packages/${name}/api-report.txt`);
});

test("the all-in-one package has a subpath for each library, and their dependencies", () => {
  const { exports, dependencies } = manifestOf(".");
  expect(Object.keys(exports)).toEqual([...libraries.map((name) => `./${name}`), "./package.json"]);
  const needed = published.flatMap((folder) => Object.entries(manifestOf(folder).dependencies ?? {}));
  expect(dependencies).toEqual(Object.fromEntries(needed.filter(([name]) => !name.startsWith("@ringwork/"))));
});

test("union alone bundles to at most 15 kB, minified and gzipped", () => {
  expect(
    bundleSize("{ union }", "@ringwork/geojson", new URL("../packages/geojson/", import.meta.url)),
  ).toBeLessThanOrEqual(15_000);
});
