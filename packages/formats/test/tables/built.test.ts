import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { PLACEMARKS } from "./samples.js";

// The build takes in SQLite and hyparquet, so it can break what works from the sources.
test.each(["await import", "require"])("the built plugins work after %s", (load) => {
  const script = `(async () => {
    const { openLayer, toGeoJson, writeFiles } = ${load}("@ringwork/formats");
    const { formats } = ${load}("@ringwork/formats/all");
    let data = ${JSON.stringify(PLACEMARKS)};
    for (const name of ["geopackage", "flatgeobuf", "geoparquet"]) {
      const format = formats.find((format) => format.name === name);
      [data] = (await writeFiles(format, await openLayer(data, formats))).values();
    }
    console.log(JSON.stringify(await toGeoJson(await openLayer(data, formats))));
  })()`;
  const cwd = fileURLToPath(new URL("../..", import.meta.url));
  const printed = execFileSync(process.execPath, ["--no-experimental-require-module", "-e", script], {
    cwd,
    encoding: "utf8",
  });
  expect(JSON.parse(printed).features).toMatchObject([
    { id: "p1", properties: { name: "Grün & Co", n: "9007199254740993", ok: false }, geometry: { type: "Polygon" } },
    { geometry: { type: "Point", coordinates: [1, 2, 3] } },
  ]);
});
