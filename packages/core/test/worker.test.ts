import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { NullPointerException, Point } from "@ringwork/awt";
import { polygonsFrom, RingworkError } from "@ringwork/core";
import { offload, serve } from "@ringwork/core/worker";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { root } from "../../../scripts/workspace.mjs";
import { bundled, printingShown } from "../../../testing/bundle.js";
import { examplesOf } from "../../../testing/examples.js";
import { asGeometry, rectangle } from "../../../testing/shapes.js";

const folder = mkdtempSync(join(tmpdir(), "ringwork-worker-"));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, "package.json"), '{"type":"module"}');

function written(name: string, code: string): string {
  writeFileSync(join(folder, name), bundled(code, "node"));
  return join(folder, name);
}

const served = written(
  "served.js",
  `import { parentPort, threadId } from "node:worker_threads";
  import { NullPointerException } from "@ringwork/awt";
  import * as core from "@ringwork/core";
  import { serve } from "@ringwork/core/worker";
  import { dissolve } from "@ringwork/layers";
  serve({
    ...core,
    dissolve,
    thread: async () => threadId,
    echo: (value) => value,
    spin() { parentPort.postMessage("spinning"); for (;;); },
    exit: () => process.exit(3),
    java() { throw new NullPointerException("No path").within({ operand: 1 }); },
    caused() { throw new core.RingworkError("SYNTAX_ERROR", "Bad", {}, { cause: Object.assign(new RangeError("Far"), { code: 7, retry() {} }) }); },
  }, parentPort);`,
);

function started(file = served, options = {}) {
  const threads: Worker[] = [];
  const worker = offload(() => threads[threads.push(new Worker(file)) - 1], options);
  onTestFinished(() => worker.close());
  return { worker, threads };
}

/** Starts a call that never ends, and waits until it is running. */
async function spinning({ worker, threads }, signal?) {
  await worker.run("thread", []);
  const outcome = worker.run("spin", [], { signal }).catch((error) => error);
  expect(await once(threads.at(-1), "message")).toEqual(["spinning"]);
  return { outcome };
}

const square = (x) => polygonsFrom([[rectangle(x, 0, 2, 2)]]);
const failure = (promise) => promise.then(expect.unreachable, (error) => error);

test("shapes cross as typed arrays, and the caller keeps its own", async () => {
  const { worker, threads } = started();
  expect(threads).toEqual([]);
  const [a, b] = [square(0), square(1)];
  const [both, shared] = await Promise.all([worker.run("union", [a, b]), worker.run("intersection", [a, b])]);
  expect(both.xy).toBeInstanceOf(Float64Array);
  expect(await Promise.all([both, shared].map((shape) => worker.run("area", [shape])))).toEqual([6, 2]);
  expect(a).toEqual(square(0));
  expect(threads).toHaveLength(1);
});

test("a layer's report crosses, and stays out of its JSON", async () => {
  const features = [0, 2].map((x) => ({
    type: "Feature",
    properties: {},
    geometry: asGeometry([[rectangle(x, 0, 2, 2)]]),
  }));
  const layer = await started().worker.run("dissolve", [{ type: "FeatureCollection", features }]);
  expect(layer.features).toHaveLength(1);
  expect(layer.report).toBeTypeOf("object");
  expect(Object.keys(layer)).not.toContain("report");
});

test("maps, dates and cycles cross", async () => {
  const value = { map: new Map([["a", new Date(5)]]), bare: Object.create(null), list: [1, null] };
  value.list.push(value);
  expect(await started().worker.run("echo", [value])).toEqual(value);
});

test("an error keeps its class, code, place, stack and cause", async () => {
  const { worker } = started();
  const bad = square(0);
  bad.xy[4] = NaN;
  const error = await failure(worker.run("union", [square(0), bad]));
  expect(Object.getPrototypeOf(error)).toBe(RingworkError.prototype);
  expect(error).toMatchObject({ name: "RingworkError", code: "INVALID_COORDINATE", place: { operand: 1, vertex: 2 } });
  expect(error.stack).toContain("served.js");
  expect(error.within({ feature: 4 }).message).toContain("feature 4");
  const { cause } = await failure(worker.run("caused", []));
  expect(cause).toBeInstanceOf(RangeError);
  expect(cause).toMatchObject({ message: "Far", code: 7 });
});

