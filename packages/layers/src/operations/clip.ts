import {
  bounds,
  clip as clipLines,
  coordinatesOf,
  isValid,
  type Lines,
  linesFrom,
  makeValid,
  type Points,
  type Polygons,
  prepare,
  type Shape,
} from "@ringwork/core";
import { at, clipAreas } from "@ringwork/core/kit";
import { flag, type OverlayOptions, only, ROUNDING } from "../options.js";
import { noLosses, type Result } from "../reports.js";
import { checkedOnFailure, NOTHING, placeOf, type Row, reshaped, shapesOf, vertexCount } from "../rows.js";

/** Options of `clip`. */
export interface ClipOptions extends OverlayOptions {
  /** Keeps what lies outside the mask. */
  readonly outside?: boolean;
}

type Leaf = Points | Lines | Polygons;

/** Changes each of the points, lines and polygons of a shape, in order. If none changes, the shape itself comes back. */
function mapLeaves(shape: Shape, change: (leaf: Leaf) => Shape): Shape {
  if (shape.type !== "collection") return change(shape);
  const parts = shape.parts.map((part) => mapLeaves(part, change));
  if (parts.every((part, index) => part === shape.parts[index])) return shape;
  return { type: "collection", parts: parts.filter((part) => vertexCount(part) > 0) };
}

/** The only fault that a line can have is to have no length. */
function sound(leaf: Points | Lines): Points | Lines {
  if (isValid(leaf) || leaf.type === "points") return leaf;
  return linesFrom(coordinatesOf(leaf).filter((line) => isValid(linesFrom([line]))));
}

/** Cuts points and lines. Most lie wholly on one side, which an index tells without a pass over the whole mask. */
function lineCutter(mask: Polygons, outside: boolean): (leaf: Points | Lines) => Shape {
  const prepared = prepare(mask);
  return (given) => {
    const leaf = sound(given);
    if (prepared.disjoint(leaf)) return outside ? leaf : NOTHING;
    if (prepared.covers(leaf)) return outside ? NOTHING : leaf;
    return clipLines(leaf, mask, { keep: outside ? "outside" : "inside" });
  };
}

export function clip<R extends Row>(rows: readonly R[], mask: Shape, options?: ClipOptions): Result<R> {
  const given = only("clip", options, ["outside", ...ROUNDING]);
  const outside = flag("outside", given.outside);
  const shapes = shapesOf(rows);
  const areas: Polygons[] = [];
  for (const shape of shapes) {
    mapLeaves(shape, (leaf) => {
      if (leaf.type === "polygons") areas.push(leaf);
      return leaf;
    });
  }
  const cutAreas = checkedOnFailure(rows, () => clipAreas(areas, mask, given), bounds);

  let next = 0;
  let cutLine: ReturnType<typeof lineCutter> | undefined;
  const cut = (leaf: Leaf): Shape => {
    if (leaf.type === "polygons") return cutAreas[next++] ?? leaf;
    cutLine ??= lineCutter(makeValid(mask, { ...given, grid: undefined }), outside);
    return cutLine(leaf);
  };
  const features: R[] = [];
  const report = noLosses();
  for (const [index, row] of rows.entries()) {
    const shape = at(placeOf(rows, index, 0), () => mapLeaves(shapes[index], cut));
    // What has no place is not inside the mask, so the two halves of a layer add up to the whole.
    if (outside && vertexCount(row.shape) === 0) features.push(row);
    else if (vertexCount(shape) > 0) features.push(reshaped(row, shape));
    else report.dropped.push(index);
  }
  return { features, report };
}
