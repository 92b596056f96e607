import { sourceOf } from "@ringwork/formats";
import { geopackage, writeGeoPackage } from "@ringwork/formats/geopackage";
import { expect, test } from "vitest";
import { loadSqlite } from "../../src/geopackage/sqlite.js";
import { featureOf, layerOf, read, write } from "./samples.js";

const spot = (properties = { a: "1" }, heading = {}) => layerOf([featureOf("POINT (1 2)", properties)], heading);

/** A GeoPackage of ours, after some SQL. */
async function altered(sql: string) {
  const database = (await loadSqlite())((await write(geopackage, spot())).bytes);
  database.run(sql);
  const bytes = database.export();
  database.close();
  return bytes;
}

test("several layers each keep their name and their CRS", async () => {
  const warnings = [];
  const headings = [
    { name: "a" },
    { name: "A", crs: { name: "ESRI:102003" } },
    { name: "gpkg_contents", crs: undefined },
  ];
  const bytes = await writeGeoPackage(
    headings.map((heading, index) => spot({ n: `${index}` }, heading)),
    { warn: (message) => warnings.push(message) },
  );
  for (const [index, layer] of ["a", "A_1", "layer_gpkg_contents"].entries()) {
    const { rows, crs } = await read(bytes, { layer });
    expect([rows, crs]).toMatchObject([[{ n: `${index}` }], spot({}, headings[index]).crs]);
  }
  expect(warnings).toEqual([
    'The layer "A" is written as "A_1"',
    'The layer "gpkg_contents" is written as "layer_gpkg_contents"',
  ]);
});

test("names that SQLite cannot tell apart are changed, with a warning", async () => {
  const { bytes, warnings } = await write(geopackage, spot({ name: "1", NAME: "2", name_1: "3", "a\0b": "4" }));
  expect((await read(bytes)).rows).toEqual([{ name: "1", NAME_2: "2", name_1: "3", a_b: "4" }]);
  expect(warnings).toHaveLength(2);
});

test("a value is read as what it is, whatever its column declares", async () => {
  const { rows, features } = await read(
    await altered("UPDATE sample SET a = 'n/a'; INSERT INTO sample (fid, a) VALUES (9, 1.5)"),
  );
  expect(rows).toEqual([{ a: '"n/a"' }, { a: "1.5" }]);
  expect(features.map(({ id }) => id)).toEqual(["1", "9"]);
});

test("a file with a write-ahead log is read and left as it was, with a warning if the log holds changes", async () => {
  const bytes = Buffer.from((await write(geopackage, spot())).bytes).fill(2, 18, 20);
  const before = Buffer.from(bytes);
  const sibling = async (extension) => (extension === ".gpkg-wal" ? sourceOf("changes") : undefined);
  const { rows, warnings } = await read({ ...sourceOf(bytes, "open.gpkg"), sibling });
  expect([rows, warnings]).toEqual([[{ a: "1" }], [expect.stringContaining('"open.gpkg-wal"')]]);
  expect(bytes.equals(before)).toBe(true);
});

const ENDLESS = "AS WITH RECURSIVE r(a) AS (SELECT 1 UNION ALL SELECT a FROM r) SELECT a FROM r";

test.each([
  [`DROP TABLE sample; CREATE VIEW sample ${ENDLESS}`, '"sample" is a view'],
  [`DROP TABLE gpkg_contents; CREATE VIEW gpkg_contents ${ENDLESS}`, '"gpkg_contents" is a view'],
  ["DROP TABLE gpkg_contents", "an SQLite database, but not a GeoPackage"],
  ["UPDATE gpkg_contents SET data_type = 'tiles'", "holds tiles"],
  ["DROP TABLE sample", 'lists the table "sample"'],
  ["UPDATE sample SET geom = 'POINT (1 2)'", 'does not start with "GP" (at feature 0)'],
])("after %s it is refused", async (sql, message) => {
  await expect(read(await altered(sql))).rejects.toThrow(message);
});
