import { expect, test } from "vitest";
import { compilerComplaints } from "../../ogc/test/compile.js";

test("reprojection is typed by its target, and the ellipsoid takes no metres", () => {
  expect(compilerComplaints(new URL("./types.sample.ts", import.meta.url))).toEqual([]);
});
