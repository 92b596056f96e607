import { groupBy, IntList } from "../spatial/int-list.js";

/** Paths with no vertex repeated in a row, each of which adds to a counter. */
export interface WeightedPaths {
  readonly xy: Float64Array;
  /** Path `i` has the vertices from `offsets[i]` up to `offsets[i + 1]`. */
  readonly offsets: Uint32Array;
  /** The counter of each path, and what that gains on stepping over the path to its left. */
  readonly counter: Int32Array;
  readonly weight: Int32Array;
  readonly counterCount: number;
}

/**
 * The edges of some rings, each once, in runs along which the same rings go. In a layer of neighbours that halves the
 * work of the sweep, and features that lie on one another cost it no more than one.
 */
export interface Strands {
  /** The first and the last vertex of each strand, among those of the rings. */
  readonly first: Int32Array;
  readonly last: Int32Array;
  /**
   * Stepping over strand `i` to its left adds `weights[k]` to `counters[k]`, for each `k` from `offsets[i]` up to
   * `offsets[i + 1]`. Where all cancel there is none.
   */
  readonly offsets: Int32Array;
  readonly counters: Int32Array;
  readonly weights: Int32Array;
}

/** Flags of a vertex: the edge that leaves it is the first of its kind, and a strand must end at it. */
const ORIGINAL = 1;
const BREAK = 2;

/** A run is a stretch of original edges that a ring follows: its first and last vertex, the ring and its direction. */
const RUN_SIZE = 4;

/** The offset of the word that holds a double's sign. */
const HIGH_WORD = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0])();

/** The same for 0 and -0. */
function hashOf(words: Int32Array, vertex: number): number {
  const x = words[4 * vertex + 1 - HIGH_WORD] ^ Math.imul(words[4 * vertex + HIGH_WORD] << 1, 0x2c1b3c6d);
  const y = words[4 * vertex + 3 - HIGH_WORD] ^ Math.imul(words[4 * vertex + 2 + HIGH_WORD] << 1, 0x297a2d39);
  const mixed = Math.imul(x ^ (x >>> 15), 0x85ebca6b) + y;
  return Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
}

/** Finds which edges repeat earlier ones. An edge is named by the vertex that it leaves. */
class EdgeMatcher {
  readonly flags: Uint8Array;
  readonly runs = new IntList();
  /** A hash table of the original edges, each plus 1. */
  readonly table: Int32Array;
  private readonly words: Int32Array;
  private readonly shift: number;

  constructor(
    private readonly xy: Float64Array,
    vertexCount: number,
  ) {
    this.flags = new Uint8Array(vertexCount);
    this.shift = Math.clz32(vertexCount + (vertexCount >> 2) + 1);
    this.table = new Int32Array(2 ** (32 - this.shift));
    this.words = new Int32Array(xy.buffer, xy.byteOffset, 4 * vertexCount);
  }

  private same(a: number, b: number): boolean {
    const { xy } = this;
    return xy[2 * a] === xy[2 * b] && xy[2 * a + 1] === xy[2 * b + 1];
  }

  /** The original of an edge, which is the edge itself if it is the first. */
  private originalOf(edge: number): number {
    const { table, words } = this;
    let slot = Math.imul(hashOf(words, edge) + hashOf(words, edge + 1), 0x9e3779b1) >>> this.shift;
    for (; table[slot] !== 0; slot = (slot + 1) & (table.length - 1)) {
      const other = table[slot] - 1;
      if (
        this.same(other, edge + 1)
          ? this.same(other + 1, edge)
          : this.same(other, edge) && this.same(other + 1, edge + 1)
      ) {
        return other;
      }
    }
    table[slot] = edge + 1;
    return edge;
  }

  /** Follows a ring from vertex `first` to vertex `last`. */
  follow(ring: number, first: number, last: number): void {
    const { flags } = this;
    let ownSince = first;
    for (let vertex = first; vertex < last; ) {
      const original = this.originalOf(vertex);
      if (original === vertex) {
        flags[vertex++] |= ORIGINAL;
        continue;
      }
      if (ownSince < vertex) this.addRun(ownSince, vertex, ring, 1);
      // Neighbours mostly go on together, which is quicker to check than to look up.
      const step = this.same(original, vertex) ? 1 : -1;
      let edge = original;
      for (vertex++; vertex < last && edge + step >= 0; vertex++, edge += step) {
        if (!(flags[edge + step] & ORIGINAL && this.same(step > 0 ? edge + 2 : edge - 1, vertex + 1))) break;
      }
      this.addRun(Math.min(original, edge), Math.max(original, edge) + 1, ring, step);
      ownSince = vertex;
    }
    if (ownSince < last) this.addRun(ownSince, last, ring, 1);
  }

  private addRun(first: number, last: number, ring: number, direction: number): void {
    const { flags, runs } = this;
    flags[first] |= BREAK;
    flags[last] |= BREAK;
    runs.push(first);
    runs.push(last);
    runs.push(ring);
    runs.push(direction);
  }
}

/** Sums, for each strand, what the runs along it add to each counter. */
function labelsOf(
  rings: WeightedPaths,
  runs: Int32Array,
  strandOf: Int32Array,
  runOf: Int32Array,
  strandCount: number,
): Omit<Strands, "first" | "last"> {
  const byStrand = groupBy(strandOf, strandCount);
  const offsets = new Int32Array(strandCount + 1);
  const counters = new Int32Array(strandOf.length);
  const weights = new Int32Array(strandOf.length);
  const sums = new Int32Array(rings.counterCount);
  let count = 0;
  for (let strand = 0; strand < strandCount; strand++) {
    const start = byStrand.offsets[strand];
    const end = byStrand.offsets[strand + 1];
    for (let i = start; i < end; i++) {
      const run = runOf[byStrand.items[i]];
      sums[rings.counter[runs[run + 2]]] += runs[run + 3] * rings.weight[runs[run + 2]];
    }
    for (let i = start; i < end; i++) {
      const counter = rings.counter[runs[runOf[byStrand.items[i]] + 2]];
      if (sums[counter] === 0) continue;
      counters[count] = counter;
      weights[count++] = sums[counter];
      sums[counter] = 0;
    }
    offsets[strand + 1] = count;
  }
  return { offsets, counters, weights };
}

/** Merges the equal edges of some rings. */
export function strandsOf(rings: WeightedPaths): Strands {
  const { xy, offsets } = rings;
  const vertexCount = offsets[offsets.length - 1];
  const matcher = new EdgeMatcher(xy, vertexCount);
  for (let ring = 0; ring + 1 < offsets.length; ring++) matcher.follow(ring, offsets[ring], offsets[ring + 1] - 1);

  // The table has done its work, and is long enough to say which strand starts at each vertex.
  const { flags, table: strandAt } = matcher;
  const first = new IntList();
  const last = new IntList();
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    if (!(flags[vertex] & BREAK)) continue;
    if (last.length < first.length) last.push(vertex);
    if (!(flags[vertex] & ORIGINAL)) continue;
    strandAt[vertex] = first.length;
    first.push(vertex);
  }

  const runs = matcher.runs.view();
  const strandOf = new IntList();
  const runOf = new IntList();
  for (let run = 0; run < runs.length; run += RUN_SIZE) {
    for (let strand = strandAt[runs[run]]; strand < first.length && first.items[strand] < runs[run + 1]; strand++) {
      strandOf.push(strand);
      runOf.push(run);
    }
  }
  const labels = labelsOf(rings, runs, strandOf.view(), runOf.view(), first.length);
  return { first: first.view(), last: last.view(), ...labels };
}
