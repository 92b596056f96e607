import * as core from "@ringwork/core";
import { closestOnRing, isConvexRing } from "@ringwork/core/kit";
import { badArgument, checkIndex, nonNegative } from "../check.js";
import { intersectionAreaOf } from "../detections/intersection-area.js";
import type { Circle } from "./circle.js";
import type { Ellipse } from "./ellipse.js";
import { enclosingCircle, enclosingRectangle, fittedEllipse } from "./fits.js";
import type { Matrix } from "./matrix.js";
import { areaCentroid, covarianceOf, huInvariants, momentsOf, principalAxes, type RegionMoments } from "./moments.js";
import { copies, mixHash, reducedRing, ringHash, ringHolds, ringsEqual, signedArea } from "./outline.js";
import { Point2d, type PointLike, pointsShape, toPoint, transformed } from "./point.js";
import { type PointArguments, PointList } from "./point-list.js";
import { polygonOf } from "./polygon-of.js";
import { isClosedRing, openRing, outlineOf, ringsOf, ringsShape, validShape } from "./rings.js";
import type { RotatedRectangle } from "./rotated-rectangle.js";
import type { Region, Shape } from "./shape.js";

// The two modules import each other, and the base class is ready in time only when this one is entered first.
export { PointList };

/**
 * A mutable polygon: an outer ring, open or closed, and a flat list of inner polygons that are holes, islands or
 * separate parts. Its region is what the rings enclose by the even-odd rule.
 *
 * The `calculate…` measures see the outer ring only. The `region…` measures count holes and parts.
 */
export class Polygon extends PointList implements Shape {
  /** The pixel value that `traceMask` found and that `rasterize` paints. It plays no part in `equals`. */
  label = 1;
  private hole: boolean;
  private readonly inner: Polygon[] = [];

  /** An empty polygon, perhaps flagged as a hole, or one with the points. It keeps `Point2d` objects unless `copy` is true. */
  constructor(...given: PointArguments | [representsHole: boolean]) {
    super(...((typeof given[0] === "boolean" ? [] : given) as PointArguments));
    this.hole = given[0] === true;
  }

  /** This polygon and all those that it holds, however deep. */
  private family(): Set<Polygon> {
    const family = new Set<Polygon>([this]);
    for (const member of family) for (const polygon of member.inner) family.add(polygon);
    return family;
  }

  protected override allPoints(): Point2d[] {
    return Array.from(this.family()).flatMap(({ points }) => points);
  }

  protected override spanningPoints(): Point2d[] {
    return ringsOf(this).flat();
  }

  /** A new polygon with the same flags and labels, and every ring remade. */
  private remade(remake: (ring: Point2d[]) => Point2d[]): Polygon {
    const polygon = this.withPoints(remake(this.points));
    for (const inner of this.inner) polygon.inner.push(inner.remade(remake));
    return polygon;
  }

  private withPoints(points: Point2d[]): Polygon {
    return Object.assign(new Polygon(this.hole), { points, label: this.label });
  }

  private overlay(operation: (a: core.Shape, b: core.Shape) => core.Polygons, other: Region): Polygon {
    return Object.assign(polygonOf(operation(validShape(this), validShape(other))), { label: this.label });
  }

  /** The live list of points of the outer ring. */
  getVertices(): Point2d[] {
    return this.points;
  }

  /** The number of vertices of the outer ring, without a closing repeat. */
  nVertices(): number {
    return this.points.length - (this.isClosed() ? 1 : 0);
  }

  /** Appends a vertex. A `Point2d` is kept, not copied. */
  addVertex(x: number, y: number): void;
  addVertex(point: PointLike): void;
  addVertex(x: number | PointLike, y?: number): void {
    this.points.push(toPoint(typeof x === "number" ? [x, y as number] : x));
  }

  /** Whether the last stored point repeats the first. */
  isClosed(): boolean {
    return isClosedRing(this.points);
  }

  /** Repeats the first point at the end of the outer ring, unless it is there already. */
  close(): void {
    if (this.points.length > 0 && !this.isClosed()) this.points.push(this.points[0].copy());
  }

  /** Removes the closing repeat of the outer ring, if there is one. */
  open(): void {
    if (this.isClosed()) this.points.pop();
  }

  /** Whether there is no vertex, in the inner polygons either. */
  isEmpty(): boolean {
    return this.allPoints().length === 0;
  }

  /** The hole flag. It affects `equals`, `hashCode` and `toString`, never containment or measures. */
  isHole(): boolean {
    return this.hole;
  }

  /** Sets the hole flag. */
  setIsHole(isHole: boolean): void {
    this.hole = Boolean(isHole);
  }

  /** Adds a ring. With `inferOuter`, a polygon without vertices takes over the points and the hole flag instead. */
  addInnerPolygon(polygon: Polygon, inferOuter = true): void {
    if (!(polygon instanceof Polygon)) throw badArgument("An inner polygon", "a Polygon", polygon);
    if (polygon.family().has(this)) throw new core.RingworkError("INVALID_ARGUMENT", "A polygon cannot hold itself");
    if (inferOuter && this.points.length === 0) {
      for (const point of polygon.points) this.points.push(point);
      this.hole = polygon.hole;
    } else {
      this.inner.push(polygon);
    }
  }

