import {
  Dimension,
  Point,
  type PointLike,
  Rectangle,
  Rectangle2D,
  type RectangleLike,
  type SizeLike,
  toInt,
} from "@ringwork/awt";
import { argumentError, checkDashes } from "./checks.js";
import { BLACK, checkColor, WHITE } from "./colors.js";
import { Figure } from "./figure.js";

/** The overloads of a method that takes a point. */
export type PointArguments = [x: number, y: number] | [point: PointLike];

/** The overloads of a method that takes a box. */
export type BoxArguments = [x: number, y: number, width: number, height: number] | [box: RectangleLike];

/** Tells that the box of a figure has changed. It arrives during the call that made the change. */
export interface BoundsEvent {
  readonly propertyName: "bounds";
  readonly source: Fig;
  readonly oldValue: Rectangle;
  readonly newValue: Rectangle;
}

/** A function, or an object in the manner of Java's `PropertyChangeListener`. */
export type BoundsListener = ((event: BoundsEvent) => void) | { propertyChange(event: BoundsEvent): void };

const DEFAULT_DASHES = [5, 5];

/** What a lone figure has of GEF's `Fig`: its looks, its box, and listeners to that box. */
export abstract class Fig extends Figure {
  /** For `align`: the top sides meet. */
  static readonly ALIGN_TOPS = 0;
  /** For `align`: the bottom sides meet. */
  static readonly ALIGN_BOTTOMS = 1;
  /** For `align`: the left sides meet. */
  static readonly ALIGN_LEFTS = 2;
  /** For `align`: the right sides meet. */
  static readonly ALIGN_RIGHTS = 3;
  /** For `align`: the middles meet. */
  static readonly ALIGN_CENTERS = 4;
  /** For `align`: the middles get the same x. */
  static readonly ALIGN_H_CENTERS = 5;
  /** For `align`: the middles get the same y. */
  static readonly ALIGN_V_CENTERS = 6;
  /** For `align`: the top-left corner goes where the editor snaps it. */
  static readonly ALIGN_TO_GRID = 7;

  /** The box. It is replaced and never written to, so it can be kept as the old box of an event. */
  protected box = new Rectangle();

  private lineColor = BLACK;
  private fillColor = WHITE;
  private dashes: readonly number[] = [];
  private locked = false;
  private movable = true;
  /** Replaced and never written to, so that a listener may come or go while an event is being sent. */
  private listeners: readonly BoundsListener[] = [];

  constructor() {
    super(true);
  }

  /** Moves the figure by the given amounts. */
  abstract translate(dx: number, dy: number): void;

  /** Fits the figure into a box. */
  abstract setBounds(...args: BoxArguments): void;

  /** Calls `listener` whenever the box changes. Returns a function that drops it again. */
  addPropertyChangeListener(listener: BoundsListener): () => void {
    if (typeof listener !== "function" && typeof listener?.propertyChange !== "function") {
      throw argumentError("A listener", "a function or have a propertyChange method", listener);
    }
    if (!this.listeners.includes(listener)) this.listeners = [...this.listeners, listener];
    return (): void => this.removePropertyChangeListener(listener);
  }

  /** Drops a listener, if it is there. */
  removePropertyChangeListener(listener: BoundsListener): void {
    this.listeners = this.listeners.filter((other) => other !== listener);
  }

  /** The CSS colour of the line; black at first. */
  getLineColor(): string {
    return this.lineColor;
  }

  /** Sets the CSS colour of the line. `null` sets its width to 0 instead. */
  setLineColor(color: string | null): void {
    if (color === null) this.setLineWidth(0);
    else this.lineColor = checkColor(color);
  }

  /** The CSS colour of the inside; white at first. */
  getFillColor(): string {
    return this.fillColor;
  }

  /** Sets the CSS colour of the inside. `null` turns filling off instead. */
  setFillColor(color: string | null): void {
    if (color === null) this.filled = false;
    else this.fillColor = checkColor(color);
  }

