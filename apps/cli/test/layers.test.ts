import { describe, expect, test } from "vitest";
import { coverageFault } from "../../../testing/coverage.js";
import { geosArea } from "../../../testing/geos.js";
import { box, failure, features, file, output, pointWith, ringwork } from "./support.js";

/** A CSV file from a header and rows, each of which ends in WKT. */
const table = (header, ...rows) =>
  file("table.csv", `${[`${header},wkt`, ...rows.map((row) => `${row.slice(0, -1)},"${row.at(-1)}"`)].join("\n")}\n`);
const propertiesOf = async (args, input?) => (await features(args, input)).map(({ properties }) => properties);
const notesOf = async (args, input?) => (await ringwork(args, input)).err;
const areasOf = (all) =>
  all.map(({ geometry: g }) => (!g ? [] : g.type === "Polygon" ? [g.coordinates] : g.coordinates));

const tracts = table(
  "town,people,code",
  ["Ash", 100, "07", box(0, 0, 2, 2)],
  ["Ash", 60, "7", box(2, 0, 4, 2)],
  ["Elm", "", "8", box(4, 0, 6, 2)],
);
const zones = table("zone,code", ["flood", 1, box(1, 0, 3, 2)], ["far", 2, box(9, 9, 10, 10)]);
const wells = table("depth", [10, "POINT(1 1)"], [20, "POINT(2 1)"], [30, "POINT(8 8)"]);
/** The metres in a degree of a great circle, on a sphere of 6,371,008.8 m. */
const DEGREE = 111_195.08;

describe("dissolve", () => {
  test("makes figures of numbers held as text, and names them apart", async () => {
    const args = [
      "dissolve",
      tracts,
      "--by",
      "town",
      "--count",
      "--sum",
      "People,code",
      "--max",
      "code",
      "--first",
      "town",
    ];
    expect(await propertiesOf(args)).toEqual([
      { town: "Ash", count: 2, people: 160, code_sum: 14, code_max: 7, town_first: "Ash" },
      { town: "Elm", count: 1, people: 0, code_sum: 8, code_max: 8, town_first: "Elm" },
    ]);
  });

  test("takes a name for a column", async () => {
    expect(await propertiesOf(["dissolve", tracts, "--sum", "all=People", "--count", "n"])).toEqual([
      { n: 3, all: 160 },
    ]);
  });

  test("names the file and the line of a cell that is no number", async () => {
    const other = table("PEOPLE", [1, box(0, 0, 1, 1)], ["n/a", box(0, 0, 1, 1)]);
    const message = await failure(["dissolve", tracts, other, "--sum", "people"]);
    expect(message).toBe(`ringwork: ${other}: "people" holds "n/a", which is no number (at line 3, feature 1)\n`);
  });

  test("tells of a group that the grid swallows", async () => {
    expect(await notesOf(["dissolve", zones, "--by", "zone", "--grid", "3"])).toMatch(
      /1 feature went into a group with no area.*: 1\n/,
    );
  });
});

describe("--where", () => {
  test.each([
    [["town=Ash"], ["07", "7"]],
    [["TOWN != 'Ash'"], ["8"]],
    [["people>=60", "people<100"], ["7"]],
    [["people="], ["8"]],
    [["code=07"], ["07"]],
    [['code=="7"'], ["7"]],
    [["town>B"], ["8"]],
    [["town=process.exit(3)"], []],
  ])("%j", async (conditions, codes) => {
    const picked = await propertiesOf(["convert", tracts, ...conditions.flatMap((text) => ["--where", text])]);
    expect(picked.map(({ code }) => code)).toEqual(codes);
  });

  test("tells long integers apart", async () => {
    const [a, b] = ["9007199254740992", "9007199254740993"].map((key) => pointWith(`{"k":${key}}`));
    expect(await output(["convert", "--where", "k=9007199254740993"], a + b)).toBe(b);
  });

  test.each([
    ["twon=Ash", /No feature has the property "twon". There are "town"/],
    ["town>5", /"town" holds "Ash", which is no number.*line 2/],
    ["town=Ash && people>5", /not one comparison/],
    ["town", /not one comparison/],
  ])("refuses %s", async (text, cause) => {
    expect(await failure(["measure", tracts, "--where", text])).toMatch(cause);
  });

  test("leaves the indexes those of the file, and has a twin for the second input", async () => {
    expect(await propertiesOf(["mosaic", tracts, "--where", "town=Elm"])).toEqual([{ sources: [2] }]);
    expect(await notesOf(["mosaic", tracts, "--where", "town=Elm"])).toBe("");
    expect(await propertiesOf(["clip", wells, tracts, "--second-where", "people=60"])).toEqual([{ depth: "20" }]);
  });
});

