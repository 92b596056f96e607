import { PathIndex } from "../locate/path-index.js";
import { refuseOptions } from "../options/check.js";
import { leavesOf } from "../shape/check.js";
import { boxAround } from "../shape/paths.js";
import type { Shape } from "../shape/shape.js";
import { boxesMeet } from "../spatial/boxes.js";
import { addWhole } from "./ask.js";
import type { Location } from "./matrix.js";
import { neighbourhoodOf } from "./neighbourhood.js";
import { PointLocator } from "./point-locator.js";
import {
  CONTAINS,
  COVERED_BY,
  COVERS,
  CROSSES,
  EQUALS,
  FIRST_OUTSIDE,
  INTERSECTS,
  MATRIX,
  OVERLAPS,
  type Question,
  TOUCHES,
  WITHIN,
} from "./questions.js";
import { giveBackRelater, takeRelater } from "./relater.js";
import { Survey } from "./survey.js";
import { answer } from "./untangler.js";

/** A shape with an index, for many queries. `Other` is the type of the geometries that it is compared with. */
export interface Prepared<Other = Shape> {
  /** As `locate(shape, x, y)`. */
  locate(x: number, y: number): Location;
  /** As `relate(shape, other)`. */
  relate(other: Other): string;
  /** As `intersects(shape, other)`. */
  intersects(other: Other): boolean;
  /** As `disjoint(shape, other)`. */
  disjoint(other: Other): boolean;
  /** As `contains(shape, other)`. */
  contains(other: Other): boolean;
  /** As `within(shape, other)`. */
  within(other: Other): boolean;
  /** As `covers(shape, other)`. */
  covers(other: Other): boolean;
  /** As `coveredBy(shape, other)`. */
  coveredBy(other: Other): boolean;
  /** As `touches(shape, other)`. */
  touches(other: Other): boolean;
  /** As `overlaps(shape, other)`. */
  overlaps(other: Other): boolean;
  /** As `crosses(shape, other)`. */
  crosses(other: Other): boolean;
  /** As `equals(shape, other)`. */
  equals(other: Other): boolean;
}

const EXACT_ONLY = { tolerance: "Use a plain predicate, such as touches(a, b, { tolerance })" };

/**
 * Indexes a shape once, so that a query costs about as much as the other shape and the edges near it.
 * The answers are those of the plain functions. The shape is not copied, and must not change afterwards.
 */
export function prepare(shape: Shape): Prepared;
export function prepare(shape: Shape, options?: object): Prepared {
  refuseOptions(options, EXACT_ONLY);
  const leaves = leavesOf(shape);
  const index = new PathIndex(leaves);
  const locator = new PointLocator(index);
  const otherBox = new Float64Array(4);
  let survey: Survey | undefined;

  function ask<Answer>(question: Question<Answer>, other: Shape, options?: object): Answer {
    refuseOptions(options, EXACT_ONLY);
    const otherLeaves = leavesOf(other);
    boxAround(otherLeaves, otherBox);
    if (question.needsContact && !boxesMeet(index.box, otherBox)) return question.answer(0);
    // The far parts of the shape can be left out only if what they would add to the matrix is known without them.
    let far: number | undefined = 0;
    if (question.cells & FIRST_OUTSIDE) {
      survey ??= new Survey(leaves);
      far = survey.entriesOutside(otherBox);
      if (far !== undefined && question.isSettled(far)) return question.answer(far);
    }
    const relater = takeRelater();
    if (far === undefined) addWhole(relater, leaves);
    else index.addNear(relater, neighbourhoodOf(otherLeaves));
    relater.beginSecond();
    addWhole(relater, otherLeaves);
    const found = answer(relater, question, far, far === undefined ? 0 : FIRST_OUTSIDE);
    giveBackRelater(relater);
    return found;
  }

  return {
    locate: (x, y) => locator.locate(x, y),
    relate: (other, options?: object) => ask(MATRIX, other, options),
    intersects: (other, options?: object) => ask(INTERSECTS, other, options),
    disjoint: (other, options?: object) => !ask(INTERSECTS, other, options),
    contains: (other, options?: object) => ask(CONTAINS, other, options),
    within: (other, options?: object) => ask(WITHIN, other, options),
    covers: (other, options?: object) => ask(COVERS, other, options),
    coveredBy: (other, options?: object) => ask(COVERED_BY, other, options),
    touches: (other, options?: object) => ask(TOUCHES, other, options),
    overlaps: (other, options?: object) => ask(OVERLAPS, other, options),
    crosses: (other, options?: object) => ask(CROSSES, other, options),
    equals: (other, options?: object) => ask(EQUALS, other, options),
  };
}
