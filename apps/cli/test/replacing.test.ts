import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { loadSqlite } from "../../../packages/formats/src/geopackage/sqlite.js";
import { box, failure, features, file, folder, output, ringwork } from "./support.js";

const SQUARE = box(0, 0, 1, 1);

async function geoPackage(name = "a.gpkg") {
  const path = join(folder(), name);
  await output(["convert", "-f", "gpkg", "-o", path], SQUARE);
  return path;
}

describe("a GeoPackage", () => {
  test.each(["a.gpkg", "A.GPKG", "a.db"])("named %s leaves none of the logs of an earlier one", async (name) => {
    const path = await geoPackage(name);
    for (const suffix of ["-wal", "-shm", "-journal"]) writeFileSync(path + suffix, "old");
    writeFileSync(join(dirname(path), "b.gpkg-wal"), "of another");
    await output(["convert", "-f", "gpkg", "-o", path], SQUARE);
    expect(readdirSync(dirname(path)).sort()).toEqual([name, "b.gpkg-wal"]);
  });

  test("keeps its log if the job fails, or writes another format", async () => {
    const path = await geoPackage();
    writeFileSync(`${path}-wal`, "old");
    await failure(["convert", "-o", path], `${SQUARE}\nPOINT(1`);
    await output(["convert", "-f", "wkt", "-o", path], SQUARE);
    expect(readFileSync(`${path}-wal`, "utf8")).toBe("old");
  });

  test("is not written over itself while changes wait in its log", async () => {
    const path = await geoPackage();
    writeFileSync(`${path}-wal`, "changes");
    expect(await failure(["repair", path, "-o", path])).toContain('would lose the changes in "a.gpkg-wal"');
    writeFileSync(`${path}-wal`, "");
    await output(["repair", path, "-o", path]);
  });

  test.each(["tiles", "2d-gridded-coverage"])("is not written over itself if it also holds %s", async (type) => {
    const path = await geoPackage();
    const database = (await loadSqlite())(readFileSync(path));
    database.run("INSERT INTO gpkg_contents (table_name, data_type) VALUES ('relief', ?)", [type]);
    writeFileSync(path, database.export());
    database.close();
    expect(await failure(["repair", path, "-o", path])).toContain('would lose its layers "a", "relief"');
    expect(await features(["repair", path])).toHaveLength(1);
    expect(await failure(["repair", path, "--layer", "relief"])).toContain('"relief" holds tiles, and no features');
  });
});

describe("a zipped Shapefile", () => {
  async function zipWith(names: string[], name = "a.zip") {
    const made = join(folder(), "a.zip");
    await output(["convert", "-o", made], `n,wkt\nold,"SRID=3857;${SQUARE}"`);
    const added = Object.fromEntries(names.map((one) => [one, new Uint8Array(0)]));
    return file(name, zipSync({ ...unzipSync(readFileSync(made)), ...added }));
  }

  test.each([
    [["README.txt"], "a.zip", '"README.txt" in it'],
    [["a.shp.xml", "a.qml"], "a.zip", '"a.shp.xml" and 1 other file in it'],
    [["codes/a.dbf"], "a.zip", '"a.dbf" in it'],
    [["ab.dbf"], "download", '"ab.dbf" in it'],
  ])("is not written over itself if it also holds %j", async (names, name, lost) => {
    const path = await zipWith(names, name);
    const before = readFileSync(path);
    expect(await failure(["measure", path, "-f", "shapefile", "-o", path])).toContain(`would lose ${lost}`);
    expect(readFileSync(path)).toEqual(before);
    await output(["measure", path, "-o", join(dirname(path), "b.zip")]);
  });

  test("is written over itself if the rest is indexes and clutter", async () => {
    const path = await zipWith(["A.QIX", "a.sbn", "empty/", "__MACOSX/._a.shp", ".DS_Store"]);
    await output(["measure", path, "-o", path]);
    expect((await features(["convert", path]))[0].properties).toEqual({ n: "old", area: 1, perimeter: 4 });
  });
});

test.each([[["info"]], [["validate"]], [["validate", "--json"]], [["validate", "--coverage"]]])(
  "the report of %j does not replace its input",
  async (command) => {
    const path = file("a.wkt", SQUARE);
    expect(await failure([...command, path, "-o", `${dirname(path)}/./a.wkt`])).toContain("would lose its features");
    expect(readFileSync(path, "utf8")).toBe(SQUARE);
  },
);

test.each([
  ["a.SHP", ["a.dbf", "a.prj", "a.shx", "a.Qix"]],
  ["a.shp", ["a.DBF", "a.dbf", "a.Prj", "a.SHX"]],
])("%s leaves no earlier part of a Shapefile in another letter case", async (name, earlier) => {
  const home = folder();
  for (const part of [...earlier, "ab.dbf"]) writeFileSync(join(home, part), "old");
  await output(["convert", "-o", join(home, name)], `n,wkt\nnew,"SRID=3857;${SQUARE}"`);
  const names = readdirSync(home);
  expect(names.map((part) => part.toLowerCase()).sort()).toEqual([
    "a.cpg",
    "a.dbf",
    "a.prj",
    "a.shp",
    "a.shx",
    "ab.dbf",
  ]);
  expect(names.filter((part) => readFileSync(join(home, part), "utf8") === "old")).toEqual(["ab.dbf"]);
  expect((await features(["convert", join(home, name)]))[0].properties).toEqual({ n: "new" });
});

test.each([
  [["validate"], "a.csv", "holds a report in plain text, despite its extension\n"],
  [["validate"], "a.json", "holds a report in plain text, despite its extension. For JSON, add --json\n"],
  [["validate", "--json"], "a.GeoJSON", "holds a report in JSON, despite its extension\n"],
  [["validate", "--coverage", "--json"], "a.gpkg", "holds a report in JSON, despite its extension\n"],
  [["info"], "a.svg", "holds a report in plain text, despite its extension\n"],
  [["validate"], "a.txt", undefined],
  [["validate", "--json"], "a.json", undefined],
  [["validate", "--coverage"], "a.csv", undefined],
])("%j tells whether %s is what its name promises", async (command, name, note) => {
  const { code, err } = await ringwork([...command, "-o", join(folder(), name)], SQUARE);
  expect(code).toBe(0);
  expect(/holds a report.*\n/.exec(err)?.[0]).toBe(note);
});