  /** Whether figures of this kind have a line colour at all, so always true. */
  hasLineColor(): boolean {
    return true;
  }

  /** Whether figures of this kind have a fill colour at all, so always true. `getFilled` tells if it is used. */
  hasFillColor(): boolean {
    return true;
  }

  /** Whether the inside is painted; true at first. */
  getFilled(): boolean {
    return this.filled;
  }

  /** Whether the line is dashed. */
  getDashed(): boolean {
    return this.dashes.length > 0;
  }

  /** Makes the line solid, or dashed with 5 on and 5 off. */
  setDashed(dashed: boolean): void {
    this.dashes = dashed ? DEFAULT_DASHES : [];
  }

  /** The lengths of dashes and gaps in turn; none for a solid line. */
  getDashes(): number[] {
    return [...this.dashes];
  }

  /** Sets the lengths of dashes and gaps in turn; none for a solid line. */
  setDashes(dashes: readonly number[]): void {
    this.dashes = checkDashes(dashes);
  }

  /** Whether an editor should leave the figure alone; false at first. */
  getLocked(): boolean {
    return this.locked;
  }

  /** Sets that flag. It is for the editor to read: the figure's own methods still work. */
  setLocked(locked: boolean): void {
    this.locked = Boolean(locked);
  }

  /** Whether an editor should let the user move the figure; true at first. */
  isMovable(): boolean {
    return this.movable;
  }

  /** Sets that flag. It is for the editor to read: `translate` still works. */
  setMovable(movable: boolean): void {
    this.movable = Boolean(movable);
  }

  /** Writes the box to `result` and returns that, or a copy for `null`. */
  getBounds(result: Rectangle | null): Rectangle;
  /** A copy of the box, which takes no account of the line width. */
  getBounds(): Rectangle;
  getBounds(result?: Rectangle | null): Rectangle {
    if (result === undefined || result === null) return this.box.clone();
    this.stuffBounds(result);
    return result;
  }

  /** Writes the box to `result`. */
  stuffBounds(result: Rectangle): void {
    if (typeof result !== "object" || result === null) throw argumentError("The result", "a Rectangle", result);
    // The fields are written directly, because the true size of a box can be more than an int.
    const { x, y, width, height } = this.box;
    Object.assign(result, { x, y, width, height });
  }

  /** The left side of the box. */
  getX(): number {
    return this.box.x;
  }

  /** The top side of the box. */
  getY(): number {
    return this.box.y;
  }

  /** The width of the box. */
  getWidth(): number {
    return this.box.width;
  }

  /** The height of the box. */
  getHeight(): number {
    return this.box.height;
  }

  /** Half the width of the box, rounded down. */
  getHalfWidth(): number {
    return Math.floor(this.box.width / 2);
  }

  /** Half the height of the box, rounded down. */
  getHalfHeight(): number {
    return Math.floor(this.box.height / 2);
  }

  /** The top-left corner of the box. */
  getLocation(): Point {
    return this.box.getLocation();
  }

  /** The size of the box. */
  getSize(): Dimension {
    return new Dimension(this.box.width, this.box.height);
  }

  /** The middle of the box, rounded down. */
  center(): Point {
    return new Point(Math.floor(this.box.getCenterX()), Math.floor(this.box.getCenterY()));
  }

  /** Moves the figure so that the top-left corner of its box is at the given place. */
  setLocation(...args: PointArguments): void {
    const { x, y } = new Point(...args);
    this.moveBy(x - this.box.x, y - this.box.y);
  }

  /** Moves the figure so that `center` gives this point. */
  setCenter(center: PointLike): void {
    const [to, from] = [new Point(center), this.center()];
    this.moveBy(to.x - from.x, to.y - from.y);
  }

