import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { atlas } from "../../../testing/atlas.js";
import { geosArea, geosInvalidity } from "../../../testing/geos.js";
import { box, failure, features, file, fixture, output, pointWith, ringwork } from "./support.js";

const areas = async (args, input?) => (await features(args, input)).map(({ geometry }) => geosArea(geometry));
const extent = async (text) => JSON.parse(await output(["info", "--json"], text)).bounds;
const BOW_TIE = "POLYGON((0 0,2 2,2 0,0 2,0 0))";

describe("overlay", () => {
  const a = file("a.wkt", `${box(0, 0, 3, 4)}\n${box(1, 0, 4, 4)}`);
  const b = file("b.wkt", box(2, 2, 5, 5));
  const c = file("c.wkt", box(3, 0, 9, 3));

  test.each([
    [["union", a, b], 21],
    [["intersect", a, b], 4],
    [["difference", a, b], 12],
    [["xor", a, b], 17],
    [["intersect", a, b, c], 1],
    [["difference", a, b, c], 10],
    [["dissolve", a], 16],
  ])("case %# has the area worked out on paper", async (args, area) => {
    expect(await areas(args)).toEqual([area]);
  });

  test("an empty result has no feature, and is noted", async () => {
    const result = await ringwork(["intersect", a, "-", "-f", "geojson"], box(7, 7, 8, 8));
    expect(JSON.parse(result.out).features).toEqual([]);
    expect(result).toMatchObject({ code: 0, err: "ringwork: The result is empty\n" });
  });

  test("--grid rounds the result", async () => {
    expect(await extent(await output(["union", "--grid", "1"], box(0.1, 0.2, 2.9, 4.4)))).toEqual([0, 0, 3, 4]);
  });

  test("a line is refused with its place", async () => {
    const message = await failure(["dissolve"], `${box(0, 0, 1, 1)}\n\nLINESTRING(0 0,1 1)`);
    expect(message).toBe("ringwork: standard input: Expected an area, found lines (at line 3, feature 1)\n");
  });

  test("the crossing limit names its flag", async () => {
    const comb = Array.from(
      { length: 20 },
      (_, i) => `${box(2 * i, -1, 2 * i + 1, 50)}\n${box(-1, 2 * i, 50, 2 * i + 1)}`,
    );
    expect(await failure(["union", "--max-crossings", "3"], comb.join("\n"))).toMatch(
      /more than 3 times.*--max-crossings/,
    );
  });
});

describe("dissolve --by", () => {
  const table = (rows) => `Kind,size,wkt\n${rows.map((row, i) => `${row},"${box(i, 0, i + 1, 1)}"`).join("\n")}`;

  test("groups in order of appearance, with the name in any letter case", async () => {
    const result = await features(["dissolve", "--by", "kind"], table(["b,1", "a,1", "b,2"]));
    expect(result.map(({ properties, geometry }) => [properties, geosArea(geometry)])).toEqual([
      [{ Kind: "b" }, 2],
      [{ Kind: "a" }, 1],
    ]);
  });

  test("takes several properties, and both spellings of an accent as one", async () => {
    const rows = table(["é,1", "e\u0301,1", "é,2"]);
    expect(await areas(["dissolve", "--by", "Kind", "--by", "size"], rows)).toEqual([2, 1]);
  });

  test("tells apart integers that are the same double", async () => {
    const line = (key) => `{"type":"Feature","properties":{"k":${key}},"geometry":null}\n`;
    const text = line("9007199254740992") + line("9007199254740993");
    expect(await output(["dissolve", "--by", "k"], text)).toBe(text);
  });

  test("refuses a property that no feature has", async () => {
    expect(await failure(["dissolve", "--by", "knd"], table(["a,1"]))).toMatch(/"knd".*"Kind", "size"/);
  });

  test("merges real TopoJSON into a valid shape of the same area", async () => {
    const path = createRequire(import.meta.url).resolve("us-atlas/states-albers-10m.json");
    const [{ geometry }] = await features(["dissolve", path, "--layer", "states"]);
    expect(geosInvalidity(geometry)).toBe("");
    const [nation] = atlas("us-atlas/states-albers-10m", "nation").features;
    expect(geosArea(geometry) / geosArea(nation.geometry)).toBeCloseTo(1, 4);
  });
});

