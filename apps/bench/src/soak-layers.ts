// The soak's cases for whole layers: every result must be a coverage, and the right features must hold each probe point.
import { clean, clip, dissolve, type Layer, mosaic, simplify } from "@ringwork/layers";
import type { Geometry } from "geojson";
import { coverageFault } from "../../../testing/coverage.js";
import { below, hardPair, magnitude } from "../../../testing/hard-cases.js";
import { distanceToPaths, holds, probeBeside } from "../../../testing/oracle.js";
import { type Area, asGeometry, extent, placed, type Random, repeat } from "../../../testing/shapes.js";

/** What a case needs of the soak. */
export interface Runner {
  readonly random: Random;
  /** Counts and times an operation. */
  run<T>(work: () => T): T;
}

type Numbered = Layer<{ index: number; group: number }>;

const PROBES = 12;
const GROUPS = 3;
/** Probes keep this share of the largest coordinate away from every input edge. */
const CLEARANCE = 2e-12;

function areasOf({ features }: { features: { geometry: Geometry | null }[] }): Area[] {
  return features.map(({ geometry }) => {
    if (geometry?.type === "Polygon") return [geometry.coordinates];
    return geometry?.type === "MultiPolygon" ? geometry.coordinates : [];
  });
}

const holders = (areas: Area[], [x, y]: number[]): number[] => areas.flatMap((area, i) => (holds(area, x, y) ? i : []));

const isSame = (a: number[], b: number[]): boolean => String(a) === String(b);

class LayerCase {
  private readonly random: Random;
  private readonly scale: number;
  private readonly shift: number;
  private readonly grid: number | undefined;

  constructor(
    private readonly runner: Runner,
    hasGrid: boolean,
  ) {
    const { random } = runner;
    this.random = random;
    this.scale = random() < 0.5 ? 1 : magnitude(random, -6, 9);
    this.shift = random() < 0.7 ? 0 : this.scale * magnitude(random, 0, 6);
    this.grid = hasGrid
      ? this.scale * (random() < 0.5 ? 10 ** -below(random, 7) : magnitude(random, -6, 0))
      : undefined;
  }

  /** Each stage after `clean` gets its result, since they promise a coverage only for a coverage. */
  check(): void {
    const layer = this.layer();
    this.mosaic(layer);
    const cleaned = this.clean(layer);
    if (areasOf(cleaned).every((area) => area.length === 0)) return;
    this.simplify(cleaned);
    this.clip(cleaned);
    this.dissolve(cleaned);
  }

  private areas(): Area[] {
    return hardPair(this.random).map((area) => placed(area, 0, this.scale, this.shift, -this.shift));
  }

  private layer(): Numbered {
    const areas = repeat(1 + below(this.random, 2), () => this.areas())
      .flat()
      .flatMap((area) => (this.random() < 0.5 ? [area] : area.map((polygon) => [polygon])));
    const features = areas.map((area, index) => ({
      type: "Feature" as const,
      properties: { index, group: below(this.random, GROUPS) },
      geometry: asGeometry(area),
    }));
    return { type: "FeatureCollection", features };
  }

  private coverage<Result extends Layer<object>>(name: string, work: () => Result): Result {
    const result = this.runner.run(work);
    const areas = areasOf(result);
    const fault = coverageFault(areas);
    if (fault) throw new Error(`${name}: ${fault}`);
    const { grid } = this;
    if (grid && areas.flat(4).some((value) => Math.abs(value / grid - Math.round(value / grid)) > 0.01)) {
      throw new Error(`${name} is off the grid`);
    }
    return result;
  }

  /** `isRight` gets the inputs and the outputs that hold a point, by their indexes. */
  private probe(
    name: string,
    inputs: Area[],
    result: Layer<object>,
    isRight: (before: number[], after: number[]) => boolean,
  ): void {
    const outputs = areasOf(result);
    const inputRings = inputs.flat(2);
    const rings = inputRings.concat(outputs.flat(2));
    const clearance = (this.grid ?? 0) + CLEARANCE * extent(inputs);
    for (let i = 0; i < PROBES && rings.length > 0; i++) {
      const point = probeBeside(rings, clearance, this.random);
      if (distanceToPaths(inputRings, point[0], point[1]) <= clearance) continue;
      const after = holders(outputs, point);
      if (after.length > 1 || !isRight(holders(inputs, point), after)) throw new Error(`${name} is wrong at ${point}`);
    }
  }

  private mosaic(layer: Numbered): void {
    const faces = this.coverage("mosaic", () => mosaic(layer, { grid: this.grid }));
    this.probe("mosaic", areasOf(layer), faces, (before, after) =>
      isSame(
        before,
        after.flatMap((i) => faces.features[i].properties.sources),
      ),
    );
  }

  private clean(layer: Numbered): Numbered {
    const { random, scale, grid } = this;
    const overlaps = (["longest-border", "largest", "smallest", "first"] as const)[below(random, 4)];
    const [snap, gapWidth] = repeat(2, () => (random() < 0.3 ? scale * magnitude(random, -12, -0.5) : undefined));
    const cleaned = this.coverage("clean", () => clean(layer, { grid, overlaps, snap, gapWidth }));
    this.probe("clean", areasOf(layer), cleaned, (before, after) => {
      if (snap) return true;
      if (before.length === 0) return after.length === 0 || gapWidth !== undefined;
      return before.includes(after[0]);
    });
    return cleaned;
  }

  private simplify(layer: Numbered): void {
    const { random, scale, grid } = this;
    const amount = random() < 0.5 ? { keep: random() } : { tolerance: scale * magnitude(random, -16, 0.5) };
    const simpler = this.coverage("simplify", () => simplify(layer, { ...amount, grid }));
    this.probe("simplify", areasOf(layer), simpler, () => true);
    const ringCounts = (of: Numbered): number[] => areasOf(of).map((area) => area.flat().length);
    if (!grid && !isSame(ringCounts(layer), ringCounts(simpler))) throw new Error("simplify changed the rings");
  }

  private clip(layer: Numbered): void {
    const areas = areasOf(layer);
    // A mask that runs a hair beside the layer's own borders is the hardest.
    const own = placed(areas[below(this.random, areas.length)], magnitude(this.random, -17, -10));
    const mask = this.random() < 0.5 && own.length > 0 ? own : this.areas()[0];
    const outside = this.random() < 0.5;
    const kept = this.coverage("clip", () => clip(layer, asGeometry(mask), { outside, grid: this.grid }));
    this.probe("clip", [...areas, mask], kept, (before, after) => {
      const expected = before.includes(areas.length) === outside ? [] : before.filter((i) => i < areas.length);
      return isSame(
        expected,
        after.map((i) => kept.features[i].properties.index),
      );
    });
  }

  private dissolve(layer: Numbered): void {
    const merged = this.coverage("dissolve", () => dissolve(layer, { by: "group", grid: this.grid }));
    this.probe("dissolve", areasOf(layer), merged, (before, after) =>
      isSame(
        before.map((i) => layer.features[i].properties.group),
        after.map((i) => merged.features[i].properties.group),
      ),
    );
  }
}

/** Takes a hard layer through mosaic, clean, simplify, clip and dissolve, and throws at the first wrong answer. */
export function checkLayer(runner: Runner, hasGrid: boolean): void {
  new LayerCase(runner, hasGrid).check();
}
