import { bounds, polygonsFrom } from "@ringwork/core";
import { OutlineFill } from "@ringwork/core/kit";
import type { AffineTransform } from "./affine-transform.js";
import type { RectangleLike } from "./arguments.js";
import { rectangleAround, sidesOf } from "./boxes.js";
import { PathIterator, type PathSegment, ringsOf, SegmentIterator } from "./path-iterator.js";
import type { Rectangle, Rectangle2D } from "./rectangle.js";
import { HitTests, type Shape } from "./shape.js";

/** An outline that was recorded once and never changes. Its hit tests are those of the area that it encloses. */
export class FixedPath extends HitTests implements Shape {
  private readonly windingRule: number;
  private readonly segments: PathSegment[];
  private cachedFill: OutlineFill | undefined;

  constructor(outline: PathIterator) {
    super();
    this.windingRule = outline.getWindingRule();
    this.segments = Array.from(outline);
  }

  getBounds(): Rectangle {
    return this.getBounds2D().getBounds();
  }

  getBounds2D(): Rectangle2D {
    return rectangleAround(bounds(polygonsFrom([ringsOf(this.segments)])));
  }

  getPathIterator(transform?: AffineTransform | null): PathIterator {
    return new SegmentIterator(this.windingRule, (index) => this.segments[index], transform);
  }

  protected containsPoint(x: number, y: number): boolean {
    return this.fill().fillsPoint(x, y);
  }

  protected containsRectangle(box: RectangleLike): boolean {
    return this.fillOf(box) === "all";
  }

  protected intersectsRectangle(box: RectangleLike): boolean {
    return this.fillOf(box) !== "none";
  }

  private fillOf(box: RectangleLike): "all" | "part" | "none" {
    return box.width > 0 && box.height > 0 ? this.fill().fillOfBox(sidesOf(box)) : "none";
  }

  // An Area would answer too, but would bring the whole overlay into every bundle that has an AffineTransform.
  private fill(): OutlineFill {
    const fillRule = this.windingRule === PathIterator.WIND_EVEN_ODD ? "evenodd" : "nonzero";
    this.cachedFill ??= new OutlineFill(polygonsFrom([ringsOf(this.segments)]), fillRule);
    return this.cachedFill;
  }
}
