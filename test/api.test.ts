import { existsSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { derivedFields } from "../scripts/derived.mjs";
import { entryPoints, manifestOf, published, root } from "../scripts/workspace.mjs";
import { apiReport } from "../testing/api-report.js";
import { bundleSize } from "../testing/bundle-size.js";

// After a deliberate change, add a changeset and run `npm run api`.
for (const { library, file, path } of entryPoints) {
  test(`the public API of ${path} is as its report says`, async () => {
    const name = file === "index" ? "api-report.txt" : `api-report.${file}.txt`;
    const report = `${root}packages/${library}/${name}`;
    const last = existsSync(report) ? readFileSync(report, "utf8") : "";
    await expect(apiReport(`${root}packages/${library}/dist`, file, last)).toMatchFileSnapshot(report);
  });
}

test("core's README lists every function and class of the kit", async () => {
  const readme = readFileSync(`${root}packages/core/README.md`, "utf8");
  expect(Object.keys(await import("@ringwork/core/kit")).filter((name) => !readme.includes(`\`${name}\``))).toEqual([]);
});

test.each(Object.entries(derivedFields))("%s is as `node scripts/sync.mjs` writes it", (path, fields) => {
  const content = JSON.parse(readFileSync(root + path, "utf8"));
  expect(content).toEqual({ ...content, ...fields });
});

test("the all-in-one package has the dependencies of all the others", () => {
  const { dependencies } = manifestOf(".");
  const needed = published.flatMap((folder) => Object.entries(manifestOf(folder).dependencies ?? {}));
  expect(dependencies).toEqual(Object.fromEntries(needed.filter(([name]) => !name.startsWith("@ringwork/"))));
});

test("union alone bundles to at most 15 kB, minified and gzipped", () => {
  expect(
    bundleSize("{ union }", "@ringwork/geojson", new URL("../packages/geojson/", import.meta.url)),
  ).toBeLessThanOrEqual(15_000);
});
