import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../scripts/workspace.mjs";

const list = (folder: string) => readdirSync(root + folder).map((name) => `${folder}/${name}`);

/** The pages of the manual that may hold examples. */
export const documents = [
  "README.md",
  ...list("docs").filter((path) => path.endsWith(".md")),
  ...[...list("packages"), ...list("apps")].map((folder) => `${folder}/README.md`),
].filter((path) => existsSync(root + path));

/** The `js` and `ts` blocks of a Markdown file. A word after the language, the tag, leaves a block to its own test. */
export function examplesOf(file: string) {
  const text = readFileSync(file, "utf8");
  return [...text.matchAll(/^```(js|ts)(?: (\w+))?\n([\s\S]*?)^```/gm)].map((match) => ({
    language: match[1],
    tag: match[2],
    code: match[3],
    line: text.slice(0, match.index).split("\n").length,
  }));
}

/** Makes `value; // => literal` assert equality, and `value; // ≈ 1.23` equality to the digits shown. */
function withAssertions(code: string) {
  const checked = code
    .replace(/^(\s*)(.+); \/\/ => (.+)$/gm, "$1expectShown($2).toEqual($3);")
    .replace(
      /^(\s*)(.+); \/\/ ≈ (-?\d+(?:\.(\d+))?).*$/gm,
      (_, indent, value, number, decimals) =>
        `${indent}expectShown(${value}).toBeCloseTo(${number}, ${decimals?.length ?? 0});`,
    );
  return `import { expect as expectShown } from "vitest";\n${checked}`;
}

/** Runs a block as a module, in a scratch folder beside its document that holds a copy of `test/fixtures`. */
export async function runExample(file: string, code: string) {
  const parent = join(dirname(file), ".examples");
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, "run-"));
  const fixtures = join(dirname(file), "test/fixtures");
  if (existsSync(fixtures)) cpSync(fixtures, folder, { recursive: true });
  writeFileSync(join(folder, "example.ts"), withAssertions(code));
  const home = process.cwd();
  process.chdir(folder);
  try {
    await import(join(folder, "example.ts"));
  } finally {
    process.chdir(home);
    rmSync(folder, { recursive: true });
  }
}
