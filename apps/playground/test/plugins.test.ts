import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, preview } from "vite";
import { expect, test } from "vitest";
import { chromiumPath, launch } from "./browser.js";

const KML = `<kml><Placemark><name>Zürich</name><Polygon><outerBoundaryIs><LinearRing>
  <coordinates>0,0,5 1,0,6 1,1,7 0,0,5</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark></kml>`;

test.skipIf(!chromiumPath)(
  "the built formats work in a worker of a page that Vite bundles, and load when met",
  async () => {
    const outDir = mkdtempSync(join(tmpdir(), "ringwork-plugins-"));
    const root = fileURLToPath(new URL("plugins", import.meta.url));
    // Only a worker that is a module can load each format when it is met.
    const config = { root, logLevel: "error", worker: { format: "es" }, build: { outDir, minify: false } } as const;
    await build(config);
    const server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
    const [home] = server.resolvedUrls.local;
    const browser = await launch();
    try {
      const page = await browser.newPage();
      const requests: string[] = [];
      page.on("request", (request) => requests.push(request.url()));
      await page.goto(home);
      const through = (names: string[]) => page.evaluate((job) => globalThis.convert(job), { text: KML, names });
      const read = await through([]);
      const ring = [
        [0, 0, 5],
        [1, 0, 6],
        [1, 1, 7],
        [0, 0, 5],
      ];
      expect(read.features).toEqual([
        { type: "Feature", properties: { name: "Zürich" }, geometry: { type: "Polygon", coordinates: [ring] } },
      ]);
      const loaded = async () => (await Promise.all(requests.map(async (url) => (await fetch(url)).text()))).join();
      expect(await loaded()).not.toMatch(/sqlite3_|thrift/);
      const converted = await through(["geopackage", "flatgeobuf", "geoparquet"]);
      expect(converted).toEqual({ ...read, features: [{ ...read.features[0], id: 1 }] });
      expect(await loaded()).toMatch(/sqlite3_/);
      expect(requests.filter((url) => !url.startsWith(home))).toEqual([]);
    } finally {
      await browser.close();
      await server.close();
      rmSync(outDir, { recursive: true });
    }
  },
);
