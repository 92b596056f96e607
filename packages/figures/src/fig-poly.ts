import {
  type DrawingContext,
  Point,
  Point2D,
  type PointLike,
  Rectangle2D,
  type RectangleLike,
  toInt,
} from "@ringwork/awt";
import type { XY } from "@ringwork/core";
import { pathMeetsBox, ringFills } from "@ringwork/core/kit";
import { argumentError, checkIndex, rangeError } from "./checks.js";
import type { PointArguments } from "./fig.js";
import { fillRing, strokeChain } from "./paint.js";
import { Route } from "./route.js";
import { nearestWholePoint, pointAlong, wholeLength } from "./whole-route.js";

/** How far from a vertex, in x and in y, a click still finds its handle. */
const HANDLE_REACH = 3;
const NO_HANDLE = -1;

/** The vertex that a user has hold of. Keep one handle for a whole drag: the figure updates it as vertices are added. */
export class Handle {
  /** The index of the vertex. */
  index: number;

  constructor(index: number) {
    this.index = index;
  }
}

function cornersOf({ x, y, width, height }: RectangleLike): XY[] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}

/**
 * GEF's `FigPoly`: a line of integer vertices that a user edits by handles, freely or at right angles.
 * It is closed only when its last vertex equals its first. Edits that change its box send a "bounds" event.
 */
export class FigPoly extends Route {
  /** `cleanUp` drops a vertex where the direction changes by less than this many radians. */
  static readonly FUDGEFACTOR = 0.11;

  /** For an editor to set once the user has finished drawing the figure. */
  _isComplete = false;
  /** See `isSelfLoop`. */
  protected _isSelfLoop = false;
  /** See `getRectilinear`. */
  protected _rectilinear = false;
  /** See `getFixedHandles`. */
  protected _fixedHandles = -1;
  private resizable = true;

  /** An empty figure, in the given CSS colours if any, or a figure of one vertex. `null` means no line, or no fill. */
  constructor(...args: [lineColor?: string | null, fillColor?: string | null] | [x: number, y: number]) {
    super();
    const [first, second] = args;
    if (typeof first === "number") this.addPoint(first, second as number);
    else {
      if (first !== undefined) this.setLineColor(first);
      if (second !== undefined) this.setFillColor(second as string | null);
    }
  }

  /** Whether drags keep the segments horizontal and vertical. */
  getRectilinear(): boolean {
    return this._rectilinear;
  }

  /** Sets how later drags behave. The vertices stay where they are. */
  setRectilinear(rectilinear: boolean): void {
    this._rectilinear = Boolean(rectilinear);
  }

  /** How many vertices are locked at each end, less one: -1 for none, 0 for the end points. */
  getFixedHandles(): number {
    return this._fixedHandles;
  }

  /** Locks the first and the last `count + 1` vertices. -1 locks none. */
  setFixedHandles(count: number): void {
    this._fixedHandles = toInt(count);
  }

  /** Whether the figure is marked as an edge from a node back to itself. */
  isSelfLoop(): boolean {
    return this._isSelfLoop;
  }

  /** Sets that mark. It is for the editor to read, and changes nothing else. */
  setSelfLoop(selfLoop: boolean): void {
    this._isSelfLoop = Boolean(selfLoop);
  }

  /** Whether an editor should let the user resize the figure; true at first. */
  isResizable(): boolean {
    return this.resizable;
  }

  /** Sets that flag. It is for the editor to read: `setBounds` still works. */
  setResizable(resizable: boolean): void {
    this.resizable = Boolean(resizable);
  }

  /** Always true. */
  isReshapable(): boolean {
    return true;
  }

  /** Always false. */
  isRotatable(): boolean {
    return false;
  }

  /** Whether the index is that of a vertex which is unlocked, or whose lock is overridden. */
  canMoveVertex(index: number, override = false): boolean {
    const isFree = index > this._fixedHandles && index < this._npoints - 1 - this._fixedHandles;
    return this.hasVertex(index) && (isFree || Boolean(override));
  }

  /**
   * Drags a vertex to a point, where `canMoveVertex` allows. In rectilinear mode its neighbours follow. Beside a locked
   * vertex the route first gains two more, so that the locked one can stay; `handle.index` keeps up with that.
   */
  moveVertex(handle: Handle, x: number, y: number, override = false): void {
    if (typeof handle?.index !== "number") throw argumentError("The handle", "a Handle", handle);
    const target = new Point(x, y);
    if (this.canMoveVertex(handle.index, override)) this.drag(handle, target, this._fixedHandles);
  }