test("overlay keeps the properties of both layers, and tells what it renamed and left", async () => {
  const args = ["overlay", tracts, zones, "--how", "identity", "--where", "people=100"];
  const first = { town: "Ash", people: "100", code: "07" };
  expect(await propertiesOf(args)).toEqual([
    { ...first, zone: "flood", code_2: "1" },
    { ...first, zone: null, code_2: null },
  ]);
  expect(await notesOf(args)).toMatch(/"code" is taken.*"code_2"\n.*1 feature left nothing in the result: 1\n$/);
  expect(await failure(["overlay", tracts, wells])).toContain(
    `${wells}: Expected an area, found points (at line 2, feature 0)`,
  );
});

test("join counts, and tells what counted twice or not at all", async () => {
  const args = ["join", tracts, wells, "--count", "n", "--mean", "depth"];
  expect((await propertiesOf(args)).map(({ n, depth }) => [n, depth])).toEqual([
    [2, 15],
    [1, 20],
    [0, null],
  ]);
  expect(await notesOf(args)).toMatch(/matched nothing: 2\n.*no target: 2\n.*more than one target: 1\n$/);
  expect((await propertiesOf(["join", tracts, wells, "--count"])).map(({ count }) => count)).toEqual([2, 1, 0]);
  const largest = await propertiesOf(["join", "-", tracts, "--predicate", "largest-overlap"], box(1.5, 0, 4.5, 1));
  expect(largest).toEqual([{ town: "Ash", people: "60", code: "7" }]);
});

test("join counts points among other sources, beside a column of the same name", async () => {
  const sources = ["POINT(9 9)", "LINESTRING(1 1,3 1)", "POINT(2 1)", box(7, 7, 8, 8), "POINT(1 1)", "POINT(8 9)"];
  const path = file("mixed.wkt", [...sources, "POINT(7 9)", "MULTIPOINT(6 9,5 9)", "POINT(4 9)"].join("\n"));
  const args = ["join", tracts, path, "--count", "code"];
  expect((await propertiesOf(args)).map(({ code, code_2 }) => `${code} ${code_2}`)).toEqual(["07 3", "7 2", "8 0"]);
  expect(await notesOf(args)).toMatch(
    /matched nothing: 2\n.*6 features counted for no target: 0, 3, 5, 6, 7 and more\n.*more than one target: 1, 2\n$/,
  );
  const counts = async (...more) => (await propertiesOf(["join", ...more, "--count"])).map(({ count }) => count);
  expect(await counts(tracts, path, "--predicate", "contains")).toEqual([1, 0, 0]);
  expect(await counts(tracts, path, "--predicate", "touches")).toEqual([1, 1, 0]);
  expect(await counts(file("line.wkt", `LINESTRING(0 0,9 9)\n${box(8, 8, 9, 9)}`), path)).toEqual([4, 3]);
});

test("dissolve picks by a property that it does not keep", async () => {
  const lines = [1, 2, 3, 4].map((n) => pointWith(`{"n":${n},"kind":"${n > 1 ? "b" : "a"}","size":${10 * n}}`));
  const squares = lines
    .join("")
    .replaceAll('"Point","coordinates":[1,2]', '"Polygon","coordinates":[[[0,0],[1,0],[0,1],[0,0]]]');
  const args = ["dissolve", "--by", "KIND", "--sum", "size"];
  expect(await propertiesOf(args, squares)).toEqual([
    { kind: "a", size: 10 },
    { kind: "b", size: 90 },
  ]);
  expect(await propertiesOf([...args, "--where", "n>2"], squares)).toEqual([{ kind: "b", size: 70 }]);
});

