import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { Readable } from "node:stream";
import { fileURLToPath } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { run } from "../src/run.js";
import { Status } from "../src/status.js";
import { box, built, file, fixture, folder, output, pointWith, recorder, ringwork, workerFile } from "./support.js";

const main = fileURLToPath(built);
const bowTie = (id) =>
  `{"type":"Feature","id":${id},"properties":{"key":1234567890123456789${id}},"geometry":{"type":"Polygon","coordinates":[[[0,0],[2,2],[2,0],[0,2],[0,0]]]}}\n`;
const many = Array.from({ length: 1200 }, (_, id) => bowTie(id)).join("");

function start(args) {
  const child = spawn(process.execPath, [main, ...args]);
  const errors = recorder();
  child.stderr.pipe(errors);
  child.stdin.on("error", () => {});
  return { child, errors, closed: once(child, "close") };
}

describe("--jobs", () => {
  const path = file("many.ndjson", many);

  test.each([[["repair", path]], [["clip", path, file("mask.wkt", box(0, 0, 1, 1)), "-f", "csv"]]])(
    "case %# gives the same bytes as one thread",
    async (args) => {
      const alone = await output(args);
      expect(alone.match(/1234567890123456789\d+/g)).toEqual(many.match(/1234567890123456789\d+/g));
      expect(await output([...args, "--jobs", "3"])).toBe(alone);
    },
  );

  test("reports the first fault of the input", async () => {
    const { code, err } = await ringwork(["repair", file("a.ndjson", `${many}{x\n${many}{y\n`), "-j", "2"]);
    expect(code).toBe(2);
    expect(err).toMatch(/^ringwork: .*a.ndjson: Broken JSON.*line 1201, column 2, feature 1200\)\n$/);
  });
});

test("reading keeps only a few batches ahead of writing", async () => {
  const stdout = recorder();
  let lead = 0;
  function* pieces() {
    for (let id = 0; id < 300; id++) {
      lead = Math.max(lead, id - stdout.text.split("\n").length);
      yield Buffer.from(pointWith("{}"));
    }
  }
  const stdin = Readable.from(pieces(), { highWaterMark: 1 });
  expect(await run(["repair", "-j", "2"], { stdin: () => stdin, stdout, stderr: recorder(), workerFile })).toBe(0);
  expect(lead).toBeLessThan(16);
});

describe("in a pipeline", () => {
  test("it answers each line before the next comes, and fails without waiting for more", async () => {
    const { child, errors, closed } = start(["repair", "--jobs", "2"]);
    child.stdin.write(pointWith("{}"));
    expect(String(await once(child.stdout, "data"))).toBe(pointWith("{}"));
    child.stdin.write("{oops\n");
    expect((await closed)[0]).toBe(2);
    expect(errors.text).toMatch(/^ringwork: standard input: Broken JSON.*line 2.*\n$/);
  });

  test("it ends quietly when its reader does", async () => {
    const { child, errors, closed } = start(["repair", file("a.ndjson", many.repeat(5))]);
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect([(await closed)[0], errors.text]).toEqual([0, ""]);
  });

  test("an interrupt leaves no file behind", async () => {
    const target = folder();
    const { child, closed } = start(["repair", "-o", join(target, "a.ndjson")]);
    child.stdin.write(pointWith("{}"));
    await vi.waitFor(() => expect(readdirSync(target)).toHaveLength(1), { timeout: 60_000 });
    child.kill("SIGINT");
    expect([(await closed)[1], readdirSync(target)]).toEqual(["SIGINT", []]);
  });
});

test("progress shows only on a terminal, after a while, and is cleared for a note", () => {
  const shown = (isTTY) => {
    let time = 0;
    const stream = Object.assign(recorder(), { isTTY });
    const status = new Status(stream, () => time);
    for (time of [10, 1500, 1510]) status.progress(`at ${time}`);
    status.note("done");
    return stream.text;
  };
  expect(shown(true)).toBe("\r\x1b[Kat 1500\r\x1b[Kringwork: done\n");
  expect(shown(false)).toBe("ringwork: done\n");
});

test("converting GeoJSON loads neither the object model nor the coordinate systems, nor any dependency", () => {
  const spy = file("spy.cjs", 'process.on("exit", () => console.error(JSON.stringify(Object.keys(require.cache))));');
  const args = ["--require", spy, main, "convert", fixture("parcels.geojson")];
  const [, ...loaded] = JSON.parse(spawnSync(process.execPath, args, { encoding: "utf8" }).stderr);
  expect(loaded.filter((path) => !path.startsWith(dirname(main)))).toEqual([]);
  const maps = loaded.filter((path) => existsSync(`${path}.map`)).map((path) => readFileSync(`${path}.map`, "utf8"));
  const sources = maps.flatMap((map) => JSON.parse(map).sources).join();
  expect(sources).toContain("packages/formats/");
  expect(sources).not.toMatch(/packages\/(ogc|proj)\//);
});

describe("the manual", () => {
  const page = (name) => readFileSync(new URL(`../../../docs/${name}.md`, import.meta.url), "utf8");
  const manual = page("cli") + page("cli-reference");
  const examples = [...manual.matchAll(/^```sh\n([^`]*)```(?:\n\n```text\n([^`]*)```)?/gm)];

  test.each(examples.map(([, script, shown]) => [script.split("\n")[0], script, shown]))("%s", (_, script, shown) => {
    const cwd = folder();
    cpSync(fixture(""), cwd, { recursive: true });
    writeFileSync(join(cwd, "ringwork"), `#!/bin/sh\nexec "${process.execPath}" "${main}" "$@"\n`);
    chmodSync(join(cwd, "ringwork"), 0o755);
    const env = { ...process.env, PATH: cwd + delimiter + process.env.PATH };
    const result = spawnSync("bash", ["-e", "-o", "pipefail", "-c", script], { cwd, env, encoding: "utf8" });
    expect(result.status, result.stderr).toBe(0);
    if (shown !== undefined) expect(result.stdout).toBe(shown);
  });

  test("names every flag", async () => {
    const commands = [...(await output([])).matchAll(/^ {2}([a-z]+) {2,}/gm)].map(([, name]) => name);
    const help = await Promise.all(commands.map((name) => output([name, "--help"])));
    const flags = new Set(help.join().match(/--[a-z-]+/g));
    expect(flags.size).toBeGreaterThan(15);
    expect([...flags].filter((flag) => !manual.includes(flag))).toEqual([]);
  });
});
