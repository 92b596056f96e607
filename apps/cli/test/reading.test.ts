import { readFileSync } from "node:fs";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { geosArea, geosInvalidity } from "../../../testing/geos.js";
import { failure, features, file, fixture, output, pointWith, ringwork } from "./support.js";

const TRIANGLE = "POLYGON((0 0,4.5 0,0 4,0 0))";
const geometry = { type: "Polygon", coordinates: [JSON.parse("[[0,0],[4.5,0],[0,4],[0,0]]")] };
const clean = ["Zürich €", "Bern"].map((name) => ({ type: "Feature", properties: { name }, geometry }));
const bare = clean.map((feature) => ({ ...feature, properties: null }));
const lines = clean.map((feature) => `${JSON.stringify(feature)}\n`).join("");
const collection = JSON.stringify({ type: "FeatureCollection", features: clean }, null, 1);
const table = `name,wkt\nZürich €,"${TRIANGLE}"\nBern,"${TRIANGLE}"\n`;
const byteByByte = (bytes) => Array.from(Buffer.from(bytes), (byte) => Buffer.of(byte));
const windows1252 = (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1");

describe.each([
  ["a.geojson", collection, clean],
  ["a.ndjson", lines, clean],
  ["a.csv", table, clean],
  ["a.wkt", `${TRIANGLE}\n${TRIANGLE}\n`, bare],
])("%s", (name, text, expected) => {
  test.each([
    ["as it is", text],
    ["with a byte-order mark", `\uFEFF${text}`],
    ["in UTF-16", Buffer.from(`\uFEFF${text}`, "utf16le")],
    ["in big-endian UTF-16 without a mark", Buffer.from(text, "utf16le").swap16()],
    ["with CRLF", text.replaceAll("\n", "\r\n")],
    ["with CR", text.replaceAll("\n", "\r")],
    ["with blank lines", `\n${text.replaceAll("\n", "\n \n")}`],
    ["without a last line end", text.trimEnd()],
    [
      "with keywords in another case",
      text.replace(/polygon|"feature\w*"|"geometry"|wkt/gi, (word) =>
        word === "POLYGON" ? "polygon" : word.toUpperCase(),
      ),
    ],
  ])("%s reads the same from a file and from a slow pipe", async (_, content) => {
    expect(await features(["convert", file(name, content)])).toEqual(expected);
    expect(await features(["convert"], byteByByte(content))).toEqual(expected);
  });

  test("reads in a code page that is named", async () => {
    expect(await features(["convert", "--encoding", "cp1252"], windows1252(text))).toEqual(expected);
  });
});

test("a code page is not guessed", async () => {
  expect(await failure(["convert"], windows1252(table))).toMatch(/not valid UTF-8.*--encoding.*line 2/);
});

describe("JSON", () => {
  test.each([
    ["an array of features", JSON.stringify(clean)],
    ["a text sequence", lines.replace(/^\{/gm, "\x1e{")],
    ["indented features one after another", clean.map((feature) => JSON.stringify(feature, null, 2)).join("\n")],
    ["a collection with its type last", JSON.stringify({ features: clean, type: "FeatureCollection" })],
    ["two collections", clean.map((one) => JSON.stringify({ type: "FeatureCollection", features: [one] })).join("\n")],
    ["files with byte-order marks joined", lines.replace(/^\{/gm, "\uFEFF{")],
  ])("%s is read", async (_, text) => {
    expect(await features(["convert"], text)).toEqual(clean);
  });

  test.each([
    ['{\n "type": "Point",\n "coordinates": [1, NaN]\n}', /found "NaN" \(at line 3, column 21/],
    ['{"type":"FeatureCollection","features":[{"type":"Point","coordinates":[1,2]},]}', /trailing comma.*column 78/],
    [collection.slice(0, -30), /ends before its brackets close/],
    [`${lines}{"type":"Feature",}`, /trailing comma.*line 3, column 19, feature 2/],
    ['{"type":"Point","coordinates":[1,"2"]}', /finite number.*"2".*feature 0/],
    ['{"type":"Polygon","coordinates":[[0,0],[1,1]]}', /wrong depth.*ring 0, vertex 0/],
    ['{"type":"Polygone","coordinates":[]}', /found type "Polygone"/],
    ['{"type":"FeatureCollection"}', /needs an array of features/],
    [`${'{"type":"GeometryCollection","geometries":['.repeat(500)}${"]}".repeat(500)}`, /nest at most/],
  ])("fault %# is named with its place", async (text, cause) => {
    expect(await failure(["info", file("a.geojson", text)])).toMatch(cause);
  });

  test("an empty pipe is no features, and an empty document an error", async () => {
    expect(await output(["repair"], "")).toBe("");
    expect(await failure(["repair", file("a.geojson", "")])).toContain("The file is empty");
  });
});

describe("TopoJSON", () => {
  const topology = (objects) => `{"type":"Topology","arcs":[[[0,0],[4.5,0],[0,4],[0,0]]],"objects":{${objects}}}`;
  const layer =
    '{"type":"GeometryCollection","geometries":[{"type":"Polygon","arcs":[[0]],"id":12345678901234567891},{"type":null}]}';
  const two = topology(`"a":${layer},"b":{"type":"Point","coordinates":[1,2]}`);

  test("keeps ids and null geometries", async () => {
    expect(await output(["convert"], topology(`"a":${layer}`))).toContain('"id":12345678901234567891');
    expect((await features(["convert", "--layer", "a"], two)).map((one) => one.geometry)).toEqual([geometry, null]);
  });

  test("each input takes the next --layer", async () => {
    const path = file("a.json", two);
    const [kept] = await features(["clip", path, path, "--layer", "b", "--layer", "a"]);
    expect(kept.geometry.type).toBe("Point");
  });

  test("a polygon across the antimeridian is cut there", async () => {
    const text = topology('"a":{"type":"Polygon","arcs":[[0]]}').replace(
      /\[\[0,0.*?\]\]/,
      "[[179,0],[179,1],[-178,1],[-178,0],[179,0]]",
    );
    expect(geosArea((await features(["dissolve"], text))[0].geometry)).toBe(3);
  });

  test("doubts and faults are named", async () => {
    expect(await failure(["info"], two)).toMatch(/several layers.*--layer.*"a", "b"/);
    expect(await failure(["info", "--layer", "x"], lines)).toContain('No input has a layer named "x"');
    expect(await failure(["info"], topology('"a":{"type":"Polygon","arcs":[[7]]}'))).toMatch(
      /arcs that the topology lacks/,
    );
  });
});

describe("CSV", () => {
  test.each([
    ["semicolons", `name;wkt\nZürich €;${TRIANGLE}\nBern;${TRIANGLE}`],
    ["tabs", `name\twkt\nZürich €\t${TRIANGLE}\nBern\t${TRIANGLE}`],
    ["a title", `Towns, by geometry\nExported:,2024\n\n${table}`],
    ["Excel's separator line", `sep=,\n${table}`],
    ["a geometry column of any name", table.replace("wkt", "outline")],
    ["spaces around fields", table.replaceAll(',"', ' , "')],
    ["an empty last column and empty rows", `${table.replaceAll("\n", ",\n")},,\n`],
    ["GeoJSON cells", table.replaceAll(TRIANGLE, JSON.stringify(geometry).replaceAll('"', '""'))],
  ])("%s reads the same", async (_, text) => {
    expect(await features(["convert", file("a.csv", text)])).toEqual(clean);
  });

  test("cells stay text, over several lines too", async () => {
    const [{ properties }] = await features(["convert"], byteByByte('a,b,c,geom\n007,"x\n""y""",5" pipe,POINT(1 2)\n'));
    expect(properties).toEqual({ a: "007", b: 'x\n"y"', c: '5" pipe' });
  });

  test("a row without a geometry is kept and noted", async () => {
    const { out, err } = await ringwork(["convert"], `${table}Total,\n`);
    expect(out).toMatch(/\nTotal,\n$/);
    expect(err).toContain("1 row without a geometry, from line 4");
  });

  test.each(["centre,geom\nPOINT(9 9),\nPOINT(9 9),POINT(1 2)\n", "name,outline\nPoint (north),NULL\nb,POINT(1 2)\n"])(
    "the geometry column of %j is found though its first cell is missing",
    async (text) => {
      expect(await output(["convert", "-f", "wkt"], text)).toBe("GEOMETRYCOLLECTION EMPTY\nPOINT(1 2)\n");
    },
  );

  test.each(["n/a", "#VALUE!", "-", "POINTT0 (1 2", "POYNT(1 2)"])(
    "a first row with %j is not the header",
    async (cell) => {
      expect(await failure(["convert"], `name,outline\nA,${cell}\nB,POINT(1 2)\n`)).toContain("line 2, feature 0");
    },
  );

  test("a doubt about the header is noted", async () => {
    const { err } = await ringwork(["convert"], "name,outline\nA,to come\nB,POINT(1 2)\n");
    expect(err).toMatch(/Line 2 is taken for the header.*line 1.*--geometry-column/);
    expect((await ringwork(["convert"], "Towns,\nname,outline\nB,POINT(1 2)\n")).err).toBe("");
  });

  test("a header too far down is refused with the limit", async () => {
    expect(await failure(["info", file("a.csv", "note\n".repeat(250) + table)])).toMatch(/first 200 lines. Remove/);
  });

  test("of two geometry columns, one must be chosen", async () => {
    const text = "home,work\nPOINT(1 2),POINT(3 4)\n";
    expect(await failure(["convert"], text)).toMatch(/"home" and "work".*--geometry-column/);
    expect(await output(["convert", "--geometry-column", "Work", "-f", "wkt"], text)).toBe("POINT(3 4)\n");
  });

  test.each([
    ["a,b\n1,2\n", /no header with a column of WKT/],
    [`name,wkt\nBern,${TRIANGLE}\n`, /5 fields, the header 2.*quotes.*line 2/],
    ['a,wkt\nx,POINT(1 2)\n"y,POINT(1 2)\n"z",POINT(3 4)\n', /Text follows a closing quote.*line 3/],
    ["a,a,wkt\n1,2,POINT(1 2)\n", /Two columns are named "a"/],
    ['a,wkt\n"x\ny",POINT(1 2)\nz,POINT(1 y)\n', /character 9 of the geometry \(at line 4, feature 1/],
    ['a,wkt\nx,POINT(1 2)\n"y,POINT(1 2)\n', /never closed \(at line 3/],
  ])("%j is refused with its cause", async (text, cause) => {
    expect(await failure(["info", file("a.csv", text)])).toMatch(cause);
  });
});

describe("WKT and WKB", () => {
  test("WKT may take several lines", async () => {
    const text = "GEOMETRYCOLLECTION (\n  POINT (1 2),\n  POINT (3 4)\n)\nPOINT(5 6)\n";
    expect(await output(["convert"], text)).toBe("GEOMETRYCOLLECTION(POINT(1 2),POINT(3 4))\nPOINT(5 6)\n");
  });

  test("a fault has the line of the file", async () => {
    expect(await failure(["info"], "POINT(1 2)\nPOINT(1 2\nPOINT(3 4)\n")).toMatch(/line 2, column 10, feature 1/);
  });

  test.each(["0101000000000000000000F03F0000000000000040", "\\x00000000013ff00000000000004000000000000000"])(
    "%s is the point (1, 2)",
    async (hex) => expect(await output(["convert", "-f", "wkt"], hex)).toBe("POINT(1 2)\n"),
  );
});

describe("Shapefiles, as GDAL writes them", () => {
  const part = (extension) => readFileSync(fixture(`islands/islands.${extension}`));
  const zip = (changes) =>
    zipSync({
      "a/I.SHP": part("shp"),
      "a/I.DBF": part("dbf"),
      "a/I.CPG": part("cpg"),
      "__MACOSX/a/._I.SHP": part("cpg"),
      ...changes,
    });

  test("attributes come through unchanged", async () => {
    const text = await output(["convert", fixture("islands/islands.shp")]);
    expect(text).toContain('{"name":"Остров","key":912345678901234567,"share":0.25,"seen":"2024-03-31"}');
    expect(text).toContain('{"name":null,"key":null,"share":null,"seen":null},"geometry":null');
  });

  test("a hole goes to the shell around it, not to one whose box is", async () => {
    const [{ geometry }] = await features(["convert"], zip({}));
    expect(geometry.coordinates.map((rings) => rings.length)).toEqual([2, 1, 1]);
    expect([geosInvalidity(geometry), geosArea(geometry)]).toEqual(["", 6400 - 400 + 591 + 100]);
  });

  test("a missing .dbf is noted", async () => {
    expect((await ringwork(["convert", file("a.shp", part("shp"))])).err).toContain("no .dbf file");
  });

  test("a zip has the CRS of its .prj and the encoding of its .cpg", async () => {
    const result = JSON.parse(await output(["convert", fixture("parcels.zip")]));
    expect(result.crs.properties.name).toBe("urn:ogc:def:crs:EPSG::32633");
    expect(result.features[0].properties.owner).toBe("Müller");
  });

  test.each([
    [{ "a/I.SHP": part("shp").subarray(0, 200) }, /.shp file is cut short/],
    [{ "a/I.DBF": part("dbf").subarray(0, 200) }, /.dbf file is cut short/],
    [{ "a/I.CPG": Buffer.from("UTF-8") }, /not valid UTF-8.*--encoding/],
    [{ "b/J.shp": part("shp") }, /several layers.*"I", "J"/],
  ])("damage %# is named", async (changes, cause) => {
    expect(await failure(["info"], zip(changes))).toMatch(cause);
  });
});

test.each([
  [Buffer.of(0x1f, 0x8b, 8, 0), /gunzip/],
  ["<gpx>\n</gpx>\n", /none of the formats.*"<gpx>"/],
  [pointWith('"x"'), /"properties" must be an object/],
])("other input %# is refused with its cause", async (content, cause) => {
  expect(await failure(["info"], content)).toMatch(cause);
});
