import type { Position } from "geojson";
import { samePosition } from "../model/paths.js";
import { dragged } from "./route.js";
import type { Corners, Edit, Rules } from "./rules.js";

/** Whether the edges are horizontal and vertical in turn, with a horizontal one at the index `first`. */
function alternates(corners: Corners, first: number): boolean {
  return corners.every((corner, index) => {
    const kept = (index + first) % 2 === 0 ? 1 : 0;
    return corner[kept] === corners[(index + 1) % corners.length][kept];
  });
}

function isHorizontal(corners: Corners, edge: number): boolean {
  return (edge % 2 === 0) === alternates(corners, 0);
}

function move(corners: Corners, vertex: number, target: Position): Edit {
  const count = corners.length;
  // A route has ends and starts horizontally, so the ring is cut open at such an edge, away from the corner.
  const lead = isHorizontal(corners, vertex) ? 2 : 1;
  const start = (vertex - lead + count) % count;
  const route = dragged([...corners.slice(start), ...corners.slice(0, start)], lead, target, true);
  return { corners: [...route.slice(count - start), ...route.slice(0, count - start)], vertex };
}

/** Slides an edge, which keeps its direction. */
function pull(corners: Corners, edge: number, [x, y]: Position): Edit {
  const target = isHorizontal(corners, edge) ? [corners[edge][0], y] : [x, corners[edge][1]];
  return { ...move(corners, edge, target), vertex: null };
}

function withoutEdge(corners: Corners, edge: number): Position[] {
  return corners.filter((_, index) => index !== edge && index !== (edge + 1) % corners.length);
}

/** A rectilinear ring less its edges of no length. The edges on both sides of one become one. */
export function withoutEmptyEdges(corners: Corners): Corners {
  let left = corners;
  for (;;) {
    const empty = left.findIndex((corner, index) => samePosition(corner, left[(index + 1) % left.length]));
    if (empty < 0) return left;
    left = withoutEdge(left, empty);
  }
}

/** Edges stay horizontal and vertical in turn, so corners come and go in pairs. */
export const RECTILINEAR: Rules = {
  fewestCorners: 4,
  holds: (corners) => corners.length % 2 === 0 && (alternates(corners, 0) || alternates(corners, 1)),
  move,
  pull,
  // The new step has no height until one of its corners is dragged.
  insert: (corners, edge, target) => ({ corners: corners.toSpliced(edge + 1, 0, target, target), vertex: edge + 2 }),
  remove: (corners, vertex) => {
    const collapsed = move(corners, (vertex + 1) % corners.length, corners[vertex]).corners;
    return { corners: withoutEdge(collapsed, vertex), vertex: null };
  },
};
