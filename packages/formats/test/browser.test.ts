import { fileURLToPath } from "node:url";
import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";

const PAGE = `
  import { openLayer, toGeoJson, writeFiles } from "./index.js";
  import { csv } from "./csv.js";
  import { geojson } from "./geojson.js";
  import { zippedShapefile } from "./shapefile.js";

  globalThis.result = (async () => {
    let layer = await openLayer(Uint8Array.from(table), [csv], { encoding: "cp949" });
    for (const format of [zippedShapefile, geojson]) {
      layer = await openLayer((await writeFiles(format, layer)).get(format.extensions[0]), [format]);
    }
    return JSON.stringify((await toGeoJson(layer)).features);
  })();`;

test("a page needs nothing of Node's, and gets only the formats that it names", async () => {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: PAGE, resolveDir: fileURLToPath(new URL("../src", import.meta.url)) },
    tsconfig: fileURLToPath(new URL("../../../tsconfig.json", import.meta.url)),
    bundle: true,
    platform: "browser",
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).filter((path) => /topojson|sql/.test(path))).toEqual([]);
  const page = {
    TextDecoder,
    TextEncoder,
    table: [...Buffer.from("name,wkt\n\x8c\x63,POINT(1 2)\n", "latin1")],
    result: "",
  };
  runInNewContext(outputFiles[0].text, page);
  expect(JSON.parse(await page.result)).toEqual([
    { type: "Feature", properties: { name: "똠" }, geometry: { type: "Point", coordinates: [1, 2] } },
  ]);
});
