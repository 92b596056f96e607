import { area, type Bounds, bounds, pointsFrom, type Shape, sphericalArea, validate, type XY } from "@ringwork/core";
import type { Feature } from "@ringwork/formats";
import {
  EARTH_RADIUS,
  type Field,
  METRES_PER_DEGREE,
  type Spot,
  type Spots,
  type Summary,
  type System,
} from "../layers/layer.js";
import { jumps, leavesOf, titleOf } from "./features.js";
import { placerOf } from "./systems.js";

/** The most faults that the page is told the place of. */
export const MAX_SPOTS = 300;

/** A number, or text that spells one and is no code such as "01". */
const AMOUNT = /^(-?\d|"[-+]?(0|[1-9]\d*)(\.\d+)?"$)/;

function fieldsOf(features: readonly Feature[]): Field[] {
  const isNumeric = new Map<string, boolean | undefined>();
  for (const { properties } of features) {
    for (const [name, json] of properties ?? []) {
      const sofar = isNumeric.get(name);
      isNumeric.set(name, sofar === false || json === "null" || json === '""' ? sofar : AMOUNT.test(json));
    }
  }
  return Array.from(isNumeric, ([name, numeric]) => ({ name, isNumeric: numeric === true }));
}

/** Where on the map a position of a layer is. */
export function locationOf(position: XY | null, place: (shape: Shape) => Shape): XY | null {
  const box = position && bounds(place(pointsFrom([position])));
  return box && [box[0], box[1]];
}

function problemsOf(features: readonly Feature[], place: (shape: Shape) => Shape): Spots {
  const first: Spot[] = [];
  let count = 0;
  for (const [index, feature] of features.entries()) {
    const problems = feature.shape ? validate(feature.shape) : [];
    count += problems.length;
    for (const { message, location } of problems.slice(0, MAX_SPOTS - first.length)) {
      first.push({ title: titleOf(feature, index), message, location: locationOf(location, place) });
    }
  }
  return { count, first };
}

function grainOf(shapes: readonly Shape[], box: Bounds | null): number {
  const sizes = Float64Array.from(shapes, (shape) => Math.sqrt(area(shape))).sort();
  const spacing = box ? Math.max(box[2] - box[0], box[3] - box[1]) / Math.sqrt(shapes.length) : 0;
  return sizes[sizes.length >> 1] || spacing;
}

/** In square metres, unless the system is a plane. `placed` is the shape on the map. */
export function areaOf(shape: Shape, placed: Shape, { kind, metres = 1 }: System): number {
  // A projected layer has the figures that its users know from other programs.
  if (kind === "plane" || kind === "projected") return area(shape) * metres ** 2;
  return sphericalArea(placed) * EARTH_RADIUS ** 2;
}

/** What the page shows of some features. */
export async function summaryOf(features: readonly Feature[], system: System): Promise<Summary> {
  const place = await placerOf(system);
  const shapes = features.flatMap(({ shape }) => shape ?? []);
  const whole: Shape = { type: "collection", parts: shapes };
  const placed = shapes.map(place);
  const leaves = leavesOf(whole);
  const kinds = [...new Set(leaves.map(({ type }) => type))];
  return {
    count: features.length,
    vertices: leaves.reduce((sum, { xy }) => sum + xy.length / 2, 0),
    kind: kinds.length > 1 ? "mixed" : (kinds[0] ?? "polygons"),
    box: bounds({ type: "collection", parts: placed }),
    area: shapes.reduce((sum, shape, index) => sum + areaOf(shape, placed[index], system), 0),
    grain: grainOf(shapes, bounds(whole)) * (system.kind === "degrees" ? METRES_PER_DEGREE : 1),
    fields: fieldsOf(features),
    jumping: system.kind === "degrees" ? shapes.filter(jumps).length : 0,
    problems: problemsOf(features, place),
  };
}