  /**
   * With a handle, `moveVertex` without override: what a user's drag does. With an index it moves that vertex alone,
   * whatever the locks and right angles, and throws `RangeError` for a bad one.
   */
  setPoint(vertex: Handle | number, ...args: PointArguments): void {
    if (args.length < 1) throw argumentError("The point", "x and y, or a Point", undefined);
    const target = new Point(...args);
    if (typeof vertex === "number") this.place(checkIndex(vertex, this._npoints), target);
    else this.moveVertex(vertex, target.x, target.y, false);
  }

  /** Replaces the vertices by copies of these points. */
  setPoints(points: readonly PointLike[]): void;
  /** `moveVertex` without override: what a user's drag does. */
  setPoints(handle: Handle, x: number, y: number): void;
  setPoints(first: readonly PointLike[] | Handle, x?: number, y?: number): void {
    if (Array.isArray(first)) this.setVertices(Array.from(first, (point: PointLike) => new Point(point)));
    else this.moveVertex(first as Handle, x as number, y as number, false);
  }

  /** Moves both ends whatever the locks, as when the nodes of an edge move. A figure gets two vertices if it lacks them. */
  setEndPoints(start: PointLike, end: PointLike): void {
    const [from, to] = [new Point(start), new Point(end)];
    while (this._npoints < 2) this.addPoint(from);
    // Each end has to stay while the other moves, and nothing else has to, so only a two-point route ever grows.
    this.drag(new Handle(0), from, 0);
    this.drag(new Handle(this._npoints - 1), to, 0);
  }

  /** Drops, earliest first, every inner vertex that equals a neighbour or turns by less than `FUDGEFACTOR`. */
  cleanUp(): void {
    let index = 1;
    while (index < this._npoints - 1) {
      if (this.isNeedless(index)) {
        this.removePoint(index);
        index = Math.max(1, index - 1);
      } else index++;
    }
  }

  /** The lowest index of a vertex within 3 of the point in both x and y, or -1. */
  findHandle(x: number, y: number): number {
    const click = new Point2D(x, y);
    for (let i = 0; i < this._npoints; i++) {
      if (Math.max(Math.abs(this._xpoints[i] - click.x), Math.abs(this._ypoints[i] - click.y)) <= HANDLE_REACH)
        return i;
    }
    return NO_HANDLE;
  }

  /** Whether a point is inside, as if the figure were closed and filled. Left and top edges are in. */
  contains(...args: PointArguments): boolean;
  /** Whether the figure is closed and has all four corners of a rectangle inside. */
  contains(rectangle: RectangleLike): boolean;
  contains(...args: PointArguments): boolean {
    const { x, y } = new Point2D(...args);
    if (typeof args[0] === "object" && "width" in args[0]) {
      const { width, height } = args[0] as RectangleLike;
      return this.countCornersContained(x, y, width, height) === 4;
    }
    return ringFills(this._xpoints, this._ypoints, this._npoints, x, y);
  }

  /** How many corners of a rectangle are inside; always 0 for an open figure. */
  countCornersContained(x: number, y: number, width: number, height: number): number {
    const corners = cornersOf(new Rectangle2D(x, y, width, height));
    return this.isPerimeterClosed() ? corners.filter((corner) => this.contains(corner[0], corner[1])).length : 0;
  }

  /** Whether a segment meets a rectangle that is not empty, its four sides included. */
  intersectsPerimeter(rectangle: RectangleLike): boolean {
    const box = new Rectangle2D(rectangle);
    if (!(box.width > 0 && box.height > 0)) return false;
    return pathMeetsBox(this._xpoints, this._ypoints, this._npoints, [box.x, box.y, box.getMaxX(), box.getMaxY()]);
  }

  /** Whether a rectangle picks the figure: by its line, or by the inside of a closed and filled one. */
  hit(rectangle: RectangleLike): boolean {
    const { x, y, width, height } = new Rectangle2D(rectangle);
    if (!this.isVisible()) return false;
    const corners = this.countCornersContained(x, y, width, height);
    return (corners > 0 && (corners < 4 || this.getFilled())) || this.intersectsPerimeter(rectangle);
  }

  /** The sum of the lengths of the segments, each rounded down. */
  getPerimeterLength(): number {
    return wholeLength(this.getPoints());
  }

  /** The point at a distance from the first vertex, clamped to the ends. Throws `RangeError` with no vertices. */
  pointAlongPerimeter(distance: number): Point {
    // A route can be longer than an int, so only what a cast would not clamp goes through one.
    return pointAlong(this.somePoints(), distance > 0 ? Math.trunc(distance) : toInt(distance));
  }

