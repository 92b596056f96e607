import { expect, test } from "vitest";
import { compilerComplaints } from "./compile.js";

test("mix-ups do not compile, and the rest has the promised types", () => {
  expect(compilerComplaints(new URL("./types.sample.ts", import.meta.url))).toEqual([]);
});
