import { orient } from "../exact/orient.js";

/**
 * A vertex of a closed path that is to be offset to its right. The normals are unit vectors that point from the vertex
 * to the offset of the links before and after it.
 */
export interface Corner {
  readonly x: number;
  readonly y: number;
  inX: number;
  inY: number;
  outX: number;
  outY: number;
  /** The angle from the first normal to the second. Positive at a convex corner, which needs a join. */
  turn: number;
  /** The length of the edge that follows, or 0 when a bridge follows. See {@link bridgePockets}. */
  length: number;
}

function angleBetween(ax: number, ay: number, bx: number, by: number): number {
  return Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
}

/** The corners of the closed path through the given offsets of `xy`. Neighbouring vertices must differ. */
export function cornersOf(xy: Float64Array, path: readonly number[]): Corner[] {
  const corners = path.map((vertex, i): Corner => {
    const next = path[i + 1 < path.length ? i + 1 : 0];
    const dx = xy[next] - xy[vertex];
    const dy = xy[next + 1] - xy[vertex + 1];
    // Scaling first keeps the squares from underflowing.
    const scale = Math.abs(dx) + Math.abs(dy);
    const norm = Math.sqrt((dx / scale) ** 2 + (dy / scale) ** 2);
    const outX = dy / scale / norm;
    const outY = -dx / scale / norm;
    return { x: xy[vertex], y: xy[vertex + 1], inX: outX, inY: outY, outX, outY, turn: Math.PI, length: scale * norm };
  });
  corners.forEach((corner, i) => {
    const before = corners[i > 0 ? i - 1 : corners.length - 1];
    const after = corners[i + 1 < corners.length ? i + 1 : 0];
    corner.inX = before.outX;
    corner.inY = before.outY;
    // The tip of a needle must not be taken for a notch, so the sign is exact. A full reversal counts as convex.
    const side = orient(before.x, before.y, corner.x, corner.y, after.x, after.y) || 1;
    corner.turn = side * Math.abs(angleBetween(corner.inX, corner.inY, corner.outX, corner.outY));
  });
  return corners;
}

/** Links `from` straight to `to` if a disc that rests on both cannot reach the concave corner between them. */
function bridge(from: Corner, between: Corner, to: Corner, radius: number): boolean {
  if (between.turn >= 0) return false;
  // In units of the radius, from `from`.
  const chordX = (to.x - from.x) / radius;
  const chordY = (to.y - from.y) / radius;
  const squared = chordX * chordX + chordY * chordY;
  if (!(squared < 4 && squared > Number.EPSILON)) return false;
  const rise = Math.sqrt(1 / squared - 0.25);
  const centreX = chordX / 2 + rise * chordY;
  const centreY = chordY / 2 - rise * chordX;

  const betweenX = (between.x - from.x) / radius;
  const betweenY = (between.y - from.y) / radius;
  const isBehind = chordX * betweenY > chordY * betweenX && (betweenX - centreX) ** 2 + (betweenY - centreY) ** 2 >= 1;
  if (!isBehind) return false;
  const lostAtFrom = angleBetween(centreX, centreY, from.outX, from.outY);
  const lostAtTo = angleBetween(to.inX, to.inY, centreX - chordX, centreY - chordY);
  if (lostAtFrom < 0 || lostAtTo < 0 || from.turn - lostAtFrom <= -Math.PI || to.turn - lostAtTo <= -Math.PI)
    return false;

  from.outX = centreX;
  from.outY = centreY;
  from.turn -= lostAtFrom;
  from.length = 0;
  to.inX = centreX - chordX;
  to.inY = centreY - chordY;
  to.turn -= lostAtTo;
  return true;
}

/**
 * Rolls a disc along the path, and drops the corners in pockets too narrow for it. They have no part in a round buffer,
 * yet on a ragged outline their offsets would make nearly all the crossings.
 *
 * A pocket is replaced by a bridge: the arc of the disc that rests on its rim. Its offset is one point, the centre.
 */
export function bridgePockets(corners: readonly Corner[], radius: number): Corner[] {
  const kept: Corner[] = [];
  // The first corner is visited again to close the path.
  for (let i = 0; i <= corners.length; i++) {
    const next = corners[i < corners.length ? i : 0];
    while (kept.length > 1 && bridge(kept[kept.length - 2], kept[kept.length - 1], next, radius)) kept.pop();
    kept.push(next);
  }
  kept.pop();
  return kept;
}
