import { fileURLToPath } from "node:url";
import { test } from "vitest";
import { examplesOf, runExample } from "../../../testing/examples.js";

test("the picture in the README is the one that its example draws", async () => {
  const [readme, picture] = ["../README.md", "../coins.svg"].map((path) =>
    fileURLToPath(new URL(path, import.meta.url)),
  );
  const check = `readFileSync("coins.svg", "utf8"); // => readFileSync(${JSON.stringify(picture)}, "utf8")`;
  await runExample(readme, `${examplesOf(readme)[0].code}${check}\n`);
});