test("measure tells of an area that is not cut at the antimeridian, and names a unit of feet", async () => {
  const notes = (wkt, crs) => notesOf(["measure", "--from-crs", crs, "-f", "csv"], wkt);
  expect(await notes(box(179, 0, -179, 1), "4326")).toMatch(/1 feature with an edge more than 180° wide.*: 0\n/);
  expect(await notes(box(-180, -90, 180, -80), "4326")).not.toContain("antimeridian");
  expect(await notes(box(0, 0, 200, 1), "2263")).toMatch(/^[^\n]*the area in US survey ft²\n$/);
});

test("the loss of heights is told of", async () => {
  const solid = "POLYGON Z ((0 0 5,2 0 5,2 2 5,0 0 5))";
  expect(await notesOf(["overlay", "-", zones], solid)).toContain("no Z or M, which holds for 1 feature");
  expect(await notesOf(["join", "-", zones], solid)).toMatch(/^ringwork: WKT holds geometry alone.*\n$/);
});

describe("of two features with heights and one without", () => {
  const [valid, crossed] = ["POLYGON Z ((0 0 5,2 0 5,2 2 5,0 0 5))", "POLYGON M ((4 0 5,6 2 5,6 0 5,4 2 5,4 0 5))"];
  const path = file("solid.wkt", [valid, crossed, box(4, 4, 6, 6)].join("\n"));
  const mask = file("mask.wkt", "POLYGON Z ((-1 -1 1,5 -1 1,5 9 1,-1 9 1,-1 -1 1))");
  const flat = file("flat.wkt", box(0, 0, 9, 9));

  test.each([
    [["convert", path, "--to-crs", "EPSG:3857"], undefined],
    [["repair", path], "1 feature"],
    [["repair", path, "--grid", "0.5"], "2 features"],
    [["buffer", path, "-d", "1", "--jobs", "2"], "2 features"],
    [["simplify", path, "-t", "0.1"], "2 features"],
    [["clip", path, mask], "1 feature"],
    [["clip", flat, mask], undefined],
    [["intersect", flat, path], "1 feature"],
    [["intersect", flat, flat], undefined],
  ])("case %# counts those that lose them", async (args, count) => {
    const { code, err } = await ringwork(args);
    expect([code, /no Z or M, which holds for (.*)/.exec(err)?.[1]]).toEqual([0, count]);
  });
});

test("a file is not replaced by one of its layers", async () => {
  const point = { type: "Point", coordinates: [1, 2] };
  const topology = (objects) => file("a.topojson", JSON.stringify({ type: "Topology", objects, arcs: [] }));
  const [two, one] = [topology({ a: point, b: point }), topology({ a: point })];
  expect(await failure(["convert", two, "--layer", "a", "-o", two])).toContain('would lose its layers "a", "b"');
  await output(["convert", one, "--layer", "a", "-o", one]);
});

test("apportion says what lay outside", async () => {
  const args = ["apportion", zones, tracts, "--sum", "people", "--planar"];
  expect((await propertiesOf(args)).map(({ people }) => people)).toEqual([80, 0]);
  expect(await notesOf(args)).toContain('80 of "people" lay outside the 2 targets');
});

