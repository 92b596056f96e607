import {
  type BufferOptions,
  bounds,
  buffer,
  coordinatesOf,
  isValid,
  linesFrom,
  makeValid,
  type OverlayOptions,
  type Shape,
  type SphericalBufferOptions,
  simplify,
  sphericalBuffer,
} from "@ringwork/core";
import { type Crs, EARTH_RADIUS, isGeographic, isWgs84, loadDefinitions, WGS84 } from "../geo/crs.js";
import { type Leaf, mapLeaves, withShape } from "../geo/geometry.js";
import { reprojection } from "../geo/reproject.js";
import { type Row, shapeOf } from "../row.js";

/** A change that each feature undergoes alone. Plain data, so that it can go to a worker. */
export type Task =
  | { readonly name: "copy" }
  | { readonly name: "repair"; readonly options: OverlayOptions }
  | { readonly name: "simplify"; readonly tolerance: number }
  | { readonly name: "buffer"; readonly distance: number; readonly options: BufferOptions }
  | {
      readonly name: "ground buffer";
      readonly metres: number;
      readonly crs: Crs;
      readonly options: SphericalBufferOptions;
    };

type Change = (row: Row) => Row;

function repair(leaf: Leaf, options: OverlayOptions): Shape {
  if (leaf.type === "polygons") return options.grid || !isValid(leaf) ? makeValid(leaf, options) : leaf;
  if (leaf.type === "points" || isValid(leaf)) return leaf;
  // The only fault that a line can have is to have no length.
  return linesFrom(coordinatesOf(leaf).filter((line) => isValid(linesFrom([line]))));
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
    case "simplify":
      return (row) =>
        bounds(shapeOf(row)) ? withShape(row, simplify(shapeOf(row), task.tolerance, { thinTangles: true })) : row;
    case "buffer":
      return (row) => (bounds(shapeOf(row)) ? withShape(row, buffer(shapeOf(row), task.distance, task.options)) : row);
    case "ground buffer":
      return groundBuffer(task.metres, task.crs, task.options);
  }
}
