import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { isAbsolute } from "node:path";
import { expect, test } from "vitest";
import { root } from "../scripts/workspace.mjs";

test.each([
  ["dist/geojson/index.js", "geojson"],
  ["dist/geojson/index.cjs", "geojson"],
  ["packages/geojson/dist/index.js", "geojson"],
  ["packages/geojson/dist/index.cjs", "geojson"],
  ["packages/polyclip/dist/index.js", "polyclip"],
])("a stack trace from %s points at the calls in the sources", (file, library) => {
  const script = `import("./${file}").then(({ union }) => union(7, 7)).catch(({ stack }) => console.log(stack))`;
  const stack = execFileSync(process.execPath, ["--enable-source-maps", "-e", script], { cwd: root, encoding: "utf8" });
  const frames = [...stack.matchAll(/packages\/(\w+)\/(.*):(\d+):(\d+)/g)];
  expect(frames.map(([, name]) => name)).toContain(library);
  expect(stack).not.toContain("/dist/");
  for (const [, name, path, line, column] of frames) {
    const text = readFileSync(`${root}packages/${name}/${path}`, "utf8").split("\n")[line - 1];
    expect(text.slice(column - 1)).toMatch(/^(new )?[\w.]*(<.*>)?\(/);
  }
});

test("every source map holds its sources, and no path of the machine that built it", () => {
  const maps = readdirSync(`${root}dist`, { recursive: true }).filter((path) => path.endsWith(".map"));
  expect(maps).toContain("cli/main.js.map");
  for (const path of maps) {
    const { sources, sourcesContent } = JSON.parse(readFileSync(`${root}dist/${path}`, "utf8"));
    expect(sources.filter((source) => isAbsolute(source) || source.includes(root))).toEqual([]);
    expect(sourcesContent.map((content) => typeof content)).toEqual(sources.map(() => "string"));
  }
});
