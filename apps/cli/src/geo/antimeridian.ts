import { bounds, cutAntimeridian } from "@ringwork/core";
import { type Row, shapeOf } from "../row.js";
import { fitsDegrees } from "./crs.js";
import { type Leaf, leavesOf, pathOffsets, withShape } from "./geometry.js";

/** An edge over this many degrees of longitude is a short one across the antimeridian. */
const JUMP = 270;

function jumps(leaf: Leaf): boolean {
  const starts = new Set(pathOffsets(leaf));
  for (let at = 2; at < leaf.xy.length; at += 2) {
    if (Math.abs(leaf.xy[at] - leaf.xy[at - 2]) > JUMP && !starts.has(at / 2)) return true;
  }
  return false;
}

/** Cuts a feature in longitude and latitude that jumps the antimeridian, so that it is right on the plane. */
export function cutWhereItJumps(row: Row): Row {
  const shape = shapeOf(row);
  const box = bounds(shape);
  if (!box || box[2] - box[0] <= JUMP || !fitsDegrees(box) || !leavesOf(shape).some(jumps)) return row;
  return withShape(row, cutAntimeridian(shape));
}
