import { test } from "vitest";
import { root } from "../scripts/workspace.mjs";
import { documents, examplesOf, runExample } from "../testing/examples.js";

for (const path of documents) {
  for (const { tag, code, line } of examplesOf(root + path)) {
    if (!tag) test(`the example at ${path}:${line} runs`, () => runExample(root + path, code));
  }
}
