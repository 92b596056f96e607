import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const folder = fileURLToPath(new URL("../../shared/conformance/", import.meta.url));

/** Whether the conformance data lies beside the checkout. Guard its tests with `describe.skipIf(!hasConformance)`. */
export const hasConformance = existsSync(folder);

/** A JSON file of the conformance data. Call it inside a test: a skipped `describe` still runs its body. */
export const conformanceJson = (path: string) => JSON.parse(readFileSync(folder + path, "utf8"));

/** A text file of the conformance data. Call it inside a test too. */
export const conformanceText = (path: string) => readFileSync(folder + path, "utf8");

/** The rows of a line-delimited file of the conformance data, or none without the data. */
export function conformanceRows(path: string) {
  const lines = hasConformance
    ? readFileSync(folder + path, "utf8")
        .trim()
        .split("\n")
    : [];
  return lines.map((line) => JSON.parse(line));
}
