import { buildSync, type Platform } from "esbuild";
import { entryPoints, root } from "../scripts/workspace.mjs";

/** A module with the sources of all that it imports, for a thread or a page that Vitest does not reach. */
export function bundled(contents: string, platform: Platform): string {
  const names = entryPoints.flatMap(({ path, source }) => ["@", ""].map((at) => [`${at}ringwork/${path}`, source]));
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: root },
    alias: Object.fromEntries(names),
    bundle: true,
    format: "esm",
    platform,
    write: false,
  });
  return outputFiles[0].text;
}

/** Makes each `value; // => literal` of an example print `[value, literal]` as a line of JSON. */
export const printingShown = (code: string) =>
  code.replace(/^(.+); \/\/ => (.+)$/gm, "console.log(JSON.stringify([$1, $2]));");
