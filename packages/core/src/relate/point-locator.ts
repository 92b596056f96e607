import type { PathIndex } from "../locate/path-index.js";
import { checkPoint, ON_PATH } from "../locate/ray.js";
import { LINE, POINT } from "../shape/paths.js";
import { type BoxTest, FANOUT } from "../spatial/box-tree.js";
import type { Location } from "./matrix.js";
import { LOCATION } from "./questions.js";
import { giveBackRelater, takeRelater } from "./relater.js";
import { answer } from "./untangler.js";

/** Locates one point after another among the paths of an index. */
export class PointLocator {
  /** The rings that wind around the point, and the paths through it: each as twice its number, plus 1 for the latter. */
  readonly hits: number[] = [];
  hitCount = 0;
  private readonly point = new Float64Array(2);

  private readonly holdsPoint: BoxTest = (minX, minY, maxX, maxY) => {
    const { point } = this;
    return minX <= point[0] && point[0] <= maxX && minY <= point[1] && point[1] <= maxY;
  };

  constructor(private readonly index: PathIndex) {}

  /** Lists the hits of a point in ascending order, which puts each shell just before its holes. */
  moveTo(x: number, y: number): void {
    checkPoint(x, y);
    this.point[0] = x;
    this.point[1] = y;
    this.hitCount = 0;
    this.search(this.index.tree.levels.length - 1, 0);
    if (this.hitCount < 2) return;
    this.hits.length = this.hitCount;
    this.hits.sort((a, b) => a - b);
  }

  /** The tree's own search would make a call for each box, which costs more than the test. */
  private search(depth: number, first: number): void {
    const { index, point } = this;
    const x = point[0];
    const y = point[1];
    const boxes = index.tree.levels[depth];
    const end = Math.min(first + FANOUT, boxes.length >> 2);
    for (let i = first; i < end; i++) {
      // Arithmetic stands in for three branches that no processor could predict.
      const isInX = Number(boxes[4 * i] <= x) & Number(x <= boxes[4 * i + 2]);
      if ((isInX & Number(boxes[4 * i + 1] <= y) & Number(y <= boxes[4 * i + 3])) === 0) continue;
      if (depth > 0) this.search(depth - 1, FANOUT * i);
      else this.tryPath(index.tree.items[i]);
    }
  }

  private tryPath(path: number): void {
    const winding = this.index.winding(path, this.point[0], this.point[1]);
    if (winding === ON_PATH) this.hits[this.hitCount++] = 2 * path + 1;
    else if (winding !== 0 && this.index.roles[path] >= 0) this.hits[this.hitCount++] = 2 * path;
  }

  /** The location of the point in the shape whose paths have the hits from `start` up to `end`. */
  locateAmong(start: number, end: number): Location {
    const { hits } = this;
    const { roles } = this.index;
    let isOnPath = false;
    for (let i = start; i < end; i++) {
      const path = hits[i] >> 1;
      if (hits[i] & 1) isOnPath = true;
      else if (roles[path] === path && (i + 1 === end || roles[hits[i + 1] >> 1] !== path)) return "interior";
    }
    if (!isOnPath) return "exterior";

    // On a path it takes all the faces around the point to tell.
    const relater = takeRelater();
    for (let i = start; i < end; i++) {
      const path = hits[i] >> 1;
      if (roles[path] !== LINE) this.index.addThinned(relater, path, this.holdsPoint);
      // Of a line it only matters whether it ends here, however often it passes.
      else if (this.index.endsAt(path, this.point[0], this.point[1]) === 1) relater.addEnd(this.point, 0);
      else relater.add(this.point, 0, 1, 0, POINT);
    }
    relater.beginSecond();
    relater.add(this.point, 0, 1, 0, POINT);
    const location = answer(relater, LOCATION);
    giveBackRelater(relater);
    return location;
  }

  locate(x: number, y: number): Location {
    this.moveTo(x, y);
    return this.locateAmong(0, this.hitCount);
  }
}
