import { orient } from "../exact/orient.js";
import { scaleOfX } from "../measure/local-scale.js";
import { distanceToSegment, norm, shareAlong } from "../measure/segment.js";
import { concatenate } from "../shape/concatenate.js";
import { pathOffsets } from "../shape/paths.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Leaf } from "../shape/shape.js";
import { indexes, type PointIndex, PointTree } from "../spatial/point-tree.js";

/** An edge that was led through vertices may have come near others, so its parts get this many more turns. */
const FURTHER_TURNS = 1;

/** How {@link snapLeaves} works. */
export interface Snapping {
  readonly tolerance: number;
  /** Whether the coordinates are degrees on the globe, and the tolerance is degrees of arc. */
  readonly geographic?: boolean;
  /** Picks the vertices that are exact, counted through all leaves. They stay, and do not act on one another. */
  readonly isFixed?: (vertex: number, xy: Float64Array) => boolean;
  /** Finds the vertices near a place. The default is the `PointTree`, which is little code; a `PointGrid` is quicker. */
  readonly Index?: new (
    xy: Float64Array,
    ids: Int32Array,
  ) => PointIndex;
}

type Stop = [share: number, vertex: number];

/** Vertices, of which those within the tolerance of one another have one stand-in. */
class Pool {
  readonly standIn: Int32Array;
  readonly fixed: Uint8Array;
  /** The stand-ins. */
  private readonly tree: PointIndex;

  /** @param drawing - The kinds of vertex that draw others, in turn: 1 for the fixed ones and 0 for the rest. */
  constructor(
    readonly xy: Float64Array,
    private readonly snapping: Snapping,
    drawing: readonly number[],
  ) {
    const { tolerance, geographic, isFixed, Index = PointTree } = snapping;
    const count = xy.length >> 1;
    const all = new Index(xy, indexes(count));
    const standIn = new Int32Array(count).fill(-1);
    const fixed = new Uint8Array(count).map((_, vertex) => (isFixed?.(vertex, xy) ? 1 : 0));
    const distances = new Float64Array(count).fill(Infinity);
    // Fixed vertices go first, and then the others in their order. Each draws those that have no nearer stand-in.
    for (const kind of drawing) {
      for (let vertex = 0; vertex < count; vertex++) {
        if (standIn[vertex] >= 0 || fixed[vertex] !== kind) continue;
        const x = xy[2 * vertex];
        const y = xy[2 * vertex + 1];
        const scale = scaleOfX(y, geographic);
        for (const other of all.near(x, y, x, y, tolerance / scale)) {
          const distance = norm((xy[2 * other] - x) * scale, xy[2 * other + 1] - y);
          if (distance > (fixed[other] ? 0 : tolerance) || distance >= distances[other]) continue;
          standIn[other] = vertex;
          distances[other] = distance;
        }
      }
    }
    this.standIn = standIn;
    this.fixed = fixed;
    this.tree = new Index(
      xy,
      standIn.filter((vertex, i) => vertex === i),
    );
  }

  /** The stand-ins that the edge between two others passes, in order and with how far along each lies. They are the same in either direction. */
  private along(from: number, to: number): Stop[] {
    if (from > to) return this.along(to, from).reverse();
    const { xy, fixed } = this;
    const { tolerance, geographic } = this.snapping;
    const ax = xy[2 * from];
    const ay = xy[2 * from + 1];
    const bx = xy[2 * to];
    const by = xy[2 * to + 1];
    const reach = tolerance / scaleOfX(Math.max(Math.abs(ay), Math.abs(by)), geographic);
    const stops: Stop[] = [];
    for (const vertex of this.tree.near(ax, ay, bx, by, reach)) {
      if (vertex === from || vertex === to) continue;
      const x = xy[2 * vertex];
      const y = xy[2 * vertex + 1];
      const scale = scaleOfX(y, geographic);
      const ux = (ax - x) * scale;
      const uy = ay - y;
      const vx = (bx - x) * scale;
      const vy = by - y;
      // At an obtuse angle both parts are shorter than the edge, so edges cannot be led round one another.
      if (ux * vx + uy * vy >= 0) continue;
      const isOn =
        fixed[from] & fixed[to] & fixed[vertex]
          ? orient(ax, ay, bx, by, x, y) === 0
          : distanceToSegment(0, 0, ux, uy, vx, vy) <= tolerance;
      if (isOn) stops.push([shareAlong(x, y, ax, ay, bx, by), vertex]);
    }
    return stops.sort((p, q) => p[0] - q[0]);
  }

