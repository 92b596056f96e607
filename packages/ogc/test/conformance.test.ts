import { fromGeoJson, fromWkb, fromWkt, toGeoJson, toWkb, toWkbHex, toWkt } from "@ringwork/ogc";
import { describe, expect, test } from "vitest";
import { conformanceJson, hasConformance } from "../../../testing/conformance.js";
import { failure, layoutOf, plain, system } from "./support.js";

const WRITERS = {
  wkt: (geometry) => toWkt(geometry),
  ewkt: (geometry) => toWkt(geometry, { dialect: "ewkt" }),
  wkbLE: (geometry) => Buffer.from(toWkb(geometry)).toString("hex"),
  wkbBE: (geometry) => toWkbHex(geometry, { byteOrder: "big" }),
  ewkbLE: (geometry) => toWkbHex(geometry, { dialect: "ewkb" }),
  ewkbBE: (geometry) => toWkbHex(geometry, { dialect: "ewkb", byteOrder: "big" }),
};

const read = (form, value) => (form.endsWith("wkt") ? fromWkt(value) : fromWkb(value));
const summary = (geometry) => ({
  geometry: plain(geometry),
  layout: layoutOf(geometry),
  srid: Math.max(0, geometry.getSRID()),
});
const withoutNegativeZero = (value) => JSON.parse(JSON.stringify(value));

describe.skipIf(!hasConformance)("the vectors of PostGIS", () => {
  const { geometries = [], spellings = [] } = hasConformance ? conformanceJson("ogc/codecs.json") : {};

  test("there are some", () => {
    expect(Math.min(geometries.length, spellings.length)).toBeGreaterThan(100);
  });

  test.each(geometries)("$id is written and read in every form", (row) => {
    const geometry = fromGeoJson(row.geometry, system(row.srid, row.layout));
    expect(summary(geometry)).toEqual({ geometry: row.geometry, layout: row.layout, srid: row.srid });
    expect(geometry.isEmpty()).toBe(row.empty);

    for (const [form, write] of Object.entries(WRITERS)) {
      const expected = { geometry: row.geometry, layout: row.layout, srid: form.startsWith("e") ? row.srid : 0 };
      if (row.lossy?.includes(form)) {
        // PostGIS loses something here. Its output must read, and ours must keep everything.
        expect(write(read(form, row[form])), form).toBe(row[form]);
        expect(summary(read(form, write(geometry))), form).toEqual(expected);
      } else {
        expect(write(geometry), form).toBe(row[form]);
        expect(summary(read(form, row[form])), form).toEqual(expected);
      }
    }

    const json = JSON.parse(JSON.stringify(geometry));
    if (row.geojson === null || row.lossy?.includes("geojson")) expect(json).toEqual(withoutNegativeZero(row.geometry));
    else {
      expect(json).toEqual(JSON.parse(row.geojson));
      expect(toGeoJson(fromGeoJson(JSON.parse(row.geojson)))).toEqual(json);
    }
  });

  /** Standard WKT, which PostGIS alone refuses. */
  const ALSO_ACCEPTED = { "POINT(+1 -2)": [1, -2], "POINT(1.5e+2 2.e1)": [150, 20] };

  test.each(spellings)("the spelling $text", (row) => {
    if (row.text in ALSO_ACCEPTED) {
      expect(plain(fromWkt(row.text)).coordinates).toEqual(ALSO_ACCEPTED[row.text]);
    } else if (row.accepted && !row.outOfScope) {
      const geometry = fromWkt(row.text);
      expect(withoutNegativeZero(summary(geometry))).toEqual(
        withoutNegativeZero({ geometry: row.geometry, layout: row.layout, srid: row.srid }),
      );
      expect(toWkbHex(geometry, { dialect: "ewkb" })).toBe(row.ewkbLE);
      expect(toWkt(geometry).replace(/-0\b(?!\.)/g, "0")).toBe(row.wkt);
    } else {
      const place = { line: expect.any(Number), column: expect.any(Number) };
      expect(failure(() => fromWkt(row.text))).toMatchObject({ code: "SYNTAX_ERROR", place });
    }
  });
});