  /** The live list of inner polygons. */
  getInnerPolys(): Polygon[] {
    return this.inner;
  }

  /** This polygon for index 0, and the inner polygons from index 1. */
  getInnerPoly(index: number): Polygon {
    return checkIndex(index, this.getNumInnerPoly()) === 0 ? this : this.inner[index - 1];
  }

  /** The number of inner polygons, plus one for this polygon. */
  getNumInnerPoly(): number {
    return this.inner.length + 1;
  }

  /** Whether the list of inner polygons is empty. */
  hasNoInnerPolygons(): boolean {
    return this.inner.length === 0;
  }

  /** Even-odd over all rings. A point on an edge goes with the side towards lesser x, or else lesser y. */
  isInside(point: PointLike): boolean {
    const { x, y } = toPoint(point);
    return ringsOf(this).reduce((inside, ring) => inside !== ringHolds(ring, x, y), false);
  }

  /** Whether the outer ring is convex, in either direction. Vertices may be in line; fewer than three give false. */
  isConvex(): boolean {
    return isConvexRing(pointsShape(this.points).xy);
  }

  /** Whether the outer ring runs clockwise on screen, which is when its signed area is not negative. */
  isClockwise(): boolean {
    return this.calculateSignedArea() >= 0;
  }

  /** The area of the outer ring, positive when clockwise on screen. Lobes that run opposite ways cancel. */
  calculateSignedArea(): number {
    return signedArea(this.points);
  }

  /** The area of the outer ring. **Inner polygons are ignored**; {@link Polygon.regionArea} counts them. */
  calculateArea(): number {
    return Math.abs(this.calculateSignedArea());
  }

  /** The length of the outer ring, with its closing edge. */
  calculatePerimeter(): number {
    return core.length(ringsShape([this.points]));
  }

  /** The centre of the outer ring's area, or NaN without area. **Inner polygons are ignored.** */
  override calculateCentroid(): Point2d {
    return new Point2d(...this.calculateFirstMoment());
  }

  /** The means of x and y over the outer ring's area. **Inner polygons are ignored**; see `regionMoments`. */
  calculateFirstMoment(): [x: number, y: number] {
    return areaCentroid(ringsShape([this.points]));
  }

  /** The means of x², xy and y² over the outer ring's area. **Inner polygons are ignored**; see `regionMoments`. */
  calculateSecondMoment(): [xx: number, xy: number, yy: number] {
    const { m00, m20, m11, m02 } = core.moments(ringsShape([this.points]));
    return [m20 / m00, m11 / m00, m02 / m00];
  }

  /** The second moment about the centroid: the covariance. **Inner polygons are ignored**; see `regionMoments`. */
  calculateSecondMomentCentralised(): [xx: number, xy: number, yy: number] {
    return covarianceOf(ringsShape([this.points]));
  }

  /** The angle of the outer ring's major axis, within ±π/2. */
  calculateDirection(): number {
    return principalAxes(...this.calculateSecondMomentCentralised()).angle;
  }

  /** An ellipse on the outer ring's axes, with semi-axes √(3λ): inscribed, for a rectangle. See also `regionEllipse`. */
  toEllipse(): Ellipse {
    return fittedEllipse(ringsShape([this.points]), 3);
  }

  /** The same as `calculateConvexHull`, so the ring need not be simple. */
  calculateConvexHullMelkman(): Polygon {
    return this.calculateConvexHull();
  }

  /** The rectangle of least area around the outer ring, with a rotation from 0 up to π/2. The argument has no effect. */
  minimumBoundingRectangle(_assumeSimple?: boolean): RotatedRectangle {
    return enclosingRectangle(this.points);
  }

  /** The smallest circle around all rings. */
  minimumEnclosingCircle(): Circle {
    return enclosingCircle(this.spanningPoints());
  }

  /**
   * The nearest point on the outer ring, even from inside. On a tie the earliest edge wins.
   *
   * @throws {@link RingworkError} `INVALID_STATE` when there are no vertices.
   */
  closestPoint(point: PointLike): Point2d {
    const { x, y } = toPoint(point);
    const nearest = closestOnRing(pointsShape(this.points).xy, x, y);
    if (!nearest) throw new core.RingworkError("INVALID_STATE", "A polygon without vertices has no closest point");
    return new Point2d(nearest);
  }

  /** The area of the region: holes are left out, and islands and separate parts count. */
  regionArea(): number {
    return core.area(validShape(this));
  }

  /** The length of the region's boundary, holes and separate parts included. */
  regionPerimeter(): number {
    return core.length(validShape(this));
  }

  /** The centre of the region, or NaN without area. */
  regionCentroid(): Point2d {
    return new Point2d(...areaCentroid(validShape(this)));
  }

