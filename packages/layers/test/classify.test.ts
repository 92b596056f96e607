import { classify } from "@ringwork/layers/flat";
import fc from "fast-check";
import { expect, test } from "vitest";

const classesOf = (values, options?) => {
  const layer = values.map((value) => ({ properties: new Map([["v", JSON.stringify(value)]]), shape: null }));
  const { ordered, classes, classOf } = classify(layer, "v", options);
  return { ordered, legend: classes.map(({ label, count }) => `${label}: ${count}`), classOf: [...classOf] };
};

test("numbers fall into ranges, also where they are text", () => {
  expect(classesOf([1, "2", 3, null, 10, 20, "", 30001], { classes: 2 })).toEqual({
    ordered: true,
    legend: ["1 – 9: 3", "10 – 30,001: 3"],
    classOf: [0, 0, 0, -1, 1, 1, -1, 1],
  });
  expect(classesOf([0, 1, 2, 90], { method: "equal", classes: 3 }).legend).toEqual([
    "0 – 29: 3",
    "30 – 59: 0",
    "60 – 90: 1",
  ]);
  expect(classesOf([2020, 1990, 2020]).legend).toEqual(["1990: 1", "2020: 2"]);
  expect(classesOf([null]).legend).toEqual([]);
});

test("a value that most features have leaves the other classes to the rest", () => {
  expect(classesOf([...Array(50).fill(0), 1, 2, 3, 4], { classes: 3 }).legend).toEqual([
    "0: 50",
    "1 – 2: 2",
    "3 – 4: 2",
  ]);
});

test("text and codes are categories, and the rarest share a class", () => {
  expect(classesOf(["10", "02", "02"])).toMatchObject({ ordered: false, legend: ["02: 2", "10: 1"] });
  expect(classesOf(["b", "c", "a", "c", "d", "a", null], { classes: 3 })).toEqual({
    ordered: false,
    legend: ["a: 2", "c: 2", "2 others: 2"],
    classOf: [2, 1, 0, 1, 2, 0, -1],
  });
});

test("a higher value is never in a lower class", () => {
  const anyValues = fc.array(
    fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double({ min: -1e9, max: 1e9, noNaN: true })),
    { minLength: 1, maxLength: 40 },
  );
  const property = fc.property(anyValues, fc.constantFrom("quantile", "equal"), (values, method) => {
    const { legend, classOf } = classesOf(
      values.sort((a, b) => a - b),
      { method },
    );
    expect(classOf).toEqual([...classOf].sort());
    expect(classOf[0] >= 0 && classOf.at(-1) < legend.length && legend.length <= 7).toBe(true);
  });
  fc.assert(property);
});

test("the ends of a legend hold the least and the greatest value", () => {
  const features = [96.9, 100, 120, 140, 160, 180, 200, 220, 254].map((n) => ({
    properties: new Map([["n", `${n}`]]),
    shape: null,
  }));
  const { classes } = classify(features, "n", { classes: 2 });
  expect(Number(classes[0].label.split(" – ")[0])).toBeLessThanOrEqual(96.9);
  expect(Number(classes[1].label.split(" – ")[1])).toBeGreaterThanOrEqual(254);
});

test("each whole number lies in one range of the legend, and that is its class", () => {
  expect(classesOf([1, 2, 3], { method: "equal" }).legend).toEqual(["1: 1", "2: 1", "3: 1"]);
  expect(classesOf([0.5, 1, 2, 3], { classes: 2 }).legend).toEqual(["0.5 – 2: 2", "2 – 3: 2"]);
  const anyValues = fc.array(fc.oneof(fc.integer({ min: -9, max: 9 }), fc.integer()), { minLength: 1, maxLength: 40 });
  const property = fc.property(anyValues, fc.constantFrom("quantile", "equal"), (values, method) => {
    const { legend, classOf } = classesOf(values, { method });
    const ranges = legend.map((entry) => entry.replace(/,|:.*/g, "").split(" – ").map(Number));
    const holding = (value) => ranges.flatMap(([from, to = from], i) => (from <= value && value <= to ? [i] : []));
    expect(values.map(holding)).toEqual(classOf.map((index) => [index]));
    expect(ranges.flat().every(Number.isInteger)).toBe(true);
  });
  fc.assert(property);
});
