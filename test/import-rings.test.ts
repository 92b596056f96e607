import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import ts from "typescript";
import { expect, test } from "vitest";
import { libraries, root } from "../scripts/workspace.mjs";

/** A bundle that has one file of a ring has them all, so each ring needs a reason. */
const ALLOWED = {
  // One recursion: a cascade combines polygons, and combining repairs each with a cascade of its holes.
  core: ["overlay/cascade.ts", "overlay/combine.ts"],
  // Classes whose methods, as in their originals, return each other.
  imaging: "circle ellipse fits line point-list polygon-of polygon rectangle rotated-rectangle"
    .split(" ")
    .map((name) => `shapes/${name}.ts`),
};

/** The files of the same package that a file loads. Types cost nothing, so they do not count. */
function importsOf(folder: string, file: string): string[] {
  const { statements } = ts.createSourceFile(file, readFileSync(folder + file, "utf8"), ts.ScriptTarget.ES2022);
  return statements
    .filter((each) => each.moduleSpecifier?.text.startsWith(".") && !(each.importClause ?? each).isTypeOnly)
    .map((each) => join(dirname(file), each.moduleSpecifier.text).replace(/\.js$/, ".ts"))
    .filter((path) => existsSync(folder + path));
}

test.each(libraries)("the files of %s import each other in no ring", (name) => {
  const folder = `${root}packages/${name}/src/`;
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  const imports = new Map(files.map((file) => [file, importsOf(folder, file)]));
  const inRings = files.filter((file) => {
    const reached = new Set(imports.get(file));
    for (const each of reached) for (const next of imports.get(each) ?? []) reached.add(next);
    return reached.has(file);
  });
  expect(inRings.filter((file) => !ALLOWED[name]?.includes(file))).toEqual([]);
});
