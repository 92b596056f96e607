// Among neighbours most edges have a twin that runs the other way. Such a pair changes no winding number, so a union can
// drop it before the sweep. That holds only for rings whose winding numbers add up, and with edges gone the sweep cannot
// check them, so they are proven simple first.
import { grown, Scratch } from "../scratch.js";
import { addClosed } from "../shape/closed-ring.js";
import { coincide } from "../shape/paths.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import { hashOf } from "../spatial/hash.js";
import { wordsOf } from "../spatial/words.js";
import { combine, NOTHING } from "./combine.js";
import { type Operation, snapToGrid, unite } from "./overlay.js";
import { UNION } from "./rules.js";
import { MOST_EDGES_TRIED, simpleDirection } from "./simple-ring.js";

/** Fewer polygons have too few edges between them. */
const FEWEST_POLYGONS = 32;

/** The size of a sample of the vertices, and how many of those must come again for the search to pay. */
const SAMPLE = 32;
const FEWEST_SHARED = 20;
const SAMPLE_TABLE_BITS = 10;

/** Marks an edge that has been written to the outline. */
const WRITTEN = -1;

/** Parts polygons into the outline of the simple ones, and the rest. */
class TwinCanceller {
  readonly outline = new PolygonBuffer();
  readonly rest = new PolygonBuffer();
  /** The simple rings: closed, counter-clockwise, and with no vertex repeated in a row. An edge is named by its start. */
  readonly rings = new PolygonBuffer();
  /** A hash table of vertices or edges, each plus 1. */
  private table = new Int32Array(1 << SAMPLE_TABLE_BITS);
  /** For an edge that stays, the edge itself. For others, and for a ring's last vertex, the next to try from that point. */
  private onward = new Int32Array(0);

  /** Whether most vertices, by a sample, are in more than one place. */
  areNeighbours({ xy, vertexCount }: PolygonBuffer): boolean {
    const words = wordsOf(xy);
    const table = this.table.fill(0, 0, 1 << SAMPLE_TABLE_BITS);
    for (let i = 0; i < SAMPLE; i++) {
      const vertex = Math.floor(((i + 0.5) * vertexCount) / SAMPLE);
      table[hashOf(words, vertex) >>> (32 - SAMPLE_TABLE_BITS)] = vertex + 1;
    }
    let wanted = FEWEST_SHARED;
    for (let vertex = 0; vertex < vertexCount && wanted > 0; vertex++) {
      const slot = hashOf(words, vertex) >>> (32 - SAMPLE_TABLE_BITS);
      const sample = table[slot] - 1;
      if (sample < 0 || sample === vertex || !coincide(xy, sample, vertex)) continue;
      table[slot] = 0;
      wanted--;
    }
    return wanted === 0;
  }

  run(source: PolygonBuffer): void {
    const { rings } = this;
    const room = source.vertexCount + source.ringCount;
    rings.clear(true).reserve(room);
    if (room > this.onward.length) this.onward = grown(this.onward, room);
    this.sortOut(source);

    const shift = Math.clz32(rings.vertexCount + (rings.vertexCount >> 2) + 1);
    if (2 ** (32 - shift) > this.table.length) this.table = new Int32Array(2 ** (32 - shift));
    else this.table.fill(0, 0, 2 ** (32 - shift));
    const words = wordsOf(rings.xy);
    for (let ring = 0; ring < rings.ringCount; ring++) this.pairEdges(ring, words, shift);

    this.outline.clear(true);
    for (let edge = 0; edge < rings.vertexCount; edge++) if (this.onward[edge] === edge) this.writeLoop(edge);
    this.outline.endPolygon();
  }

  private sortOut(source: PolygonBuffer): void {
    const { xy, ringOffsets, polygonOffsets } = source;
    this.rest.clear(false);
    for (let polygon = 0; polygon < source.polygonCount; polygon++) {
      const shell = polygonOffsets[polygon];
      const end = polygonOffsets[polygon + 1];
      const isSimple = end === shell + 1 && this.addIfSimple(xy, ringOffsets[shell], ringOffsets[end]);
      if (!isSimple) this.rest.addPolygon(source, shell, end);
    }
  }

  private addIfSimple(source: Float64Array, start: number, end: number): boolean {
    const { rings } = this;
    const first = rings.vertexCount;
    addClosed(rings, source, start, end);
    const last = rings.vertexCount - 1;
    const direction = simpleDirection(rings.xy, first, last + 1);
    if (direction < 0) reverse(rings.xy, 2 * first, 2 * last);
    if (direction === 0) rings.vertexCount = first;
    else rings.endRing();
    return direction !== 0;
  }

  /** Pairs each edge of a ring with a waiting twin, or leaves it to wait. One slot serves all edges between two points. */
  private pairEdges(ring: number, words: Int32Array, shift: number): void {
    const { table, onward } = this;
    const { xy, ringOffsets } = this.rings;
    const last = ringOffsets[ring + 1] - 1;
    onward[last] = ringOffsets[ring];
    for (let edge = ringOffsets[ring]; edge < last; edge++) {
      onward[edge] = edge;
      let slot = Math.imul(hashOf(words, edge) + hashOf(words, edge + 1), 0x9e3779b1) >>> shift;
      for (; table[slot] !== 0; slot = (slot + 1) & (-1 >>> shift)) {
        const other = table[slot] - 1;
        if (coincide(xy, other, edge + 1) && coincide(xy, other + 1, edge)) {
          if (onward[other] === other) {
            onward[other] = edge + 1;
            onward[edge] = other + 1;
          }
          break;
        }
        if (coincide(xy, other, edge) && coincide(xy, other + 1, edge + 1)) break;
      }
      table[slot] = edge + 1;
    }
  }

  private writeLoop(start: number): void {
    const { onward, outline } = this;
    const { xy } = this.rings;
    for (let edge = start; onward[edge] !== WRITTEN; ) {
      outline.addVertex(xy[2 * edge], xy[2 * edge + 1]);
      onward[edge++] = WRITTEN;
      while (onward[edge] !== edge && onward[edge] !== WRITTEN) edge = onward[edge];
    }
    outline.endRing();
  }
}

function reverse(xy: Float64Array, first: number, last: number): void {
  for (let low = first, high = last; low < high; low += 2, high -= 2) {
    const x = xy[low];
    const y = xy[low + 1];
    xy[low] = xy[high];
    xy[low + 1] = xy[high + 1];
    xy[high] = x;
    xy[high + 1] = y;
  }
}

const scratch = /* @__PURE__ */ new Scratch(() => new TwinCanceller());

/** The union of the polygons of the first operand, which may be many. The second must be empty. */
export const uniteMany: Operation = (space, polygons) => {
  const { polygonCount, vertexCount } = polygons;
  const areManyAndSmall = polygonCount >= FEWEST_POLYGONS && vertexCount < (MOST_EDGES_TRIED / 2) * polygonCount;
  if (!areManyAndSmall) return unite(space, polygons, NOTHING);
  const twins = scratch.take();
  let isDone = false;
  if (twins.areNeighbours(polygons)) {
    twins.run(polygons);
    // A crowded job needs its polygons apart, for the cascade.
    isDone = combine(space, UNION, twins.rest, twins.outline, true);
  }
  scratch.giveBack(twins, twins.rings.xy.length / 2);
  return isDone ? snapToGrid(space) : unite(space, polygons, NOTHING);
};
