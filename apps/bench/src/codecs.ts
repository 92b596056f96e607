import { deepStrictEqual } from "node:assert";
import { createRequire } from "node:module";
import { fromGeoJson, fromWkb, fromWkt, toWkb, toWkt } from "@ringwork/ogc";
import type { FeatureCollection } from "geojson";
import wkx from "wkx";
import { milliseconds, type Table, times } from "./table.js";
import { fastest } from "./timing.js";

function countries(): FeatureCollection {
  const require = createRequire(import.meta.url);
  const world = require("world-atlas/countries-10m.json");
  return require("topojson-client").feature(world, world.objects.countries);
}

/** V8 joins the pieces of a string only when it is first read. That is part of writing it, for both libraries. */
function joined(text: string): string {
  text.charCodeAt(0);
  return text;
}

/**
 * Reading and writing the 1:10m countries as WKB and WKT, beside wkx. Each library reads the same bytes or text into its
 * own geometry objects, and writes from those, one country at a time.
 *
 * @param budget - The milliseconds to spend on each figure.
 */
export async function codecs(budget?: number): Promise<Table> {
  const ours = countries().features.map((feature) => fromGeoJson(feature));
  const binaries = ours.map((geometry) => Buffer.from(toWkb(geometry)));
  const texts = ours.map((geometry) => toWkt(geometry));
  const theirs = texts.map((text) => wkx.Geometry.parse(text));

  // The race is fair only if both write the very same output.
  for (const [i, geometry] of theirs.entries()) {
    deepStrictEqual(geometry.toWkb(), binaries[i]);
    deepStrictEqual(geometry.toWkt(), texts[i]);
  }

  const row = (task: string, ringwork: () => unknown, peer: () => unknown): string[] => {
    const [ourTime, theirTime] = [fastest(ringwork, budget), fastest(peer, budget)];
    return [task, milliseconds(ourTime), milliseconds(theirTime), times(theirTime / ourTime)];
  };
  const positions = ours.reduce((sum, geometry) => sum + geometry.getNumPositions(), 0);
  return {
    title: `WKB and WKT of ${ours.length} countries, ${positions.toLocaleString("en")} positions`,
    columns: ["Task", "Ringwork", "wkx", "Lead"],
    rows: [
      row(
        "Read WKB",
        () => binaries.map((bytes) => fromWkb(bytes)),
        () => binaries.map((bytes) => wkx.Geometry.parse(bytes)),
      ),
      row(
        "Write WKB",
        () => ours.map((geometry) => toWkb(geometry)),
        () => theirs.map((geometry) => geometry.toWkb()),
      ),
      row(
        "Read WKT",
        () => texts.map((text) => fromWkt(text)),
        () => texts.map((text) => wkx.Geometry.parse(text)),
      ),
      row(
        "Write WKT",
        () => ours.map((geometry) => joined(toWkt(geometry))),
        () => theirs.map((geometry) => joined(geometry.toWkt())),
      ),
    ],
  };
}
