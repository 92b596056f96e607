import { type ChildProcess, execFile, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { geos, withGeos } from "../../../testing/geos.js";
import { radial, rectangle, repeat } from "../../../testing/shapes.js";
import { built, features, file, folder, output } from "./support.js";

const PYTHON = "/usr/bin/python3";
const RECIPE = fileURLToPath(new URL("../../../docs/dissolve_on_dask.py", import.meta.url));
const hasDask = spawnSync(PYTHON, ["-c", "import distributed"]).status === 0;

const COMMAND = `"${process.execPath}" "${fileURLToPath(built)}"`;
const FILES = 6;
const CRS = ["--from-crs", "EPSG:32633"];

/** A row of parcels, of which the fourth is a bow tie. Each zone lies in several rows. */
function row(y: number): string {
  const parcels = repeat(8, (x) => {
    const [a, b, c, d] = rectangle(10 * x, 10 * y, 10, 10);
    const geometry = { type: "Polygon", coordinates: [x === 3 ? [a, c, b, d, a] : [a, b, c, d, a]] };
    // Files spell the same zone in different ways.
    const zone = [y % 2 ? "Zu\u0308rich" : "Zürich", 7, null][(x + (y >> 1)) % 3];
    return JSON.stringify({ type: "Feature", properties: { zone, people: 1 + x * y }, geometry });
  });
  return `${parcels.join("\n").replaceAll('"zone":7', y % 2 ? '"zone":7.0' : '"zone":7')}\n`;
}

describe.skipIf(!hasDask)("the recipe for Dask", { timeout: 300_000 }, () => {
  const parcels = folder();
  let mask: string;
  let expected: object[];

  beforeAll(async () => {
    // The mask cuts parcels, and leaves nothing of the last row.
    const disc = JSON.stringify({ type: "Polygon", coordinates: [radial(40, 14, 23, () => 33)] });
    mask = file("mask.geojson", await output(["convert", ...CRS], disc));
    const rows = repeat(FILES, row);
    for (const [y, text] of rows.entries()) {
      const isParquet = y % 3 === 2;
      // A column of Parquet has one type, so those files get the parcels whose zone is text or null.
      const [kept, rest] = [text.replace(/^.*"zone":7.*\n/gm, ""), text.match(/^.*"zone":7.*\n/gm).join("")];
      if (isParquet) await output(["convert", ...CRS, "-o", join(parcels, `${y}.parquet`)], kept);
      await output(["convert", ...CRS, "-o", join(parcels, `${y}.ndjson`)], isParquet ? rest : text);
    }
    const clipped = await output(["clip", "-", mask], await output(["repair", ...CRS], rows.join("")));
    expected = await features(["dissolve", "--by", "zone", "--sum", "people", "--count"], clipped);
  });

  async function recipe(input: string, ...flags: string[]) {
    const result = join(folder(), "zones.geojson");
    const job = [input, "--mask", mask, "--by", "zone", "--sum", "people", "-o", result];
    const running = promisify(execFile)(PYTHON, [RECIPE, ...job, ...flags], { cwd: folder() });
    onTestFinished(() => void running.child.kill());
    await running;
    return JSON.parse(readFileSync(result, "utf8"));
  }

  function expectSingleRun({ crs, features: actual }) {
    expect(JSON.stringify(crs)).toContain("32633");
    expect(actual).toHaveLength(3);
    const keyOf = ({ zone, people, count }) => JSON.stringify([zone, people, count]).normalize();
    for (const { properties, geometry } of expected) {
      const same = actual.find((feature) => keyOf(feature.properties) === keyOf(properties));
      expect(same, keyOf(properties)).toBeDefined();
      expect(withGeos([same.geometry, geometry], geos.GEOSEquals)).toBe(1);
    }
  }

  /** Starts a part of Dask on the loopback address, and waits for a line of its log. */
  function start(part: string, args: string[], ready: RegExp, env = {}): Promise<[ChildProcess, string]> {
    const loopback = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"];
    const child = spawn(PYTHON, ["-m", `distributed.cli.dask_${part}`, ...args, ...loopback], {
      cwd: folder(),
      env: { ...process.env, DASK_TEMPORARY_DIRECTORY: folder(), ...env },
      stdio: ["ignore", "ignore", "pipe"],
    });
    onTestFinished(() => void child.kill("SIGKILL"));
    return new Promise((resolve, reject) => {
      let log = "";
      child.on("exit", () => reject(new Error(log)));
      child.stderr.on("data", (text) => {
        log += text;
        const found = ready.exec(log);
        if (found) resolve([child, found[1]]);
      });
    });
  }

  test("gives the regions and sums of a single run on its local cluster", async () => {
    expectSingleRun(await recipe(parcels, "--command", COMMAND, "--threads", "2"));
  });

  test("gives them too when one of two workers is ended in mid-job", async () => {
    // The survivor waits at the gate. The victim finishes one file, and waits there with its second.
    const gate = folder();
    const gated = file(
      "gated.sh",
      `cd "${gate}"
      if [ "$1" = repair ]; then
        echo "$2" >> "$ROLE"
        if [ "$ROLE" = survivor ] || [ "$(wc -l < victim)" -gt 1 ]; then
          touch "$ROLE-waits"
          while [ -d "${gate}" ] && [ ! -e open ]; do sleep 0.05; done
          [ "$ROLE" = survivor ] || exit 1
        fi
      fi
      exec ${COMMAND} "$@"`,
    );
    const [, address] = await start("scheduler", ["--port", "0"], /Scheduler at: +(tcp:\S+)\n/);
    const worker = (ROLE) => start("worker", [address, "--no-nanny", "--nthreads", "1"], /Registered to/, { ROLE });
    const [[victim]] = await Promise.all([worker("victim"), worker("survivor")]);

    const result = recipe(parcels, "--command", `sh "${gated}"`, "--scheduler", address);
    const waits = vi.waitUntil(() => existsSync(join(gate, "victim-waits")), { timeout: 280_000 });
    await Promise.race([waits, result]);
    victim.kill("SIGKILL");
    await once(victim, "exit");
    writeFileSync(join(gate, "open"), "");

    expectSingleRun(await result);
    const [lost, done] = ["victim", "survivor"].map((role) =>
      readFileSync(join(gate, role), "utf8").trim().split("\n"),
    );
    expect(lost).toHaveLength(2);
    expect(done).toEqual(expect.arrayContaining(lost));
  });

  test("names a file that it cannot read", async () => {
    const broken = join(folder(), "parcels");
    mkdirSync(broken);
    writeFileSync(join(broken, "cut.ndjson"), row(0).slice(0, -9));
    await expect(recipe(broken, "--command", COMMAND)).rejects.toThrow(
      /repair of .*cut\.ndjson ended with 2: .*line 8/,
    );
  });
});
