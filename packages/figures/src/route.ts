import { Point, type PointLike, Polygon, Rectangle, Rectangle2D, toInt } from "@ringwork/awt";
import { argumentError, checkIndex, checkReach, IllegalArgumentException } from "./checks.js";
import { type BoxArguments, Fig, type PointArguments } from "./fig.js";
import { scaleWhole } from "./whole-route.js";

const FIRST_CAPACITY = 4;

/** The vertices of a `FigPoly`, and the edits that pay no heed to locks or to right angles. */
export abstract class Route extends Fig {
  /** How many entries of `_xpoints` and `_ypoints` are vertices. */
  protected _npoints = 0;
  /** The x coordinates, with spare room. */
  protected _xpoints: Int32Array = new Int32Array(FIRST_CAPACITY);
  /** The y coordinates, with spare room. */
  protected _ypoints: Int32Array = new Int32Array(FIRST_CAPACITY);

  /** Whether the figure is in a usable state, which needs a vertex. */
  OK(): boolean {
    return this._npoints > 0;
  }

  /** The number of vertices. */
  getNumPoints(): number {
    return this._npoints;
  }

  /** A copy of a vertex. Throws `RangeError` for a bad index. */
  getPoint(index: number): Point {
    return new Point(this._xpoints[checkIndex(index, this._npoints)], this._ypoints[index]);
  }

  /** A copy of the first vertex. Throws `RangeError` when there is none. */
  getFirstPoint(): Point {
    return this.getPoint(0);
  }

  /** A copy of the last vertex. Throws `RangeError` when there is none. */
  getLastPoint(): Point {
    return this.getPoint(this._npoints - 1);
  }

  /** Copies of the vertices. */
  getPoints(): Point[] {
    return Array.from({ length: this._npoints }, (_, index) => this.getPoint(index));
  }

  /** The same as `getPoints`. */
  getPointsList(): Point[] {
    return this.getPoints();
  }

  /** A copy of the x coordinates. */
  getXs(): number[] {
    return Array.from(this._xpoints.subarray(0, this._npoints));
  }

  /** A copy of the y coordinates. */
  getYs(): number[] {
    return Array.from(this._ypoints.subarray(0, this._npoints));
  }

  /** A copy of the vertices as a polygon. */
  getPolygon(): Polygon {
    return new Polygon(this._xpoints, this._ypoints, this._npoints);
  }

  /** Replaces the vertices by copies of those of a polygon. It sends no event. */
  setPolygon(polygon: Polygon): void {
    if (typeof polygon?.npoints !== "number") throw argumentError("The polygon", "a Polygon", polygon);
    const copy = new Polygon(polygon.xpoints, polygon.ypoints, polygon.npoints);
    this._xpoints = copy.xpoints;
    this._ypoints = copy.ypoints;
    this._npoints = copy.npoints;
    this.calcBounds();
  }

  /** Replaces the x coordinates, one for each vertex. A figure without vertices gains them, with a y of 0. */
  setXs(xs: ArrayLike<number>): void {
    this.setVertices(this.onePerVertex(xs, "xs").map((x, i) => new Point(x, this._npoints > 0 ? this._ypoints[i] : 0)));
  }

  /** Replaces the y coordinates, one for each vertex. A figure without vertices gains them, with an x of 0. */
  setYs(ys: ArrayLike<number>): void {
    this.setVertices(this.onePerVertex(ys, "ys").map((y, i) => new Point(this._npoints > 0 ? this._xpoints[i] : 0, y)));
  }

  /** Drops vertices from the end, or adds copies of the last, until there are `count`. The first is added at (0, 0). */
  setNumPoints(count: number): void {
    if (!Number.isInteger(count) || count < 0 || count !== toInt(count)) {
      throw argumentError("The number of points", "a whole number, 0 or more", count);
    }
    const points = this.getPoints();
    const last = points.at(-1) ?? new Point();
    this.setVertices(Array.from({ length: count }, (_, index) => points[index] ?? last));
  }

  /** Whether the first vertex equals the last. True for one vertex, false for none. */
  isPerimeterClosed(): boolean {
    return this._npoints > 0 && this.getFirstPoint().equals(this.getLastPoint());
  }

  /** Appends a vertex. Fractions are cast toward zero. */
  addPoint(...args: PointArguments): void {
    const { x, y } = new Point(...args);
    this.insertPoint(this._npoints, x, y);
  }

  /** Adds a vertex that gets the given index, from 0 to the number of vertices. Throws `RangeError` for any other. */
  insertPoint(index: number, x: number, y: number): void {
    const oldBox = this.box;
    const point = new Point(x, y);
    this.splice(checkIndex(index, this._npoints + 1), point);
    // Stretching spares a freehand stroke of n points from n passes over them all.
    if (this._npoints === 1) this.calcBounds();
    else this.calcBoundsOf([oldBox.x, oldBox.getMaxX(), point.x], [oldBox.y, oldBox.getMaxY(), point.y], 3);
    this.fireBounds(oldBox);
  }

