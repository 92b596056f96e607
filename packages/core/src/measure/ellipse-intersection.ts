import { optionError } from "../options/check.js";
import { areasOf } from "../shape/areas.js";
import { isCoordinate } from "../shape/check.js";
import type { Polygons, Shape, XY } from "../shape/shape.js";

/** An ellipse by its centre, its two semi-axes, and the angle of the one called `major`, from +x towards +y. */
export interface EllipseAxes {
  readonly x: number;
  readonly y: number;
  readonly major: number;
  readonly minor: number;
  readonly rotation: number;
}

// An affine map takes the ellipse to the unit disc. The shared area is then a sum over the other boundary: a piece
// inside the disc adds what it sweeps as seen from the centre, and a piece outside adds the sector below it.

/** A piece of an ellipse this short, or this close to the unit circle, sweeps the same inside as outside. */
const NEGLIGIBLE = 1e-13;

/** Sums the pieces of a boundary. */
class SweptArea {
  private twiceInside = 0;
  private angleOutside = 0;
  private hasEntered = false;

  addInside(twiceArea: number): void {
    this.twiceInside += twiceArea;
    this.hasEntered = true;
  }

  addOutside([px, py]: XY, [qx, qy]: XY): void {
    this.angleOutside += Math.atan2(px * qy - py * qx, px * qx + py * qy);
  }

  /** The share of the disc that the boundary encloses. One that stays outside encloses all of it or none. */
  share(): number {
    const share = Math.abs(this.twiceInside + this.angleOutside) / (2 * Math.PI);
    return this.hasEntered ? share : Math.round(share);
  }
}

/** The linear map that takes the semi-axes of an ellipse to the unit vectors. */
function toDisc({ major, minor, rotation }: EllipseAxes): (dx: number, dy: number) => XY {
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  return (dx, dy) => [(dx * cos + dy * sin) / major, (dy * cos - dx * sin) / minor];
}

function sweepSegment(p: XY, q: XY, swept: SweptArea): void {
  const length = Math.hypot(q[0] - p[0], q[1] - p[1]);
  if (length === 0) return;
  const ux = (q[0] - p[0]) / length;
  const uy = (q[1] - p[1]) / length;
  // Positions along the line count from its point nearest the centre.
  const offset = p[0] * uy - p[1] * ux;
  const halfChord = Math.sqrt(Math.max(0, 1 - offset * offset));
  const start = p[0] * ux + p[1] * uy;
  const end = q[0] * ux + q[1] * uy;
  const entry = Math.max(start, -halfChord);
  const exit = Math.min(end, halfChord);
  if (entry >= exit && (halfChord === 0 || Math.abs(start) > halfChord)) {
    swept.addOutside(p, q);
    return;
  }
  if (entry > start) swept.addOutside([start, -offset], [entry, -offset]);
  swept.addInside(offset * (exit - entry));
  if (exit < end) swept.addOutside([exit, -offset], [end, -offset]);
}

function shareInPolygons(ellipse: EllipseAxes, { xy, ringOffsets, polygonOffsets }: Polygons): number {
  const map = toDisc(ellipse);
  const vertex = (i: number): XY => map(xy[2 * i] - ellipse.x, xy[2 * i + 1] - ellipse.y);
  let share = 0;
  for (let polygon = 0; polygon < polygonOffsets.length - 1; polygon++) {
    for (let ring = polygonOffsets[polygon]; ring < polygonOffsets[polygon + 1]; ring++) {
      const swept = new SweptArea();
      const end = ringOffsets[ring + 1];
      for (let i = ringOffsets[ring], before = end - 1; i < end; before = i++) {
        sweepSegment(vertex(before), vertex(i), swept);
      }
      share += ring === polygonOffsets[polygon] ? swept.share() : -swept.share();
    }
  }
  return share;
}