describe("clip", () => {
  const mask = file("mask.wkt", `${box(0, 0, 2, 4)}\n${box(2, 0, 4, 4)}`);
  const shapes = [box(1, 1, 2, 2), box(3, 3, 6, 6), box(4, 0, 5, 1), "LINESTRING(2 2,8 2)", "POINT(9 9)", ""];
  const table = `n;wkt\n${shapes.map((shape, n) => `${n};${shape}`).join("\n")}`;

  test("keeps the inside of each feature, with its properties", async () => {
    const result = await features(["clip", "-", mask], table);
    expect(result.map(({ properties, geometry }) => `${properties.n}: ${geosArea(geometry)}`)).toEqual([
      "0: 1",
      "1: 1",
      "3: 0",
    ]);
    expect(result[2].geometry.coordinates.flat()).toEqual([2, 2, 4, 2]);
  });

  test("--outside keeps the rest", async () => {
    const result = await features(["clip", "-", mask, "--outside"], table);
    expect(result.map(({ properties }) => properties.n)).toEqual(["1", "2", "3", "4", "5"]);
    expect(geosArea(result[0].geometry)).toBe(8);
  });

  test("gives a valid shape for an invalid one inside the mask", async () => {
    const [{ geometry }] = await features(["clip", "-", mask], BOW_TIE);
    expect([geosInvalidity(geometry), geosArea(geometry)]).toEqual(["", 2]);
  });
});

describe("buffer", () => {
  test("a bare distance is in the units of the coordinates, and may be negative", async () => {
    expect(await areas(["buffer", "-d", "1", "--join", "miter"], box(0, 0, 4, 4))).toEqual([36]);
    expect(await areas(["buffer", "--distance", "-1"], box(0, 0, 4, 4))).toEqual([4]);
    expect(await areas(["buffer", "-d", "1", "--cap", "flat"], "LINESTRING(0 0,5 0)")).toEqual([10]);
  });

  test("--wide-edges says which way a wide edge runs on the ground", async () => {
    const wide = box(-100, 0, 100, 10);
    expect((await areas(["buffer", "-d", "1m"], wide))[0]).toBeCloseTo(1600, 1);
    expect((await areas(["buffer", "-d", "1m", "--wide-edges", "drawn"], wide))[0]).toBeCloseTo(2000, 1);
    expect(await failure(["buffer", "-d", "1", "--wide-edges", "short"], wide)).toContain("on the ground");
  });

  test("a kilometre at 60° north spans twice as much longitude as latitude", async () => {
    const [, , east, north] = await extent(await output(["buffer", "-d", "1km"], "POINT(10 60)"));
    expect((north - 60) * 111.195).toBeCloseTo(1, 2);
    expect((east - 10) * 111.195).toBeCloseTo(2, 1);
  });

  test("metres are true on Web Mercator, whose scale at 60° is 2", async () => {
    const [, , east] = await extent(await output(["buffer", "-d", "100m"], "SRID=3857;POINT(0 8399738)"));
    expect(east / 200).toBeCloseTo(1, 1);
  });

  test("metres become the feet of a .prj file", async () => {
    const args = ["buffer", "-d", "12m", "--from-crs", fixture("islands/islands.prj")];
    expect((await extent(await output(args, "POINT(0 0)")))[2]).toBeCloseTo(39.37, 6);
  });

  test("a feature that vanishes keeps its properties", async () => {
    const { out, err } = await ringwork(["buffer", "-d", "-1deg"], pointWith('{"a":1}'));
    expect(JSON.parse(out)).toMatchObject({ properties: { a: 1 }, geometry: null });
    expect(err).toContain("1 feature came out empty");
  });

  test.each([
    ["5", "SRID=4326;POINT(0 0)", /needs a unit, such as 5m/],
    ["5m", "POINT(500000 4000000)", /not longitude and latitude.*--from-crs/],
    ["5m", "SRID=990001;POINT(0 0)", /unit of EPSG:990001 is not known/],
    ["5deg", "SRID=32633;POINT(0 0)", /not in degrees/],
    ["5 cubits", "POINT(0 0)", /not a distance/],
  ])("%s on %s is refused", async (distance, text, cause) => {
    expect(await failure(["buffer", "-d", distance], text)).toMatch(cause);
  });
});

test("simplify drops what is within the tolerance, in either kind of unit", async () => {
  const line = "LINESTRING(0 0,1 0.001,2 0)\n";
  expect(await output(["simplify", "-t", "0.002"], line)).toBe("LINESTRING(0 0,2 0)\n");
  expect(await output(["simplify", "-t", "120m"], line)).toBe("LINESTRING(0 0,2 0)\n");
  expect(await output(["simplify", "-t", "100m"], line)).toBe(line);
});

