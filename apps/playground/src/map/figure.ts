import { bounds, densify, distance, pointsFrom, type Shape } from "@ringwork/core";
import type { Feature } from "@ringwork/formats";
import type { Position } from "geojson";
import { isOnGlobe, type Packed, type System } from "../layers/layer.js";
import { LONGEST_STRAIGHT, northing } from "../model/view.js";
import { type Leaf, leavesOf, movedShape, unpack } from "../work/features.js";
import { placerOf } from "../work/systems.js";

/** A layer made ready to draw: in the coordinates of the map, which differ from pixels only by a scale and a shift. */
export interface Figure {
  readonly features: readonly Feature[];
  /** The points, lines and polygons of each feature. */
  readonly leaves: readonly (readonly Leaf[])[];
  /** Four numbers for each feature, NaN where it is empty. */
  readonly boxes: Float64Array;
}

/** Unpacks and projects a layer. */
export async function figureOf(data: Packed, system: System): Promise<Figure> {
  const features = await unpack(data);
  const place = await placerOf(system);
  const bend = (shape: Shape): Shape => movedShape(densify(place(shape), LONGEST_STRAIGHT), (x, y) => [x, northing(y)]);
  const leaves = features.map(({ shape }) => leavesOf(shape && isOnGlobe({ system }) ? bend(shape) : shape));
  const boxes = new Float64Array(4 * features.length).fill(Number.NaN);
  for (const [index, parts] of leaves.entries()) boxes.set(bounds({ type: "collection", parts }) ?? [], 4 * index);
  return { features, leaves, boxes };
}

/** The index of the feature nearest to a point of the map, within `reach`. Of several that hold it, the topmost. */
export function featureAt({ leaves, boxes }: Figure, [x, y]: Position, reach: number): number | undefined {
  const point = pointsFrom([[x, y]]);
  let [nearest, least] = [undefined as number | undefined, reach];
  for (let index = 0, at = 0; index < leaves.length; index++, at += 4) {
    const isNear = x >= boxes[at] - reach && y >= boxes[at + 1] - reach && x <= boxes[at + 2] + reach;
    if (!isNear || y > boxes[at + 3] + reach) continue;
    const away = distance({ type: "collection", parts: leaves[index] }, point);
    if (away <= least) [nearest, least] = [index, away];
  }
  return nearest;
}
