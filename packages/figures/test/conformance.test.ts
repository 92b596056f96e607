import { Point, Rectangle } from "@ringwork/awt";
import { Handle } from "@ringwork/figures";
import { describe, expect, test } from "vitest";
import { conformanceJson, hasConformance } from "../../../testing/conformance.js";
import { box, figure, pair, pointsOf, polygon } from "./support.js";

/** Runs one recorded call, and returns what it gave. */
function run(made, { op, args = [] }) {
  if (op === "moveVertex") {
    const handle = new Handle(args[0]);
    made.moveVertex(handle, ...args.slice(1));
    return { handle: handle.index };
  }
  if (op === "stuffPointAlongPerimeter") {
    const result = new Point();
    made.stuffPointAlongPerimeter(args[0], result);
    return { result: pair(result) };
  }
  if (op === "getClosestPoint") return { result: pair(made.getClosestPoint(new Point(...args))) };
  if (op === "setEndPoints") return made.setEndPoints(new Point(args[0], args[1]), new Point(args[2], args[3]));
  if (op === "setPolygon") return made.setPolygon(polygon(...args));
  return { result: made[op](...(op === "hit" || op === "intersectsPerimeter" ? [new Rectangle(...args)] : args)) };
}

describe.skipIf(!hasConformance)("GEF's answers", () => {
  test("every script of FigPoly", () => {
    const { scripts } = conformanceJson("figures/figpoly.json");
    expect(scripts.length).toBeGreaterThan(0);
    for (const script of scripts) {
      const made = figure(script.points, script);
      expect(box(made.getBounds()), script.name).toEqual(script.bounds);
      const events = [];
      made.addPropertyChangeListener(({ oldValue, newValue }) => events.push([box(oldValue), box(newValue)]));
      for (const [i, step] of script.steps.entries()) {
        const got = {};
        try {
          Object.assign(got, run(made, step));
        } catch (error) {
          if (!step.throws) throw error;
          got.throws = error.name;
        }
        Object.assign(got, { points: pointsOf(made), bounds: box(made.getBounds()), events: events.splice(0) });
        for (const key of ["result", "throws", "handle", "points", "bounds", "events"]) {
          if (key in step) expect(got[key], `${script.name}, step ${i}: ${key}`).toEqual(step[key]);
        }
      }
    }
  });
});
