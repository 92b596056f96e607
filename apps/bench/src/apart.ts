import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { probes } from "./probes.js";

type Probes = { [Name in keyof typeof probes]: Awaited<ReturnType<(typeof probes)[Name]>> };

/**
 * Runs one of `probes` in a process of its own, so that no measurement inherits another's heap or compiled code.
 * Gives `undefined` when that takes more than `seconds`.
 */
export function apart<Name extends keyof Probes>(
  seconds: number,
  name: Name,
  ...args: Parameters<Probes[Name]>
): Awaited<ReturnType<Probes[Name]>> | undefined {
  const main = fileURLToPath(new URL("./main.js", import.meta.url));
  const { error, status, stdout, stderr } = spawnSync(
    process.execPath,
    ["--expose-gc", main, "probe", name, JSON.stringify(args)],
    {
      encoding: "utf8",
      timeout: 1000 * seconds,
    },
  );
  if (error) return undefined;
  if (status !== 0) throw new Error(`${name} ${args.join(" ")} failed:\n${stderr}`);
  return JSON.parse(stdout.slice(stdout.lastIndexOf("\n", stdout.length - 2) + 1));
}
