import { describe, expect, test, vi } from "vitest";
import { wrongPoint } from "../../../testing/oracle.js";
import { randomFrom, rectangle, signedArea, vertexCount } from "../../../testing/shapes.js";
import { leadChart } from "../src/chart.js";
import { overlayEngines } from "../src/engines.js";
import { layouts } from "../src/growth.js";
import { isValidInGeos } from "../src/peers/geos.js";
import { soak } from "../src/soak.js";

const frame = [[rectangle(0, 0, 6, 6), rectangle(1, 1, 2, 2)]];
const corner = [[rectangle(4, 4, 4, 4)]];

describe.each(Object.keys(overlayEngines))("the harness drives %s correctly", (name) => {
  test.each([
    ["union", 44],
    ["unionAll", 44],
    ["intersection", 4],
    ["difference", 28],
    ["xor", 40],
  ])("%s", async (operation, expected) => {
    const result = (await overlayEngines[name](30))(operation, [frame, corner]);
    const areas = result.flatMap((rings) => rings.map((ring, i) => (i === 0 ? 1 : -1) * Math.abs(signedArea(ring))));
    expect(areas.reduce((sum, area) => sum + area)).toBeCloseTo(expected, 6);
  });
});

test("the judges notice a wrong region and an invalid one", () => {
  expect(wrongPoint("union", [frame, corner], frame, randomFrom(1), 100)).toBeDefined();
  expect(wrongPoint("intersection", [frame, corner], [[rectangle(4, 4, 2, 2)]], randomFrom(1), 100)).toBeUndefined();
  expect([isValidInGeos(frame), isValidInGeos(frame.concat(corner))]).toEqual([true, false]);
});

test.each(Object.keys(layouts))("the growth layout %s is valid and of the size asked for", (name) => {
  for (const area of layouts[name](2400)) {
    expect(isValidInGeos(area)).toBe(true);
    expect(vertexCount(area) / 2400).toBeCloseTo(1, 0);
  }
});

test("a short soak finds no fault", () => {
  const complaints = vi.spyOn(console, "error");
  expect(soak(3000, 1).rows.map((row) => row[2])).toEqual(Array(7).fill("0"));
  expect(complaints).not.toHaveBeenCalled();
});

test("the chart has a bar for each workload, in proportion", () => {
  const chart = leadChart([
    {
      title: "",
      columns: [],
      rows: [
        ["a", "2.0×"],
        ["b", "4.0×"],
        ["geometric mean", "2.8×"],
      ],
    },
  ]);
  expect([...chart.matchAll(/width="(\d+)" height="20"/g)].map((match) => Number(match[1]))).toEqual([215, 430]);
});
