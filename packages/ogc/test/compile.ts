import { fileURLToPath } from "node:url";
import ts from "typescript";

/** What the compiler has against one file, with the project's settings. An unmet `@ts-expect-error` counts. */
export function compilerComplaints(file: URL) {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  const config = fileURLToPath(new URL("../../../tsconfig.json", import.meta.url));
  const { options } = ts.getParsedCommandLineOfConfigFile(config, {}, host);
  const program = ts.createProgram([fileURLToPath(file)], options);
  const source = program.getSourceFile(fileURLToPath(file));
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ start, messageText }) =>
      `line ${source.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, " ").slice(0, 300)}`,
  );
}
