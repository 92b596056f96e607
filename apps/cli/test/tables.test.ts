import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { failure, features, file, folder, output, ringwork } from "./support.js";

const geometry = { type: "Point", coordinates: [-0.1, 51.5] };
const place = { type: "Feature", id: "a", properties: { name: "Zürich", n: 1.5 }, geometry };
const LAEA = "+proj=laea +lat_0=50 +lon_0=1 +datum=WGS84";

describe.each(["gpkg", "fgb", "parquet"])(".%s", (extension) => {
  test.each([undefined, "EPSG:27700", LAEA])("is read back with its CRS: %s", async (crs) => {
    const path = join(folder(), `out.${extension}`);
    const { code, err } = await ringwork(
      ["convert", "-o", path, ...(crs ? ["--to-crs", crs] : [])],
      JSON.stringify(place),
    );
    expect([code, /other programs/.test(err)]).toEqual([0, false]);
    const back = ["convert", "--to-crs", "EPSG:4326", "--precision", "6"];
    expect(await features([...back, path])).toEqual([place]);
    expect(await features(back, readFileSync(path))).toEqual([place]);
  });

  test("that is cut short gets one line", async () => {
    const path = join(folder(), "out");
    await output(["convert", "-o", path, "--format", extension], JSON.stringify(place));
    expect(await failure(["convert"], readFileSync(path).subarray(0, -9))).toContain("cut short");
  });
});

test("KML is read whole, or a folder of it", async () => {
  const inFolder = (name: string) =>
    `<Folder><name>${name}</name><Placemark><name>in ${name}</name></Placemark></Folder>`;
  const path = file("town.kml", `<kml><Document>${inFolder("A")}${inFolder("B")}</Document></kml>`);
  const names = async (...flags: string[]) =>
    (await features(["convert", path, ...flags])).map(({ properties }) => properties.name);
  expect([await names(), await names("--layer", "b")]).toEqual([["in A", "in B"], ["in B"]]);
  expect(await failure(["convert", path, "--layer", "C"])).toContain('"C"');
});

test("a flag about reading that serves no input is told of", async () => {
  const [json, csv] = [file("a.geojson", JSON.stringify(place)), file("a.csv", "east,north\n1,2\n")];
  const stated = file("a.wkt", "SRID=4326;POINT(1 2)");
  const idle = async (...args: string[]) => {
    const { code, err } = await ringwork(["convert", ...args]);
    expect(code, err).toBe(0);
    return /(--\S+) has no effect/.exec(err)?.[1];
  };
  expect(await idle(json, "--geometry-column", "east,north")).toBe("--geometry-column");
  expect(await idle(json, csv, "--geometry-column", "east,north")).toBeUndefined();
  expect(await idle(stated, stated, "--from-crs", "EPSG:3857")).toBe("--from-crs");
  expect(await idle(stated, stated, "--from-crs", "EPSG:4326")).toBeUndefined();
  expect(await idle(stated, json, "--from-crs", "EPSG:3857", "--to-crs", "EPSG:4326")).toBeUndefined();
  expect(await idle(stated, "--from-crs", "EPSG:3857")).toBeUndefined();
});
