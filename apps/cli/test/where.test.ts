import { expect, test } from "vitest";
import { failure, features, file, pointWith, ringwork } from "./support.js";

const layerOf = (cells: unknown[]) => cells.map((v, n) => pointWith(JSON.stringify({ n, v }))).join("");
const picked = async (condition: string, cells: unknown[]) =>
  (await features(["convert", "--where", condition], layerOf(cells))).map(({ properties }) => properties.n);

// In UTC the times are 10:00 and 06:00 on the 5th, and 02:30 on the 6th.
const MOMENTS = [
  "2020-01-05T10:00:00Z",
  "2020-01-05T11:00:00.100+05:00",
  "2020/01/05 23:00:00-0330",
  "2020-02-01",
  "2019-12-31 12:00",
  null,
];

test.each([
  ["v>2020/01/01", [0, 1, 2, 3]],
  ["v<'2020-1-6'", [0, 1, 2, 4]],
  ["v=2020-01-05", [0, 1, 2]],
  ["v<=2020-01-05", [0, 1, 2, 4]],
  ["v>2020-01-05", [3]],
  ["v!=2020-01-05", [3, 4, 5]],
  ["v<=2020-01", [0, 1, 2, 4]],
  ["v>2020-01-05 10:30", [1, 2, 3]],
  ["v<2020-01-05T08:00:00Z", [1, 4]],
  ["v=2020-01-05T06:00:00.1Z", [1]],
  ["v=2020-01-06T03:30+01", [2]],
  ["v=2020-02-01T00:00", [3]],
])("--where %s compares dates", async (condition, expected) => {
  expect(await picked(condition, MOMENTS)).toEqual(expected);
});

test.each([
  ["v<1/2/2020", "2020-01-05", '"1/2/2020" is no date like'],
  ["v<01.02.2020", "05.01.2021", '"01.02.2020" is no date like'],
  ["v<2020-01-05T10", "2020-01-05", '"2020-01-05T10" is no date like'],
  ["v>2020-01-01", "5/1/2019", '"5/1/2019", which is no date like'],
  ["v>'2020-01-01'", "5/1/2019", '"5/1/2019", which is no date like'],
  ["v>2020-01-01", "soon", '"soon", which is no date like'],
  ["v>1,000", "5", '"v" holds numbers, and "1,000" is none'],
  ["v>$10", "5", '"v" holds numbers, and "$10" is none'],
  ["v>10k", "5", '"v" holds numbers, and "10k" is none'],
])("--where %s does not order %j as text", async (condition, cell, message) => {
  expect(await failure(["convert", "--where", condition], layerOf([cell]))).toContain(message);
});

test.each([
  ["v>'10k'", ["5", "10a"], [0]],
  ["v>02A", ["01", "03"], [1]],
  ["v>M", ["2020-01-05", "7", "Nye"], [2]],
  ["v=2020-01-05", ["soon", "2020-01-05"], [1]],
  ["v>2010-11", ["2009-10", "2010-11", "2012-13"], [2]],
  ["v>'1234-05-07'", ["1234-00-99", "1234-55-07"], [1]],
  ["v=2020/7", ["2020/07", "2020/7"], [1]],
])("--where %s still compares text", async (condition, cells, expected) => {
  expect(await picked(condition, cells)).toEqual(expected);
});

test("--where takes a bare null for no value", async () => {
  const cells = [null, undefined, "", "null", 0, "a"];
  expect(await picked("v!=null", cells)).toEqual([4, 5]);
  expect(await picked("v=NULL", cells)).toEqual([0, 1, 2]);
  expect(await picked("v='null'", cells)).toEqual([3]);
});

test("render knows the fields of a layer of which nothing is picked, and tells of that", async () => {
  const paths = [file("a.ndjson", layerOf([1, 2])), file("b.ndjson", pointWith('{"name":"well"}'))];
  const { code, out, err } = await ringwork(
    ["render", ...paths].concat("--where", "v=9", "--where", "n=0", "--fill", "v", "--label", "n"),
  );
  expect([code, err]).toEqual([0, `ringwork: ${paths[0]}: The conditions pick none of 2 features\n`]);
  expect(out.match(/<title>.*?</g)).toEqual(["<title>well<"]);
});
