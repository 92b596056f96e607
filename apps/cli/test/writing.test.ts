import {
  chmodSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { formats } from "@ringwork/formats/all";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { WRITABLE } from "../src/write/formats.js";
import { failure, features, file, fixture, fixtureText, folder, output, pointWith, ringwork } from "./support.js";

describe("properties", () => {
  test("keep their digits, their order and any name", async () => {
    const values = '{"b":-12345678901234567891,"2020":[0.12345678901234567890123,1e999],"__proto__":{"1":1,"0":0}}';
    const line = pointWith(values).replace('"properties"', '"id":98765432109876543210,"title":"x","properties"');
    expect(await output(["repair"], line)).toBe(line);
  });

  test("of any JSON come through", () =>
    fc.assert(
      fc.asyncProperty(fc.dictionary(fc.string({ unit: "binary" }), fc.jsonValue()), async (values) => {
        const text = pointWith(JSON.stringify(values, null, 1));
        const [feature] = await features(["convert"], text);
        expect(JSON.stringify(feature.properties)).toBe(JSON.stringify(values));
      }),
    ));

  test("of any text come back from CSV", () => {
    const text = fc.string({ unit: fc.constantFrom(..."a1 ,;|\t\n\"'=+-@é") });
    return fc.assert(
      fc.asyncProperty(text, text, async (a, b) => {
        const table = await output(["convert", "-f", "csv"], pointWith(JSON.stringify({ a, b })));
        expect((await features(["convert"], table))[0].properties).toEqual({ a, b });
      }),
    );
  });

  test("each get a column of CSV, and formulas stay text", async () => {
    const text = pointWith('{"a":"=1+1","id":-5}') + pointWith('{"wkt":[1,2]}').replace("{", '{"id":7,');
    expect(await output(["convert", "-f", "csv"], text)).toBe(
      'feature_id,a,id,wkt,geometry\n,\'=1+1,-5,,POINT(1 2)\n7,,,"[1,2]",POINT(1 2)\n',
    );
  });
});

test("damaged input gives a result or one line that names the file", () => {
  const samples = ["parcels.geojson", "sketches.ndjson", "export.csv", "parcels.zip", "islands/islands.shp"];
  const bytes = samples.map((name) => readFileSync(fixture(name)));
  return fc.assert(
    fc.asyncProperty(fc.nat(bytes.length - 1), fc.nat(), fc.nat(127), async (sample, at, byte) => {
      const damaged = Buffer.from(bytes[sample]);
      damaged[at % damaged.length] = byte;
      const { code, err } = await ringwork(["repair", file("input", damaged), "--encoding", "latin1"]);
      if (code !== 0)
        expect(err).toMatch(/^ringwork: .*input: (?!Cannot read|.*is not (a function|iterable)|Unexpected).+\n$/);
    }),
    { numRuns: 300 },
  );
});

describe("an output file", () => {
  test.each(["geojson", "ndjson", "wkt", "wkb", "csv"])("named .%s reads back in that format", async (format) => {
    const path = join(folder(), `a.${format.toUpperCase()}`);
    await output(["convert", fixture("parcels.geojson"), "-o", path]);
    const geometries = (list) => list.map(({ geometry }) => geometry);
    expect(JSON.parse(await output(["info", path, "--json"])).format).toBe(format);
    expect(geometries(await features(["convert", path]))).toEqual(
      geometries(JSON.parse(fixtureText("parcels.geojson")).features),
    );
  });

  test("stays as it was when a late feature fails", async () => {
    const path = file("a.ndjson", "before");
    const pieces = [pointWith("{}"), pointWith("{}"), "{oops\n"].map((text) => Buffer.from(text));
    expect(await failure(["repair", "-o", path], pieces)).toContain("line 3");
    expect([readFileSync(path, "utf8"), readdirSync(dirname(path))]).toEqual(["before", ["a.ndjson"]]);
  });

  test("may be the input, and keeps its permissions and its links", async () => {
    const path = file("a.ndjson", fixtureText("sketches.ndjson"));
    const link = join(folder(), "link.ndjson");
    chmodSync(path, 0o600);
    symlinkSync(path, link);
    await output(["repair", link, "-o", link]);
    expect(readFileSync(path, "utf8")).toContain("MultiPolygon");
    expect([statSync(path).mode & 0o777, lstatSync(link).isSymbolicLink()]).toEqual([0o600, true]);
  });

  test("in a missing folder is refused by its own name", async () => {
    const path = join(folder(), "missing", "a.wkt");
    expect(await failure(["convert", "-o", path], "POINT(1 2)")).toBe(`ringwork: ${path}: No such file or folder\n`);
  });
});

test("a number keeps its spelling, and dissolve goes by its value", async () => {
  const line = pointWith('{"a":1.0,"b":[-0.0,2.50]}');
  expect(await output(["convert"], line)).toBe(line);
  const area = (value) =>
    line.replace("1.0", value).replace(/"Point".*\]/, '"Polygon","coordinates":[[[0,0],[1,0],[0,1]]]');
  expect(await features(["dissolve", "--by", "a"], ["1", "1.0", "10e-1", "2"].map(area).join(""))).toHaveLength(2);
});

