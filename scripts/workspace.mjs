import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The top of the checkout, with a closing slash. */
export const root = fileURLToPath(new URL("..", import.meta.url));

/** The folder names under `packages/`. */
export const libraries = readdirSync(`${root}packages`, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => entry.name);

/** The folders of everything that is published on its own. */
export const published = [...libraries.map((name) => `packages/${name}`), "apps/cli"];

/** The `package.json` of a folder of the checkout. */
export const manifestOf = (folder) => JSON.parse(readFileSync(`${root}${folder}/package.json`, "utf8"));
