import {
  asPolygons,
  bounds,
  coordinatesOf,
  difference,
  intersection,
  type Shape as KernelShape,
  makeValid,
  type Polygons,
  polygonsFrom,
  RingworkError,
  union,
  xor,
} from "@ringwork/core";
import { ringEntersBox, ringFills, snapTogether } from "@ringwork/core/kit";
import type { AffineTransform } from "./affine-transform.js";
import { checkPresent, type RectangleLike } from "./arguments.js";
import { rectangleAround, sidesOf } from "./boxes.js";
import { outlineOf, PathIterator, ringSegments, ringsOf, SegmentIterator } from "./path-iterator.js";
import type { Rectangle, Rectangle2D } from "./rectangle.js";
import { HitTests, type Shape } from "./shape.js";

/** A region in the form that hit tests read. */
interface Edges {
  readonly box: Rectangle2D;
  readonly rings: readonly { readonly xs: number[]; readonly ys: number[] }[];
}

/** What an outline encloses by its own winding rule, as valid polygons. */
function enclosedBy(outline: PathIterator): Polygons {
  const rings = ringsOf(outline);
  if (outline.getWindingRule() === PathIterator.WIND_EVEN_ODD) {
    return makeValid(polygonsFrom([rings]), { fillRule: "evenodd" });
  }
  // The kernel winds each ring alone. Joined by seams that run out and back, and so cancel, their windings add up.
  return makeValid(polygonsFrom([[rings.flatMap((ring) => [...ring, ring[0], rings[0][0]])]]));
}

/** `java.awt.geom.Area` for shapes with straight edges. The four operations change the receiver. */
export class Area extends HitTests implements Shape {
  private region: Polygons;
  private cachedEdges: Edges | undefined;

  /** An empty area, or what a shape encloses. Parts that enclose nothing disappear. */
  constructor(shape?: Shape) {
    super();
    if (shape instanceof Area) this.region = shape.region;
    else this.region = shape === undefined ? polygonsFrom([]) : enclosedBy(outlineOf(shape));
  }

  /** What the polygons of a kernel shape enclose. */
  static fromShape(shape: KernelShape): Area {
    const area = new Area();
    area.become(makeValid(shape));
    return area;
  }

  /** A copy of the region, as the kernel's valid polygons. */
  toShape(): Polygons {
    return asPolygons(this.region);
  }

  /** Gains what `other` covers. */
  add(other: Area): void {
    this.combine(union, other);
  }

  /** Loses what `other` covers. */
  subtract(other: Area): void {
    this.combine(difference, other);
  }

  /** Keeps only what `other` covers too. */
  intersect(other: Area): void {
    this.combine(intersection, other);
  }

  /** Becomes what exactly one of the two covers. */
  exclusiveOr(other: Area): void {
    this.combine(xor, other);
  }

  /** Becomes empty. */
  reset(): void {
    this.become(polygonsFrom([]));
  }

  /** Becomes its image under a transform. */
  transform(transform: AffineTransform): void {
    this.become(enclosedBy(this.getPathIterator(checkPresent(transform, "The transform"))));
  }

  /** Its image under a transform, as a new area. */
  createTransformedArea(transform: AffineTransform): Area {
    const image = this.clone();
    image.transform(transform);
    return image;
  }

  /** Whether it covers nothing. */
  isEmpty(): boolean {
    return this.region.xy.length === 0;
  }

  /** Always true: there are no curves. */
  isPolygonal(): boolean {
    return true;
  }

  /** Whether it has at most one outline: no hole and no second piece. */
  isSingular(): boolean {
    return this.region.ringOffsets.length <= 2;
  }

  /** Whether it is empty or one axis-parallel rectangle, however it was put together. */
  isRectangular(): boolean {
    const box = bounds(this.region);
    if (!box) return true;
    return this.isSingular() && !this.edges().rings.some(({ xs, ys }) => ringEntersBox(xs, ys, xs.length, box));
  }

  /** Whether `other` is an area that covers the same region. */
  equals(other: unknown): boolean {
    if (!(other instanceof Area)) return false;
    const rest = this.clone();
    rest.exclusiveOr(other);
    return rest.isEmpty();
  }

  /** A copy. */
  clone(): Area {
    return new Area(this);
  }

  /** The smallest box of whole numbers around it. */
  getBounds(): Rectangle {
    return this.edges().box.getBounds();
  }

  /** The tightest box around it; all zeros when it is empty. */
  getBounds2D(): Rectangle2D {
    return this.edges().box.clone();
  }

  /** Walks each outline as it is now. Holes run against their shells, so either winding rule fills the same. */
  getPathIterator(transform?: AffineTransform | null, _flatness?: number): PathIterator {
    const segments = coordinatesOf(this.region)
      .flat()
      .flatMap((ring) => ringSegments(ring.slice(0, -1)));
    return new SegmentIterator(PathIterator.WIND_NON_ZERO, (index) => segments[index], transform);
  }

  protected containsPoint(x: number, y: number): boolean {
    let inside = false;
    for (const { xs, ys } of this.edges().rings) if (ringFills(xs, ys, xs.length, x, y)) inside = !inside;
    return inside;
  }

  protected containsRectangle(box: RectangleLike): boolean {
    return this.edges().box.intersects(box) && !this.enters(box) && this.containsPoint(box.x, box.y);
  }

  protected intersectsRectangle(box: RectangleLike): boolean {
    return this.edges().box.intersects(box) && (this.enters(box) || this.containsPoint(box.x, box.y));
  }

  private enters(box: RectangleLike): boolean {
    const sides = sidesOf(box);
    return this.edges().rings.some(({ xs, ys }) => ringEntersBox(xs, ys, xs.length, sides));
  }

  private combine(operation: (a: Polygons, b: Polygons) => Polygons, other: Area): void {
    if (!(checkPresent(other, "The other area") instanceof Area)) {
      throw new RingworkError("WRONG_TYPE", "Expected an Area. Wrap another shape in new Area(shape)");
    }
    // Either may hold rounded crossings on edges that the other has whole, which would leave slivers between them.
    this.become(operation(...snapTogether(this.region, other.region)));
  }

  private become(region: Polygons): void {
    this.region = region;
    this.cachedEdges = undefined;
  }

  private edges(): Edges {
    this.cachedEdges ??= {
      box: rectangleAround(bounds(this.region)),
      rings: coordinatesOf(this.region)
        .flat()
        .map((ring) => ({ xs: ring.map(([x]) => x), ys: ring.map(([, y]) => y) })),
    };
    return this.cachedEdges;
  }
}
