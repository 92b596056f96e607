import { bounds, pointsFrom } from "@ringwork/core";
import type { AffineTransform } from "./affine-transform.js";
import { Area, rectangleAround } from "./area.js";
import type { RectangleLike } from "./arguments.js";
import { type PathIterator, type PathSegment, ringsOf, SegmentIterator } from "./path-iterator.js";
import type { Rectangle, Rectangle2D } from "./rectangle.js";
import { HitTests, type Shape } from "./shape.js";

/** An outline that was recorded once and never changes. Its hit tests are those of the area that it encloses. */
export class FixedPath extends HitTests implements Shape {
  private readonly windingRule: number;
  private readonly segments: PathSegment[];
  private enclosed: Area | undefined;

  constructor(outline: PathIterator) {
    super();
    this.windingRule = outline.getWindingRule();
    this.segments = Array.from(outline);
  }

  getBounds(): Rectangle {
    return this.getBounds2D().getBounds();
  }

  getBounds2D(): Rectangle2D {
    return rectangleAround(bounds(pointsFrom(ringsOf(this.segments).flat())));
  }

  getPathIterator(transform?: AffineTransform | null): PathIterator {
    return new SegmentIterator(this.windingRule, (index) => this.segments[index], transform);
  }

  protected containsPoint(x: number, y: number): boolean {
    return this.area().contains(x, y);
  }

  protected containsRectangle(box: RectangleLike): boolean {
    return this.area().contains(box);
  }

  protected intersectsRectangle(box: RectangleLike): boolean {
    return this.area().intersects(box);
  }

  private area(): Area {
    this.enclosed ??= new Area(this);
    return this.enclosed;
  }
}