/** Halves the arcs of `other` until each is known to be inside the disc or outside. */
function shareInEllipse(ellipse: EllipseAxes, other: EllipseAxes): number {
  const map = toDisc(ellipse);
  const [cx, cy] = map(other.x - ellipse.x, other.y - ellipse.y);
  const [ux, uy] = map(other.major * Math.cos(other.rotation), other.major * Math.sin(other.rotation));
  const [vx, vy] = map(-other.minor * Math.sin(other.rotation), other.minor * Math.cos(other.rotation));
  const pointAt = (t: number): XY => [
    cx + ux * Math.cos(t) + vx * Math.sin(t),
    cy + uy * Math.cos(t) + vy * Math.sin(t),
  ];
  // These bound the second derivatives of the point, and of its squared distance from the centre of the disc.
  const pointBend = Math.hypot(ux, uy, vx, vy);
  const distanceBend =
    2 * Math.hypot(cx * ux + cy * uy, cx * vx + cy * vy) +
    2 * Math.hypot(ux * ux + uy * uy - vx * vx - vy * vy, 2 * (ux * vx + uy * vy));

  const swept = new SweptArea();
  const arcs: XY[] = [[0, 2 * Math.PI]];
  for (let arc = arcs.pop(); arc; arc = arcs.pop()) {
    const [from, to] = arc;
    const p = pointAt(from);
    const q = pointAt(to);
    const sag = (to - from) ** 2 / 8;
    const squares = [p[0] * p[0] + p[1] * p[1], q[0] * q[0] + q[1] * q[1]];
    const nearest = Math.min(squares[0], squares[1]);
    const farthest = Math.max(squares[0], squares[1]);
    // Where the arc strays too little from its chord to pass round the centre, both sweep the same angle.
    const followsChord = p[0] * q[0] + p[1] * q[1] > 0 && Math.sqrt(nearest) > 2 * sag * pointBend;
    const isShort = to - from < NEGLIGIBLE;
    if (farthest + sag * distanceBend <= 1 + NEGLIGIBLE || (isShort && farthest <= 1)) {
      swept.addInside(cx * (q[1] - p[1]) - cy * (q[0] - p[0]) + (ux * vy - uy * vx) * (to - from));
    } else if ((followsChord && nearest - sag * distanceBend >= 1 - NEGLIGIBLE) || isShort) {
      swept.addOutside(p, q);
    } else {
      arcs.push([from, (from + to) / 2], [(from + to) / 2, to]);
    }
  }
  return swept.share();
}

function areaOf(ellipse: EllipseAxes): number {
  for (const name of ["x", "y", "major", "minor", "rotation"] as const) {
    if (!isCoordinate(ellipse?.[name])) throw optionError(`An ellipse's ${name}`, "a finite number", ellipse?.[name]);
  }
  const least = Math.min(ellipse.major, ellipse.minor);
  if (least < 0) throw optionError("A semi-axis", "0 or more", least);
  return Math.PI * ellipse.major * ellipse.minor;
}

/**
 * The area that an ellipse shares with another ellipse or with polygons, from the curve itself and not from a polygon
 * that stands in for it. Rings that cross or overlap need `makeValid` first.
 */
export function ellipseIntersectionArea(ellipse: EllipseAxes, other: EllipseAxes | Shape): number {
  const whole = areaOf(ellipse);
  if (typeof other === "object" && other !== null && "type" in other) {
    const areas = areasOf(other);
    if (whole === 0) return 0;
    const share = areas.reduce((sum, area) => sum + shareInPolygons(ellipse, area), 0);
    return whole * Math.min(Math.max(share, 0), 1);
  }
  const otherWhole = areaOf(other);
  const reach = Math.max(ellipse.major, ellipse.minor) + Math.max(other.major, other.minor);
  if (whole === 0 || otherWhole === 0 || Math.hypot(other.x - ellipse.x, other.y - ellipse.y) >= reach) return 0;
  // The thicker one becomes the disc, so that the other is stretched least.
  const isThicker = Math.min(ellipse.major, ellipse.minor) >= Math.min(other.major, other.minor);
  const shared = isThicker ? whole * shareInEllipse(ellipse, other) : otherWhole * shareInEllipse(other, ellipse);
  return Math.min(shared, whole, otherWhole);
}
