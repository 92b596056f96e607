import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";

/**
 * The bytes that a browser bundle with these exports of a built package takes, minified and gzipped.
 *
 * @param folder - Where `from` is resolved.
 */
export function bundleSize(names: string, from: string, folder: URL): number {
  const { outputFiles } = buildSync({
    stdin: { contents: `export ${names} from "${from}";`, resolveDir: fileURLToPath(folder) },
    // The project's own settings would point at the sources.
    tsconfigRaw: "{}",
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles[0].contents).length;
}
