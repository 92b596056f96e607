import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";
import { entryPoints, manifestOf, root } from "../scripts/workspace.mjs";

const builds = entryPoints.flatMap(({ library, subpath, path }) =>
  ["import", "require"].map((condition) => {
    const files = manifestOf(`packages/${library}`).exports[subpath][condition];
    const [types, module] = [files.types, files.default].map((file) => `${root}packages/${library}${file.slice(1)}`);
    return { path, condition, types, module };
  }),
);

const options = { noLib: true, types: [], module: ts.ModuleKind.NodeNext };
const program = ts.createProgram(
  builds.map(({ types }) => types),
  options,
);

/** The exports of a declaration file that the compiler lets a program use as values. */
function declaredValues(types: string): string[] {
  const checker = program.getTypeChecker();
  const isValue = (symbol) => {
    if (!symbol || symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) return false;
    if (symbol.flags & ts.SymbolFlags.Value) return true;
    return (symbol.flags & ts.SymbolFlags.Alias) !== 0 && isValue(checker.getImmediateAliasedSymbol(symbol));
  };
  const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)));
  return exports.filter(isValue).map(({ name }) => name);
}

// The build drops `type` from the export of a class, so a class must be exported as a value, or not at all.
test.each(builds)("$path declares the values that it gives to $condition", async ({ condition, types, module }) => {
  const loaded = condition === "import" ? await import(pathToFileURL(module).href) : createRequire(root)(module);
  const values = Object.keys(loaded).filter((name) => loaded[name] !== undefined);
  expect(values.length).toBeGreaterThan(0);
  expect(declaredValues(types).sort()).toEqual(values.sort());
});
