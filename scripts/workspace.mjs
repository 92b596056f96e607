import { existsSync, readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The top of the checkout, with a closing slash. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/** The folder names under `packages/`. */
export const libraries = readdirSync(`${root}packages`)
  .filter((name) => existsSync(`${root}packages/${name}/package.json`))
  .sort();

/** The folders of everything that is published on its own. */
export const published = [...libraries.map((name) => `packages/${name}`), "apps/cli"];

/** The version of a package before its first release. */
export const UNRELEASED = "0.0.0";

/** The `package.json` of a folder of the checkout. */
export const manifestOf = (folder) => JSON.parse(readFileSync(`${root}${folder}/package.json`, "utf8"));

/**
 * What can be imported from the libraries. `.` in a manifest's `exports` is built from `src/index.ts`, and `./name` from
 * `src/name.ts`. `path` is what follows `@ringwork/` or `ringwork/` in an import.
 */
export const entryPoints = libraries.flatMap((library) =>
  Object.keys(manifestOf(`packages/${library}`).exports)
    .filter((subpath) => subpath !== "./package.json")
    .map((subpath) => {
      const file = subpath === "." ? "index" : subpath.slice(2);
      const source = `${root}packages/${library}/src/${file}.ts`;
      return { library, subpath, file, path: library + subpath.slice(1), source };
    }),
);

/** The entry point that plain `ringwork` stands for. */
export const mainEntryPoint = entryPoints.find(({ path }) => path === "geojson");

/** Aliases that make Vite and Vitest load the libraries' sources in place of their builds. */
export const sourceAliases = [
  ...entryPoints.map(({ path, source }) => ({ find: new RegExp(`^@?ringwork/${path}$`), replacement: source })),
  { find: /^ringwork$/, replacement: mainEntryPoint.source },
];
