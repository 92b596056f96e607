import { execFileSync } from "node:child_process";
import { manifestOf } from "./workspace.mjs";

/** Runs a program in a folder, and returns what it printed. */
export function run(folder, command, ...args) {
  return execFileSync(command, args, { cwd: folder, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] }).trim();
}

/** Runs the pnpm that the root's manifest names. */
export const pnpm = (folder, ...args) => run(folder, "npx", "--yes", manifestOf(".").packageManager, ...args);
