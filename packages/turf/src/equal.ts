import { bounds, equals, type ToleranceOptions } from "@ringwork/core";
import { at, refuseOptions } from "@ringwork/core/kit";
import type { Position } from "geojson";
import { argumentError, geometriesOf, optionsOf, pathsOf, positionsOf, shapeOf, toleranceOptionsOf } from "./input.js";
import { clone, keyOf } from "./output.js";
import type { Subject } from "./predicates.js";

const DEFAULT_PRECISION = 6;

/** The larger of the differences in x and in y, which is what Turf holds against the precision. */
function gap(a: Position, b: Position): number {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));
}

/** Whether the two have the same paths, vertex for vertex, within the tolerance. */
function matchInOrder(a: Subject, b: Subject, tolerance: number): boolean {
  const outline = (subject: Subject): string =>
    geometriesOf(subject)
      .map((geometry) => geometry.type + pathsOf(geometry).map((path) => path.length))
      .join();
  if (outline(a) !== outline(b)) return false;
  const others = positionsOf(b);
  return positionsOf(a).every((position, i) => gap(position, others[i]) < tolerance);
}

/** A copy of `subject` with each vertex moved to the nearest vertex of `target` within the tolerance. */
function snapped(subject: Subject, target: Subject, tolerance: number): Subject {
  const cellOf = ([x, y]: Position, right: number, up: number): string =>
    keyOf([Math.floor(x / tolerance) + right, Math.floor(y / tolerance) + up]);
  const cells = new Map<string, Position[]>();
  for (const position of positionsOf(target)) {
    const cell = cellOf(position, 0, 0);
    if (!cells.get(cell)?.push(position)) cells.set(cell, [position]);
  }
  const geometries = clone(geometriesOf(subject));
  const copy: Subject = geometries.length === 1 ? geometries[0] : { type: "GeometryCollection", geometries };
  const steps = [-1, 0, 1];
  for (const position of positionsOf(copy)) {
    const near = steps.flatMap((right) => steps.flatMap((up) => cells.get(cellOf(position, right, up)) ?? []));
    if (near.length === 0) continue;
    const nearest = near.reduce((best, next) => (gap(next, position) < gap(best, position) ? next : best));
    if (gap(nearest, position) < tolerance) [position[0], position[1]] = nearest;
  }
  return copy;
}

/**
 * Whether the two cover the same points. Types, properties and Z do not count.
 *
 * @param options - Vertices that differ by less than `precision` decimal places, by default 6, count as one. With
 * `tolerance` instead, what lies within it is snapped together first.
 */
export function booleanEqual(a: Subject, b: Subject, options?: ToleranceOptions & { precision?: number }): boolean {
  const given = optionsOf(options).precision;
  const precision = given === undefined || given === null || Number.isNaN(given) ? DEFAULT_PRECISION : given;
  if (typeof precision !== "number" || precision < 0) throw argumentError("precision", "a number, 0 or more");
  const tolerance = 10 ** -precision;

  const [first, second] = [a, b].map((subject, operand) => at({ operand }, () => shapeOf(subject)));
  const snapping = toleranceOptionsOf(options);
  if (snapping) {
    refuseOptions(options, { precision: "Give either precision or tolerance" });
    return equals(first, second, snapping);
  }
  const [box, otherBox] = [bounds(first), bounds(second)];
  if (!box || !otherBox) return box === otherBox;
  if (box.some((side, i) => Math.abs(side - otherBox[i]) > tolerance)) return false;
  if (matchInOrder(a, b, tolerance) || equals(first, second)) return true;
  return tolerance > 0 && equals(first, shapeOf(snapped(b, a, tolerance)));
}
