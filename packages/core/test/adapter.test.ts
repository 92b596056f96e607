import { expect, test } from "vitest";
import { convert, pointsFrom, withAdapter } from "../src/index.js";

const same = { toShape: (shape) => shape, fromShape: (shape) => shape };
const dot = pointsFrom([[1, 2]]);
const refusal = (text) => expect.objectContaining({ code: "INVALID_ARGUMENT", message: expect.stringContaining(text) });

test("convert names the argument that is no adapter", () => {
  expect(convert(dot, { toShape: same.toShape }, { fromShape: same.fromShape })).toBe(dot);
  expect(() => convert(dot, () => same, same)).toThrow(refusal("from must"));
  expect(() => convert(dot, same, undefined)).toThrow(refusal("to must"));
});

test("an adapter's unionAll refuses what is no list", () => {
  expect(() => withAdapter(same).unionAll(dot)).toThrow(refusal("an array"));
});
