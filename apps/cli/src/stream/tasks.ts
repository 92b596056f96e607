import {
  type BufferOptions,
  bounds,
  buffer,
  clip,
  coordinatesOf,
  difference,
  intersection,
  isValid,
  linesFrom,
  makeValid,
  type OverlayOptions,
  type Polygons,
  prepare,
  type Shape,
  type SphericalBufferOptions,
  simplify,
  sphericalBuffer,
} from "@ringwork/core";
import { type Crs, EARTH_RADIUS, isGeographic, isWgs84, loadDefinitions, WGS84 } from "../geo/crs.js";
import { type Leaf, mapLeaves, vertexCount, withShape } from "../geo/geometry.js";
import { reprojection } from "../geo/reproject.js";
import { NOTHING, type Row, shapeOf } from "../row.js";

/** A change that each feature undergoes alone. Plain data, so that it can go to a worker. */
export type Task =
  | { readonly name: "copy" }
  | { readonly name: "repair"; readonly options: OverlayOptions }
  | { readonly name: "clip"; readonly mask: Polygons; readonly outside: boolean; readonly options: OverlayOptions }
  | { readonly name: "simplify"; readonly tolerance: number }
  | { readonly name: "buffer"; readonly distance: number; readonly options: BufferOptions }
  | {
      readonly name: "ground buffer";
      readonly metres: number;
      readonly crs: Crs;
      readonly options: SphericalBufferOptions;
    };

/** Gives the changed row, or `undefined` to leave the feature out. */
type Change = (row: Row) => Row | undefined;

function repair(leaf: Leaf, options: OverlayOptions): Shape {
  if (leaf.type === "polygons") return options.grid || !isValid(leaf) ? makeValid(leaf, options) : leaf;
  if (leaf.type === "points" || isValid(leaf)) return leaf;
  // The only fault that a line can have is to have no length.
  return linesFrom(coordinatesOf(leaf).filter((line) => isValid(linesFrom([line]))));
}

function clipper(mask: Polygons, outside: boolean, options: OverlayOptions): Change {
  const prepared = prepare(mask);
  const cut = (leaf: Leaf): Shape => {
    if (leaf.xy.length === 0) return leaf;
    // Most features lie wholly on one side, which the index tells without a pass over the whole mask.
    const sound = repair(leaf, options);
    if (prepared.disjoint(sound)) return outside ? sound : NOTHING;
    if (prepared.covers(sound)) return outside ? NOTHING : sound;
    if (leaf.type !== "polygons") return clip(sound, mask, { keep: outside ? "outside" : "inside" });
    return (outside ? difference : intersection)(sound, mask, options);
  };
  return (row) => {
    const shape = mapLeaves(shapeOf(row), cut);
    // What has no place is not inside the mask, so the two halves of a layer add up to the whole.
    if (vertexCount(shapeOf(row)) === 0) return outside ? row : undefined;
    return vertexCount(shape) > 0 ? withShape(row, shape) : undefined;
  };
}

/** Buffers by a distance on the ground. A projected feature goes there and back by way of longitude and latitude. */
async function groundBuffer(metres: number, crs: Crs, options: SphericalBufferOptions): Promise<Change> {
  const grow = (row: Row): Row =>
    bounds(shapeOf(row)) ? withShape(row, sphericalBuffer(shapeOf(row), metres / EARTH_RADIUS, options)) : row;
  if (!isWgs84(crs)) await loadDefinitions();
  if (isGeographic(crs)) return grow;
  // What is unsure about a datum on the way there is undone on the way back.
  const [there, back] = [await reprojection(WGS84, () => {}), await reprojection(crs, () => {})];
  return (row) => back(grow(there(row, crs)), WGS84);
}

/** The function that does a task to one row. */
export async function taskFunction(task: Task): Promise<Change> {
  switch (task.name) {
    case "copy":
      return (row) => row;
    case "repair":
      return (row) =>
        withShape(
          row,
          mapLeaves(shapeOf(row), (leaf) => repair(leaf, task.options)),
        );
    case "clip":
      return clipper(task.mask, task.outside, task.options);
    case "simplify":
      return (row) =>
        bounds(shapeOf(row)) ? withShape(row, simplify(shapeOf(row), task.tolerance, { thinTangles: true })) : row;
    case "buffer":
      return (row) => (bounds(shapeOf(row)) ? withShape(row, buffer(shapeOf(row), task.distance, task.options)) : row);
    case "ground buffer":
      return groundBuffer(task.metres, task.crs, task.options);
  }
}
