import type { DrawingContext } from "@ringwork/awt";
import { RingworkError } from "@ringwork/core";
import { argumentError, checkIndex } from "./checks.js";
import type { PointArguments } from "./fig.js";
import { GPolygon } from "./g-polygon.js";
import { siblingsOf } from "./z-order.js";

/** A stack of polygons, like the window of ACM's library. It iterates and paints from back to front. */
export class GContainer implements Iterable<GPolygon> {
  private readonly children: GPolygon[] = [];

  /**
   * Puts a polygon in front, with its reference point at the given place if there is one.
   *
   * @throws {@link RingworkError} `INVALID_STATE` when it is in a container already.
   */
  add(polygon: GPolygon, ...location: [] | PointArguments): void {
    if (!(polygon instanceof GPolygon)) throw argumentError("A child", "a GPolygon", polygon);
    if (siblingsOf.has(polygon)) {
      throw new RingworkError("INVALID_STATE", "The polygon is in a container already. Remove it from there first");
    }
    if (location.length !== 0) polygon.setLocation(...location);
    this.children.push(polygon);
    siblingsOf.set(polygon, this.children);
  }

  /** Takes a polygon out, if it is here. */
  remove(polygon: GPolygon): void {
    if (siblingsOf.get(polygon) !== this.children) return;
    this.children.splice(this.children.indexOf(polygon), 1);
    siblingsOf.delete(polygon);
  }

  /** Takes every polygon out. */
  removeAll(): void {
    for (const child of this.children.splice(0)) siblingsOf.delete(child);
  }

  /** The number of polygons. */
  getElementCount(): number {
    return this.children.length;
  }

  /** The polygon at a place in the stack; 0 is the back. Throws `RangeError` for a bad index. */
  getElement(index: number): GPolygon {
    return this.children[checkIndex(index, this.children.length)];
  }

  /** The frontmost polygon that contains a point, visible or not, or `null`. */
  getElementAt(...args: PointArguments): GPolygon | null {
    for (let i = this.children.length - 1; i >= 0; i--) {
      if (this.children[i].contains(...args)) return this.children[i];
    }
    return null;
  }

  /** Paints the visible polygons. */
  paint(context: DrawingContext): void {
    for (const child of this.children) child.paint(context);
  }

  /** The polygons as they are now, so a loop may remove or restack them. */
  [Symbol.iterator](): Iterator<GPolygon> {
    return this.children.slice().values();
  }
}
