import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { area, xor } from "@ringwork/geojson";
import { build } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { entryPoints, root } from "../../../scripts/workspace.mjs";
import { shapesCommand, shapesProgram } from "../src/code/shapes.js";
import { fromFragment } from "../src/formats/link.js";
import { exampleScene } from "../src/model/examples.js";
import { resultOf } from "../src/model/result.js";
import { chromiumPath } from "./browser.js";
import { PATIENCE, useSite } from "./driver.js";
import { BOW_TIE, collection, GEOGRAPHIC_LINK, ISLAND, square } from "./samples.js";

const project = mkdtempSync(join(tmpdir(), "ringwork-code-"));
const installed = join(project, "node_modules", "ringwork");

// The folder of a user who has installed Ringwork, made from the sources so that the test needs no build.
beforeAll(async () => {
  const used = entryPoints.filter(({ library }) => ["core", "geojson", "formats", "layers", "proj"].includes(library));
  await build({
    entryPoints: {
      ...Object.fromEntries(used.map(({ path, source }) => [path, source])),
      cli: `${root}apps/cli/src/main.ts`,
    },
    alias: Object.fromEntries(entryPoints.map(({ path, source }) => [`@ringwork/${path}`, source])),
    banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' },
    loader: { ".wasm": "dataurl" },
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    outdir: installed,
  });
  writeFileSync(join(installed, "package.json"), JSON.stringify({ type: "module", exports: { "./*": "./*.js" } }));
  mkdirSync(join(project, "bin"));
  writeFileSync(
    join(project, "bin", "ringwork"),
    `#!/bin/sh\nexec "${process.execPath}" "${installed}/cli.js" "$@"\n`,
    { mode: 0o755 },
  );
}, PATIENCE);
afterAll(() => rmSync(project, { recursive: true }));

