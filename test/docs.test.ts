import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { root } from "../scripts/workspace.mjs";
import { documents, examplesOf, runExample } from "../testing/examples.js";

for (const path of documents) {
  for (const { tag, code, line } of examplesOf(root + path)) {
    if (!tag) test(`the example at ${path}:${line} runs`, () => runExample(root + path, code));
  }
}

test("the page for Turf's users lists every function of the drop-in", async () => {
  const table = readFileSync(`${root}docs/from-turf.md`, "utf8").match(/^\| Subject .*?\n\n/ms)[0];
  const { RingworkError: _error, turfAdapter: _adapter, ...functions } = await import("@ringwork/turf");
  expect(Array.from(table.matchAll(/`(\w+)`/g), ([, name]) => name).sort()).toEqual(Object.keys(functions).sort());
});
