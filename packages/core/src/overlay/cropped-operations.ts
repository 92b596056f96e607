import { Scratch } from "../scratch.js";
import { Cropper } from "../shape/crop.js";
import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import { overlay } from "./overlay.js";
import { DIFFERENCE, INTERSECTION } from "./rules.js";
import type { Workspace } from "./workspace.js";

/** Up to about this many vertices, sweeping them all costs less than finding those that can go. */
const TOO_SMALL_TO_CROP = 32;

const scratch = /* @__PURE__ */ new Scratch(() => [new Cropper(), new Cropper()]);

function giveBack(croppers: Cropper[]): void {
  scratch.giveBack(croppers, Math.max(croppers[0].release(), croppers[1].release()));
}

/** Only the box that both operands share can hold any of their intersection. */
export function intersect(space: Workspace, first: PolygonBuffer, second: PolygonBuffer): PolygonBuffer {
  if (first.vertexCount + second.vertexCount <= TOO_SMALL_TO_CROP) return overlay(space, INTERSECTION, first, second);
  const croppers = scratch.take();
  const one = croppers[0];
  const other = croppers[1];
  one.open();
  one.narrowTo(first.xy, first.vertexCount);
  one.narrowTo(second.xy, second.vertexCount);
  for (let side = 0; side < 4; side++) other.window[side] = one.window[side];
  const result = overlay(space, INTERSECTION, one.crop(first), other.crop(second));
  giveBack(croppers);
  return result;
}

/** Only what lies in the box of the first operand can be taken from it. */
export function subtract(space: Workspace, first: PolygonBuffer, second: PolygonBuffer): PolygonBuffer {
  if (second.vertexCount <= TOO_SMALL_TO_CROP) return overlay(space, DIFFERENCE, first, second);
  const croppers = scratch.take();
  croppers[0].open();
  croppers[0].narrowTo(first.xy, first.vertexCount);
  const result = overlay(space, DIFFERENCE, first, croppers[0].crop(second));
  giveBack(croppers);
  return result;
}
