// What the libraries promise of a browser. It is tested here because the playground's tests have one.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root } from "../../../scripts/workspace.mjs";
import { bundled, printingShown } from "../../../testing/bundle.js";
import { examplesOf } from "../../../testing/examples.js";
import { chromiumPath, launch } from "./browser.js";

/** An example of the manual, changed for a browser as the manual says. */
const example = (wanted) =>
  examplesOf(`${root}docs/scaling.md`)
    .find(({ tag }) => tag === wanted)
    .code.replace(/^.*"node:worker_threads";$/m, "")
    .replace("parentPort", "self");

describe.skipIf(!chromiumPath)("in Chromium", () => {
  const modules = {
    "/worker.js": example("worker"),
    "/caller.js": printingShown(example("caller")),
    "/helper.js": 'export * from "ringwork/core"; export * from "ringwork/core/worker";',
    "/late.js": `import * as core from "ringwork/core";
      import { serve } from "ringwork/core/worker";
      await new Promise((resolve) => setTimeout(resolve, 50));
      serve({ ...core, spin() { self.postMessage("spinning"); for (;;); } }, self);`,
  };
  const server = createServer(({ url }, response) => {
    if (url in modules) response.setHeader("content-type", "text/javascript").end(bundled(modules[url], "browser"));
    else response.writeHead(url === "/" ? 200 : 404, { "content-type": "text/html" }).end();
  });
  let browser: Browser;
  let page: Page;

  beforeAll(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    browser = await launch();
    page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
  });

  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  test("the manual's example of a worker runs", async () => {
    const printed = await page.evaluate(`(async () => {
      const lines = [];
      console.log = (line) => lines.push(line);
      await import("/caller.js");
      return lines;
    })()`);
    expect(printed).toEqual(['["AbortError","AbortError"]', "[6,6]"]);
  });

  test("the manual's script tags run", async () => {
    const [, html] = /```html\n(.*?)```/s.exec(readFileSync(`${root}docs/scaling.md`, "utf8"));
    await page.route("**/geojson.min.js", (route) =>
      route.fulfill({ path: `${root}packages/geojson/dist/geojson.min.js` }),
    );
    await page.setContent(html);
    expect(await page.title()).toBe("6");
  });

  test("a running call is cancelled, and shapes and errors cross to the next worker", async () => {
    const seen = await page.evaluate(`(async () => {
      const { offload, polygonsFrom, RingworkError } = await import("/helper.js");
      const controller = new AbortController();
      let starts = 0;
      const worker = offload(() => {
        starts++;
        const thread = new Worker("/late.js", { type: "module" });
        thread.onmessage = ({ data }) => data === "spinning" && controller.abort();
        return thread;
      });
      const triangle = polygonsFrom([[[[0, 0], [4, 0], [0, 3]]]]);
      const [cancelled, repaired] = await Promise.all([
        worker.run("spin", [], controller).catch(({ name }) => name),
        worker.run("makeValid", [triangle]),
      ]);
      triangle.xy[2] = NaN;
      const error = await worker.run("makeValid", [triangle]).catch((error) => error);
      const callback = await worker.run("area", [() => 0]).catch(({ code }) => code);
      const missing = await offload(() => new Worker("/missing.js")).run("area", []).catch(({ message }) => message);
      const area = await worker.run("area", [repaired]);
      return [cancelled, starts, area, error instanceof RingworkError, error.code, error.place.vertex, callback, missing];
    })()`);
    const missing = "The worker failed: its module did not load or threw";
    expect(seen).toEqual(["AbortError", 2, 6, true, "INVALID_COORDINATE", 1, "WRONG_TYPE", missing]);
  });
});