describe("validate and repair", () => {
  const faulty = [BOW_TIE, "POLYGON((0 0,2 0,2 2))", "POLYGON((0 0,1 1))", "MULTILINESTRING((1 1,1 1),(0 0,1 0))"].join(
    "\n",
  );

  test("each problem has its feature, reason and location", async () => {
    const { code, out } = await ringwork(["validate", fixture("sketches.ndjson"), "--json"]);
    expect(code).toBe(1);
    expect(JSON.parse(out)).toMatchObject([
      { feature: 1, id: "bow tie", line: 2, reason: "self-intersection", location: [5, 1] },
    ]);
  });

  test("valid input gives an empty list and exit code 0", async () => {
    expect(await output(["validate", fixture("parcels.geojson"), "--json"])).toBe("[]\n");
  });

  test("open and short rings in WKT are problems, not errors", async () => {
    const { code, out } = await ringwork(["validate"], faulty);
    expect(code).toBe(1);
    expect(out).toMatch(/^feature 1 \(line 2\).*ring-not-closed/m);
    expect(out).toMatch(/^feature 3 \(line 4\).*too-few-points/m);
  });

  test("repair gives what GEOS finds valid, and keeps every feature", async () => {
    const geometries = (await features(["repair"], faulty)).map(({ geometry }) => geometry);
    expect(geometries.map((geometry) => geometry && geosInvalidity(geometry))).toEqual(["", "", null, ""]);
    expect(geometries.slice(0, 2).map(geosArea)).toEqual([2, 2]);
  });

  test("repair leaves a valid feature as it is, Z and M included", async () => {
    const text = "POLYGON ZM ((0 0 1 5,0 2 2 6,2 0 3 7,0 0 1 5))\n";
    expect(await output(["repair"], text)).toBe(text);
  });
});

test("info counts what a layer holds", async () => {
  const facts = JSON.parse(await output(["info", fixture("parcels.geojson"), "--json"]));
  expect(facts).toMatchObject({
    format: "geojson",
    crs: null,
    features: 3,
    geometries: { Polygon: 3 },
    vertices: 15,
    bounds: [15, 48, 15.02, 48.02],
    properties: { owner: ["string"], zone: ["string"] },
  });
  expect(facts.squareKilometres).toBeCloseTo((0.02 * 111.195) ** 2 * Math.cos((48.01 * Math.PI) / 180), 3);
});

describe("render", () => {
  test("fits the shapes north up", async () => {
    const svg = await output(["render", "--width", "100"], "POLYGON((1000 1000,1096 1000,1000 1048,1000 1000))");
    expect(svg).toContain('viewBox="0 0 100 52"');
    expect(svg).toContain('d="M2,50 98,50 2,2 2,50Z"');
  });

  test("joins the two sides of the antimeridian", async () => {
    const svg = await output(["render", "--width", "100"], `${box(178, -1, 180, 1)}\n${box(-180, -1, -178, 1)}`);
    expect(svg).toContain('d="M2,50 50,50 50,2 2,2 2,50Z"');
    expect(svg).toContain('d="M50,50 98,50 98,2 50,2 50,50Z"');
  });

  test("keeps text as text, and takes only a colour as a fill", async () => {
    const text = pointWith('{"name":"<b>&\\u0000","fill":"red\\" onload=\\"x"}') + pointWith('{"fill":"#123456"}');
    const svg = await output(["render"], text);
    expect(svg).toContain("<title>&#60;b&#62;&#38; </title>");
    expect(svg).toContain('fill="#123456"');
    expect(svg).not.toContain("onload");
  });
});

describe("usage", () => {
  const names =
    "dissolve union intersect difference xor clip buffer simplify validate repair info convert render".split(" ");

  test.each(names)("%s has help with an example", async (name) => {
    expect(await output([name, "--help"])).toContain(`Examples:\n  ringwork ${name} `);
    expect(await output([])).toContain(`\n  ${name} `);
  });

  test.each([
    [["disolve"], /Did you mean dissolve/],
    [["repair", "--jobs", "0"], /--jobs.*whole number/],
    [["buffer"], /--distance/],
    [["repair", "a", "b"], /too many arguments/i],
    [["xor", "-", "-"], /only one of the inputs/],
    [["convert", "-o", "a.dxf"], /Cannot write ".dxf" files/],
    [["render", "-o", "a.png"], /writes SVG/],
    [["info", "missing.geojson"], /missing.geojson: No such file/],
    [["info", "--encoding", "klingon"], /Unknown encoding/],
  ])("%j is refused in one line", async (args, cause) => {
    expect(await failure(args)).toMatch(cause);
  });
});
