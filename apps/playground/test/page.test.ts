import { readFileSync } from "node:fs";
import { area, bounds } from "@ringwork/geojson";
import { describe, expect, test } from "vitest";
import { chromiumPath } from "./browser.js";
import { PATIENCE, settled, useSite } from "./driver.js";
import { BOW_TIE, FIRST_LINK, isRectilinear, square, turns } from "./samples.js";

/** An empty scene has one unit to the pixel. */
const EMPTY = `#geojson=${encodeURIComponent('{"type":"FeatureCollection","features":[]}')}`;
const PHONE = { viewport: { width: 360, height: 720 }, hasTouch: true, isMobile: true };

describe.skipIf(!chromiumPath)("the page, in Chromium (on PATH or in CHROMIUM_PATH)", { timeout: 3 * PATIENCE }, () => {
  const site = useSite();
  const { drawn, drop } = site;
  let page: import("playwright-core").Page;

  async function open(fragment, options = {}) {
    page = await site.open(fragment, options);
  }

  async function result() {
    await drawn();
    return JSON.parse(await page.inputValue("#output"));
  }
  const resultArea = async () => area(await result());
  const resultRing = async () => (await result()).coordinates[0][0].slice(1);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());

  /** Takes a pen and clicks at x, y, x, y, … */
  async function draw(tool, ...xy) {
    await page.getByRole("button", { name: tool, exact: true }).click();
    for (let i = 0; i < xy.length; i += 2) await page.mouse.click(xy[i], xy[i + 1]);
  }

  async function drawBox(...corners) {
    await draw("Rectilinear", ...corners);
    await page.keyboard.press("Enter");
  }

  async function drag(fromX, fromY, toX, toY, beforeRelease = async () => {}) {
    await page.mouse.move(fromX, fromY);
    await page.mouse.down();
    await page.mouse.move(toX, toY, { steps: 3 });
    await beforeRelease();
    await page.mouse.up();
  }

  async function paste(text) {
    await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    await page.keyboard.press("ControlOrMeta+V");
    await drawn();
  }

  const colorAt = (x, y) =>
    page.$eval(
      "canvas",
      (canvas, [px, py]) => [
        ...canvas.getContext("2d").getImageData(px, py - canvas.getBoundingClientRect().top, 1, 1).data,
      ],
      [x, y],
    );

  test("draws a polygon, follows a drag live, and undoes step by step", async () => {
    await open(EMPTY);
    await draw("Free", 200, 200, 400, 200, 200, 400, 200, 200);
    expect(await resultArea()).toBe(20_000);
    await drag(400, 200, 500, 200, async () => expect(await resultArea()).toBe(30_000));
    await drag(350, 300, 500, 400);
    expect(await resultArea()).toBe(60_000);
    await page.getByRole("button", { name: "Undo" }).click();
    expect(await resultArea()).toBe(30_000);
    await page.keyboard.press("Control+z");
    await page.keyboard.press("Control+z");
    expect(await resultArea()).toBe(0);
    await page.keyboard.press("Control+Shift+z");
    expect(await resultArea()).toBe(20_000);
  });

  test("keeps right angles when a corner or an edge is dragged", async () => {
    await open(EMPTY);
    await drawBox(200, 200, 400, 300);
    await drag(200, 200, 150, 150);
    await drag(400, 225, 450, 260);
    expect(await resultArea()).toBe(300 * 150);
    expect(isRectilinear(await resultRing())).toBe(true);
  });

  test("shows where a convex polygon may go on, and keeps it convex", async () => {
    await open(EMPTY);
    await draw("Convex", 200, 200, 400, 200, 400, 400);
    const allows = (x, y) =>
      page
        .locator(".allowed")
        .evaluate(
          (region, [px, py]) =>
            region.isPointInFill(new DOMPoint(px, py).matrixTransform(region.getScreenCTM().inverse())),
          [x, y],
        );
    await drawn();
    expect([await allows(200, 400), await allows(360, 250), await allows(450, 500)]).toEqual([true, false, false]);
    await page.mouse.click(360, 250);
    await page.mouse.dblclick(200, 400);
    expect(await resultArea()).toBe(40_000);
    await drag(400, 400, 220, 220);
    expect(turns(await resultRing())).toEqual([1, 1, 1, 1]);
    expect(await resultArea()).toBeLessThan(21_000);
  });

  test("combines, paints and buffers", async () => {
    await open(EMPTY);
    await drawBox(200, 200, 400, 400);
    await drawBox(300, 300, 600, 500);
    const expected = { Union: 90_000, Xor: 80_000, Difference: 30_000, Intersection: 10_000 };
    for (const [name, size] of Object.entries(expected)) {
      await page.getByRole("radio", { name }).check();
      expect(await resultArea()).toBe(size);
    }
    expect((await colorAt(350, 350))[3]).toBeGreaterThan(0);
    expect((await colorAt(250, 250))[3]).toBe(0);
    await drag(550, 450, 500, 450, async () => expect(await resultArea()).toBe(15_000));
    await page.getByLabel("Mitre").check();
    await page.getByLabel("Buffer distance").fill("-10");
    expect(await resultArea()).toBeCloseTo(130 * 80, 6);
    await page.getByRole("slider", { name: "Buffer" }).fill("10");
    expect(await resultArea()).toBeCloseTo(170 * 120, 6);
  });

  test("pans and zooms without touching the shapes", async () => {
    await open(EMPTY);
    await drawBox(200, 200, 300, 300);
    const before = await result();
    const handles = async () => {
      await drawn();
      return page.$$eval(".corner", (all) => all.map((dot) => Math.round(dot.cx.baseVal.value)));
    };
    await drag(500, 500, 560, 500);
    expect(await handles()).toEqual([260, 360, 360, 260]);
    await page.mouse.move(260, 200);
    await page.mouse.wheel(0, -1000);
    await settled(handles).toEqual([260, 460, 460, 260]);
    expect(await result()).toEqual(before);
  });

  test("takes pasted text, marks its problem, and repairs it", async () => {
    await open("");
    await paste(BOW_TIE);
    await settled(() => page.textContent("#problem-count")).toBe("1 validity problem");
    const [mark, stage] = [
      await page.locator(".problem circle").boundingBox(),
      await page.locator("#stage").boundingBox(),
    ];
    expect(mark.x + mark.width / 2).toBeCloseTo(stage.x + stage.width / 2, 0);
    expect(mark.y + mark.height / 2).toBeCloseTo(stage.y + stage.height / 2, 0);
    await page.getByRole("button", { name: "Repair" }).click();
    expect(await resultArea()).toBe(50);
    expect(await page.locator(".problem").count()).toBe(0);
    await paste(JSON.stringify(square(20, 0, 3)));
    await settled(resultArea).toBe(59);
  });

  test("explains bad input and loses neither the scene nor the text", async () => {
    await open(EMPTY);
    await paste(JSON.stringify(square(0, 0, 3)));
    expect(await drop({ "notes.txt": "Dear all" })).toMatch(/notes.txt. This is none of the formats/);
    expect(await drop({ "cut.png": Buffer.from("\x89PNG\r\n", "latin1") })).toMatch(/cut.png. The image is damaged/);
    await paste("POLYGON ((5 5, 7 5, 7 7, 5 5)");
    expect(await page.textContent("#paste-error")).toMatch(/line 1, column 30/);
    expect(await resultArea()).toBe(9);
    await page.locator("#paste-text").press("End");
    await page.keyboard.type(")");
    await page.getByRole("button", { name: "Add", exact: true }).click();
    expect(await resultArea()).toBe(11);
  });

  test("measures and buffers pasted longitude and latitude on the ground", async () => {
    await open("");
    await paste(JSON.stringify({ type: "Point", coordinates: [13.405, 52.52] }));
    await settled(() => page.inputValue("#buffer")).toBe("0");
    await page.getByLabel("Buffer distance").fill("500");
    // A circle of 32 sides has 0.6% less than the 0.7854 km² of a true one.
    expect((await site.figures("#summary")).Area).toMatch(/^0\.78\d* km²$/);
    const [, south, , north] = bounds(await result());
    expect((north - south) * 111_195).toBeCloseTo(1000, 0);
  });

  test("traces a dropped image and measures its shapes", async () => {
    await open(EMPTY);
    const png = await page.evaluate(async () => {
      const context = new OffscreenCanvas(100, 80).getContext("2d");
      context.fillStyle = "white";
      context.fillRect(0, 0, 100, 80);
      context.fillStyle = "black";
      context.fillRect(10, 10, 60, 30);
      context.fillStyle = "#444";
      context.fillRect(80, 60, 10, 10);
      return [...new Uint8Array(await (await context.canvas.convertToBlob()).arrayBuffer())];
    });
    await drop({ "blocks.png": Buffer.from(png) }, "image/png");
    await settled(resultArea).toBe(1900);
    await page.locator("#items .row").first().click();
    // The ellipse of equal moments has axes 2 / √3 times the sides.
    await settled(() => page.locator("#measures dd").allTextContents()).toEqual(["69.28 × 34.64", "0°", "60 × 30"]);
    await page.getByLabel("Threshold").fill("30");
    await settled(async () => bounds(await result())).toEqual([10, 10, 70, 40]);
    await settled(() => page.textContent("#keeping")).toMatch(/^Kept/);
    await page.reload();
    await page.waitForSelector("#image");
    await settled(() => page.inputValue("#threshold")).toBe("30");
  });

  test("copies and downloads the result", async () => {
    await open(FIRST_LINK);
    const copied = async (name) => {
      await page.getByRole("radio", { name }).check();
      await page.getByRole("button", { name: "Copy", exact: true }).click();
      await settled(clipboard).toBe(await page.inputValue("#output"));
      return clipboard();
    };
    expect(bounds(JSON.parse(await copied("GeoJSON")))).toEqual([-1, -1, 11, 11]);
    expect(await copied("WKT")).toMatch(/^POLYGON ?\(\(((-1|11) (-1|11),? ?){5}\)\)$/);
    const svg = await copied("SVG");
    const size = await page.evaluate(async (text) => {
      const image = Object.assign(new Image(), {
        src: URL.createObjectURL(new Blob([text], { type: "image/svg+xml" })),
      });
      await image.decode();
      return [image.width, image.height];
    }, svg);
    expect(size).toEqual([800, 800]);
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("#download")]);
    expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).toEqual(["result.svg", svg]);
  });

  test("shares a link that opens the same scene, and survives a reload", async () => {
    await open("");
    await page.getByLabel("Examples").selectOption("Floor plan");
    const expected = await result();
    await page.getByRole("button", { name: "Share" }).click();
    await settled(clipboard).toContain("Pillar");
    const link = await clipboard();
    await page.goto("about:blank");
    await page.goto(link);
    expect(await result()).toEqual(expected);
    await page.getByRole("button", { name: "Delete Pillar" }).click();
    await settled(() => page.url()).not.toContain("Pillar");
    await page.reload();
    await settled(() => page.locator("#items b").allTextContents()).toEqual(["Floor", "Stairs"]);
  });

  test("shows a link's names as text, and explains a cut link", async () => {
    const name = "<b id=injected>&amp;</b>";
    await open(
      `#geojson=${encodeURIComponent(JSON.stringify({ type: "Feature", properties: { name }, geometry: square(0, 0, 2) }))}`,
    );
    expect(await page.locator("#items b").allTextContents()).toEqual([name]);
    await page.goto(site.url() + FIRST_LINK.slice(0, 200));
    await settled(() => page.textContent("#toast")).toMatch(/Could not open the link.*cut short/);
    expect(await resultArea()).toBe(4);
  });

  test("works with keys alone", async () => {
    await open(EMPTY);
    const press = async (keys) => {
      for (const key of keys.split(" ")) await page.keyboard.press(key);
    };
    await press("r Space ArrowRight ArrowRight ArrowRight ArrowUp ArrowUp Space Enter");
    expect(bounds(await result())).toEqual([0, 0, 30, 20]);
    await press("ArrowRight . Shift+ArrowLeft");
    expect(bounds(await result())).toEqual([9, 0, 40, 20]);
    await press("a ArrowDown");
    expect(await resultRing()).toHaveLength(6);
    await press("Escape Delete");
    expect(await resultArea()).toBe(0);
  });

  test("works by touch on a phone, in the dark", async () => {
    await open(EMPTY, { ...PHONE, colorScheme: "dark" });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.viewport.width);
    await page.getByRole("button", { name: "Rectilinear" }).tap();
    await page.touchscreen.tap(100, 150);
    await page.touchscreen.tap(200, 250);
    await page.getByRole("button", { name: "Finish" }).tap();
    expect(await resultArea()).toBe(10_000);

    const session = await page.context().newCDPSession(page);
    const swipe = async (from, to) => {
      for (const [type, points] of Object.entries({ touchStart: from, touchMove: to, touchEnd: [] })) {
        await session.send("Input.dispatchTouchEvent", { type, touchPoints: points });
      }
      await drawn();
    };
    await swipe([{ x: 210, y: 260 }], [{ x: 260, y: 260 }]);
    expect(await resultArea()).toBe(15_000);
    const fingers = (...xs) => xs.map((x, id) => ({ x, y: 320, id }));
    await swipe(fingers(80, 280), fingers(130, 230));
    const xs = await page.$$eval(".corner", (all) => all.map((dot) => dot.cx.baseVal.value));
    expect(Math.max(...xs) - Math.min(...xs)).toBeCloseTo(75, 1);
    expect(await resultArea()).toBe(15_000);
  });
});
