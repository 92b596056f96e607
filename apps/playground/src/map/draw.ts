import { toMap, type View } from "../model/view.js";
import type { Leaf } from "../work/features.js";
import type { Figure } from "./figure.js";

/** How to draw features. */
export interface Ink {
  /** The fill of areas and points, and the colour of lines. */
  color(feature: number): string;
  /** That of the fill of areas. */
  readonly opacity: number;
  readonly outline: string;
  /** That of outlines, in pixels. Lines are wider. */
  readonly width: number;
}

/** Vertices closer together than this many pixels are not told apart. */
const FINEST_DETAIL = 0.5;
/** An area narrower than this many pixels both ways is a dot, and its outline is fainter up to the second size. */
const [DOT, SMALL] = [1.5, 24];
/** What lies this many pixels off the canvas cannot show on it. */
const BLEED = 8;
/** Points are bare specks where there are more than this. */
const MANY_POINTS = 2000;

/** Draws figures on a canvas of the size of a view. */
export class Pen {
  private readonly centerX: number;
  private readonly centerY: number;

  constructor(
    private readonly context: OffscreenCanvasRenderingContext2D,
    private readonly view: View,
  ) {
    [this.centerX, this.centerY] = toMap(view, view.center);
    context.lineJoin = "round";
  }

  /** Draws all the features of a figure that are in view, or only one. */
  draw({ leaves, boxes }: Figure, ink: Ink, only?: number): void {
    const { context, view } = this;
    const isCrowded = leaves.length > MANY_POINTS && only === undefined;
    const radius = isCrowded ? 1.2 : 2.6 + ink.width;
    for (let index = only ?? 0; index <= (only ?? leaves.length - 1); index++) {
      const [left, right] = [this.x(boxes[4 * index]), this.x(boxes[4 * index + 2])];
      const [low, high] = [this.y(boxes[4 * index + 1]), this.y(boxes[4 * index + 3])];
      if (this.sides(left, low) & this.sides(right, high)) continue;
      const size = Math.max(right - left, (high - low) * view.ySign);
      const color = ink.color(index);
      context.fillStyle = color;
      for (const leaf of leaves[index]) {
        if (leaf.type === "polygons" && size < DOT) {
          context.globalAlpha = ink.opacity;
          context.fillRect(left - DOT / 2, low - DOT / 2, DOT, DOT);
          continue;
        }
        this.trace(leaf, radius);
        context.globalAlpha = leaf.type === "polygons" ? ink.opacity : 1;
        if (leaf.type !== "lines") context.fill("evenodd");
        if (leaf.type === "points" && isCrowded) continue;
        context.globalAlpha = leaf.type === "polygons" && only === undefined ? Math.min(1, 0.2 + size / SMALL) : 1;
        context.strokeStyle = leaf.type === "lines" ? color : ink.outline;
        context.lineWidth = leaf.type === "lines" ? ink.width + 1 : ink.width;
        context.stroke();
      }
    }
  }

  // A canvas transform has single precision, too little for a parcel, so pixels are worked out here.
  private x(x: number): number {
    return this.view.width / 2 + (x - this.centerX) * this.view.scale;
  }

  private y(y: number): number {
    return this.view.height / 2 + (y - this.centerY) * this.view.scale * this.view.ySign;
  }

  /** A bit for each side of the canvas that a pixel lies beyond. */
  private sides(x: number, y: number): number {
    const { width, height } = this.view;
    return (x < -BLEED ? 1 : x > width + BLEED ? 2 : 0) | (y < -BLEED ? 4 : y > height + BLEED ? 8 : 0);
  }

  private trace(leaf: Leaf, radius: number): void {
    const { context } = this;
    context.beginPath();
    if (leaf.type === "points") {
      for (let at = 0; at < leaf.xy.length; at += 2) {
        const [x, y] = [this.x(leaf.xy[at]), this.y(leaf.xy[at + 1])];
        context.moveTo(x + radius, y);
        context.arc(x, y, radius, 0, 2 * Math.PI);
      }
      return;
    }
    const offsets = leaf.type === "lines" ? leaf.lineOffsets : leaf.ringOffsets;
    for (let path = 1; path < offsets.length; path++) {
      if (offsets[path] > offsets[path - 1]) this.tracePath(leaf.xy, 2 * offsets[path - 1], 2 * offsets[path] - 2);
    }
  }

  /** Leaves out the vertices that make no difference: those too near the last, and those off the canvas with both neighbours. */
  private tracePath(xy: Float64Array, first: number, last: number): void {
    let lastX = this.x(xy[first]);
    let lastY = this.y(xy[first + 1]);
    this.context.moveTo(lastX, lastY);
    for (let at = first + 2; at <= last; at += 2) {
      const x = this.x(xy[at]);
      const y = this.y(xy[at + 1]);
      if (at < last) {
        if (Math.abs(x - lastX) < FINEST_DETAIL && Math.abs(y - lastY) < FINEST_DETAIL) continue;
        const beyond = this.sides(x, y) & this.sides(lastX, lastY);
        if (beyond && beyond & this.sides(this.x(xy[at + 2]), this.y(xy[at + 3]))) continue;
      }
      this.context.lineTo(x, y);
      lastX = x;
      lastY = y;
    }
  }
}
