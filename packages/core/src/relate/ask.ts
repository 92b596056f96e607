import { at } from "../errors.js";
import { optionError } from "../options/check.js";
import { settingsOf, type ToleranceOptions } from "../options/settings.js";
import { Scratch } from "../scratch.js";
import { leavesOf } from "../shape/check.js";
import { Cropper } from "../shape/crop.js";
import { boxAround, forEachPath } from "../shape/paths.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Leaf, Shape } from "../shape/shape.js";
import { snapOperands } from "../snap/snap.js";
import { boxesMeet, boxHolds } from "../spatial/boxes.js";
import { FIRST_OUTSIDE, type Question, SECOND_OUTSIDE } from "./questions.js";
import { giveBackRelater, type Relater, takeRelater } from "./relater.js";
import { answer } from "./untangler.js";

/** Puts shapes into a relater, less what lies too far from the other shape to matter. */
class Loader {
  readonly firstBox = new Float64Array(4);
  readonly secondBox = new Float64Array(4);
  readonly cropper = new Cropper();
  /** One path as a polygon of one ring. The cropper keeps both ends of a ring, so it serves for lines too. */
  private readonly path = new PolygonBuffer();

  constructor() {
    this.path.endRing();
    this.path.endPolygon();
  }

  /** What changes lies outside the window and inside the shape's own box, so it cannot meet the other shape. */
  addCropped(relater: Relater, leaves: readonly Leaf[], box: Float64Array): void {
    const { cropper, path: source } = this;
    cropper.window.set(box);
    const own = source.xy;
    forEachPath(leaves, (xy, start, end, path, role) => {
      source.xy = xy;
      source.ringOffsets[0] = start;
      source.ringOffsets[1] = end;
      const kept = cropper.crop(source);
      if (kept.vertexCount > 0) relater.add(kept.xy, 0, kept.vertexCount, path, role);
    });
    source.xy = own;
  }
}

const scratch = /* @__PURE__ */ new Scratch(() => new Loader());

export function addWhole(relater: Relater, leaves: readonly Leaf[]): void {
  forEachPath(leaves, (xy, start, end, path, role) => relater.add(xy, start, end, path, role));
}

/** Answers a question on two shapes that have been checked. */
export function askLeaves<Answer>(question: Question<Answer>, first: readonly Leaf[], second: readonly Leaf[]): Answer {
  const loader = scratch.take();
  const firstBox = boxAround(first, loader.firstBox);
  const secondBox = boxAround(second, loader.secondBox);
  let found: Answer;
  if (question.needsContact && !boxesMeet(firstBox, secondBox)) {
    found = question.answer(0);
  } else {
    const relater = takeRelater();
    if (question.cells & FIRST_OUTSIDE || boxHolds(secondBox, firstBox)) addWhole(relater, first);
    else loader.addCropped(relater, first, secondBox);
    relater.beginSecond();
    if (question.cells & SECOND_OUTSIDE || boxHolds(firstBox, secondBox)) addWhole(relater, second);
    else loader.addCropped(relater, second, firstBox);
    found = answer(relater, question);
    giveBackRelater(relater);
  }
  scratch.giveBack(loader, loader.cropper.cropped.xy.length / 2);
  return found;
}

/** Checks two shapes and answers a question on them. */
export function ask<Answer>(question: Question<Answer>, a: Shape, b: Shape, options?: ToleranceOptions): Answer {
  const first = at({ operand: 0 }, () => leavesOf(a));
  const second = at({ operand: 1 }, () => leavesOf(b));
  // A whole number is the index that `filter` passes along.
  if (options === undefined || Number.isInteger(options)) return askLeaves(question, first, second);
  if (typeof options !== "object") throw optionError("The options", "an object such as { tolerance: 0.01 }", options);
  return askLeaves(question, ...snapOperands(first, second, settingsOf(options)));
}
