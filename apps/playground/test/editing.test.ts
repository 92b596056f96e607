import fc from "fast-check";
import { expect, test } from "vitest";
import { cornersOfDraft } from "../src/editing/draft.js";
import { grab } from "../src/editing/dragging.js";
import { RULES } from "../src/editing/modes.js";
import { readText } from "../src/formats/read.js";
import { openScene } from "../src/model/actions.js";
import { Store } from "../src/model/store.js";
import { toScreen } from "../src/model/view.js";
import { isRectilinear, square, turns } from "./samples.js";

const { view } = new Store().state;
const start = square(0, 0, 100).coordinates[0].slice(0, -1);
const ordinate = fc.integer({ min: -12, max: 12 }).map((n) => n * 12.5);
const steps = fc.array(
  fc.tuple(fc.constantFrom("move", "pull", "insert", "remove"), fc.nat(), fc.tuple(ordinate, ordinate)),
  { maxLength: 12 },
);

/** Every ring on the way through some edits. */
function edited(rules, first, edits) {
  let corners = first;
  return edits.map(([change, index, target]) => {
    const vertex = index % corners.length;
    const next = corners[(vertex + 1) % corners.length];
    const middle = corners[vertex].map((value, axis) => (value + next[axis]) / 2);
    if (change === "remove" && corners.length <= rules.fewestCorners) return corners;
    corners = rules[change](corners, vertex, change === "insert" ? middle : target, view)?.corners ?? corners;
    return corners;
  });
}

test("a rectilinear ring stays so under any edits, whichever way it starts", () => {
  fc.assert(
    fc.property(fc.constantFrom(start, [...start.slice(1), start[0]]), steps, (first, edits) => {
      for (const ring of edited(RULES.rectilinear, first, edits)) expect(isRectilinear(ring)).toBe(true);
    }),
  );
});

test("a convex ring stays so under any edits", () => {
  fc.assert(
    fc.property(steps, (edits) => {
      for (const ring of edited(RULES.convex, start, edits))
        expect([[1], [-1]]).toContainEqual([...new Set(turns(ring))]);
    }),
  );
});

test("a rectilinear drag takes the neighbours along and keeps every digit", () => {
  const { corners } = RULES.rectilinear.move(start, 0, [0.1 + 0.2, -1e-9], view);
  expect(corners.join(" ")).toBe("0.30000000000000004,-1e-9 100,-1e-9 100,100 0.30000000000000004,100");
});

test("a convex corner that is dragged inwards stops just short of its chord", () => {
  const [x, y] = RULES.convex.move(start, 2, [10, 10], view).corners[2];
  expect(x + y).toBeGreaterThan(100);
  expect(x + y).toBeLessThan(106);
});

test("two points draw a rectangle, and points along an outline draw that outline", () => {
  expect(cornersOfDraft("rectilinear", [start[0], start[2]])).toEqual(start);
  expect(cornersOfDraft("rectilinear", start)).toHaveLength(4);
  expect(cornersOfDraft("rectilinear", start).toSorted()).toEqual(start.toSorted());
  expect(cornersOfDraft("rectilinear", start.slice(0, 2))).toBeNull();
});

test("dragging the first corner of a hole keeps it closed, leaves short decimals, and touches nothing else", () => {
  const store = new Store();
  const shell = "(0 0, 1.0000000000000002 0, 1 1, 0 1, 0 0)";
  openScene(store, readText(`POLYGON (${shell}, (0.1 0.1, 0.5 0.2, 0.2 0.5, 0.1 0.1))`));
  const pixel = (position) => toScreen(store.state.view, position);
  grab(store, pixel([0.1, 0.1]), 9)(pixel([0.3, 0.1]));
  const expected = readText(`POLYGON (${shell}, (0.3 0.1, 0.5 0.2, 0.2 0.5, 0.3 0.1))`);
  expect(store.state.scene.items).toEqual(expected.items);
});
