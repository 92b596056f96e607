import { placed } from "../errors.js";
import { optionError } from "../options/check.js";
import { leavesOf } from "../shape/check.js";
import { boxAround } from "../shape/paths.js";
import type { Points, Shape } from "../shape/shape.js";
import { BoxTree } from "../spatial/box-tree.js";
import { groupBy, IntList } from "../spatial/int-list.js";
import { indexPolygons } from "./polygon-index.js";
import { type Prepared, prepare } from "./prepare.js";

/** A predicate that holds only for shapes that meet. */
export type PairPredicate =
  "intersects" | "contains" | "within" | "covers" | "coveredBy" | "touches" | "overlaps" | "crosses" | "equals";

/** Each predicate, and the one that says the same with its operands exchanged. */
const CONVERSES: Readonly<Record<PairPredicate, PairPredicate>> = {
  intersects: "intersects",
  contains: "within",
  within: "contains",
  covers: "coveredBy",
  coveredBy: "covers",
  touches: "touches",
  overlaps: "overlaps",
  crosses: "crosses",
  equals: "equals",
};

/** Pair `i` is `first[i]` and `second[i]`. */
export interface Pairs {
  readonly first: Int32Array;
  readonly second: Int32Array;
}

/** Checked shapes, and what the choice of a method needs to know of them. */
interface Side {
  readonly shapes: readonly Shape[];
  /** The shapes that are not empty. The next two go by the positions in this list. */
  readonly present: Int32Array;
  readonly boxes: Float64Array;
  readonly sizes: Int32Array;
  readonly allAreas: boolean;
  readonly allSinglePoints: boolean;
}

function sideOf(shapes: readonly Shape[], operand: number): Side {
  if (!Array.isArray(shapes)) throw optionError("The shapes", "an array", shapes);
  const [present, sizes] = [new IntList(), new IntList()];
  const boxes = new Float64Array(4 * shapes.length);
  const box = new Float64Array(4);
  let [allAreas, allSinglePoints] = [true, true];
  let feature = 0;
  try {
    for (; feature < shapes.length; feature++) {
      const leaves = leavesOf(shapes[feature]);
      let size = 0;
      for (const { type, xy } of leaves) {
        size += xy.length >> 1;
        allAreas &&= type === "polygons" || xy.length === 0;
      }
      if (size === 0) continue;
      allSinglePoints &&= size === 1 && shapes[feature].type === "points";
      boxAround(leaves, box);
      for (let i = 0; i < 4; i++) boxes[4 * present.length + i] = box[i];
      present.push(feature);
      sizes.push(size);
    }
  } catch (error) {
    throw placed(error, { operand, feature });
  }
  const used = boxes.subarray(0, 4 * present.length);
  return { shapes, present: present.view(), boxes: used, sizes: sizes.view(), allAreas, allSinglePoints };
}

/** One index of all the areas answers for each point, or nothing if the sides or the predicate do not allow that. */
function areasOverPoints(areas: Side, points: Side, predicate: PairPredicate): Pairs | undefined {
  if (!areas.allAreas || !points.allSinglePoints) return undefined;
  if (predicate !== "intersects" && predicate !== "covers" && predicate !== "contains") return undefined;
  const index = indexPolygons(areas.shapes);
  const holding = predicate === "contains" ? index.containing : index.covering;
  const [first, second] = [new IntList(), new IntList()];
  for (let i = 0; i < points.present.length; i++) {
    const { xy } = points.shapes[points.present[i]] as Points;
    for (const area of holding(xy[0], xy[1])) {
      first.push(area);
      second.push(points.present[i]);
    }
  }
  return { first: first.view(), second: second.view() };
}

/** Tests the pairs whose boxes meet. Of each, the shape with more vertices is indexed, once. */
function throughBoxes(a: Side, b: Side, predicate: PairPredicate): Pairs {
  const tree = new BoxTree(b.boxes);
  const preparedB: (Prepared | undefined)[] = new Array(b.present.length);
  const [first, second] = [new IntList(), new IntList()];
  for (const [i, feature] of a.present.entries()) {
    const [west, south, east, north] = a.boxes.subarray(4 * i, 4 * i + 4);
    const shape = a.shapes[feature];
    let prepared: Prepared | undefined;
    const holds = (j: number): boolean => {
      const other = b.shapes[b.present[j]];
      if (a.sizes[i] >= b.sizes[j]) {
        prepared ??= prepare(shape);
        return prepared[predicate](other);
      }
      preparedB[j] ??= prepare(other);
      return preparedB[j][CONVERSES[predicate]](shape);
    };
    tree.search(
      (minX, minY, maxX, maxY) => minX <= east && west <= maxX && minY <= north && south <= maxY,
      (j) => {
        if (!holds(j)) return;
        first.push(feature);
        second.push(b.present[j]);
      },
    );
  }
  return { first: first.view(), second: second.view() };
}

/** The pairs in the order of `keys`, which is one of their two lists. Ties keep their order. */
function sortedBy({ first, second }: Pairs, keys: Int32Array, keyCount: number): Pairs {
  const { items } = groupBy(keys, keyCount);
  return { first: items.map((i) => first[i]), second: items.map((i) => second[i]) };
}

/**
 * Every `i` and `j` for which `predicate(a[i], b[j])` holds, ordered by `i` and then by `j`. An empty shape is in no
 * pair. An error names the `operand` and the `feature`.
 */
export function relatedPairs(a: readonly Shape[], b: readonly Shape[], predicate: PairPredicate): Pairs {
  if (!Object.hasOwn(CONVERSES, predicate)) {
    throw optionError("The predicate", `one of ${Object.keys(CONVERSES).join(", ")}`, predicate);
  }
  const [left, right] = [sideOf(a, 0), sideOf(b, 1)];
  if (left.present.length === 0 || right.present.length === 0)
    return { first: new Int32Array(0), second: new Int32Array(0) };
  const turned = areasOverPoints(right, left, CONVERSES[predicate]);
  if (turned) return { first: turned.second, second: turned.first };
  const located = areasOverPoints(left, right, predicate);
  if (located) return sortedBy(located, located.first, a.length);
  const found = throughBoxes(left, right, predicate);
  const bySecond = sortedBy(found, found.second, b.length);
  return sortedBy(bySecond, bySecond.first, a.length);
}
