import { FConvexPoly, FPoint } from "@ringwork/figures";
import { buffer, closestPoints } from "@ringwork/geojson";
import type { Position } from "geojson";
import { polygonOf, samePosition } from "../model/paths.js";
import { toRounded, toScreen, type View } from "../model/view.js";
import { FREE } from "./free.js";
import type { Change, Corners, Rules } from "./rules.js";

/** A corner that is dragged out of its region slides along this many pixels inside it, as the border is not allowed. */
const INSET_PIXELS = 2.5;

/** The figure with these corners, or `null` if it refuses one. */
function figureOf(corners: Corners): FConvexPoly | null {
  const figure = new FConvexPoly();
  for (const [index, corner] of corners.entries()) {
    const point = new FPoint(corner[0], corner[1]);
    // The figure would take its first corner again as the sign to close.
    if (!figure.isNextOK(point) || (index > 0 && samePosition(corner, corners[0]))) return null;
    figure.addPoint(point);
  }
  return figure;
}

/** Whether a chain of corners stays strictly convex with one more at its end. */
export function canFollow(chain: Corners, next: Position): boolean {
  return figureOf([...chain, next]) !== null;
}

/** In pixels, where the next corner of a convex chain may go. `null` while that is nearly anywhere. */
export function allowedRegion(chain: Corners, view: View): Position[] | null {
  const region = figureOf(chain.map((corner) => toScreen(view, corner)))?.nextRegion();
  if (!region) return null;
  return Array.from({ length: region.npoints }, (_, index) => [region.xpoints[index], region.ypoints[index]]);
}

/** The other corners of a ring, as the chain that the corner at `vertex` would follow. */
export function chainBefore(corners: Corners, vertex: number): Corners {
  return [...corners.slice(vertex + 1), ...corners.slice(0, vertex)];
}

function nearestAllowed(chain: Corners, target: Position, view: View): Position | null {
  if (canFollow(chain, target)) return target;
  const region = allowedRegion(chain, view);
  if (!region) return null;
  const inside = buffer(polygonOf(region), -INSET_PIXELS);
  const pair = closestPoints(inside, { type: "Point", coordinates: toScreen(view, target) });
  const nearest = pair && toRounded(view, pair[0]);
  return nearest && canFollow(chain, nearest) ? nearest : null;
}

const move: Change = (corners, vertex, target, view) => {
  const allowed = nearestAllowed(chainBefore(corners, vertex), target, view);
  return allowed && FREE.move(corners, vertex, allowed, view);
};

const insert: Change = (corners, edge, target, view) =>
  move(corners.toSpliced(edge + 1, 0, target), edge + 1, target, view);

/** Corners go only where the polygon stays strictly convex. */
export const CONVEX: Rules = { ...FREE, holds: (corners) => figureOf(corners) !== null, move, pull: insert, insert };
