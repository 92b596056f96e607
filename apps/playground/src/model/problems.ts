import { geojsonAdapter, makeValid, validate } from "@ringwork/geojson";
import type { Position } from "geojson";
import { explain } from "./explain.js";
import { pathsOf, samePosition } from "./paths.js";
import { remember } from "./remember.js";
import { LIMITS } from "./result.js";
import { type Item, isArea, type Scene, type Simple } from "./scene.js";

/** One reason why an item is not valid. */
export interface Problem {
  /** The index of the item. */
  readonly item: number;
  readonly message: string;
  readonly location: Position | null;
}

const faultsOf = remember((geometry: Simple): Omit<Problem, "item">[] => {
  try {
    return validate(geometry);
  } catch (error) {
    return [{ message: explain(error), location: null }];
  }
});

/** Every validity problem of the items. */
export const problemsOf = remember((items: readonly Item[]): Problem[] =>
  items.flatMap(({ geometry }, item) =>
    faultsOf(geometry).map(({ message, location }) => ({ item, message, location })),
  ),
);

function repairedItem(item: Item): Item[] {
  if (faultsOf(item.geometry).length === 0) return [item];
  // Of the other geometries only a line without length is invalid.
  const valid = isArea(item.geometry) ? makeValid(item.geometry, LIMITS) : withoutFlatLines(item.geometry);
  if (valid.coordinates.length === 0) return [];
  return [
    { name: item.name, mode: "free", geometry: geojsonAdapter.fromShape(geojsonAdapter.toShape(valid)) as Simple },
  ];
}

function withoutFlatLines(geometry: Simple): Simple {
  const lines = pathsOf(geometry).filter((line) => line.some((position) => !samePosition(position, line[0])));
  return { type: "MultiLineString", coordinates: lines };
}

/** The scene with every invalid item made valid. One that has no area or length left is dropped. */
export function repaired(scene: Scene): Scene {
  return { ...scene, items: scene.items.flatMap(repairedItem) };
}
