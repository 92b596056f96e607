import type { Polygons } from "../shape/shape.js";
import { type Groups, groupBy, IntList } from "../spatial/int-list.js";
import { type Arrangement, copyInner, copyNode, innerCount } from "./arrangement.js";

/**
 * Takes one polygon.
 *
 * @param rings - The half-edges of each ring from its least vertex on, the shell first.
 * @param faces - The faces that make it up.
 */
export type PolygonVisitor = (rings: readonly (readonly number[])[], faces: readonly number[]) => void;

const UNSEEN = 0;

/** Traces the outline of any set of faces of a settled arrangement, as valid polygons. */
export class FaceTracer {
  /** The half-edges around each face. */
  readonly edgesOf: Groups;
  /** Each call has a number. These hold the last in which a face was given, a face was reached, an edge was traced. */
  private call = 0;
  private readonly given: Int32Array;
  private readonly reached: Int32Array;
  private readonly traced: Int32Array;
  /** The half-edges of the loop that is being followed, and for each node on it the place of its half-edge, from 1. */
  private readonly path = new IntList();
  private readonly depthAt: Int32Array;
  /** The faces of the last polygon. */
  private readonly connected = new IntList();
  /** What has been traced: the half-edges of all rings, where each ring starts and ends among those, and the polygons. */
  private readonly edges = new IntList();
  private readonly starts = new IntList();
  private readonly ends = new IntList();
  private readonly polygonEnds = new IntList();
  private vertexCount = 0;

  constructor(private readonly arrangement: Arrangement) {
    this.edgesOf = groupBy(arrangement.face, arrangement.faceCount);
    this.given = new Int32Array(arrangement.faceCount);
    this.reached = new Int32Array(arrangement.faceCount);
    this.traced = new Int32Array(2 * arrangement.pieceCount);
    this.depthAt = new Int32Array(arrangement.kinds.length);
  }

  /** Visits the polygons that some faces make up, in the order of their least vertices. `faces` must ascend. */
  forEachPolygon(faces: ArrayLike<number>, visit: PolygonVisitor): void {
    this.select(faces, 0, faces.length);
    for (let i = 0; i < faces.length; i++) {
      if (this.reached[faces[i]] === this.call) continue;
      this.clear();
      this.addPolygon(faces[i]);
      const rings: number[][] = [];
      for (let ring = 0; ring < this.starts.length; ring++) {
        rings.push(listOf(this.edges, this.starts.items[ring], this.ends.items[ring]));
      }
      visit(rings, listOf(this.connected, 0, this.connected.length));
    }
  }

  /** One polygon, as a visitor was given it. */
  polygonOf(rings: readonly (readonly number[])[]): Polygons {
    this.clear();
    for (const ring of rings) {
      for (const edge of ring) this.addEdge(edge);
      this.endRing(ring.length);
    }
    this.polygonEnds.push(rings.length);
    return this.toShape();
  }

  /** The polygons that the faces from `start` up to `end` of a list make up. They must ascend. */
  polygonsOf(faces: ArrayLike<number>, start = 0, end: number = faces.length): Polygons {
    this.clear();
    this.addPolygons(faces, start, end);
    return this.toShape();
  }

  /** The polygons of each group of faces in turn, in one shape. Those of different groups may share edges. */
  piecesOf({ offsets, items }: Groups): Polygons {
    this.clear();
    for (let i = 1; i < offsets.length; i++) this.addPolygons(items, offsets[i - 1], offsets[i]);
    return this.toShape();
  }

  private clear(): void {
    this.edges.length = this.starts.length = this.ends.length = this.polygonEnds.length = this.vertexCount = 0;
  }

  private select(faces: ArrayLike<number>, start: number, end: number): void {
    const call = ++this.call;
    for (let i = start; i < end; i++) this.given[faces[i]] = call;
  }

  private addPolygons(faces: ArrayLike<number>, start: number, end: number): void {
    this.select(faces, start, end);
    for (let i = start; i < end; i++) if (this.reached[faces[i]] !== this.call) this.addPolygon(faces[i]);
  }