describe("on longitude and latitude", () => {
  const octant = `SRID=4326;${box(0, 0, 90, 90)}`;

  test("measure is on the ground, unless the layer is planar", async () => {
    const [{ area }] = await propertiesOf(["measure", "--unit", "km"], octant);
    expect(area).toBeCloseTo((Math.PI / 2) * 6371.0088 ** 2, 3);
    const json = await output(["convert", "-f", "geojson"], box(0, 0, 90, 90));
    expect((await propertiesOf(["measure"], json))[0].area / 1e6).toBeCloseTo(area, 3);
    expect(await propertiesOf(["measure", "--planar"], json)).toEqual([{ area: 8100, perimeter: 360 }]);
    expect(await notesOf(["measure"], box(0, 0, 1, 1))).toContain("Measured in the plane");
    expect(await notesOf(["measure"], `SRID=3857;${box(0, 0, 1, 1)}`)).toContain("true only at the equator");
  });

  test("metres become the feet of a projected layer", async () => {
    const [{ perimeter }] = await propertiesOf(
      ["measure", "--unit", "m", "--from-crs", "EPSG:2263"],
      box(0, 0, 3937, 3937),
    );
    expect(perimeter).toBeCloseTo(4800, 6);
  });

  test("borders have lengths in metres", async () => {
    const args = ["borders", tracts, "--inner", "--key", "code", "--from-crs", "EPSG:4326"];
    const length = expect.closeTo(2 * DEGREE, 1);
    expect(await propertiesOf(args)).toEqual([
      { left: "07", right: "7", length },
      { left: "7", right: "8", length },
    ]);
  });

  test("a grid in metres is a round number of degrees", async () => {
    const text = await output(["clean", "--grid", "100m"], box(0.00031, 0, 1.00012, 1));
    expect(new Set(text.match(/[\d.]+/g))).toEqual(new Set(["0.0005", "0", "1"]));
    expect(await failure(["repair", "--grid", "1m"], box(0, 0, 500, 500))).toContain("not longitude and latitude");
  });

  test("--gap-width and --min-area take units", async () => {
    // The hole is 11 m by 111 m.
    const holed = "POLYGON((0 0,1 0,1 1,0 1,0 0),(0.5 0.1,0.5001 0.1,0.5001 0.101,0.5 0.101,0.5 0.1))";
    const rings = async (...args) => (await features(args, holed))[0].geometry.coordinates.length;
    expect([await rings("clean", "--gap-width", "10m"), await rings("clean", "--gap-width", "40ft")]).toEqual([2, 1]);
    const simplified = (area) => rings("simplify", "--keep", "100%", "--min-area", area);
    expect([await simplified("1200m2"), await simplified("0.13ha")]).toEqual([2, 1]);
    expect(await failure(["clean", "--snap", "1"], octant)).toContain("needs a unit");
  });
});

describe("a layer that is no coverage", () => {
  const sketch = [box(0, 0, 2, 2), box(1.9, 0, 4, 2), "POLYGON((9 0,11 2,11 0,9 2,9 0))", box(0.5, 0.5, 1, 1)].join(
    "\n",
  );

  test("validate --coverage lists the faults as lines, JSON or a layer", async () => {
    const { code, out, err } = await ringwork(["validate", "--coverage"], sketch);
    expect(code).toBe(1);
    expect(out).toMatch(
      /^feature 2 .*self-intersection at 10 1.*\nfeatures 0, 1: overlap at 1.95 1: .*0.2 square units\n/,
    );
    expect(err).toContain("4 features, 1 invalid, 2 overlaps");
    const json = JSON.parse((await ringwork(["validate", "--coverage", "--json"], sketch)).out);
    expect(json[1]).toMatchObject({ features: [0, 1], reason: "overlap", location: [1.95, 1] });
    const layer = JSON.parse((await ringwork(["validate", "--coverage", "-f", "geojson"], sketch)).out);
    expect(geosArea(layer.features[1].geometry)).toBeCloseTo(0.2);
  });

  test("clean makes it one, and says what it changed and emptied", async () => {
    const { out, err } = await ringwork(["clean", "--overlaps", "first"], sketch);
    expect(err).toMatch(
      /Changed 4 of 4 features: gave out 2 overlaps, filled 0 gaps\n.*1 feature came out empty.*: 3\n$/,
    );
    expect((await ringwork(["validate", "--coverage"], out)).code).toBe(0);
  });
});

describe("neighbours", () => {
  /** Slanted strips with wavy borders, as lines of WKT. */
  const side = (strip) => Array.from({ length: 9 }, (_, y) => `${strip + 0.3 * y + 0.2 * Math.sin(strip * y)} ${y}`);
  const strip = (i) => `POLYGON((${[...side(i + 1), ...side(i).reverse(), side(i + 1)[0]]}))\n`;
  const strips = Array.from({ length: 30 }, (_, i) => strip(i));
  const mask = file("mask.wkt", "POLYGON((-1 1.03,40 4.1,20 7.7,-1 1.03))");

  test.each([[["--keep", "30%"]], [["-t", "0.3", "--shared-borders"]]])("stay so under simplify %j", async (flags) => {
    const { out, err } = await ringwork(["simplify", ...flags, "-f", "geojson"], strips.join(""));
    expect(err).toMatch(/Kept [12]\d\d of 570 vertices, and changed \d+ of 30 features/);
    expect(coverageFault(areasOf(JSON.parse(out).features))).toBe("");
    expect(await features(["borders", "--inner"], out)).toHaveLength(29);
  });

  test("stay so under clip, also as a stream, and a rounded stream is warned of", async () => {
    const stream = () => strips.map((line) => Buffer.from(line));
    const rounded = ["clip", "-", mask, "--grid", "0.25"];
    for (const [args, input] of [
      [["clip", "-", mask], stream()],
      [[...rounded, "--shared-borders"], stream()],
      [["clip", file("a.wkt", strips.join("")), ...rounded.slice(2)]],
    ]) {
      const result = await features(args, input);
      expect([result.length, coverageFault(areasOf(result))]).toEqual([30, ""]);
    }
    expect(await notesOf(rounded, stream())).toContain("--shared-borders");
  });
});

