import ts from "typescript";
import { expect, test } from "vitest";
import { entryPoints, mainEntryPoint, root } from "../scripts/workspace.mjs";
import { documents, examplesOf } from "../testing/examples.js";

const declarationsOf = ({ library, file }) => [`${root}packages/${library}/dist/${file}.d.ts`];

/** The checks that `tsc --init` turns on, against the declarations that users get, with neither Node's types nor the DOM's. */
const options: ts.CompilerOptions = {
  strict: true,
  noUncheckedIndexedAccess: true,
  exactOptionalPropertyTypes: true,
  verbatimModuleSyntax: true,
  isolatedModules: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts"],
  module: ts.ModuleKind.NodeNext,
  types: [],
  paths: Object.fromEntries([
    ["ringwork", declarationsOf(mainEntryPoint)],
    ...entryPoints.flatMap((entry) => ["", "@"].map((at) => [`${at}ringwork/${entry.path}`, declarationsOf(entry)])),
  ]),
};

const examples = documents.flatMap((path) =>
  examplesOf(root + path)
    .filter(({ language }) => language === "ts")
    .map(({ code, line }) => ({ place: `${path}:${line}`, file: `${root}${path}.${line}.mts`, code })),
);
const misspelt = {
  file: `${root}misspelt.mts`,
  code: 'import { area } from "ringwork";\narea({ type: "Polygn", coordinates: [] });',
};

const sources = new Map([...examples, misspelt].map(({ file, code }) => [file, code]));
const host = ts.createCompilerHost(options);
host.readFile = (file) => sources.get(file) ?? ts.sys.readFile(file);
const program = ts.createProgram([...sources.keys()], options, host);

function errorsIn(file: string) {
  const source = program.getSourceFile(file);
  const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  return errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

test.each(examples)("the example at $place compiles", ({ file }) => expect(errorsIn(file)).toEqual([]));

test("the README's examples are among them, and a wrong one would not compile", () => {
  expect(new Set(examplesOf(`${root}README.md`).map(({ language }) => language))).toEqual(new Set(["ts"]));
  expect(errorsIn(misspelt.file)).toEqual([expect.stringContaining("Polygn")]);
});
