import { bounds, cutAntimeridian, type Shape } from "@ringwork/core";
import { type Feature, packBatch, plainText, unpackBatch } from "@ringwork/formats";
import type { Transform } from "@ringwork/proj";
import { JUMP, newId, type Packed } from "../layers/layer.js";

/** A shape that is no collection. */
export type Leaf = Exclude<Shape, { type: "collection" }>;

const SHORT_TEXT = /^".{1,60}"$/;

/** Features in the form that the page holds. */
export function pack(features: readonly Feature[]): Packed {
  return { id: newId(), blob: new Blob([packBatch(features) as Uint8Array<ArrayBuffer>]) };
}

/** The features that were packed. */
export async function unpack({ blob }: Packed): Promise<Feature[]> {
  return unpackBatch(new Uint8Array(await blob.arrayBuffer()));
}

/** The points, lines and polygons of a shape that are not empty. */
export function leavesOf(shape: Shape | null): Leaf[] {
  if (shape?.type === "collection") return shape.parts.flatMap(leavesOf);
  return shape?.xy.length ? [shape] : [];
}

/** A shape with each vertex in another place. */
export function movedShape(shape: Shape, move: Transform): Shape {
  if (shape.type === "collection") return { ...shape, parts: shape.parts.map((part) => movedShape(part, move)) };
  const xy = shape.xy.slice();
  for (let at = 0; at < xy.length; at += 2) xy.set(move(xy[at], xy[at + 1]), at);
  return { ...shape, xy };
}

/** A shape in longitude and latitude that is right on the plane, also if it jumps the antimeridian. */
export function cutIfWide(shape: Shape): Shape {
  const box = bounds(shape);
  return box && box[2] - box[0] > JUMP ? cutAntimeridian(shape) : shape;
}

/** Whether an edge of a shape in degrees is that wide. One along a pole, or from side to side, is meant to be. */
export function jumps(shape: Shape): boolean {
  return leavesOf(shape).some((leaf) => {
    if (leaf.type === "points") return false;
    const { xy } = leaf;
    const starts = leaf.type === "lines" ? leaf.lineOffsets : leaf.ringOffsets;
    for (let at = 2; at < xy.length; at += 2) {
      const width = Math.abs(xy[at] - xy[at - 2]);
      if (width > JUMP && width < 360 && Math.abs(xy[at + 1]) < 90 && !starts.includes(at / 2)) return true;
    }
    return false;
  });
}

/** What people would call a feature. */
export function titleOf({ properties, id }: Feature, index: number): string {
  const named = properties?.get("name") ?? properties?.get("Name") ?? properties?.get("NAME");
  const name = named ?? [...(properties?.values() ?? [])].find((json) => SHORT_TEXT.test(json)) ?? id;
  return (name && plainText(name)) || `Feature ${index + 1}`;
}
