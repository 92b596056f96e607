import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** The folders of others' work: a library that is built in rather than depended on, and tables of others' data. */
const OF_OTHERS = /^.*(?:node_modules\/(?:@[^/]+\/)?[^/]+|src\/tables(?=\/))/;

/** Others' work brings its licence into each file that holds some of it. */
export function addLicences({ name }) {
  if (!name.endsWith(".map")) return;
  const { sources } = JSON.parse(readFileSync(name, "utf8"));
  const folders = new Set(sources.flatMap((source) => OF_OTHERS.exec(source) ?? []));
  const notices = Array.from(folders, (folder) => {
    const home = join(dirname(name), folder);
    const licence = readdirSync(home).find((file) => /^licen[cs]e/i.test(file)) ?? "LICENSE";
    return `/*! ${basename(home)}\n${readFileSync(join(home, licence), "utf8")}*/\n`;
  });
  if (notices.length === 0) return;
  const file = name.slice(0, -".map".length);
  const code = readFileSync(file, "utf8");
  const end = code.lastIndexOf("//# sourceMappingURL");
  writeFileSync(file, code.slice(0, end) + notices.join("") + code.slice(end));
}