  /** The raw, central and normalised moments of the region, to third order. */
  regionMoments(): RegionMoments {
    return momentsOf(validShape(this));
  }

  /** Hu's seven moments of the region, which moving, scaling and turning leave alone. A mirror negates the last. */
  huMoments(): number[] {
    return huInvariants(this.regionMoments());
  }

  /** The ellipse with the region's centroid and covariance. Its semi-axes are 2√λ, so an ellipse gives itself. */
  regionEllipse(): Ellipse {
    return fittedEllipse(validShape(this), 4);
  }

  /** The area of the region over that of its convex hull: 1 when it is convex. */
  solidity(): number {
    const region = validShape(this);
    return core.area(region) / core.area(core.convexHull(region));
  }

  /** 4π times the region's area over its squared perimeter: 1 for a disc. Pixel steps lower it; see `reduceVertices`. */
  circularity(): number {
    const region = validShape(this);
    return (4 * Math.PI * core.area(region)) / core.length(region) ** 2;
  }

  /** The eccentricity of `regionEllipse`: 0 for a disc or a square, and towards 1 for a line. */
  eccentricity(): number {
    const { major, minor } = this.regionEllipse();
    return Math.sqrt(1 - (minor / major) ** 2);
  }

  /** The area that the regions share: exact, or an estimate from `steps` samples along the longer side of the overlap. */
  intersectionArea(other: Shape, steps?: number): number {
    return intersectionAreaOf(this, other, steps);
  }

  /** The region in both. As in every set operation, one ring of the result is the outer ring and the rest are inner. */
  intersect(other: Region): Polygon {
    return this.overlay(core.intersection, other);
  }

  /** The region in either. */
  union(other: Region): Polygon {
    return this.overlay(core.union, other);
  }

  /** The region in exactly one. */
  xor(other: Region): Polygon {
    return this.overlay(core.xor, other);
  }

  /** The region in this polygon and not in `other`: the set difference. */
  subtract(other: Region): Polygon {
    return this.overlay(core.difference, other);
  }

  /**
   * Subtracts coordinates vertex by vertex, and inner polygons pairwise. **This is not the set difference**, which is
   * {@link Polygon.subtract}. The result is open.
   *
   * @throws {@link RingworkError} `INVALID_ARGUMENT` when `other` has too few vertices or inner polygons.
   */
  difference(other: Polygon): Polygon {
    const { points, inner } = outlineOf(other);
    if (points.length < this.nVertices() || inner.length < this.inner.length) {
      const reason =
        "difference goes vertex by vertex, and the argument has too few. For the set difference use subtract";
      throw new core.RingworkError("INVALID_ARGUMENT", reason);
    }
    const result = this.withPoints(openRing(this.points).map((point, i) => point.minus(points[i])));
    for (const [i, polygon] of this.inner.entries()) result.inner.push(polygon.difference(inner[i]));
    return result;
  }

  /** A copy with fewer vertices, in which no ring has moved by more than `tolerance`. Reduced rings are open and clockwise. */
  reduceVertices(tolerance: number): Polygon {
    nonNegative("The tolerance", tolerance);
    return this.remade((ring) => reducedRing(ring, tolerance));
  }

  /** Rounds every vertex in place to whole numbers, halves upwards. */
  roundVertices(): this {
    // Adding 0 turns -0 into 0.
    for (const point of this.allPoints()) point.copyFrom([Math.round(point.x) + 0, Math.round(point.y) + 0]);
    return this;
  }

  /** A copy, mapped through a matrix, which may be a homography. */
  override transform(matrix: Matrix): Polygon {
    return this.remade((ring) => transformed(ring, matrix));
  }

  /** This polygon itself. */
  asPolygon(): Polygon {
    return this;
  }

  /** A deep copy. */
  override clone(): Polygon {
    return this.remade(copies);
  }

  /** Whether `other` has the same hole flag, equal points in the same cyclic order, and equal inner polygons in order. */
  equals(other: unknown): boolean {
    if (!(other instanceof Polygon) || this.hole !== other.hole || this.inner.length !== other.inner.length)
      return false;
    return ringsEqual(this.points, other.points) && this.inner.every((polygon, i) => polygon.equals(other.inner[i]));
  }

  /** A 32-bit integer that is the same for equal polygons. */
  hashCode(): number {
    const outer = mixHash(ringHash(this.points), this.hole ? 1 : 0);
    return this.inner.reduce((hash, polygon) => mixHash(hash, polygon.hashCode()), outer);
  }

  /** The points, after an `H` for a hole, and then the inner polygons. Above ten points, the first and the last five. */
  override toString(): string {
    const heading = this.inner.length > 0 ? `\n    - ${this.inner.length} inner polygons:` : "";
    const lines = this.inner.map((polygon) => `\n       + ${polygon}`);
    return (this.hole ? "H" : "") + super.toString() + heading + lines.join("");
  }
}
