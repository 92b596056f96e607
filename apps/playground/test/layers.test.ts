import { readFileSync } from "node:fs";
import { openLayer, toGeoJson } from "@ringwork/formats";
import { formats } from "@ringwork/formats/all";
import { area, bounds, isValid } from "@ringwork/geojson";
import { validateCoverage } from "@ringwork/layers";
import { describe, expect, test } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { chromiumPath } from "./browser.js";
import { PATIENCE, settled, useSite } from "./driver.js";
import { BOW_TIE, collection, ISLAND, square } from "./samples.js";

const fixture = (name) => ({ [name]: readFileSync(new URL(`fixtures/${name}`, import.meta.url)) });
const PHONE = { viewport: { width: 360, height: 720 }, hasTouch: true, isMobile: true };
/** Two squares side by side, beyond what could be degrees. */
const LOTS = collection([
  [square(1000, 1000, 100), { name: "West", use: "homes" }],
  [square(1100, 1000, 100), { name: "East", use: "shops" }],
]);

describe.skipIf(!chromiumPath)("layers, in Chromium (on PATH or in CHROMIUM_PATH)", { timeout: 3 * PATIENCE }, () => {
  const site = useSite();
  const { drop, press, idle } = site;
  let page: import("playwright-core").Page;

  async function open(options = {}, script = undefined) {
    page = await site.open("", options, script);
  }
  const figures = () => site.figures("#layer-figures");
  const names = () => page.locator("#layers b").allTextContents();

  async function downloaded(format = "geojson") {
    await page.selectOption("#file-format", format);
    const { name, bytes } = await site.download("#download-layer");
    await idle();
    const layer = await openLayer(new File([bytes], name), formats);
    return { name, crs: layer.crs, features: (await toGeoJson(layer)).features };
  }

  /** A place on the stage, as shares of its size. */
  async function pixelAt(x, y) {
    const stage = await page.locator("#stage").boundingBox();
    return [stage.x + x * stage.width, stage.y + y * stage.height] as const;
  }

  async function clickAt(x, y) {
    await page.mouse.click(...(await pixelAt(x, y)));
  }

  async function colorAt(x, y) {
    await idle();
    const read = (canvas, [px, py]) => [
      ...canvas.getContext("2d").getImageData(px * canvas.width, py * canvas.height, 1, 1).data,
    ];
    return page.$eval("canvas", read, [x, y]);
  }

  test("overlays a zipped Shapefile and a GeoPackage, simplifies, undoes and downloads", async () => {
    await open();
    expect(await drop({ ...fixture("zones.gpkg"), ...fixture("districts.zip") })).toBe("Added 4 features in 2 layers.");
    expect(await figures()).toEqual({ Features: "2", Vertices: "88", Area: "2 km²" });
    await press("Overlay", "radio");
    await press("Overlay");
    const overlaid = await figures();
    expect(overlaid).toMatchObject({ Features: "4", Area: "1 km²" });

    await press("Simplify", "radio");
    for (const stop of ["12", "0"]) {
      await page.fill("#keep", stop);
      await idle();
    }
    const thinned = await downloaded();
    const vertices = thinned.features.flatMap(({ geometry }) => geometry.coordinates.flat(Infinity)).length / 2;
    // The zigzag alone had 40.
    expect(vertices).toBeLessThanOrEqual(20);
    expect(validateCoverage({ type: "FeatureCollection", features: thinned.features }).features).toEqual([]);
    const { bytes } = await site.download("#download-layer");
    const size = `${Number((bytes.length / 1000).toPrecision(3))} kB`;
    expect(await site.figures("#thinning")).toEqual({
      Vertices: `${overlaid.Vertices} → ${vertices}`,
      "Size as GeoJSON": expect.stringContaining(`→ ${size}`),
    });
    await press("Undo");
    expect(await figures()).toEqual(overlaid);

    for (const [format, extension] of Object.entries({ geojson: "geojson", shapefile: "zip", geopackage: "gpkg" })) {
      const { name, crs, features } = await downloaded(format);
      expect(name).toBe(`districts-overlaid.${extension}`);
      expect(crs.code ?? crs.definition).toEqual(
        format === "shapefile" ? expect.stringMatching(/ETRS.*UTM_Zone_33N/) : 25833,
      );
      expect(features.map(({ properties }) => properties)).toEqual([
        { name: "Grünau", code: "007", people: 1200, name_2: "South", risk: 0.5 },
        { name: "Grünau", code: "007", people: 1200, name_2: "North", risk: 0.25 },
        { name: "Ostend", code: "012", people: 800, name_2: "South", risk: 0.5 },
        { name: "Ostend", code: "012", people: 800, name_2: "North", risk: 0.25 },
      ]);
      expect(features.map((feature) => Math.round(area(feature)))).toEqual([300_000, 200_000, 300_000, 200_000]);
    }
    await press("Undo");
    expect((await figures()).Features).toBe("2");
  });

  test("answers input during a long job, and loses no layer when that is cancelled", async () => {
    await open();
    // Each line crosses itself some 200,000 times, so buffering them all takes far longer than any test.
    const star = Array.from({ length: 701 }, (_, i) =>
      [Math.cos, Math.sin].map((f) => Math.round(9e5 * f((i * 600 * Math.PI) / 701))),
    );
    const stars = Array.from({ length: 300 }, () => [{ type: "LineString", coordinates: star }, {}]);
    await drop({ "lots.geojson": LOTS });
    await drop({ "stars.geojson": collection(stars) });
    const before = await figures();
    await page.getByRole("button", { name: "Hide stars" }).click();
    await press("Buffer", "radio");
    await page.fill("#distance", "1");
    await page.click("#run");
    await settled(() => page.textContent("#task-label")).toBe("Buffering stars");

    await page.getByRole("button", { name: /^lots/ }).click();
    await settled(async () => (await figures()).Area).toBe("20,000");
    await page.getByRole("button", { name: "Show everything" }).click();
    await clickAt(0.25, 0.5);
    await settled(() => page.textContent("#feature-title")).toBe("West");
    expect(await page.isVisible("#task")).toBe(true);

    await page.click("#stop");
    await idle();
    await press("Dissolve", "radio");
    await press("Dissolve");
    expect((await figures()).Features).toBe("1");
    await press(/^stars/);
    expect(await figures()).toEqual(before);
    expect((await downloaded()).features[299].geometry.coordinates).toEqual(JSON.parse(JSON.stringify(star)));
  });

  test("loads the counties only when they are chosen, and repairs them with their names", async () => {
    await open();
    expect(site.requests.filter((url) => /counties|worker/.test(url))).toEqual([]);
    await press("Try the US counties");
    expect(await page.textContent("#credit")).toMatch(/US Census Bureau/);
    await press("Repair");
    expect(await page.isVisible("#layer-validity")).toBe(false);
    const { features } = await downloaded();
    const counties = atlas("us-atlas/counties-10m", "counties").features;
    expect(features.map(({ id, properties }) => [id, properties.name])).toEqual(
      counties.map(({ id, properties }) => [id, properties.name]),
    );
    expect(features.every((feature) => isValid(feature))).toBe(true);
    await press("Dissolve");
    expect((await figures()).Features).toBe(String(atlas("us-atlas/counties-10m", "states").features.length));
  });

  test("draws Berlin true to shape, and measures and buffers it on the ground", async () => {
    await open();
    // 20 km each way.
    const [width, height] = [20 / (111.195 * Math.cos((52.5 * Math.PI) / 180)), 20 / 111.195];
    const ring = square(-0.5, -0.5, 1).coordinates[0].map(([x, y]) => [13.4 + x * width, 52.5 + y * height]);
    await drop({ "berlin.geojson": collection([[{ type: "Polygon", coordinates: [ring] }, {}]]) });
    expect((await figures()).Area).toBe("400 km²");
    const [across, down] = await page.$eval("canvas", (canvas) => {
      const context = canvas.getContext("2d");
      const blue = ({ data }) => data.filter((_, at) => at % 4 === 0 && data[at + 2] > data[at] + 20).length;
      return [
        blue(context.getImageData(0, canvas.height / 2 + 3, canvas.width, 1)),
        blue(context.getImageData(canvas.width / 2 + 3, 0, 1, canvas.height)),
      ];
    });
    expect(across / down).toBeCloseTo(1, 1);
    await press("Buffer", "radio");
    await page.fill("#distance", "500");
    await press("Buffer");
    // 400 + 4 × 20 × 0.5 + π × 0.5²
    expect((await figures()).Area).toBe("440.8 km²");
  });

  test("shows properties as text, and hides, reorders and colours layers", async () => {
    await open();
    const markup = "<img id=injected src=x>&amp;";
    await drop({ "lots.geojson": LOTS });
    const plain = await colorAt(0.26, 0.51);
    expect(await colorAt(0.76, 0.51)).toEqual(plain);
    await page.selectOption("#color-by", { label: "use" });
    expect(await colorAt(0.26, 0.51)).not.toEqual(await colorAt(0.76, 0.51));
    expect(await page.locator("#legend li").allTextContents()).toEqual(["homes", "shops"]);

    await drop({ [`${markup}.geojson`]: collection([[square(1000, 1000, 50), { [markup]: markup, name: markup }]]) });
    await page.selectOption("#color-by", { label: markup });
    await clickAt(0.5, 0.5);
    await settled(() => site.figures("#properties")).toEqual({ [markup]: markup, name: markup });
    await settled(() => page.locator("#legend li").allTextContents()).toEqual([markup]);
    expect(await page.locator("#injected").count()).toBe(0);

    await press("Move lots up");
    expect(await names()).toEqual(["lots", markup]);
    await clickAt(0.5, 0.5);
    await settled(() => page.textContent("#feature-title")).toBe("West");
    await press("Hide lots");
    await press(`Hide ${markup}`);
    await settled(async () => (await colorAt(0.51, 0.51))[3]).toBe(0);
  });

  test("shows and cleans gaps and overlaps, counts points, and clips by a drawing, on a phone", async () => {
    await open(PHONE);
    await page.getByLabel("Examples").selectOption("Parcels, floods and trees");
    await idle();
    await press("Clean", "radio");
    await press("Show gaps and overlaps");
    expect(await page.textContent("#tally")).toMatch(/^\d+ overlaps and 3 gaps$/);
    await press("Clean");
    await press("Show gaps and overlaps");
    expect(await page.textContent("#tally")).toBe("No gaps or overlaps");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);

    await page.getByLabel("Examples").selectOption("Empty page");
    await drop({ "wells.csv": "x,y\n1010,1010\n1020,1050\n1150,1050\n1500,1500\n" });
    await drop({ "lots.geojson": LOTS });
    await press("Count", "radio");
    await press("Count");
    expect((await downloaded()).features.map(({ properties }) => properties.count)).toEqual([2, 1]);

    await press("Rectilinear");
    await clickAt(0.03, 0.25);
    await clickAt(0.4, 0.75);
    await press("Finish");
    await press(/^lots/);
    await press("Clip", "radio");
    await press("Clip");
    const { features } = await downloaded();
    expect(features.map(({ properties }) => properties)).toEqual([{ name: "West", use: "homes", count: 2 }]);
    expect(area(features[0])).toBeLessThan(10_000);
  });

  test("takes a UTF-16 file without the example's buffer, marks its problem, and lets a copy be edited", async () => {
    await open();
    await drop({ "bow tie.wkt": Buffer.from(`\ufeff${BOW_TIE}\r\n`, "utf16le") });
    expect(await names()).toEqual(["bow tie"]);
    const mark = await page.locator(".problem circle").boundingBox();
    expect(mark.x + mark.width / 2).toBeCloseTo((await pixelAt(0.5, 0.5))[0], 0);
    await press("Repair");
    expect([(await figures()).Area, await page.locator(".problem").count()]).toEqual(["50", 0]);
    await clickAt(0.25, 0.5);
    await press("Edit a copy as a shape");
    expect(bounds(JSON.parse(await page.inputValue("#output")))).toEqual([0, 0, 10, 10]);
  });

  test("refuses to combine layers whose systems are not known to agree, until it is told", async () => {
    await open();
    await drop({ "plot.wkt": "POLYGON ((390100 5818100, 390200 5818100, 390200 5818200, 390100 5818100))" });
    await drop(fixture("districts.zip"));
    await press("Clip", "radio");
    await press("Clip");
    expect(await page.textContent("#toast")).toMatch(/not known to be in one coordinate system/);
    await press(/^plot/);
    await press("Change");
    await page.fill("#epsg", "25833");
    await press("Set");
    await press(/^districts/);
    await press("Clip");
    expect(await figures()).toMatchObject({ Features: "1", Area: "5,000 m²" });
  });

  test("says when a GeoJSON file jumps the antimeridian, and cuts it there if asked", async () => {
    await open();
    await drop({ "island.geojson": ISLAND });
    await press("Cut");
    expect(await page.isVisible("#jumping")).toBe(false);
    const [{ geometry, properties }] = (await downloaded()).features;
    expect([area(geometry), geometry.coordinates.length, properties]).toEqual([2, 2, { name: "Taveuni" }]);
  });

  test("keeps layers through a reload, and says so where the address comes without them", async () => {
    await open();
    await drop(fixture("districts.zip"));
    await press("Dissolve");
    await settled(() => page.textContent("#keeping")).toMatch(/^Kept/);
    const [before, address] = [await downloaded(), page.url()];
    await page.reload();
    await settled(names).toEqual(["districts"]);
    await press("Delete districts");
    await settled(() => page.url()).not.toContain("kept");
    await press("Undo");
    expect(await downloaded()).toEqual(before);

    await settled(() => page.textContent("#keeping")).toMatch(/^Kept/);
    await page.goto(address);
    await settled(() => page.textContent("#toast")).toMatch(/that this browser does not have/);
  });

  test("says beforehand that a reload will lose the layers, where the browser keeps nothing", async () => {
    await open({}, () => {
      indexedDB.open = () => {
        throw new DOMException("Denied", "SecurityError");
      };
    });
    await drop({ "lots.geojson": LOTS });
    await settled(() => page.textContent("#keeping")).toMatch(/a reload will lose it/);
  });
});
