import { existsSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { test } from "vitest";
import { examplesOf, runExample } from "../testing/examples.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const list = (folder: string) => readdirSync(root + folder).map((name) => `${folder}/${name}`);
const documents = [
  "README.md",
  ...list("docs").filter((path) => path.endsWith(".md")),
  ...[...list("packages"), ...list("apps")].map((folder) => `${folder}/README.md`),
].filter((path) => existsSync(root + path));

for (const path of documents) {
  for (const { tag, code, line } of examplesOf(root + path)) {
    if (!tag) test(`the example at ${path}:${line} runs`, () => runExample(root + path, code));
  }
}
