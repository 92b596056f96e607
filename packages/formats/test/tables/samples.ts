import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openLayer, readFeatures, sourceOf, writeFiles } from "@ringwork/formats";
import { formats } from "@ringwork/formats/all";
import { readWktTree, writeWktTree } from "@ringwork/ogc/kit";
import { readCrs } from "@ringwork/proj/crs";
import { afterAll } from "vitest";
import { fromTree, layoutOf, toTree } from "../../src/geometry/tree.js";

// What the tests of GeoPackage, FlatGeobuf, GeoParquet and KML share.

export const hasGdal = spawnSync("ogr2ogr", ["--version"]).status === 0;

/** A folder for the files of one test file, and a way to run a tool in it. */
export function workshop() {
  const folder = mkdtempSync(join(tmpdir(), "ringwork-tables-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    path: (name: string) => join(folder, name),
    run: (tool: string, ...args: string[]) =>
      execFileSync(tool, args, { cwd: folder, encoding: "utf8", stdio: "pipe", maxBuffer: 1e9 }),
  };
}

export function defineCrs(crs, dialect) {
  const system = readCrs(crs.code ?? crs.definition ?? crs.name);
  if (dialect === "projjson") return JSON.stringify(system.toProjJson());
  return dialect === "wkt1" ? system.toWkt() : undefined;
}

export function geometryOf(wkt: string | null) {
  if (wkt === null) return { shape: null };
  const { tree, layout } = readWktTree(wkt);
  return fromTree(tree, layout);
}

export const wktOf = (feature) =>
  feature.shape && writeWktTree(toTree(feature, layoutOf(feature)), layoutOf(feature), "iso", 0);

/** A feature of WKT and of properties that are JSON text. */
export const featureOf = (wkt: string | null, properties = {}, id?: string) => ({
  id,
  properties: new Map<string, string>(Object.entries(properties)),
  ...geometryOf(wkt),
});

export const layerOf = (features, heading = {}) => ({
  name: "sample",
  crs: { code: 4326 },
  ...heading,
  batches: [features],
});

export async function write(format, layer, options = {}) {
  const warnings: string[] = [];
  const files = await writeFiles(format, layer, { warn: (message) => warnings.push(message), ...options });
  return { bytes: files.get(format.extensions[0]), warnings };
}

export async function read(data, options = {}) {
  const warnings: string[] = [];
  const layer = await openLayer(data, formats, { warn: (message) => warnings.push(message), ...options });
  const features = await readFeatures(layer);
  const rows = features.map(({ properties }) => Object.fromEntries(properties));
  const types = Object.fromEntries(layer.columns.map(({ name, type }) => [name, type]));
  return { ...layer, features, rows, types, warnings };
}

/** Bytes as a stream of small pieces. */
export const trickle = (bytes: Uint8Array, size = 7) =>
  sourceOf(
    (async function* () {
      for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
    })(),
  );

export const GEOMETRIES = [
  "POINT (1.5 -2.25)",
  "LINESTRING (0 0, 1 1, 2 0.1)",
  "POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 4, 8 1, 5 1))",
  "MULTIPOINT ((1 2), (3 4))",
  "MULTIPOINT ((1 2))",
  "MULTILINESTRING ((0 0, 1 1), (2 2, 3 3, 4 5))",
  "MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)))",
  "MULTIPOLYGON (((0 0, 9 0, 9 9, 0 0), (5 1, 8 4, 8 1, 5 1)), ((20 20, 21 20, 21 21, 20 20)))",
  "GEOMETRYCOLLECTION (POINT (1 2), MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0))), GEOMETRYCOLLECTION (LINESTRING (0 0, 1 1)))",
  null,
];

/** A column of each type, with its values as JSON. */
const VALUES = {
  boolean: ["true", "false", "null"],
  integer: ["-2147483648", "2147483647", "null"],
  long: ["9007199254740993", "-9223372036854775808", "null"],
  number: ["0.1", "-1.7976931348623157e+308", "null"],
  string: ['"Zürich 東京 😀 \\"\'; --"', '""', "null"],
  date: ['"2024-02-29"', '"1899-12-31"', "null"],
  time: ['"13:05:00"', '"23:59:59.250"', "null"],
  datetime: ['"2024-03-31T13:05:00.250Z"', '"1969-12-31T23:59:59Z"', "null"],
  binary: ['"AAH/"', '"AA=="', "null"],
  json: ['{"a":[1,"b c",9007199254740993]}', '"text"', "null"],
};

export const COLUMNS = Object.keys(VALUES).map((type) => ({ name: type, type }));
export const ROWS = GEOMETRIES.map((_, row) =>
  Object.fromEntries(Object.entries(VALUES).map(([name, values]) => [name, values[row % 3]])),
);

/** Every type of geometry and of value. */
export const everything = (heading = {}) =>
  layerOf(
    GEOMETRIES.map((wkt, row) => featureOf(wkt, ROWS[row])),
    { columns: COLUMNS, ...heading },
  );

/** WKT in one spelling. */
export const tidy = (wkt: string | null) => wktOf(geometryOf(wkt));

export const kmlOf = (body: string) => `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${body}</Document></kml>`;

export const PLACEMARKS = `<?xml version="1.0" encoding="UTF-8"?>
${kmlOf(`<name>Town</name>
<Folder><name>Parks</name>
  <Placemark id="p1"><name>Grün &amp; Co</name><description><![CDATA[<b>Open</b>]]></description>
    <ExtendedData><Data name="zip"><value>01234</value></Data>
      <SchemaData schemaUrl="#s"><SimpleData name="n">9007199254740993</SimpleData><SimpleData name="ok">0</SimpleData></SchemaData>
    </ExtendedData>
    <Polygon>
      <innerBoundaryIs><LinearRing><coordinates>5,1 8,4 8,1 5,1</coordinates></LinearRing></innerBoundaryIs>
      <outerBoundaryIs><LinearRing><coordinates>0,0 9, 0\n\t9 ,9</coordinates></LinearRing></outerBoundaryIs>
    </Polygon>
  </Placemark>
</Folder>
<Folder><name>Wells</name>
  <Placemark><TimeStamp><when>2024-03</when></TimeStamp><Point><coordinates>1,2,3</coordinates></Point></Placemark>
</Folder>
<Schema id="s"><SimpleField name="n" type="uint"/><SimpleField name="ok" type="bool"/></Schema>`)}`;
