import { fileURLToPath } from "node:url";
import { IndexOutOfBoundsException, NullPointerException } from "@ringwork/awt";
import { RingworkError } from "@ringwork/core";
import { at } from "@ringwork/core/kit";
import * as geojson from "@ringwork/geojson";
import { fromGeoJson } from "@ringwork/ogc";
import * as turf from "@ringwork/turf";
import { buildSync } from "esbuild";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { rectangle } from "../testing/polygons.js";

const square = { type: "Polygon", coordinates: [rectangle(0, 0, 2, 2)] };
const collect = (...features) => ({ type: "FeatureCollection", features });
const lots = collect({ type: "Feature", properties: {}, geometry: square });

function thrownBy(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

const instanceWith = (...methods) => Object.create(Object.fromEntries(methods.map((name) => [name, () => square])));

describe.each([
  ["JSON text", JSON.stringify(square), /a string.*JSON\.parse/],
  ["a Promise", Promise.resolve(square), /a Promise.*await/],
  ["a Response", new Response("{}"), /a Response.*json\(\)/],
  ["a Leaflet layer", instanceWith("toGeoJSON", "getLatLngs"), /Leaflet layer.*toGeoJSON\(\)/],
  ["an OpenLayers geometry", instanceWith("getType", "getCoordinates"), /OpenLayers geometry.*writeGeometryObject/],
  ["an OpenLayers feature", instanceWith("getGeometry"), /OpenLayers feature.*writeFeatureObject/],
])("%s is named, with the fix", (_, value, words) => {
  const expectNamed = (work) => expect(thrownBy(work)).toMatchObject({ message: expect.stringMatching(words) });

  test("by each function of geojson and turf", () => {
    const others = {
      buffer: [1],
      lineOffset: [1],
      bboxClip: [[0, 0, 1, 1]],
      transform: [[1, 0, 0, 0, 1, 0]],
      locate: [0, 0],
      moments: [],
    };
    const needsTwo = /^(boolean(?!Valid)|split|clip|line(?!Offset)|tag|pointsWithin)/;
    for (const library of [geojson, turf]) {
      for (const [name, work] of Object.entries(library)) {
        // Turf's booleanValid answers false.
        if (typeof work !== "function" || ["RingworkError", "booleanValid"].includes(name)) continue;
        const isBinary =
          needsTwo.test(name) ||
          (library === geojson && work.length > 1 && !/unionAll|makeValid|rewind|self|area|length/.test(name));
        const rest = name === "simplify" ? (library === turf ? [] : [1]) : (others[name] ?? (isBinary ? [square] : []));
        expectNamed(() => work(value, ...rest));
      }
    }
  });

  test("as a second operand, where it must not pass for options", () => {
    for (const work of [geojson.union, turf.union, turf.intersect, turf.difference, turf.xor, turf.mask]) {
      for (const first of [square, lots]) expectNamed(() => work(first, value));
    }
  });

  test("in a collection, and by ogc", () => {
    expectNamed(() => fromGeoJson(value));
    for (const work of [geojson.unionAll, turf.union, fromGeoJson]) {
      expectNamed(() => work(collect(...lots.features, value)));
      expect(thrownBy(() => work(collect(...lots.features, value))).place).toEqual({ feature: 1 });
    }
  });
});

test("Turf's way to call an overlay is pointed to unionAll and to the drop-in", () => {
  for (const work of [geojson.union, geojson.intersection, geojson.difference, geojson.xor]) {
    for (const args of [[lots], [lots, { grid: 1 }], [[square, square]]]) {
      expect(() => work(...args)).toThrow(/found one collection.*unionAll.*@ringwork\/turf/);
    }
  }
  expect(() => geojson.union(square)).toThrow("found undefined (at operand 1)");
  expect(() => geojson.union(lots, { coordinates: [] })).toThrow(/found an object with no type/);
});

describe("adding a place", () => {
  class FileError extends RingworkError {
    override name = "FileError";
    constructor(
      readonly file: string,
      cause,
    ) {
      super("SYNTAX_ERROR", `Cannot read ${file}`, { line: 3 }, { cause });
    }
  }

  test("keeps the class, the fields, the cause and the stack, and leaves the original alone", () => {
    const steps = fc.uniqueArray(fc.constantFrom("operand", "feature", "geometry", "part"), { minLength: 1 });
    fc.assert(
      fc.property(steps, fc.string(), fc.anything(), (names, file, cause) => {
        const original = new FileError(file, cause);
        const error = names.reduceRight(
          (inner, name) =>
            thrownBy(() =>
              at({ [name]: 1 }, () => {
                throw inner;
              }),
            ),
          original,
        );
        expect(error.constructor).toBe(FileError);
        expect([error.name, error.file, error.code]).toEqual(["FileError", file, "SYNTAX_ERROR"]);
        expect(error.cause).toBe(cause);
        expect(error.message).toBe(`Cannot read ${file} (at ${names.map((name) => `${name} 1, `).join("")}line 3)`);
        expect(error.stack).toContain(error.message);
        expect(error.stack.split("\n").slice(1)).toEqual(original.stack.split("\n").slice(1));
        expect(original.place).toEqual({ line: 3 });
      }),
    );
  });

  test("keeps a Java exception, and invents no cause", () => {
    const error = new NullPointerException("No shape").within({ operand: 1 });
    expect(error).toBeInstanceOf(NullPointerException);
    expect("cause" in error).toBe(false);
  });
});

describe("instanceof", () => {
  /** The kernel once more, minified and as CommonJS. */
  function anotherKernel() {
    const entry = fileURLToPath(new URL("../packages/core/src/index.ts", import.meta.url));
    const { outputFiles } = buildSync({
      entryPoints: [entry],
      bundle: true,
      minify: true,
      format: "cjs",
      write: false,
    });
    const module = { exports: {} };
    new Function("module", outputFiles[0].text)(module);
    return module.exports;
  }

  test("RingworkError holds across copies of the kernel, and so their errors get a place", () => {
    const other = anotherKernel();
    const fail = () => other.pointsFrom([[0, Number.NaN]]);
    expect(other.RingworkError).not.toBe(RingworkError);
    expect(thrownBy(fail) instanceof RingworkError).toBe(true);
    expect(new NullPointerException("") instanceof other.RingworkError).toBe(true);
    expect(thrownBy(fail) instanceof NullPointerException).toBe(false);
    expect(thrownBy(() => at({ feature: 2 }, fail)).place).toEqual({ feature: 2, vertex: 0 });
  });

  test("is exact for subclasses, and false for other things", () => {
    expect(new NullPointerException("") instanceof IndexOutOfBoundsException).toBe(false);
    expect(new RingworkError("WRONG_TYPE", "") instanceof NullPointerException).toBe(false);
    const data = { ...new RingworkError("WRONG_TYPE", "") };
    for (const value of [null, undefined, "", 1, new Error(), data, geojson.prepare(square)]) {
      expect(value instanceof RingworkError).toBe(false);
    }
  });
});