  /** Traces the selected faces that hang together with `seed`. */
  private addPolygon(seed: number): void {
    const { given, reached, traced, connected, call } = this;
    const { face } = this.arrangement;
    const { offsets, items } = this.edgesOf;
    const firstRing = this.starts.length;
    reached[seed] = call;
    connected.length = 0;
    connected.push(seed);
    for (let i = 0; i < connected.length; i++) {
      const here = connected.items[i];
      for (let k = offsets[here]; k < offsets[here + 1]; k++) {
        const beyond = face[items[k] ^ 1];
        if (given[beyond] !== call) {
          if (traced[items[k]] !== call) this.followLoop(items[k]);
        } else if (reached[beyond] !== call) {
          reached[beyond] = call;
          connected.push(beyond);
        }
      }
    }
    if (this.starts.length > firstRing + 1) this.sortRings(firstRing);
    this.polygonEnds.push(this.starts.length);
  }

  /** Follows a loop that hugs one interior. Cut wherever it meets itself, it falls into simple rings. */
  private followLoop(start: number): void {
    const { given, traced, path, depthAt, call } = this;
    const { face, next, origin } = this.arrangement;
    let edge = start;
    do {
      traced[edge] = call;
      path.push(edge);
      depthAt[origin[edge]] = path.length;
      edge = next[edge];
      while (given[face[edge ^ 1]] === call) edge = next[edge ^ 1];
      if (depthAt[origin[edge]] !== UNSEEN) this.takeRing(depthAt[origin[edge]] - 1);
    } while (edge !== start);
  }

  /** Takes the half-edges from `depth` on off the path, as a ring that starts at its least vertex. */
  private takeRing(depth: number): void {
    const { items, length } = this.path;
    const { origin } = this.arrangement;
    let least = depth;
    for (let i = depth; i < length; i++) {
      this.depthAt[origin[items[i]]] = UNSEEN;
      if (origin[items[i]] < origin[items[least]]) least = i;
    }
    const count = length - depth;
    for (let i = least; i < least + count; i++) this.addEdge(items[i - (i < length ? 0 : count)]);
    this.endRing(count);
    this.path.length = depth;
  }

  private addEdge(edge: number): void {
    this.edges.push(edge);
    this.vertexCount += 1 + innerCount(this.arrangement, edge >> 1);
  }

  private endRing(edgeCount: number): void {
    this.starts.push(this.edges.length - edgeCount);
    this.ends.push(this.edges.length);
    this.vertexCount++;
  }

  /** The shell leaves the least vertex of all by the lowest piece, and so comes first. */
  private sortRings(firstRing: number): void {
    const { origin } = this.arrangement;
    const edges = this.edges.items;
    const starts = listOf(this.starts, firstRing, this.starts.length);
    const ends = listOf(this.ends, firstRing, this.ends.length);
    const order = starts.map((_, ring) => ring);
    order.sort((a, b) => origin[edges[starts[a]]] - origin[edges[starts[b]]] || edges[starts[a]] - edges[starts[b]]);
    for (let i = 0; i < order.length; i++) {
      this.starts.items[firstRing + i] = starts[order[i]];
      this.ends.items[firstRing + i] = ends[order[i]];
    }
  }

  /** Writes straight into new arrays: in V8, a `slice` of a small buffer costs several times as much. */
  private toShape(): Polygons {
    const { starts, polygonEnds } = this;
    const xy = new Float64Array(2 * this.vertexCount);
    const ringOffsets = new Uint32Array(starts.length + 1);
    const polygonOffsets = new Uint32Array(polygonEnds.length + 1);
    for (let i = 0; i < starts.length; i++) ringOffsets[i + 1] = this.copyRing(i, xy, 2 * ringOffsets[i]) >> 1;
    for (let i = 0; i < polygonEnds.length; i++) polygonOffsets[i + 1] = polygonEnds.items[i];
    return { type: "polygons", xy, ringOffsets, polygonOffsets };
  }

  private copyRing(ring: number, xy: Float64Array, offset: number): number {
    const { arrangement } = this;
    const edges = this.edges.items;
    const start = this.starts.items[ring];
    const end = this.ends.items[ring];
    let at = copyNode(arrangement, arrangement.origin[edges[start]], xy, offset);
    for (let i = start; i < end; i++) {
      at = copyNode(arrangement, arrangement.origin[edges[i] ^ 1], xy, copyInner(arrangement, edges[i], xy, at));
    }
    return at;
  }
}

function listOf({ items }: IntList, start: number, end: number): number[] {
  const list: number[] = [];
  for (let i = start; i < end; i++) list.push(items[i]);
  return list;
}
