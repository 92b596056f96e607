import { createRequire } from "node:module";
import { area as areaOf, bounds, isValid, makeValid } from "@ringwork/geojson";
import type { FeatureCollection, MultiPolygon, Polygon } from "geojson";
import { feature } from "topojson-client";
import { type Area, asGeometry, placed, type Random, radial, repeat } from "../../../testing/shapes.js";
import type { Overlay, Queries } from "./engines.js";

/** The work to time, and a number from its result that every engine must agree on. */
export interface Job<Result> {
  run(): Result;
  digest(result: Result): number;
}

/** The features of a layer of Natural Earth or the US Census. Invalid ones are repaired, since some peers refuse them. */
export function layer(file: string, name: string): Area[] {
  const topology = createRequire(import.meta.url)(`${file}.json`);
  const { features } = feature(topology, topology.objects[name]) as unknown as FeatureCollection<
    Polygon | MultiPolygon
  >;
  const areas = features.map(({ geometry }) => {
    if (!isValid(geometry)) return makeValid(geometry).coordinates;
    return geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates;
  });
  // Parsing lays the arrays out as in a user's own data, whatever the decoder and the repair did.
  return JSON.parse(JSON.stringify(areas.filter((area) => area.length > 0)));
}

export const counties = (): Area[] => layer("us-atlas/counties-10m", "counties");
const states = (): Area[] => layer("us-atlas/states-10m", "states");
const countries = (): Area[] => layer("world-atlas/countries-10m", "countries");
export const boxOf = (area: Area): number[] => bounds(asGeometry(area)) ?? [];

function areaJob(run: () => Area[]): Job<Area[]> {
  return { run, digest: (results) => areaOf(asGeometry(results.flat())) };
}

function dissolving(overlay: Overlay, areas: Area[]): Job<Area[]> {
  return areaJob(() => [overlay("unionAll", areas)]);
}

function intersecting(overlay: Overlay, pairs: Area[][]): Job<Area[]> {
  return areaJob(() => pairs.map((pair) => overlay("intersection", pair)));
}

export const overlayWorkloads: Record<string, (overlay: Overlay, random: Random) => Job<unknown>> = {
  "dissolve-counties": (overlay) => dissolving(overlay, counties()),
  "dissolve-countries": (overlay) => dissolving(overlay, countries()),
  "coast-change"(overlay, random) {
    const [land] = layer("world-atlas/land-50m", "land");
    const shifted = placed(land, 0, 1, 0.05 + random() / 100, 0.03 + random() / 100);
    return areaJob(() => [overlay("difference", [land, shifted])]);
  },
  "clip-to-cells"(overlay, random) {
    const pairs = states().flatMap((state) => {
      const [minX, minY, maxX, maxY] = boxOf(state);
      const hexagon = (): Area => [
        [radial(minX + (maxX - minX) * random(), minY + (maxY - minY) * random(), 6, () => 1)],
      ];
      return repeat(40, () => [state, hexagon()]);
    });
    return intersecting(overlay, pairs);
  },
  "small-pairs"(overlay, random) {
    const between = (low: number, high: number): number => low + (high - low) * random();
    const decagon = (): Area => [[radial(between(300, 340), between(200, 240), 10, () => between(20, 40), random())]];
    return intersecting(
      overlay,
      repeat(5000, () => [decagon(), decagon()]),
    );
  },
  "merge-circles"(overlay, random) {
    const circle = (): Area => [[radial(100 * random(), 100 * random(), 32, () => 1.2, random())]];
    return dissolving(overlay, repeat(4000, circle));
  },
};

function counting(run: () => number): Job<number> {
  return { run, digest: (count) => count };
}

export const queryWorkloads: Record<string, (engine: Queries, random: Random) => Job<unknown>> = {
  "locate-points"(engine, random) {
    const [land] = layer("world-atlas/land-10m", "land");
    const points = repeat(100_000, () => [-180 + 360 * random(), -60 + 140 * random()]);
    return counting(() => {
      const locator = engine.locator(land);
      const inside = points.filter((point) => locator.isInside(point[0], point[1]));
      locator.release?.();
      return inside.length;
    });
  },
  "validate-countries"(engine) {
    const areas = countries();
    return counting(() => areas.filter(engine.isValid).length);
  },
  "find-neighbours"(engine) {
    const boxed = counties().map((area) => ({ area, box: boxOf(area) }));
    const pairs = boxed.flatMap(({ area, box }, i) =>
      boxed
        .slice(0, i)
        .filter((other) => [0, 1].every((axis) => box[axis] <= other.box[axis + 2] && other.box[axis] <= box[axis + 2]))
        .map((other) => [area, other.area]),
    );
    return counting(() => pairs.filter(([a, b]) => engine.touches(a, b)).length);
  },
  "buffer-states"(engine) {
    const areas = states();
    return areaJob(() => areas.map((state) => engine.buffer(state, 0.2)));
  },
};