test("a feature with no values and no geometry comes back from CSV", async () => {
  const text = `{"type":"Feature","properties":{"a":null},"geometry":null}\n${pointWith('{"a":1}')}`;
  expect(await features(["convert"], await output(["convert", "-f", "csv"], text))).toHaveLength(2);
});

test("/dev/stdout is written to, not replaced", async () => {
  expect(await output(["convert", "-o", "/dev/stdout"], "POINT(1 2)")).toBe("POINT(1 2)\n");
});

describe("a Shapefile", () => {
  const contents = (path) => readdirSync(dirname(path)).sort().join(" ");

  test("of GeoJSON states WGS 84, and one without a CRS leaves no .prj or index of an earlier one", async () => {
    const path = join(folder(), "a.shp");
    await output(["convert", fixture("parcels.geojson"), "-o", path]);
    expect(JSON.parse(await output(["info", path, "--json"]))).toMatchObject({ crs: "EPSG:4326", features: 3 });
    writeFileSync(path.replace(/shp$/, "qix"), "");
    await output(["convert", "-o", path], "POINT(1 2)");
    expect(contents(path)).toBe("a.cpg a.dbf a.shp a.shx");
  });

  test("may be its own input", async () => {
    const path = join(folder(), "A.SHP");
    await output(["convert", fixture("parcels.zip"), "-o", path]);
    await output(["repair", path, "-o", path]);
    expect(contents(path)).toBe("A.CPG A.DBF A.PRJ A.SHP A.SHX");
    expect(await output(["convert", path])).toBe(await output(["convert", fixture("parcels.zip")]));
  });

  test("appears whole or not at all", async () => {
    const path = file("a.shp", "before");
    mkdirSync(path.replace(/shp$/, "cpg"));
    expect(await failure(["convert", "-o", path], "POINT(1 2)")).toContain("a.cpg: This is not a file");
    expect(await failure(["convert", "-o", path], "POINT(1 2)\nLINESTRING(0 0,1 1)")).toMatch(/one kind.*line 2/);
    expect([readFileSync(path, "utf8"), contents(path)]).toEqual(["before", "a.cpg a.shp"]);
  });
});

test("--precision takes places or a step, and nothing that it would ignore", async () => {
  for (const value of ["2", "0.01"]) {
    expect(await output(["convert", "--precision", value], "POINT(1.2345 -0.001)")).toBe("POINT(1.23 0)\n");
  }
  expect(await failure(["convert", "--precision", "0.05"], "POINT(1 2)")).toContain("decimal places");
  expect(await failure(["convert", "--precision", "2", "-f", "svg"], "POINT(1 2)")).toContain("picture");
});

test("what waits for the end outgrows memory and comes back whole", async () => {
  const note = "x".repeat(9000);
  const text = Array.from({ length: 2000 }, (_, n) => pointWith(JSON.stringify({ n, note }))).join("");
  const rows = (await output(["convert", "-f", "csv"], text)).split("\n").slice(1, -1);
  expect([rows.length, rows.findIndex((row, n) => row !== `${n},${note},POINT(1 2)`)]).toEqual([2000, -1]);
});

test("--format names every format that can be written, and each reads back from a pipe", async () => {
  const listed = (list) => list.map(({ name, extensions }) => `${name} ${extensions}`).sort();
  expect(listed(WRITABLE)).toEqual(listed(formats.filter(({ write }) => write)));
  for (const { name, extensions } of WRITABLE) {
    const path = join(folder(), `a${extensions[0]}`);
    await output(["convert", fixture("parcels.zip"), "-f", name, "-o", path]);
    const [args, piped] = extensions[0] === ".shp" ? [[path], ""] : [[], readFileSync(path)];
    const facts = JSON.parse(await output(["info", "--json", ...args], piped));
    expect(facts).toMatchObject({ format: name, crs: "EPSG:32633", features: 3 });
  }
});