test("a subclass keeps its name, and its class where that is given", async () => {
  const plain = await failure(started().worker.run("java", []));
  expect(plain).toBeInstanceOf(RingworkError);
  expect(plain).toMatchObject({ name: "NullPointerException", place: { operand: 1 } });
  const { worker } = started(served, { errors: { NullPointerException } });
  expect(await failure(worker.run("java", []))).toBeInstanceOf(NullPointerException);
});

test.each([
  ["echo", [1, { by: () => 0 }], "WRONG_TYPE", "In echo, arguments[1].by is a function"],
  ["echo", [[new Point(1, 2)]], "WRONG_TYPE", "In echo, arguments[0][0] is an instance of Point"],
  ["echo", [Symbol()], "WRONG_TYPE", "An argument of echo cannot cross"],
  ["prepare", [square(0)], "WRONG_TYPE", "In prepare, result.locate is a function"],
  ["area", square(0), "WRONG_TYPE", "as an array"],
  ["toString", [], "INVALID_ARGUMENT", 'no function named "toString"'],
])("%s is refused clearly, and the worker goes on: case %#", async (name, args, code, text) => {
  const { worker, threads } = started();
  expect(await failure(worker.run(name, args))).toMatchObject({ code, message: expect.stringContaining(text) });
  expect(await worker.run("echo", [1])).toBe(1);
  expect(threads).toHaveLength(1);
});

test("cancelling a running call ends its worker, and the calls behind it get another", async () => {
  const { worker, threads } = started();
  const controller = new AbortController();
  const { outcome } = await spinning({ worker, threads }, controller.signal);
  const behind = worker.run("area", [square(0)]);
  const ended = once(threads[0], "exit");
  controller.abort("enough");
  expect(await outcome).toBe("enough");
  await ended;
  expect(await behind).toBe(4);
  expect(threads).toHaveLength(2);
});

test("cancelling a call that waits, is done or has not been made leaves the worker alone", async () => {
  const { worker, threads } = started();
  const controller = new AbortController();
  const thread = await worker.run("thread", [], controller);
  const [first, second] = [worker.run("thread", []), failure(worker.run("exit", [], controller))];
  controller.abort();
  expect([await first, (await second).name]).toEqual([thread, "AbortError"]);
  expect((await failure(worker.run("exit", [], controller))).name).toBe("AbortError");
  expect(await worker.run("thread", [])).toBe(thread);
  expect(threads).toHaveLength(1);
});

test("a crash costs one call", async () => {
  const { worker } = started();
  const [crashed, next] = [failure(worker.run("exit", [])), worker.run("echo", [1])];
  expect(await crashed).toMatchObject({ code: "INVALID_STATE", message: "The worker exited with code 3" });
  expect(await next).toBe(1);
});

test.each([
  ["throw new Error('Broken')", "The worker failed: Broken"],
  ["", "The worker exited with code 0 before it called serve"],
])("a module that does not serve fails each call: %s", async (code, message) => {
  const { worker } = started(written("broken.js", code));
  const errors = await Promise.all([failure(worker.run("a", [])), failure(worker.run("b", []))]);
  expect(errors.map((error) => error.message)).toEqual([message, message]);
});

test("close rejects the running call, those that wait and those to come", async () => {
  const { worker, threads } = started();
  const { outcome } = await spinning({ worker, threads });
  const behind = failure(worker.run("echo", [1]));
  worker.close();
  const errors = await Promise.all([outcome, behind, failure(worker.run("echo", [1]))]);
  expect(errors.map(({ message }) => message)).toEqual(Array(3).fill("The worker is closed"));
});

test("a worker in place of its maker, and serve on the main thread, are refused", () => {
  expect(() => offload({})).toThrow("a function that returns a new Worker");
  expect(() => serve({}, null)).toThrow("the port of a worker");
});

test("the manual's example runs, and Node exits even without its close", () => {
  const example = (wanted) => examplesOf(`${root}docs/scaling.md`).find(({ tag }) => tag === wanted).code;
  written("worker.js", example("worker"));
  for (const code of [example("caller"), example("caller").replace("worker.close();", "")]) {
    const printed = execFileSync(process.execPath, [written("caller.js", printingShown(code))], { timeout: 100_000 });
    expect(String(printed)).toBe('["AbortError","AbortError"]\n[6,6]\n');
  }
});
