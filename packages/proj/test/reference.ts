import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

// Debian's gdal-bin brings both. One process answers for all systems, where the commands would need one for each.
const PYTHON = "/usr/bin/python3";
const DATABASE = "/usr/share/proj/proj.db";

export const hasProj = existsSync(DATABASE) && spawnSync(PYTHON, ["-c", "from osgeo import osr"]).status === 0;

/** What reference.py answers to each question, with a PROJ that finds no grids. */
export function askProj(questions: object[]) {
  const folder = mkdtempSync(join(tmpdir(), "ringwork-proj-"));
  try {
    symlinkSync(DATABASE, join(folder, "proj.db"));
    const { stdout, stderr, status } = spawnSync(PYTHON, [fileURLToPath(new URL("reference.py", import.meta.url))], {
      input: questions.map((question) => JSON.stringify(question)).join("\n"),
      env: { ...process.env, PROJ_DATA: folder, PROJ_LIB: folder, PROJ_NETWORK: "OFF" },
      encoding: "utf8",
      maxBuffer: 1e9,
    });
    if (status !== 0) throw new Error(stderr);
    return stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
