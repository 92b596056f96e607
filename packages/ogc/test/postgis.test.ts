import { fileURLToPath } from "node:url";
import { CrsRegistry, fromWkb, toWkbHex, toWkt } from "@ringwork/ogc";
import fc from "fast-check";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { examplesOf, runExample } from "../../../testing/examples.js";
import { anyGeometry } from "./arbitrary.js";

const database = process.env.RINGWORK_TEST_POSTGIS;
const readme = fileURLToPath(new URL("../README.md", import.meta.url));

describe.skipIf(!database)("PostGIS, at the connection URL in RINGWORK_TEST_POSTGIS", () => {
  // A schema of its own keeps the test away from whatever else the database holds.
  const schema = `ringwork_test_${process.pid}`;
  let client: pg.Client;

  beforeAll(async () => {
    // Without a host, pg would fall back on whatever server the machine has.
    if (!/^postgres(?:ql)?:\/\/(?:(?:[^/@]*@)?[^/@:?]+(?::\d+)?\/|.*[?&]host=[^&])/.test(database)) {
      throw new Error("RINGWORK_TEST_POSTGIS must be a postgresql:// URL that names a host or a socket folder");
    }
    const options = encodeURIComponent(`-c search_path=${schema},public`);
    vi.stubEnv("DATABASE_URL", `${database}${database.includes("?") ? "&" : "?"}options=${options}`);
    client = new pg.Client(process.env.DATABASE_URL);
    await client.connect();
    await client.query(`CREATE SCHEMA ${schema}`);
  });

  afterAll(async () => {
    vi.unstubAllEnvs();
    await client?.query(`DROP SCHEMA IF EXISTS ${schema} CASCADE`);
    await client?.end();
  });

  test("the recipe of the README reads, operates and writes back with the SRID intact", async () => {
    await client.query(`
      CREATE TABLE parcels (id int PRIMARY KEY, geom geometry(Polygon, 2154), zone geometry(MultiPolygon, 2154));
      INSERT INTO parcels (id, geom) VALUES
        (1, ST_MakeEnvelope(650000.1, 6860000.2, 650100.3, 6860050.4, 2154)),
        (2, 'SRID=2154;POLYGON((0 0,90 0,90 90,45 20,0 90,0 0))')`);
    const recipes = examplesOf(readme).filter(({ tag }) => tag === "postgis");
    expect(recipes).toHaveLength(1);
    await runExample(readme, recipes[0].code);

    const { rows } = await client.query(`
      SELECT ST_SRID(zone) AS srid, ST_IsValid(zone) AS valid,
        ST_Area(ST_SymDifference(zone, ST_Difference(ST_Buffer(geom, 10), geom))) < 0.01 * ST_Area(zone) AS agrees
      FROM parcels`);
    expect(rows).toEqual(new Array(2).fill({ srid: 2154, valid: true, agrees: true }));
  });

  test("what we write as EWKB and EWKT comes back as the same bytes", async () => {
    for (const { geometry } of fc.sample(anyGeometry({ unknownOrdinates: false }), 400)) {
      const hex = toWkbHex(geometry, { dialect: "ewkb" });
      const forms = [toWkbHex(geometry, { dialect: "ewkb", byteOrder: "big" }), toWkt(geometry, { dialect: "ewkt" })];
      for (const form of forms) {
        const { rows } = await client.query("SELECT $1::geometry AS geom", [form]).catch((error) => {
          throw new Error(`${error.message}: ${form}`);
        });
        expect(rows[0].geom.toLowerCase(), form).toBe(hex);
        expect(fromWkb(rows[0].geom).equals(geometry)).toBe(true);
      }
    }
  });

  test("the registry agrees with spatial_ref_sys on which systems are geographic", async () => {
    const { rows } = await client.query(`
      SELECT srid, srtext LIKE 'GEOGCS%' AS geographic FROM spatial_ref_sys
      WHERE auth_name = 'EPSG' AND srid < 100000 AND srtext SIMILAR TO '(GEOGCS|PROJCS)%'`);
    const known = rows.filter(({ srid }) => CrsRegistry.hasCoordinateReferenceSystemForEPSG(srid));
    const kindOf = (srid) => CrsRegistry.getCoordinateReferenceSystemForEPSG(srid).isGeographic();
    expect(known.length).toBeGreaterThan(5000);
    expect(known.filter(({ srid, geographic }) => kindOf(srid) !== geographic)).toEqual([]);
  });
});
