import { dirname } from "node:path";
import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true });
const print = (statement: ts.Statement) =>
  printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());

/** Whether a statement imports or exports from another package. */
const isForeign = (statement: ts.Node) =>
  (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) &&
  statement.moduleSpecifier !== undefined &&
  !(statement.moduleSpecifier as ts.StringLiteral).text.startsWith(".");

/** The statements in `folder` that declare what a module exports, and those that they refer to. */
function reachedFrom(module: ts.SourceFile, folder: string, checker: ts.TypeChecker): Set<ts.Node> {
  const reached = new Set<ts.Node>(module.statements.filter(ts.isExportDeclaration).filter(isForeign));
  const follow = (symbol: ts.Symbol | undefined) => {
    for (const declaration of symbol?.declarations ?? []) {
      const statement = ts.findAncestor(declaration, (node) => node.parent && ts.isSourceFile(node.parent));
      if (!statement?.getSourceFile().fileName.startsWith(folder)) continue;
      if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) {
        if (isForeign(statement)) reached.add(statement);
        else follow(checker.getImmediateAliasedSymbol(symbol as ts.Symbol));
      } else if (!reached.has(statement)) {
        reached.add(statement);
        visit(statement);
      }
    }
  };
  const visit = (node: ts.Node) => {
    if (ts.isIdentifier(node)) follow(checker.getSymbolAtLocation(node));
    ts.forEachChild(node, visit);
  };
  checker.getExportsOfModule(checker.getSymbolAtLocation(module) as ts.Symbol).forEach(follow);
  return reached;
}

/** The names that a module exports from the package's own files, whatever short names the build gave them on the way. */
function ownExports(module: ts.SourceFile, checker: ts.TypeChecker): string[] {
  return module.statements.filter(ts.isExportDeclaration).flatMap((statement) => {
    const { exportClause, isTypeOnly } = statement;
    if (isForeign(statement) || !exportClause || !ts.isNamedExports(exportClause)) return [];
    return exportClause.elements.map((element) => {
      const target = checker.getAliasedSymbol(checker.getSymbolAtLocation(element.name) as ts.Symbol);
      const isType = isTypeOnly || element.isTypeOnly || !(target.flags & ts.SymbolFlags.Value);
      const renamed = target.declarations && target.name !== element.name.text;
      return `${isType ? "type " : ""}${renamed ? `${target.name} as ` : ""}${element.name.text}`;
    });
  });
}

/** Keeps declarations where the last report has them, so that its diff shows changes and not moves between files. */
function inOrderOf(lastReport: string, declarations: string[]): string[] {
  const headOf = (line: string) =>
    line.match(/^(?:declare |abstract )*(?:function|class|const|interface|type) [\w$]+/)?.[0];
  const heads = lastReport.split("\n").map(headOf);
  let place = -1;
  const placed = declarations.map((text) => {
    // Imports come first, and a new declaration follows the one before it.
    if (headOf(text) && heads.includes(headOf(text))) place = heads.indexOf(headOf(text));
    return { text, place: /^(import|export) /.test(text) ? -2 : place };
  });
  return placed.sort((a, b) => a.place - b.place).map(({ text }) => text);
}

/**
 * The built declarations of an entry point, without comments and private members. Entry points share files, so this follows
 * the names. A subpath's report leaves out what the report of the package's `index` has.
 */
export function apiReport(dist: string, file: string, lastReport: string): string {
  const paths = [`${dist}/index.d.ts`, `${dist}/${file}.d.ts`];
  const options = {
    noLib: true,
    types: [],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const program = ts.createProgram(paths, options);
  const checker = program.getTypeChecker();
  const [index, module] = paths.map((path) => program.getSourceFile(path));
  if (!index || !module) throw new Error(`${dirname(dist)} is not built`);

  const reached = reachedFrom(module, dist, checker);
  if (module !== index) for (const statement of reachedFrom(index, dist, checker)) reached.delete(statement);
  const statements = program
    .getSourceFiles()
    .flatMap((source) => source.statements.filter((each) => reached.has(each)));
  const lines = [
    ...inOrderOf(lastReport, [...new Set(statements.map(print))]),
    `export { ${ownExports(module, checker).join(", ")} };`,
  ];
  return `${lines.join("\n")}\n`
    .replace(/ from '(.*)';$/gm, ' from "$1";')
    .replace(/^ +(private |#private).*\n/gm, "")
    .replace(/^export \{ (.*) \}/gm, (_, names) => `export {\n    ${names.split(", ").sort().join(",\n    ")}\n}`);
}
