import { openLayer } from "@ringwork/formats";
import { kml } from "@ringwork/formats/kml";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { kmlOf, PLACEMARKS, read, tidy, trickle, wktOf } from "./samples.js";

const placemark = (body: string) => kmlOf(`<Placemark>${body}</Placemark>`);
const point = (text: string) => `<Point><coordinates>${text}</coordinates></Point>`;

test.each([
  ["text", PLACEMARKS],
  ["a stream", trickle(strToU8(PLACEMARKS))],
  ["KMZ", zipSync({ "doc.kml": strToU8(PLACEMARKS), "files/icon.png": new Uint8Array(3) })],
  ["UTF-16", Buffer.from(`\uFEFF${PLACEMARKS}`, "utf16le")],
  ["the code page that it declares", Buffer.from(PLACEMARKS.replace("UTF-8", "ISO-8859-1"), "latin1")],
  ["text after a byte-order mark and a blank line", `\uFEFF\r\n${PLACEMARKS}`],
  [
    "text with prefixes and a comment",
    PLACEMARKS.replace(/<(\/?)(?!\/?b>)(?=\w)/g, "<$1k:").replace("?>", "?><!-- <a> -->"),
  ],
])("placemarks are read from %s", async (_, data) => {
  const { features, rows, types, crs, warnings } = await read(data);
  expect(features.map(wktOf)).toEqual(
    ["POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 4, 8 1, 5 1))", "POINT Z (1 2 3)"].map(tidy),
  );
  expect(rows).toEqual([
    {
      name: '"Grün & Co"',
      description: '"<b>Open</b>"',
      zip: '"01234"',
      n: "9007199254740993",
      ok: "false",
      folder: '"Parks"',
    },
    { timestamp: '"2024-03"', folder: '"Wells"' },
  ]);
  expect([features[0].id, types.n, types.ok, crs, warnings]).toEqual(['"p1"', "long", "boolean", { code: 4326 }, []]);
});

test("a folder can be chosen as the layer", async () => {
  expect(await read(PLACEMARKS, { layer: "wells" })).toMatchObject({
    name: "Wells",
    rows: [{ timestamp: '"2024-03"' }],
  });
  await expect(read(PLACEMARKS, { layer: "Roads" })).rejects.toThrow(/No layer is named "Roads".*"Parks", "Wells"/);
});

test.each([
  ["", null],
  [point(""), "POINT EMPTY"],
  [`<MultiGeometry>${point("1,2")}</MultiGeometry>`, "MULTIPOINT ((1 2))"],
  [
    `<MultiGeometry>${point("1,2")}<LinearRing><coordinates>0,0 1,0 1,1</coordinates></LinearRing></MultiGeometry>`,
    "GEOMETRYCOLLECTION (POINT (1 2), LINESTRING (0 0, 1 0, 1 1, 0 0))",
  ],
  ["<gx:Track><gx:coord>1 2 3</gx:coord><gx:coord>4 5 6</gx:coord></gx:Track>", "LINESTRING Z (1 2 3, 4 5 6)"],
])("%j is %s", async (body, wkt) => {
  expect((await read(placemark(body))).features.map(wktOf)).toEqual([tidy(wkt)]);
});

test("data that clashes with the placemark's own name is kept beside it", async () => {
  const data = '<ExtendedData><Data name="name"><value>B</value></Data></ExtendedData>';
  expect((await read(placemark(`<name>A</name>${data}`))).rows).toEqual([{ name: '"A"', name_1: '"B"' }]);
});

test("every document of a KMZ is read, and what is not read is told of", async () => {
  const link = (target: string) => `<NetworkLink><Link><href>${target}</href></Link></NetworkLink>`;
  const files = {
    "doc.kml": kmlOf(`${link("layers/a.kml")}${link("other.kml")}<GroundOverlay/>`),
    "layers/a.kml": PLACEMARKS,
  };
  const { count, warnings } = await read(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)]))),
  );
  expect([count, ...warnings]).toEqual([
    2,
    expect.stringContaining('"other.kml"'),
    expect.stringContaining("Overlays"),
  ]);
});

test.each([
  [placemark(`\n${point("7,5,46,9")}`), /found "7,5,46,9".*line 2/],
  [placemark(point("x,5,3")), /found "x,5,3"/],
  [placemark(point("1 2")), /found "1"/],
  [placemark("<Polygon><LinearRing/></Polygon>"), /outerBoundaryIs/],
  [PLACEMARKS.slice(0, 300), /This KML is cut short.*line 6/],
  [`<!DOCTYPE kml [<!ENTITY e "more">]>${placemark("<name>&e;</name>")}`, /undefined entity/],
  [Buffer.from(PLACEMARKS, "latin1"), /not valid UTF-8.*line 4/],
  [kmlOf("<Folder>".repeat(199)), /may nest 200 deep/],
])("bad KML is refused: %#", async (data, message) => {
  await expect(read(data)).rejects.toThrow(message);
});

test("other XML is not taken for KML, nor is a zip of Shapefiles with a preview", async () => {
  const download = zipSync({ "a.shp": new Uint8Array(100), "a.kml": strToU8(PLACEMARKS) });
  await expect(openLayer(download, [kml])).rejects.toThrow("This is a zip archive");
  await expect(openLayer('<?xml version="1.0"?><gpx></gpx>', [kml])).rejects.toThrow("This is XML");
});

test("a hole without its LinearRing stays a hole", async () => {
  const shell = "<outerBoundaryIs><LinearRing><coordinates>0,0 9,0 9,9</coordinates></LinearRing></outerBoundaryIs>";
  const hole = "<innerBoundaryIs><coordinates>5,1 8,4 8,1</coordinates></innerBoundaryIs>";
  const { features } = await read(placemark(`<Polygon>${shell}${hole}</Polygon>`));
  expect(wktOf(features[0])).toBe(tidy("POLYGON ((0 0, 9 0, 9 9, 0 0), (5 1, 8 4, 8 1, 5 1))"));
});

const LIST = '<ExtendedData><SchemaData><SimpleArrayData name="pulse"/></SchemaData></ExtendedData>';

test.each([
  [kmlOf(`<Schema name="Well" parent="Placemark"/><Well>${point("1,2")}</Well>`), /"Well" is in no Placemark/],
  [placemark(LIST), /"pulse" is left out/],
  [placemark(`<Track><coord>1 2 3</coord>${LIST}</Track>`), /along a track/],
])("what is left out is told of (%#)", async (text, words) => {
  expect((await read(text)).warnings).toEqual([expect.stringMatching(words)]);
});
