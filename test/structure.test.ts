import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import { expect, test } from "vitest";
import { libraries, root } from "../scripts/workspace.mjs";

/** A folder of the kernel may import from the lines before its own, and from its own without making a ring. */
const LAYERS = [
  ["errors", "options", "scratch", "exact", "spatial", "shape"],
  ["sweep", "locate", "measure", "transform"],
  ["snap", "overlay", "partition", "relate", "validity"],
  ["buffer", "coverage", "cut", "linework", "simplify", "hull", "proximity", "triangulate", "raster"],
  ["geographic", "adapters", "offload"],
  ["index", "kit", "worker"],
];

const sourcesIn = (folder: string) =>
  readdirSync(root + folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".ts") && !file.includes("node_modules"))
    .map((file) => ({ file, text: readFileSync(`${root}${folder}/${file}`, "utf8") }));

const folderOf = (file: string) => file.split(/[/.]/)[0];
const layerOf = (folder: string) => LAYERS.findIndex((layer) => layer.includes(folder));

const imports = sourcesIn("packages/core/src").flatMap(({ file, text }) =>
  Array.from(text.matchAll(/from "(\.[^"]*)"/g), ([, path]) => ({
    file,
    from: folderOf(file),
    to: folderOf(join(dirname(file), path)),
  })).filter(({ from, to }) => from !== to),
);

test("the kernel's folders import downwards only", () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ from, to }) => layerOf(to) < 0 || layerOf(to) > layerOf(from))).toEqual([]);
});

test("the kernel's folders make no ring", () => {
  // An import of a folder that imports nothing more is no part of a ring. What cannot be taken away so is one.
  let left = imports;
  for (let count = Infinity; left.length < count; ) {
    count = left.length;
    const importers = new Set(left.map(({ from }) => from));
    left = left.filter(({ to }) => importers.has(to));
  }
  expect(left).toEqual([]);
});

test("private members are spelled with the keyword, unless a comment says why not", () => {
  const hashed = libraries
    .flatMap((name) => sourcesIn(`packages/${name}/src`))
    .filter(({ text }) => /(?<!\/\/ Hidden at run time.*)\n +(readonly |static )*#\w/.test(text));
  expect(hashed.map(({ file }) => file)).toEqual([]);
});

test("no test of a library imports from an app", () => {
  const tests = ["test", "testing", ...libraries.map((name) => `packages/${name}/test`)].flatMap(sourcesIn);
  expect(tests.filter(({ text }) => /from "[./]*apps\//.test(text)).map(({ file }) => file)).toEqual([]);
});
