import { PathIndex, type PathSink } from "../locate/path-index.js";
import { LINE, POINT } from "../shape/paths.js";
import { type BoxTest, type BoxTree, pointTree } from "../spatial/box-tree.js";
import { ringsAmong } from "../sweep/tangle.js";
import type { Relater } from "./relater.js";

/** One of the two shapes in a relater, taken apart so that some of it can be put into another. */
export class Parts {
  /** The offsets, in the chains' coordinates, of the segments of its lines and of the edges of its rings. */
  readonly segments: number[] = [];
  readonly edges: number[] = [];
  /** The x and y of its points and of the ends of its lines. */
  readonly dots: Float64Array;
  readonly dotTree: BoxTree;
  private readonly isEnd: boolean[] = [];
  private readonly rings: PathIndex;
  private readonly ringSink: PathSink;

  /** Takes the chains of `source` from `start` up to `end`. */
  constructor(
    source: Relater,
    start: number,
    end: number,
    private readonly target: Relater,
  ) {
    const { chains } = source.sweep;
    const { xy, first, last, tag } = chains;
    const dots: number[] = [];
    for (let chain = start; chain < end; chain++) {
      const isLine = source.roleOf(chain) === LINE;
      for (let at = first[chain]; at < last[chain]; at += 2) (isLine ? this.segments : this.edges).push(at);
      if (first[chain] < last[chain]) continue;
      dots.push(xy[first[chain]], xy[first[chain] + 1]);
      this.isEnd.push(isLine);
    }
    this.dots = Float64Array.from(dots);
    this.dotTree = pointTree(this.dots);

    const { polygons, firstChains } = ringsAmong(chains, start, end);
    this.rings = new PathIndex([polygons]);
    this.ringSink = {
      draft: target.draft,
      add: (ring, from, to, i) => target.add(ring, from, to, tag[firstChains[i]] >> 1, source.roleOf(firstChains[i])),
    };
  }

  /** Adds rings that wind as the shape's own do wherever `isNear` passes every box around a point. */
  addAreas(isNear: BoxTest): void {
    this.rings.addNear(this.ringSink, isNear);
  }

  /** Adds the points and the ends of lines that pass `isNear`. */
  addDots(isNear: BoxTest): void {
    this.dotTree.search(isNear, (dot) => {
      if (this.isEnd[dot]) this.target.addEnd(this.dots, dot);
      else this.target.add(this.dots, dot, dot + 1, 0, POINT);
    });
  }
}
