import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root } from "../../../scripts/workspace.mjs";
import { bundled, printingShown } from "../../../testing/bundle.js";
import { examplesOf } from "../../../testing/examples.js";
import { chromiumPath, launch } from "./browser.js";

const PAGE = '<div id="map" style="width: 400px; height: 400px"></div><script type="module" src="main.js"></script>';
const DONE = "done";

/** MapLibre loads its worker from beside the script that it is in. */
const WORKER = "/maplibre-gl-worker.mjs";

const recipes = examplesOf(`${root}docs/recipes.md`).filter(({ tag }) => tag === "browser");

describe.skipIf(!chromiumPath)("the recipes, in Chromium (on PATH or in CHROMIUM_PATH)", () => {
  let browser: Awaited<ReturnType<typeof launch>>;
  let script = "";
  const server = createServer(({ url }, response) => {
    const isScript = url === "/main.js" || url.startsWith(WORKER);
    response.setHeader("content-type", isScript ? "text/javascript" : "text/html");
    if (url.startsWith(WORKER)) response.end(readFileSync(`${root}node_modules/maplibre-gl/dist${WORKER}`));
    else response.end(isScript ? script : PAGE);
  });

  beforeAll(async () => {
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
    browser = await launch();
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  test.each(recipes)("the one at line $line shows what it says", async ({ code }) => {
    script = bundled(`${printingShown(code)}\nconsole.log("${DONE}");`, "browser");
    const page = await browser.newPage();
    const shown = [];
    const finished = new Promise((resolve, reject) => {
      page.on("pageerror", reject);
      page.on("console", (message) => {
        if (message.text() === DONE) resolve(undefined);
        else if (message.type() === "error") reject(new Error(message.text()));
        else if (message.type() === "log") shown.push(JSON.parse(message.text()));
      });
    });
    await Promise.all([finished, page.goto(`http://127.0.0.1:${server.address().port}/`, { timeout: 0 })]);
    await page.close();
    expect(shown).toHaveLength(code.split("; // => ").length - 1);
    expect(shown.map(([value]) => value)).toEqual(shown.map(([, literal]) => literal));
  });
});
