import { expect, test } from "vitest";
import { packBatch, unpackBatch } from "../src/index.js";
import { wkt } from "../src/wkt.js";
import { read, readFlat, write } from "./support.js";

const positions = async (text, options?) =>
  (await read(text, options)).features.map(({ geometry }) => geometry?.coordinates);

test.each([
  "name,lon,lat\nBern,7.45,-46.9\n",
  "Latitude;Longitude\n-46,9;7,45\n",
  'stop_lat,stop_lon\n"-46,9","7,45"\n',
  "Places by latitude and longitude\n\nLatitude (°)\tLongitude (°)\n\u221246.9°\t+7.45°\n",
  "decimalLongitude|decimalLatitude\n7.45|-46.9\n",
  "POINT_X,POINT_Y\n7.45,-46.9\n",
  "x,y,lng,lat\n0,0,7.45,-46.9\n",
  'lon,lat,wkt\n0,0,"POINT(7.45 -46.9)"\n',
])("%j is a point", async (text) => expect(await positions(text)).toEqual([[7.45, -46.9]]));

test("the columns stay as properties, and a row without coordinates stays too", async () => {
  const { features } = await read("lon;lat;n\n7,45;46;a\n;;b\n");
  expect(features.map(({ properties }) => properties)).toEqual([
    { lon: "7,45", lat: "46", n: "a" },
    { lon: "", lat: "", n: "b" },
  ]);
  expect(features[1].geometry).toBe(null);
});

test("of two pairs, one must be chosen", async () => {
  const text = "from_lon,from_lat,to_lon,to_lat\n1,2,3,4\n";
  await expect(read(text)).rejects.toThrow(/could each be a coordinate.*"from_lon,from_lat"/);
  expect(await positions(text, { geometryColumn: "to_lon, TO_LAT" })).toEqual([[3, 4]]);
});

test.each(["east,north\n1,2\n", "East;North\n1;2\n", '"east,north"\nPOINT(1 2)\n'])(
  "the columns that are asked for may be all that there are: %j",
  async (text) => expect(await positions(text, { geometryColumn: "east,north" })).toEqual([[1, 2]]),
);

test("a comma that could mark thousands is told of", async () => {
  const warnings = [];
  expect(await positions("x;y\n500,123;1,5\n", { warn: (text) => warnings.push(text) })).toEqual([[500.123, 1.5]]);
  expect(warnings).toEqual([expect.stringContaining("decimal comma")]);
});

test.each([
  ["lon,lat\n1,2\n46.9,120\n", /"120" in the column "lat".*swapped.*line 3/],
  ["x;y\n1.234,5;2\n", /"1.234,5" in the column "x" is no plain decimal/],
  ["lon,lat\n1,\n", /"" in the column "lat"/],
  ["lon,lat\n7,45,46,9\n", /4 fields, the header 2/],
])("%j is refused", (text, cause) => expect(read(text)).rejects.toThrow(cause));

test.each([
  ["n,x,y\na,1,2\nb,3,4\nTotal,4,6\n", ["Line 4"]],
  ["n,x,y\na,1,2\nb,3,4\nc,5,1\n,9,7\n", ["Line 5"]],
  ["n,x,y\nTotal,1,2\nShell,3,4\n", []],
])("a row of totals in %j is told of", async (text, lines) => {
  const warnings = [];
  await read(text, { warn: (message) => warnings.push(message) });
  expect(warnings).toEqual(lines.map((line) => expect.stringContaining(`${line} looks like a row of totals`)));
});

test("the empty members of a multipoint keep their places", async () => {
  const text = "MULTIPOINT(EMPTY,(1 2),EMPTY,EMPTY,(3 4))\n";
  const layer = await read(text);
  expect(layer.features[0].geometry.coordinates).toEqual([[], [1, 2], [], [], [3, 4]]);
  expect((await write(wkt, JSON.parse(JSON.stringify(layer)))).text).toBe(text);
  const [unpacked] = unpackBatch(packBatch(await readFlat(JSON.stringify(layer))));
  expect(unpacked.emptyPoints).toEqual([0, 2, 3]);
});