  /**
   * Moves the figure into line with a rectangle.
   *
   * @param direction - One of the `ALIGN_` constants.
   * @param editor - Needed for `ALIGN_TO_GRID` only: anything whose `snap` moves a point onto the grid.
   */
  align(rectangle: RectangleLike, direction: number, editor?: { snap(point: Point): void } | null): void {
    if (direction === Fig.ALIGN_TO_GRID) {
      if (typeof editor?.snap !== "function") throw argumentError("The editor", "an object with a snap method", editor);
      const corner = this.getLocation();
      editor.snap(corner);
      this.setLocation(corner);
      return;
    }
    const [to, { box }] = [new Rectangle(rectangle), this];
    const across = to.x + Math.trunc(to.width / 2) - this.center().x;
    const down = to.y + Math.trunc(to.height / 2) - this.center().y;
    if (direction === Fig.ALIGN_TOPS) this.moveBy(0, to.y - box.y);
    else if (direction === Fig.ALIGN_BOTTOMS) this.moveBy(0, to.getMaxY() - box.getMaxY());
    else if (direction === Fig.ALIGN_LEFTS) this.moveBy(to.x - box.x, 0);
    else if (direction === Fig.ALIGN_RIGHTS) this.moveBy(to.getMaxX() - box.getMaxX(), 0);
    else if (direction === Fig.ALIGN_CENTERS) this.moveBy(across, down);
    else if (direction === Fig.ALIGN_H_CENTERS) this.moveBy(across, 0);
    else if (direction === Fig.ALIGN_V_CENTERS) this.moveBy(0, down);
    else throw argumentError("The direction", "a constant such as Fig.ALIGN_TOPS", direction);
  }

  /** Moves the figure sideways. */
  setX(x: number): void {
    this.setLocation(x, this.box.y);
  }

  /** Moves the figure up or down. */
  setY(y: number): void {
    this.setLocation(this.box.x, y);
  }

  /** As `setBounds`, at the present location. */
  setSize(...args: [width: number, height: number] | [size: SizeLike]): void {
    const [width, height] = args.length === 2 ? args : [args[0]?.width, args[0]?.height];
    this.setBounds(this.box.x, this.box.y, width, height);
  }

  /** Stretches the figure along x. */
  setWidth(width: number): void {
    // A flat axis stays flat whatever it is asked, but asking for 0 would have the whole call ignored.
    this.setSize(toInt(width), Math.max(1, this.box.height));
  }

  /** Stretches the figure along y. */
  setHeight(height: number): void {
    this.setSize(Math.max(1, this.box.width), toInt(height));
  }

  /** Whether the box lies inside a rectangle, its sides included. */
  within(rectangle: RectangleLike): boolean {
    const [outer, { box }] = [new Rectangle2D(rectangle), this];
    return outer.x <= box.x && outer.y <= box.y && box.getMaxX() <= outer.getMaxX() && box.getMaxY() <= outer.getMaxY();
  }

  /** Whether the box meets a rectangle, the sides of both included. `hit` asks about the figure itself. */
  intersects(rectangle: RectangleLike): boolean {
    const [other, { box }] = [new Rectangle2D(rectangle), this];
    return other.x <= box.getMaxX() && other.y <= box.getMaxY() && box.x <= other.getMaxX() && box.y <= other.getMaxY();
  }

  /** A copy with the same looks and no listeners. */
  clone(): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { listeners: [] });
  }

  /** As `translate`, by whole amounts that may be more than an int. */
  protected abstract moveBy(dx: number, dy: number): void;

  /** Tells the listeners, if the box is no longer `oldBox`. */
  protected fireBounds(oldBox: Rectangle): void {
    const newBox = this.box;
    if (newBox.equals(oldBox)) return;
    for (const listener of this.listeners) {
      const event: BoundsEvent = {
        propertyName: "bounds",
        source: this,
        oldValue: oldBox.clone(),
        newValue: newBox.clone(),
      };
      if (typeof listener === "function") listener(event);
      else listener.propertyChange(event);
    }
  }
}