  /** Writes `pointAlongPerimeter(distance)` to `result`. */
  stuffPointAlongPerimeter(distance: number, result: Point): void {
    if (typeof result !== "object" || result === null) throw argumentError("The result", "a Point", result);
    Object.assign(result, this.pointAlongPerimeter(distance));
  }

  /** The nearest point of the line, rounded. Throws `RangeError` with no vertices. */
  getClosestPoint(point: PointLike): Point {
    return nearestWholePoint(this.somePoints(), new Point(point));
  }

  /** Where other figures like to attach: copies of the vertices. */
  getGravityPoints(): Point[] {
    return this.getPoints();
  }

  /** The nearest vertex, the earliest on a tie. Throws `RangeError` with no vertices. */
  connectionPoint(point: PointLike): Point {
    return this.somePoints().reduce((best, next) => (next.distanceSq(point) < best.distanceSq(point) ? next : best));
  }

  /** Fills the figure as if closed, then strokes its line. The context's styles are left as they were. */
  paint(context: DrawingContext): void {
    if (!this.isVisible()) return;
    if (this.getFilled()) fillRing(context, this.getPoints(), this.getFillColor());
    if (this.getDashed()) this.drawDashedPerimeter(context);
    else this.stroke(context, []);
  }

  /** Strokes the line with its dashes, which run on around corners. */
  protected drawDashedPerimeter(context: DrawingContext): void {
    this.stroke(context, this.getDashes());
  }

  /** Adds two copies of the innermost vertex that is locked at the front. */
  protected prependTwoPoints(fixedHandles = this._fixedHandles): void {
    this.triple(Math.max(0, fixedHandles));
  }

  /** Adds two copies of the innermost vertex that is locked at the back. */
  protected appendTwoPoints(fixedHandles = this._fixedHandles): void {
    this.triple(this._npoints - 1 - Math.max(0, fixedHandles));
  }

  private triple(index: number): void {
    const vertex = this.getPoint(index);
    this.splice(index, vertex);
    this.splice(index, vertex);
  }

  private drag(handle: Handle, target: PointLike, fixedHandles: number): void {
    if (this._rectilinear) {
      const verticalFirst =
        this.alternates(this._xpoints, this._ypoints) && !this.alternates(this._ypoints, this._xpoints);
      if (fixedHandles >= 0 && handle.index === fixedHandles + 1) {
        this.prependTwoPoints(fixedHandles);
        handle.index += 2;
      }
      if (fixedHandles >= 0 && handle.index === this._npoints - 2 - fixedHandles) this.appendTwoPoints(fixedHandles);
      this.pullNeighbours(handle.index, target, verticalFirst);
    }
    this.place(handle.index, target);
  }

  private place(index: number, { x, y }: PointLike): void {
    const oldBox = this.box;
    this._xpoints[index] = x;
    this._ypoints[index] = y;
    this.calcBounds();
    this.fireBounds(oldBox);
  }

  /** Whether the even segments keep `first` constant, and the odd ones `second`. */
  private alternates(first: Int32Array, second: Int32Array): boolean {
    for (let segment = 0; segment < this._npoints - 1; segment++) {
      const values = segment % 2 === 0 ? first : second;
      if (values[segment] !== values[segment + 1]) return false;
    }
    return true;
  }

  private pullNeighbours(index: number, target: PointLike, verticalFirst: boolean): void {
    for (const neighbour of [index - 1, index + 1]) {
      if (!this.hasVertex(neighbour)) continue;
      const isEvenSegment = Math.min(index, neighbour) % 2 === 0;
      if (isEvenSegment === verticalFirst) this._xpoints[neighbour] = target.x;
      else this._ypoints[neighbour] = target.y;
    }
  }

  private isNeedless(index: number): boolean {
    const [a, b, c] = [this.getPoint(index - 1), this.getPoint(index), this.getPoint(index + 1)];
    if (b.equals(a) || b.equals(c)) return true;
    const [ux, uy, vx, vy] = [b.x - a.x, b.y - a.y, c.x - b.x, c.y - b.y];
    return Math.abs(Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy)) < FigPoly.FUDGEFACTOR;
  }

  private stroke(context: DrawingContext, dashes: readonly number[]): void {
    const pen = { color: this.getLineColor(), width: this.getLineWidth(), dashes };
    strokeChain(context, this.getPoints(), this.isPerimeterClosed(), pen);
  }

  private somePoints(): Point[] {
    if (this._npoints === 0) throw rangeError("The figure has no vertices");
    return this.getPoints();
  }
}