/** Runs a program or commands in a new folder with some files. */
function run(kind: "program" | "command", text: string, files = {}) {
  const cwd = mkdtempSync(join(project, "case-"));
  for (const [name, content] of Object.entries({ ...files, "code.mjs": text })) writeFileSync(join(cwd, name), content);
  const env = { ...process.env, PATH: join(project, "bin") + delimiter + process.env.PATH };
  const [file, ...args] = kind === "program" ? [process.execPath, "code.mjs"] : ["sh", "-ec", text];
  const printed = execFileSync(file, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
  return { printed, names: readdirSync(cwd), json: (name) => JSON.parse(readFileSync(join(cwd, name), "utf8")) };
}

describe("the code for shapes", { timeout: PATIENCE }, () => {
  const three = exampleScene("Three shapes");
  test.each([
    ["a buffered union", three],
    ["an xor of three", { ...three, operation: "xor", buffer: 0 }],
    ["an intersection", exampleScene("Convex windows")],
    ["a shrunk difference", exampleScene("Floor plan")],
    ["lines and points", exampleScene("Roads and a pond")],
    ["metres on the globe", fromFragment(GEOGRAPHIC_LINK)],
  ])("gives the page's result for %s", (_, scene) => {
    const { geometry } = resultOf(scene);
    const away = (other) => area(xor(geometry, other)) / area(geometry);
    expect(away(JSON.parse(run("program", shapesProgram(scene)).printed))).toBeLessThan(1e-9);
    expect(away(run("command", shapesCommand(scene)).json("result.geojson"))).toBeLessThan(1e-9);
  });
});

describe.skipIf(!chromiumPath)("the Code tab of a layer, in Chromium", { timeout: 3 * PATIENCE }, () => {
  const site = useSite();
  const { drop, press, idle } = site;
  const fixture = (name) => ({ [name]: readFileSync(new URL(`fixtures/${name}`, import.meta.url)) });

  async function job(page, name, fields = {}) {
    await press(name, "radio");
    for (const [id, value] of Object.entries(fields)) {
      await (typeof value === "number"
        ? page.fill(`#${id}`, String(value))
        : page.selectOption(`#${id}`, { label: value }));
    }
    await (name === "Simplify" ? idle() : press(name));
    expect(await page.locator("#toast.failure").allTextContents()).toEqual([]);
  }

  /** Runs both beside the user's files and those that the tab offers, and compares them with the page's download. */
  async function expectSameResult(page, given = {}) {
    const { name, bytes } = await site.download("#download-layer");
    const { crs, features } = JSON.parse(bytes.toString());
    expect(features.length).toBeGreaterThan(0);
    await press("Code", "radio");
    const files = { ...given };
    for (let index = 0; index < (await page.locator("#needs button").count()); index++) {
      const offered = await site.download(`#needs button >> nth=${index}`);
      files[offered.name] = offered.bytes;
    }
    for (const kind of ["program", "command"] as const) {
      const { json, names } = run(kind, await page.inputValue(`#${kind}`), files);
      expect(names).not.toContain("injected");
      const made = json(name);
      const table = (list) => list.map(({ geometry, ...rest }) => ({ ...rest, isEmpty: geometry === null }));
      expect({ kind, crs: made.crs, rows: table(made.features) }).toEqual({ kind, crs, rows: table(features) });
      // The browser and Node may round a sine differently.
      for (const [index, feature] of features.entries()) {
        expect(area(xor(feature, made.features[index])), kind).toBeLessThanOrEqual(1e-8 * area(feature));
      }
    }
  }

  test("two files in two systems, through five jobs", async () => {
    const page = await site.open();
    const files = { ...fixture("zones.gpkg"), ...fixture("districts.zip") };
    await drop(files);
    await job(page, "Overlay", { how: "All of this layer" });
    await job(page, "Simplify", { keep: 13 });
    await job(page, "Dissolve", { by: "name_2", sum: "people" });
    await job(page, "Buffer", { distance: 20 });
    await job(page, "Clean");
    await expectSameResult(page, files);
  });

  test("the counties, which cross the antimeridian", async () => {
    const page = await site.open();
    await press("Try the US counties");
    await job(page, "Dissolve");
    await job(page, "Simplify", { keep: 8 });
    await job(page, "Buffer", { distance: -5000 });
    await job(page, "Clean", { "gap-width": 2000, snap: 10 });
    await expectSameResult(page);
  });

  test("an example on a plane, with a second layer that has a history of its own", async () => {
    const page = await site.open();
    await page.getByLabel("Examples").selectOption("Parcels, floods and trees");
    await idle();
    await press(/^floods/);
    await job(page, "Buffer", { distance: 15 });
    await press(/^parcels/);
    await job(page, "Clean");
    await job(page, "Count");
    await job(page, "Clip", { side: "What is outside it" });
    await expectSameResult(page);
  });

  test("names that a shell or JavaScript could take for code, and metres in Web Mercator", async () => {
    const page = await site.open();
    const field = `it's "$(touch injected)"`;
    const crs = { type: "name", properties: { name: "EPSG:3857" } };
    const rows = [0, 1].map((at) => [square(1e6 + 100 * at, 7e6, 100), { [field]: 1 }]);
    const files = { "-a 'b'; touch injected.geojson": collection(rows, { crs }) };
    await drop(files);
    await job(page, "Dissolve", { by: field, sum: field });
    await job(page, "Buffer", { distance: 50 });
    await expectSameResult(page, files);
  });

  test("pasted text, clipped by a drawing that changes in between", async () => {
    const page = await site.open();
    const paste = async (text) => {
      await press("Paste");
      await page.fill("#paste-text", text);
      await press("Add");
    };
    await paste(collection([[square(1000, 1000, 100), { use: "homes" }]]));
    await paste(JSON.stringify(square(950, 950, 120)));
    await press(/^pasted/);
    await job(page, "Clip");
    await press(/^Drawing/);
    await page.fill("#buffer", "-20");
    await press(/^pasted/);
    await job(page, "Clip", { side: "What is outside it" });
    expect((await site.figures("#layer-figures")).Area).toBe((70 ** 2 - 50 ** 2).toLocaleString("en"));
    await expectSameResult(page);
  });

  test("a file that has to be cut at the antimeridian", async () => {
    const page = await site.open();
    const files = { "island.geojson": ISLAND };
    await drop(files);
    await press("Cut");
    await expectSameResult(page, files);
  });

  test("a file that names no system and needs repair", async () => {
    const page = await site.open();
    const files = { "bow tie.wkt": BOW_TIE };
    await drop(files);
    await press("Repair");
    await press("Change");
    await page.fill("#epsg", "32633");
    await press("Set");
    await expectSameResult(page, files);
  });
});