describe("render", () => {
  const fillsOf = (svg) => [...svg.matchAll(/^<g fill="([^"]*)"><title>/gm)].map(([, fill]) => fill);
  const legendOf = (svg) =>
    [...svg.matchAll(/<rect [^>]*fill="([^"]*)"[^>]*\/><text[^>]*>([^<]*)/g)].map(([, fill, text]) => [text, fill]);

  test("--fill gives each feature the colour of its entry in the legend, and other layers an outline", async () => {
    const svg = await output(["render", tracts, zones, "--fill", "people"]);
    const legend = Object.fromEntries(legendOf(svg));
    expect(Object.keys(legend)).toEqual(["60", "100", "no value"]);
    expect(new Set(Object.values(legend)).size).toBe(3);
    expect(fillsOf(svg)).toEqual([legend[100], legend[60], legend["no value"], "none", "none"]);
  });

  test("categories and labels stay text", async () => {
    const svg = await output(["render", "--fill", "<k>", "--label", "<k>"], pointWith('{"<k>":"<script>"}'));
    expect(svg).not.toMatch(/<script|<k>/);
    expect(svg.match(/>&#60;script&#62;<\/text>/g)).toHaveLength(3);
  });

  test("points lie on top of later areas, and labels that find no room are counted", async () => {
    const svg = await output(["render", wells, tracts]);
    expect(svg.indexOf("<circle")).toBeGreaterThan(svg.lastIndexOf("<path"));
    expect(await notesOf(["render", "--label", "n"], pointWith('{"n":1}').repeat(3))).toContain(
      "2 labels found no room",
    );
  });

  test("a small area gets a thinner outline", async () => {
    const svg = await output(["render", "--width", "100"], `${box(1000, 0, 1096, 48)}\n${box(1000, 50, 1004, 54)}`);
    expect(svg.match(/<path[^d]*(width="[\d.]+" )?d=/g)).toEqual(["<path d=", '<path stroke-width="0.1" d=']);
  });

  test("Antarctica does not fill a Mercator map", async () => {
    const world = `${box(-180, -90, 180, -65)}\n${box(-100, -30, 100, 80)}`;
    const height = Number(/height="(\d+)"/.exec(await output(["render", "--to-crs", "EPSG:3857"], world))[1]);
    expect(height).toBeLessThan(0.75 * 960);
  });
});

test.each([
  [["simplify"], /--keep or --tolerance/],
  [["simplify", "--keep", "10"], /such as 10%/],
  [["simplify", "-t", "1", "--min-area", "1"], /--min-area needs --shared-borders/],
  [["simplify", "--keep", "1%", "-j", "2"], /--jobs/],
  [["validate", "--gap-width", "1"], /needs --coverage/],
  [["render", "--classes", "3"], /need --fill/],
  [["render", tracts, "--fill", "peeple"], /No feature has the property "peeple"/],
  [["join", tracts, wells, "--planar"], /largest-overlap/],
  [["apportion", tracts, zones], /--sum/],
  [["dissolve", "--count", "a.geojson"], /Put the files before/],
])("flags that are wrong or would be ignored are refused: case %#", async (args, cause) => {
  expect(await failure(args)).toMatch(cause);
});

test("the help leads from what can open gaps to what cannot", async () => {
  expect(await output(["simplify", "--help"])).toMatch(/Without\s+--shared-borders\s+it\s+can\s+open\s+gaps/);
  expect(await output(["repair", "--help"])).toContain("clean --grid");
});
