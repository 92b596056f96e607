import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fromGeoJson, openLayer, writeFiles } from "@ringwork/formats";
import { formats } from "@ringwork/formats/all";
import { flatgeobuf } from "@ringwork/formats/flatgeobuf";
import { expect, test } from "vitest";
import { box, failure, features, file, folder, output, pointWith, ringwork } from "./support.js";

const square = { type: "Polygon", coordinates: JSON.parse("[[[0,0],[2,0],[2,2],[0,2],[0,0]]]") };
const feature = { type: "Feature", properties: { day: "2020-01-02", rate: 2, n: 3 }, geometry: square };
const stated = { day: "date", rate: "number", n: "long" };
const columns = Object.entries(stated).map(([name, type]) => ({ name, type }));
const files = await writeFiles(flatgeobuf, {
  ...fromGeoJson({ type: "FeatureCollection", features: [feature] }),
  columns,
});
const layer = file("a.fgb", files.get(".fgb"));

async function typesOf(args) {
  const path = join(folder(), "out.fgb");
  await output([...args, "-o", path]);
  const { columns } = await openLayer(readFileSync(path), formats);
  return Object.fromEntries(columns.map(({ name, type }) => [name, type]));
}

const second = { day_2: "date", rate_2: "number", n_2: "long" };

test.each([
  [["overlay", layer, layer], { ...stated, ...second }],
  [["join", layer, layer], { ...stated, ...second }],
  [["join", layer, layer, "--first", "since=day"], { ...stated, since: "date" }],
  [["apportion", layer, layer, "--sum", "n"], { ...stated, n_2: "number" }],
  [["measure", layer, "--planar"], { ...stated, area: "number", perimeter: "number" }],
  [["borders", layer, "--planar", "--key", "day"], { left: "date", right: "date", length: "number" }],
  [["dissolve", layer, "--first", "day", "--sum", "rate", "--max", "n"], stated],
])("the columns of result %# have their types", async (args, types) => expect(await typesOf(args)).toEqual(types));

test("an empty result has the columns of a full one", async () => {
  const none = ["--where", "n>9"];
  expect(await typesOf(["dissolve", layer, "--by", "day", "--count", ...none])).toEqual({
    day: "date",
    count: "integer",
  });
  expect(await output(["measure", layer, ...none, "--format", "csv"])).toBe("day,rate,n,area,perimeter,WKT\n");
  const far = file("far.wkt", box(8, 8, 9, 9));
  expect(await output(["intersect", layer, far, "--format", "csv"])).toBe("WKT\n");
});

test("figures of long integers keep their digits", async () => {
  const rows = ["9007199254740993", "", "9007199254740996"].map((n) => `${n},"${box(0, 0, 1, 1)}"\n`);
  const text = await output(["dissolve", "--sum", "n", "--min", "n", "--max", "n"], `n,wkt\n${rows.join("")}`);
  expect(text).toContain("\n18014398509481989,9007199254740993,9007199254740996,");
});

test("a source's id does not hide the target's", async () => {
  const withId = (id) => file("a.geojson", JSON.stringify({ ...feature, id, properties: {} }));
  const [joined] = await features(["join", withId("county"), withId("state")]);
  expect([joined.id, joined.properties]).toEqual(["county", { id_2: "state" }]);
});

test("--where knows the spellings of true, refuses to order numbers as text, and tells when it picks nothing", async () => {
  const [yes, no] = [pointWith('{"ok":true,"n":5}'), pointWith('{"ok":false,"n":2000}')];
  for (const text of ["ok=TRUE", "ok=1", "ok!=False"])
    expect(await output(["convert", "--where", text], yes + no)).toBe(yes);
  expect(await failure(["convert", "--where", "n>1,000"], yes + no)).toMatch(/"n" holds numbers, and "1,000" is none/);
  expect((await ringwork(["convert", "--where", "n=2,000"], yes + no)).err).toContain("pick none of 2 features");
});

test.each([
  [[8, "8"], 'both 8 and "8"'],
  [["", null], 'both "" and null'],
  [["8", "08", 9, null], undefined],
])("dissolve tells whether the groups %j only differ in type", async (values, note) => {
  const lines = values.map((k) => JSON.stringify({ ...feature, properties: { k } })).join("\n");
  const { out, err } = await ringwork(["dissolve", "--by", "k"], lines);
  expect(out.trim().split("\n")).toHaveLength(values.length);
  expect(/both [^,]*/.exec(err)?.[0]).toBe(note);
});
