import { dragged } from "./route.js";
import type { Change, Rules } from "./rules.js";

const insert: Change = (corners, vertex, target) => ({
  corners: corners.toSpliced(vertex + 1, 0, target),
  vertex: vertex + 1,
});

/** Corners go anywhere, even where that makes the polygon invalid. */
export const FREE: Rules = {
  fewestCorners: 3,
  holds: () => true,
  move: (corners, vertex, target) => ({ corners: dragged(corners, vertex, target, false), vertex }),
  pull: insert,
  insert,
  remove: (corners, vertex) => ({ corners: corners.toSpliced(vertex, 1), vertex: Math.max(vertex - 1, 0) }),
};
