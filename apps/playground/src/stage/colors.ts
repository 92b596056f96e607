import type { Layer } from "../layers/layer.js";
import type { Item } from "../model/scene.js";

const ITEM_COLORS = 5;

/** The CSS variable with an item's colour. It follows the name, so that it stays when other items come and go. */
export function colorOf({ name }: Pick<Item, "name">): string {
  const sum = [...name].reduce((total, character) => total + character.charCodeAt(0), 0);
  return `--item-${sum % ITEM_COLORS}`;
}

/** The CSS variable with a layer's colour. The first is blue, and the next stand out against it. */
export function layerColor({ hue }: Pick<Layer, "hue">): string {
  return `--item-${(3 + 3 * hue) % ITEM_COLORS}`;
}