  /**
   * Removes a vertex, unless only two are left. That can leave a diagonal in a rectilinear route.
   *
   * @throws `IllegalArgumentException` for a bad index.
   */
  removePoint(index: number): void {
    if (!this.hasVertex(index))
      throw new IllegalArgumentException(`There is no vertex ${index} among ${this._npoints}`);
    if (this._npoints < 3) return;
    const oldBox = this.box;
    const heldBox = !this.isBetweenNeighbours(index);
    this._xpoints.copyWithin(index, index + 1, this._npoints);
    this._ypoints.copyWithin(index, index + 1, this._npoints--);
    if (heldBox) this.calcBounds();
    this.fireBounds(oldBox);
  }

  /** Moves every vertex. Throws `RangeError`, and moves none, when one would leave the 32-bit range. */
  translate(dx: number, dy: number): void {
    this.moveBy(toInt(dx), toInt(dy));
  }

  /** Scales the vertices into a box, rounding down. A flat figure stays flat. Ignored unless both sizes are positive. */
  setBounds(...args: BoxArguments): void {
    const [oldBox, box] = [this.box, new Rectangle()];
    box.setBounds(...args);
    // A figure can be larger than an int, and asking for the size that it has must not shrink it.
    const asked = new Rectangle2D(...args);
    if (asked.width === oldBox.width) box.width = oldBox.width;
    if (asked.height === oldBox.height) box.height = oldBox.height;
    if (box.isEmpty()) return;
    checkReach(box.getMaxX(), box.getMaxY());
    const [xs, ys] = [this._xpoints, this._ypoints];
    for (let i = 0; i < this._npoints; i++) {
      xs[i] = box.x + scaleWhole(xs[i] - oldBox.x, box.width, oldBox.width || 1);
      ys[i] = box.y + scaleWhole(ys[i] - oldBox.y, box.height, oldBox.height || 1);
    }
    if (this._npoints === 0) this.box = box;
    else this.calcBounds();
    this.fireBounds(oldBox);
  }

  /** Works out the box from the vertices. It sends no event. */
  calcBounds(): void {
    this.calcBoundsOf(this._xpoints, this._ypoints, this._npoints);
  }

  /** A copy with vertices of its own and no listeners. */
  override clone(): this {
    const copy = super.clone();
    copy._xpoints = this._xpoints.slice();
    copy._ypoints = this._ypoints.slice();
    return copy;
  }

  protected moveBy(dx: number, dy: number): void {
    const oldBox = this.box;
    checkReach(oldBox.x + dx, oldBox.y + dy);
    checkReach(oldBox.getMaxX() + dx, oldBox.getMaxY() + dy);
    for (let i = 0; i < this._npoints; i++) {
      this._xpoints[i] += dx;
      this._ypoints[i] += dy;
    }
    this.box = oldBox.clone();
    this.box.setLocation(oldBox.x + dx, oldBox.y + dy);
    this.fireBounds(oldBox);
  }

  /** Replaces the vertices, and tells the listeners. */
  protected setVertices(points: readonly Point[]): void {
    const oldBox = this.box;
    this._xpoints = Int32Array.from(points, ({ x }) => x);
    this._ypoints = Int32Array.from(points, ({ y }) => y);
    this._npoints = points.length;
    this.calcBounds();
    this.fireBounds(oldBox);
  }

  /** Makes room for one more vertex. */
  protected growIfNeeded(): void {
    if (this._npoints < this._xpoints.length) return;
    const grown = (values: Int32Array): Int32Array => {
      const copy = new Int32Array(Math.max(FIRST_CAPACITY, 2 * this._npoints));
      copy.set(values);
      return copy;
    };
    this._xpoints = grown(this._xpoints);
    this._ypoints = grown(this._ypoints);
  }

  /** Puts a vertex in at an index, and leaves the box to the caller. */
  protected splice(index: number, { x, y }: PointLike): void {
    this.growIfNeeded();
    this._xpoints.copyWithin(index + 1, index, this._npoints)[index] = x;
    this._ypoints.copyWithin(index + 1, index, this._npoints++)[index] = y;
  }

  /** Whether `index` is that of a vertex. */
  protected hasVertex(index: number): boolean {
    return Number.isInteger(index) && index >= 0 && index < this._npoints;
  }

  private onePerVertex(values: ArrayLike<number>, name: string): number[] {
    if (typeof values?.length !== "number") throw argumentError(name, "an array of numbers", values);
    if (this._npoints === 0 || values.length === this._npoints) return Array.from(values);
    const reason = `${name} has ${values.length} numbers for ${this._npoints} vertices. Call setNumPoints first`;
    throw new IllegalArgumentException(reason);
  }

  private calcBoundsOf(xs: ArrayLike<number>, ys: ArrayLike<number>, count: number): void {
    this.box = new Polygon(xs, ys, count).getBounds();
  }

  /** Whether a vertex is within the box of its two neighbours, so that the figure's box does not depend on it. */
  private isBetweenNeighbours(index: number): boolean {
    const between = (values: Int32Array): boolean =>
      (values[index] - values[index - 1]) * (values[index + 1] - values[index]) >= 0;
    return index > 0 && index < this._npoints - 1 && between(this._xpoints) && between(this._ypoints);
  }
}
