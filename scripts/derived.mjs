// The fields of the repository's JSON files that follow from the libraries' entry points.
import { entryPoints, libraries, mainEntryPoint } from "./workspace.mjs";

const conditions = (stem) => ({
  import: { types: `${stem}.d.ts`, default: `${stem}.js` },
  require: { types: `${stem}.d.cts`, default: `${stem}.cjs` },
});

const exportsOf = (stems) => ({
  ...Object.fromEntries(stems.map(([subpath, stem]) => [subpath, conditions(stem)])),
  "./package.json": "./package.json",
});

function ofLibrary(name) {
  const own = entryPoints.filter(({ library }) => library === name);
  return { exports: exportsOf(own.map(({ subpath, file }) => [subpath, `./dist/${file}`])) };
}

function ofAllInOne() {
  const stem = ({ library, file }) => `./dist/${library}/${file}`;
  const subpaths = entryPoints.map((entry) => [`./${entry.path}`, stem(entry)]);
  return { exports: exportsOf([[".", stem(mainEntryPoint)], ...subpaths]) };
}

function ofTsconfig() {
  const subpaths = entryPoints
    .filter(({ subpath }) => subpath !== ".")
    .map(({ library, file, path }) => [`@ringwork/${path}`, [`./packages/${library}/src/${file}.ts`]]);
  return {
    compilerOptions: { paths: { ...Object.fromEntries(subpaths), "@ringwork/*": ["./packages/*/src/index.ts"] } },
  };
}

/** Top-level fields by file. `sync.mjs` writes them, and `test/api.test.ts` checks them. */
export const derivedFields = {
  ...Object.fromEntries(libraries.map((name) => [`packages/${name}/package.json`, ofLibrary(name)])),
  "package.json": ofAllInOne(),
  "tsconfig.json": ofTsconfig(),
};
