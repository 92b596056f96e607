import type { Item } from "../model/scene.js";

const ITEM_COLORS = 5;

/** The CSS variable with an item's colour. It follows the name, so that it stays when other items come and go. */
export function colorOf({ name }: Pick<Item, "name">): string {
  const sum = [...name].reduce((total, character) => total + character.charCodeAt(0), 0);
  return `--item-${sum % ITEM_COLORS}`;
}