  /** Writes the edge between two stand-ins, less its end. */
  lead(from: number, to: number, out: PolygonBuffer, turns: number = FURTHER_TURNS): void {
    let start = from;
    for (const [, stop] of turns < 0 ? [] : this.along(from, to)) {
      this.lead(start, stop, out, turns - 1);
      start = stop;
    }
    if (start === from) out.addVertex(this.xy[2 * from], this.xy[2 * from + 1]);
    else this.lead(start, to, out, turns - 1);
  }
}

/** The leaf whose vertices start at `base` in the pool, led through every stand-in that it passes. */
function reroute(leaf: Leaf, base: number, pool: Pool): Leaf {
  const { standIn } = pool;
  if (leaf.type === "points")
    return { ...leaf, xy: leaf.xy.map((_, i) => pool.xy[2 * standIn[base + (i >> 1)] + (i & 1)]) };
  const offsets = pathOffsets(leaf);
  const out = new PolygonBuffer();
  // Twice the vertices, since edges gain some.
  out.reserve(leaf.xy.length);
  for (let path = 1; path < offsets.length; path++) {
    const start = base + offsets[path - 1];
    const last = base + offsets[path] - 1;
    for (let vertex = start; vertex <= last; vertex++) {
      const next = vertex < last ? vertex + 1 : leaf.type === "lines" ? last : start;
      pool.lead(standIn[vertex], standIn[next], out);
    }
    out.endRing();
  }
  const shape = out.toShape();
  if (leaf.type === "lines") return { ...leaf, xy: shape.xy, lineOffsets: shape.ringOffsets };
  return { ...leaf, ...shape, polygonOffsets: leaf.polygonOffsets.slice() };
}

/**
 * Makes what lies within a tolerance touch exactly: such vertices merge into the earliest of them, and an edge is led
 * through the vertices within the tolerance of it. No new position is made. No vertex moves by more than the tolerance,
 * and no edge by more than three times that. Polygons may come out invalid, and vertices repeated.
 */
export function snapLeaves<L extends Leaf>(leaves: readonly L[], snapping: Snapping): L[] {
  return rerouteAll(leaves, new Pool(concatenate(leaves.map((leaf) => leaf.xy)), snapping, [1, 0]));
}

/** As {@link snapLeaves}, but the fixed vertices alone draw vertices and edges, those between fixed vertices too. */
export function snapToFixed<L extends Leaf>(leaves: readonly L[], snapping: Snapping): L[] {
  const pool = new Pool(concatenate(leaves.map((leaf) => leaf.xy)), snapping, [1]);
  pool.standIn.set(pool.standIn.map((vertex, i) => (vertex < 0 ? i : vertex)));
  pool.fixed.fill(0);
  return rerouteAll(leaves, pool);
}

function rerouteAll<L extends Leaf>(leaves: readonly L[], pool: Pool): L[] {
  let end = 0;
  return leaves.map((leaf) => {
    const base = end;
    end += leaf.xy.length >> 1;
    return reroute(leaf, base, pool) as L;
  });
}

/** The leaves of two operands, snapped together unless the tolerance is 0. Those of the first draw the second's. */
export function snapOperands<A extends Leaf, B extends Leaf>(first: A[], second: B[], snapping: Snapping): [A[], B[]] {
  if (snapping.tolerance === 0) return [first, second];
  const leaves = snapLeaves<Leaf>([...first, ...second], snapping);
  return [leaves.slice(0, first.length) as A[], leaves.slice(first.length) as B[]];
}
