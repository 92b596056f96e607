import ts from "typescript";

const isPrivate = (node) => (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0;

function forEachNode(node, visit) {
  visit(node);
  ts.forEachChild(node, (child) => forEachNode(child, visit));
}

/** The classes that the entry points export, as values or as types. */
function exportedClasses(program, entries) {
  const checker = program.getTypeChecker();
  const symbols = entries.flatMap((entry) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))),
  );
  const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  return new Set(symbols.flatMap((symbol) => resolved(symbol).declarations ?? []));
}

const LETTERS = [..."etnsiroahcufldpgmbwyvkxjzqABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const SHORT_NAMES = [...LETTERS, ...LETTERS.map((letter) => `$${letter}`)];

/** Gives each name the first short one that no class with it has yet. Few names, often repeated, compress best. */
function shorten(names, classes) {
  const short = new Map();
  for (const name of names) {
    const others = classes.filter((members) => members.includes(name)).flat();
    const taken = new Set(others.map((other) => short.get(other) ?? other));
    short.set(name, SHORT_NAMES.find((candidate) => !taken.has(candidate)) ?? name);
  }
  return Object.fromEntries(short);
}

/**
 * Short forms for the property names that only a library's own code can see: members of classes that it does not export, and
 * private ones. A user's bundler cannot tell that these are safe to shorten, so the build does it. A name is left out if
 * any interface, object or string has it too, those of the language and of dependencies included.
 */
export function innerNames(entries) {
  const program = ts.createProgram(entries, {
    target: ts.ScriptTarget.ES2022,
    lib: ["lib.es2022.d.ts"],
    types: [],
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    module: ts.ModuleKind.ESNext,
  });
  const exported = exportedClasses(program, entries);
  const checker = program.getTypeChecker();
  const [inner, outer, uses, classes] = [new Set(), new Set(), new Map(), []];
  for (const file of program.getSourceFiles()) {
    forEachNode(file, (node) => {
      if (ts.isStringLiteralLike(node)) outer.add(node.text);
      if (ts.isClassLike(node) && !file.isDeclarationFile) {
        const type = checker.getTypeAtLocation(node);
        const sides = [checker.getDeclaredTypeOfSymbol(type.symbol), checker.getTypeOfSymbol(type.symbol)];
        classes.push(sides.flatMap((side) => side.getProperties().map((member) => member.name)));
      }
      if (!node.name?.text) return;
      uses.set(node.name.text, (uses.get(node.name.text) ?? 0) + 1);
      const isField = ts.isParameterPropertyDeclaration(node, node.parent);
      if (isField || (ts.isClassElement(node) && ts.isClassLike(node.parent))) {
        const isSeen =
          file.isDeclarationFile || (exported.has(isField ? node.parent.parent : node.parent) && !isPrivate(node));
        (isSeen ? outer : inner).add(node.name.text);
      } else if (ts.isTypeElement(node) || ts.isObjectLiteralElement(node)) {
        outer.add(node.name.text);
      }
    });
  }
  const names = [...inner].filter((name) => !outer.has(name)).sort((a, b) => uses.get(b) - uses.get(a));
  return shorten(names, classes);
}
