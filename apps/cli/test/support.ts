import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { fileURLToPath } from "node:url";
import { afterAll, expect } from "vitest";
import { run } from "../src/run.js";

export const built = new URL("../dist/main.js", import.meta.url);
export const workerFile = new URL("../dist/worker.js", import.meta.url);

export const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
export const fixtureText = (name: string) => readFileSync(fixture(name), "utf8");

const root = mkdtempSync(join(tmpdir(), "ringwork-cli-"));
afterAll(() => rmSync(root, { recursive: true }));

/** A new empty folder. */
export const folder = () => mkdtempSync(join(root, "case-"));

/** Writes a file in a folder of its own, and gives its path. */
export function file(name: string, content: string | Uint8Array) {
  const path = join(folder(), name);
  writeFileSync(path, content);
  return path;
}

/** A stream that keeps what it is given in `text`. */
export function recorder() {
  const stream = Object.assign(new Writable(), { text: "" });
  stream._write = (chunk, _encoding, done) => {
    stream.text += chunk;
    done();
  };
  return stream;
}

/** Runs the command in this process. `input` is standard input, whole or in pieces. */
export async function ringwork(args: string[], input: string | Uint8Array | Iterable<Uint8Array> = "") {
  const pieces = typeof input === "string" || input instanceof Uint8Array ? [Buffer.from(input)] : input;
  const [stdin, stdout, stderr] = [Readable.from(pieces), recorder(), recorder()];
  const code = await run(args, { stdin: () => stdin, stdout, stderr, workerFile });
  return { code, out: stdout.text, err: stderr.text };
}

/** The output of a run that must succeed. */
export async function output(args: string[], input?) {
  const { code, out, err } = await ringwork(args, input);
  expect(code, err).toBe(0);
  return out;
}

/** The features that a run gives. */
export const features = async (args: string[], input?) =>
  JSON.parse(await output([...args, "--format", "geojson"], input)).features;

/** The message of a run that must fail with one line and no output. */
export async function failure(args: string[], input?) {
  const { code, out, err } = await ringwork(args, input);
  expect({ code, out }).toEqual({ code: 2, out: "" });
  expect(err).toMatch(/^ringwork: .+\n$/);
  return err;
}

/** The WKT of a rectangle. */
export const box = (west: number, south: number, east: number, north: number) =>
  `POLYGON((${west} ${south},${east} ${south},${east} ${north},${west} ${north},${west} ${south}))`;

/** A line of GeoJSON with the given text as its properties. */
export const pointWith = (properties: string) =>
  `{"type":"Feature","properties":${properties},"geometry":{"type":"Point","coordinates":[1,2]}}\n`;
