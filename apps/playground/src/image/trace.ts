import { convert } from "@ringwork/core";
import { geojsonAdapter } from "@ringwork/geojson";
import { imagingAdapter, traceMask } from "@ringwork/imaging";
import {
  EMPTY_SCENE,
  type Item,
  type Picture,
  type Pixels,
  type Scene,
  type Simple,
  withItems,
} from "../model/scene.js";
import { levelsOf, pictureOf } from "./levels.js";

/** A noisy photograph has specks by the ten thousand. The largest regions are kept. */
export const MAX_TRACED = 500;

function itemsOf({ pixels, threshold, dark }: Picture): Item[] {
  const mask = { data: levelsOf(pixels), width: pixels.width, height: pixels.height };
  return traceMask(mask, { threshold: threshold - 1, invert: dark })
    .map((polygon) => ({ polygon, size: polygon.regionArea() }))
    .sort((a, b) => b.size - a.size)
    .slice(0, MAX_TRACED)
    .map(({ polygon }) => convert(polygon, imagingAdapter, geojsonAdapter) as Simple)
    .map((geometry) => ({ name: "", mode: "free", geometry, traced: true }));
}

/** The scene with a picture traced anew. What the user drew or edited stays. */
export function retraced(scene: Scene, picture: Picture): Scene {
  return withItems({ ...scene, picture, items: scene.items.filter((item) => !item.traced) }, itemsOf(picture));
}

/** A scene of the shapes in an image, in pixel coordinates. */
export function sceneOfImage(pixels: Pixels): Scene {
  return retraced({ ...EMPTY_SCENE, yAxis: "down", fits: true }, pictureOf(pixels));
}
