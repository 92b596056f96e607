import { Scratch } from "../scratch.js";
import { Cropper } from "../shape/crop.js";
import type { PolygonBuffer } from "../shape/polygon-buffer.js";
import { overlay } from "./overlay.js";
import { DIFFERENCE, INTERSECTION } from "./rules.js";
import type { Workspace } from "./workspace.js";

/** Up to about this many vertices, sweeping them all costs less than finding those that can go. */
const TOO_SMALL_TO_CROP = 24;

const scratch = /* @__PURE__ */ new Scratch(() => [new Cropper(), new Cropper()]);

function giveBack(croppers: Cropper[]): void {
  scratch.giveBack(croppers, Math.max(croppers[0].release(), croppers[1].release()));
}

/** What matters of `polygons` within the box of `other`. */
function cropped(cropper: Cropper, polygons: PolygonBuffer, other: PolygonBuffer): PolygonBuffer {
  if (polygons.vertexCount <= TOO_SMALL_TO_CROP) return polygons;
  cropper.fitTo(other.xy, other.vertexCount);
  return cropper.crop(polygons);
}

/** Only the box that both operands share can hold any of their intersection. */
export function intersect(space: Workspace, first: PolygonBuffer, second: PolygonBuffer): PolygonBuffer {
  const croppers = scratch.take();
  const one = cropped(croppers[0], first, second);
  const result = overlay(space, INTERSECTION, one, cropped(croppers[1], second, one));
  giveBack(croppers);
  return result;
}

/** Only what lies in the box of the first operand can be taken from it. */
export function subtract(space: Workspace, first: PolygonBuffer, second: PolygonBuffer): PolygonBuffer {
  const croppers = scratch.take();
  const result = overlay(space, DIFFERENCE, first, cropped(croppers[0], second, first));
  giveBack(croppers);
  return result;
}
