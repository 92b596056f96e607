import { PolygonBuffer } from "../shape/polygon-buffer.js";
import type { Polygons } from "../shape/shape.js";
import { type Groups, groupBy, IntList } from "../spatial/int-list.js";
import { type Arrangement, endAt, writeEdge } from "./arrangement.js";

/**
 * Takes one polygon. The lists change once it returns.
 *
 * @param rings - The half-edges of each ring from its least vertex on, the shell first.
 * @param faces - The faces that make it up.
 */
export type PolygonVisitor = (rings: readonly (readonly number[])[], faces: readonly number[]) => void;

const UNSEEN = -1;

/** Traces the outline of any set of faces of a settled arrangement, as valid polygons. */
export class FaceTracer {
  /** The half-edges around each face. */
  readonly edgesOf: Groups;
  /** Each call has a number. These hold the last in which a face was given, a face was reached, an edge was traced. */
  private call = 0;
  private readonly given: Int32Array;
  private readonly reached: Int32Array;
  private readonly traced: Int32Array;
  /** The half-edges of the loop that is being followed, and how far along it each node is. */
  private readonly path = new IntList();
  private readonly depthAt: Int32Array;
  private readonly out = new PolygonBuffer();

  constructor(private readonly arrangement: Arrangement) {
    this.edgesOf = groupBy(arrangement.face, arrangement.faceCount);
    this.given = new Int32Array(arrangement.faceCount);
    this.reached = new Int32Array(arrangement.faceCount);
    this.traced = new Int32Array(2 * arrangement.pieceCount);
    this.depthAt = new Int32Array(arrangement.kinds.length).fill(UNSEEN);
  }

  /** Visits the polygons that some faces make up, in the order of their least vertices. `faces` must ascend. */
  forEachPolygon(faces: ArrayLike<number>, visit: PolygonVisitor): void {
    const { given, reached, traced } = this;
    const { face, origin } = this.arrangement;
    const { offsets, items } = this.edgesOf;
    const call = ++this.call;
    for (let i = 0; i < faces.length; i++) given[faces[i]] = call;
    for (let i = 0; i < faces.length; i++) {
      if (reached[faces[i]] === call) continue;
      reached[faces[i]] = call;
      const connected = [faces[i]];
      const rings: number[][] = [];
      for (let j = 0; j < connected.length; j++) {
        for (let k = offsets[connected[j]]; k < offsets[connected[j] + 1]; k++) {
          const beyond = face[items[k] ^ 1];
          if (given[beyond] !== call) {
            if (traced[items[k]] !== call) this.followLoop(items[k], rings);
          } else if (reached[beyond] !== call) {
            reached[beyond] = call;
            connected.push(beyond);
          }
        }
      }
      // The shell leaves the least vertex of all by the lowest piece, and so comes first.
      if (rings.length > 1) rings.sort((a, b) => origin[a[0]] - origin[b[0]] || a[0] - b[0]);
      visit(rings, connected);
    }
  }

  /** Follows a loop that hugs one interior. Cut wherever it meets itself, it falls into simple rings. */
  private followLoop(start: number, rings: number[][]): void {
    const { given, traced, path, depthAt, call } = this;
    const { face, next, origin } = this.arrangement;
    let edge = start;
    do {
      traced[edge] = call;
      depthAt[origin[edge]] = path.length;
      path.push(edge);
      edge = next[edge];
      while (given[face[edge ^ 1]] === call) edge = next[edge ^ 1];
      if (depthAt[origin[edge]] !== UNSEEN) rings.push(this.takeRing(depthAt[origin[edge]]));
    } while (edge !== start);
  }

  /** Takes the half-edges from `depth` on off the path. */
  private takeRing(depth: number): number[] {
    const { items, length } = this.path;
    const { origin } = this.arrangement;
    let least = depth;
    for (let i = depth; i < length; i++) {
      this.depthAt[origin[items[i]]] = UNSEEN;
      if (origin[items[i]] < origin[items[least]]) least = i;
    }
    const ring: number[] = [];
    for (let i = least; i < length; i++) ring.push(items[i]);
    for (let i = depth; i < least; i++) ring.push(items[i]);
    this.path.length = depth;
    return ring;
  }

  private readonly write = (rings: readonly (readonly number[])[]): void => {
    const { arrangement, out } = this;
    for (const ring of rings) {
      for (const edge of ring) writeEdge(arrangement, edge, out);
      endAt(arrangement, ring[0], out);
    }
    out.endPolygon();
  };

  /** One polygon, as a visitor was given it. */
  polygonOf(rings: readonly (readonly number[])[]): Polygons {
    this.out.clear(true);
    this.write(rings);
    return this.out.toShape();
  }

  /** The polygons that some faces make up. `faces` must ascend. */
  polygonsOf(faces: ArrayLike<number>): Polygons {
    this.out.clear(true);
    this.forEachPolygon(faces, this.write);
    return this.out.toShape();
  }

  /** The polygons of each group of faces in turn, in one shape. Those of different groups may share edges. */
  piecesOf({ offsets, items }: Groups): Polygons {
    this.out.clear(true);
    for (let i = 1; i < offsets.length; i++)
      this.forEachPolygon(items.subarray(offsets[i - 1], offsets[i]), this.write);
    return this.out.toShape();
  }
}
