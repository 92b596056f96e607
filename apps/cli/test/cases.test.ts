import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { conformanceRows, hasConformance } from "../../../testing/conformance.js";
import { geosArea } from "../../../testing/geos.js";
import { features, folder, ringwork } from "./support.js";

const files = fileURLToPath(new URL("../../../../shared/conformance/files/", import.meta.url));
const rows = conformanceRows("files/cases.jsonl");

/** Runs a command line, pipes included, in a copy of the files. */
async function run(command: string) {
  const cwd = folder();
  cpSync(files, cwd, { recursive: true });
  let result = { code: 0, out: "", err: "" };
  for (const step of command.split(" | ")) {
    const words = step.split(" ").slice(1);
    const isPath = (word, at) => existsSync(join(cwd, word)) || words[at - 1] === "-o";
    result = await ringwork(
      words.map((word, at) => (isPath(word, at) ? join(cwd, word) : word)),
      result.out,
    );
    expect(result.code, result.err).toBe(0);
  }
  return { ...result, features: await features(["convert"], result.out) };
}

const valuesOf = ({ features }, name) => features.map(({ properties }) => properties[name]);
const positionsOf = ({ features }) => features.flatMap(({ geometry }) => geometry.coordinates.flat(9));

/** Expects one point within some metres of a place, given the metres in a unit. */
const near =
  (x, y, metres, unit = 111_320) =>
  (result) => {
    const [ownX, ownY] = positionsOf(result);
    const squeeze = unit === 1 ? 1 : Math.cos((y * Math.PI) / 180);
    expect(Math.hypot((ownX - x) * squeeze, ownY - y) * unit).toBeLessThan(metres);
  };

const CHECKS = {
  "hole-outside-by-a-hair": async ({ out, features: [{ geometry }] }) => {
    expect([geometry.type, geometry.coordinates.length]).toEqual(["Polygon", 2]);
    expect(geosArea((await features(["repair"], out))[0].geometry)).toBeCloseTo(68, 6);
  },
  "index-order": ({ features }) =>
    expect(
      features.map(({ properties, geometry }) => [Object.values(properties)[0], geometry.coordinates.flat(9)[0]]),
    ).toEqual([
      ["a", 0],
      ["b", 2],
      ["c", 4],
    ]),
  "index-gap": ({ features }) => expect(features.filter(({ geometry }) => geometry)).toHaveLength(3),
  "one-point-multipoint-z": ({ out }) => expect(out).toMatch(/^MULTIPOINT Z \(\(1 2 3\)\)\nMULTIPOINT Z .+\n$/),
  "one-point-multipoint": ({ out }) => expect(out).toBe("MULTIPOINT((1 2))\n"),
  "field-name-cut-mid-character": ({ features }) =>
    expect(features.map(({ properties }) => Object.values(properties))).toEqual([["北京"]]),
  korean: (result) => expect(valuesOf(result, "name")).toEqual(["똠방각하"]),
  "dos-code-page": ({ out }) => expect(out).toContain("Łódź"),
  "code-page-spelling": ({ out }) => expect(out).toContain("國語"),
  "binary-fields": (result) =>
    expect([valuesOf(result, "i"), valuesOf(result, "b")]).toEqual([
      [65, 256],
      [1.5, 2],
    ]),
  "new-zealand-map-grid": near(174.756114, -36.850246, 5),
  "name-against-definition": near(-81, 36.144718, 1),
  "belgian-datum": near(4.351713, 50.846703, 5),
  "south-west-axes": near(1043823.18, 743011.72, 10, 1),
  "compound-urn": ({ out }) => expect(JSON.parse(out).crs.properties.name).toContain("EPSG::32633"),
  "compound-wkt2": (result) => {
    const offsets = positionsOf(result).map((value, at) => Math.abs(value - (at % 2 ? 50 : 8)));
    expect(Math.max(...offsets)).toBeGreaterThan(0.0008);
    expect(Math.max(...offsets)).toBeLessThan(0.0015);
  },
  "definition-lost-in-a-pipe": async (result) => {
    const direct = await run("ringwork dissolve tiger.shp --to-crs EPSG:4326");
    expect(positionsOf(result)).toEqual(positionsOf(direct).map((value) => expect.closeTo(value, 9)));
  },
  "one-system-two-names": async ({ features }) =>
    expect(features).toHaveLength((await run("ringwork convert de.shp")).features.length),
  "national-grid": (result) => {
    for (const [at, value] of positionsOf(result).entries())
      expect(Math.abs(value - (at % 2 ? 51 : 10))).toBeLessThan(5);
  },
  "projected-ndjson": ({ err }) => expect(err).toMatch(/GDAL.*WGS 84/),
  "planar-topojson": ({ out }) => expect(out).toBe("POLYGON((10 10,10 80,310 80,310 10,10 10))\n"),
};

describe.skipIf(!hasConformance)("the files that people have", () => {
  test("each case has a check", () => expect(Object.keys(CHECKS).sort()).toEqual(rows.map(({ id }) => id).sort()));

  for (const { id, command, expect: wanted } of rows) {
    test(`${id}: ${wanted}`, async () => CHECKS[id](await run(command)));
  }
});
