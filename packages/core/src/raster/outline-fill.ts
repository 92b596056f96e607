import { determinant, orient } from "../exact/orient.js";
import { ringEntersBox } from "../locate/raster-rule.js";
import type { Bounds, Polygons, XY } from "../shape/shape.js";

type Edge = readonly [from: XY, to: XY];

function sideOf([a, b]: Edge, [x, y]: XY): number {
  return orient(a[0], a[1], b[0], b[1], x, y);
}

/** The side of a point that is a hair towards greater x, and far less towards greater y. It is never 0. */
function nudgedSideOf(edge: Edge, point: XY): number {
  const [a, b] = edge;
  return sideOf(edge, point) || Math.sign(a[1] - b[1] || b[0] - a[0]);
}

/** The ordinate on `axis` of the place where the line of an edge has `value` on the other axis. */
function ordinateAt([a, b]: Edge, axis: number, value: number): number {
  return a[axis] + ((value - a[1 - axis]) * (b[axis] - a[axis])) / (b[1 - axis] - a[1 - axis]);
}

/** From where to where on `axis` an edge that enters a box is within it. */
function spanIn(edge: Edge, axis: number, box: Bounds): XY {
  const [a, b] = edge;
  const limits: XY[] = [
    [a[axis], b[axis]],
    [box[axis], box[axis + 2]],
  ];
  if (a[1 - axis] !== b[1 - axis]) {
    limits.push([ordinateAt(edge, axis, box[1 - axis]), ordinateAt(edge, axis, box[3 - axis])]);
  }
  return [Math.max(...limits.map((ends) => Math.min(...ends))), Math.min(...limits.map((ends) => Math.max(...ends)))];
}

/** Where on `axis` another edge that is not in line with `edge` meets its line, or NaN. */
function crossingOf([a, b]: Edge, other: Edge, axis: number): number {
  const [from, to] = other.map(([x, y]) => determinant(a[0], a[1], b[0], b[1], x, y));
  if (Math.sign(from) === Math.sign(to)) return NaN;
  return to === 0 ? other[1][axis] : other[0][axis] + (from / (from - to)) * (other[1][axis] - other[0][axis]);
}

/**
 * Hit tests on what rings fill together, as a canvas paints them. The rings may cross and run over each other. It needs
 * no overlay, so it is small to bundle; for many questions about one large shape, `prepare` is faster.
 */
export class OutlineFill {
  private readonly edges: Edge[] = [];

  /** The grouping of the rings into polygons plays no part. The coordinates are not checked. */
  constructor(
    { xy, ringOffsets }: Polygons,
    private readonly fillRule: "evenodd" | "nonzero",
  ) {
    for (let ring = 1; ring < ringOffsets.length; ring++) {
      for (let i = 2 * ringOffsets[ring - 1], end = 2 * ringOffsets[ring], before = end - 2; i < end; i += 2) {
        const isPoint = xy[before] === xy[i] && xy[before + 1] === xy[i + 1];
        if (!isPoint)
          this.edges.push([
            [xy[before], xy[before + 1]],
            [xy[i], xy[i + 1]],
          ]);
        before = i;
      }
    }
  }

  /** Whether a point is filled, exactly. On the outline it is answered as by `ringFills`. */
  fillsPoint(x: number, y: number): boolean {
    return this.isFilled(this.windingAt([x, y]));
  }

  /** How much of the interior of a box is filled. The box must have an area, and may reach to infinity. */
  fillOfBox(box: Bounds): "all" | "part" | "none" {
    const entering = this.edges.filter(([a, b]) => ringEntersBox([a[0], b[0]], [a[1], b[1]], 2, box));
    if (entering.some((edge) => this.bordersFill(edge, entering, box))) return "part";
    return this.fillsPoint(box[0], box[1]) ? "all" : "none";
  }

  private isFilled(winding: number): boolean {
    return (this.fillRule === "evenodd" ? winding % 2 : winding) !== 0;
  }

  private windingAt(point: XY): number {
    const [x, y] = point;
    let winding = 0;
    for (const edge of this.edges) {
      const [a, b] = edge;
      // Settling the easy cases first also keeps an infinite or NaN x away from `orient`.
      if (a[1] <= y === b[1] <= y || !(x < a[0] || x < b[0])) continue;
      const rise = a[1] < b[1] ? 1 : -1;
      if ((x < a[0] && x < b[0]) || sideOf(edge, point) === rise) winding += rise;
    }
    return winding;
  }

  /** Whether an edge has fill on just one side somewhere in a box. Other edges may cancel it, or cover both sides. */
  private bordersFill(edge: Edge, entering: readonly Edge[], box: Bounds): boolean {
    const [a, b] = edge;
    const axis = Math.abs(b[0] - a[0]) >= Math.abs(b[1] - a[1]) ? 0 : 1;
    const inLine = entering.filter((other) => other.every((end) => sideOf(edge, end) === 0));
    const [first, last] = spanIn(edge, axis, box);
    const cuts = inLine.flatMap((other) => other.map((end) => end[axis]));
    if (this.fillRule === "nonzero") for (const other of entering) cuts.push(crossingOf(edge, other, axis));
    const stops = [first, ...new Set(cuts.filter((cut) => cut > first && cut < last).sort((p, q) => p - q)), last];

    // Nothing changes between two stops, so the middle answers for the stretch.
    return stops.slice(1).some((stop, i) => {
      const middle = (stops[i] + stop) / 2;
      // The winding on the left of the edge less that on its right.
      let step = 0;
      for (const [{ [axis]: from }, { [axis]: to }] of inLine) {
        const covers = Math.min(from, to) <= middle && middle <= Math.max(from, to);
        if (covers) step += from < to === a[axis] < b[axis] ? 1 : -1;
      }
      if (!this.isFilled(step)) return false;
      if (this.fillRule === "evenodd") return true;
      const across = ordinateAt(edge, 1 - axis, middle);
      const point: XY = axis === 0 ? [middle, across] : [across, middle];
      const winding = this.windingAt(point);
      return winding === 0 || winding === nudgedSideOf(edge, point) * step;
    });
  }
}
