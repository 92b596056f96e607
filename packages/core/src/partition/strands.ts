import { hashOf } from "../spatial/hash.js";
import { accumulate, IntList } from "../spatial/int-list.js";
import { wordsOf } from "../spatial/words.js";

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
 * The edges of some rings, nearly all once, in runs along which the same rings go. In a layer of neighbours that halves the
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

/**
 * Of a ring with more edges than this, only one in eight is looked up, by its hash. A border is followed on from the first
 * of those, and the few edges before it are left to the sweep. That keeps the table in the processor's cache.
 */
const LONG_RING = 64;
const SAMPLE_MASK = 0b111 << 16;

/** How many edges to make room for: all those of short rings, and twice what is to be expected of long ones. */
function roomFor(offsets: Uint32Array): number {
  let room = 0;
  for (let ring = 1; ring < offsets.length; ring++) {
    const edges = Math.max(0, offsets[ring] - offsets[ring - 1] - 1);
    room += edges > LONG_RING ? edges >> 2 : edges;
  }
  return room;
}

/** Merges equal edges. An edge is named by the vertex that it leaves. Each call overwrites the result of the last. */
export class StrandFinder {
  private xy: Float64Array = new Float64Array(0);
  private words: Int32Array = new Int32Array(0);
  private flags = new Uint8Array(0);
  /**
   * A hash table of the original edges. The low `bits` of an entry are the edge plus 1. The rest are more of its hash, so
   * that a collision seldom has to fetch coordinates from afar.
   */
  private readonly table = new IntList();
  private bits = 0;
  private slotBits = 0;
  /** How many more edges the table takes. */
  private room = 0;
  private readonly runs = new IntList();
  private readonly first = new IntList();
  private readonly last = new IntList();
  private readonly offsets = new IntList();
  private readonly counters = new IntList();
  private readonly weights = new IntList();
  /** For each counter. All 0 between strands. */
  private sums = new Int32Array(0);

  /** @param spare - Memory that the table may use. The strands do not lie in it. */
  constructor(spare?: Float64Array) {
    if (spare) this.table.items = wordsOf(spare);
  }

  strandsOf(rings: WeightedPaths): Strands {
    const { xy, offsets, counterCount } = rings;
    const vertexCount = offsets[offsets.length - 1];
    this.xy = xy;
    this.words = wordsOf(xy);
    this.flags = new Uint8Array(vertexCount);
    this.bits = 32 - Math.clz32(vertexCount + 1);
    this.room = roomFor(offsets);
    this.slotBits = 32 - Math.clz32(this.room + (this.room >> 2) + 1);
    if (this.table.items.length < vertexCount) this.table.items = new Int32Array(2 * vertexCount);
    this.table.zeros(1 << this.slotBits);
    this.runs.length = this.first.length = this.last.length = 0;
    if (this.sums.length < counterCount) this.sums = new Int32Array(2 * counterCount);
    this.followAll(offsets);
    this.cutAtBreaks();

    const strandCount = this.first.length;
    const ends = this.offsets.zeros(strandCount + 1);
    this.countRuns();
    accumulate(ends, strandCount + 1);
    this.counters.zeros(ends[strandCount]);
    this.weights.zeros(ends[strandCount]);
    this.placeRuns(rings);
    ends[strandCount] = this.sumRuns();
    return {
      first: this.first.view(),
      last: this.last.view(),
      offsets: this.offsets.view(),
      counters: this.counters.items,
      weights: this.weights.items,
    };
  }

  private same(a: number, b: number): boolean {
    const { xy } = this;
    return xy[2 * a] === xy[2 * b] && xy[2 * a + 1] === xy[2 * b + 1];
  }

  /** The original of an edge, which is the edge itself if it is the first. */
  private originalOf(edge: number, hash: number): number {
    const { bits, slotBits } = this;
    const table = this.table.items;
    const mask = (1 << bits) - 1;
    const mark = hash << bits;
    let slot = hash >>> (32 - slotBits);
    for (; table[slot] !== 0; slot = (slot + 1) & ((1 << slotBits) - 1)) {
      if ((table[slot] & ~mask) !== mark) continue;
      const other = (table[slot] & mask) - 1;
      const backwards = this.same(other, edge + 1) ? 1 : 0;
      if (this.same(other + backwards, edge) && this.same(other + 1 - backwards, edge + 1)) return other;
    }
    if (this.room-- > 0) table[slot] = mark | (edge + 1);
    return edge;
  }

  private followAll(offsets: Uint32Array): void {
    for (let ring = 0; ring + 1 < offsets.length; ring++) this.follow(ring, offsets[ring], offsets[ring + 1] - 1);
  }

  /** Follows a ring from vertex `first` to vertex `last`. */
  private follow(ring: number, first: number, last: number): void {
    const { flags, words } = this;
    const sampleMask = last - first > LONG_RING ? SAMPLE_MASK : 0;
    for (let vertex = first; vertex < last; ) {
      const ownSince = vertex;
      let original = vertex;
      for (let here = hashOf(words, vertex); vertex < last; vertex++) {
        const ahead = hashOf(words, vertex + 1);
        const hash = (here + ahead) | 0;
        original = (hash & sampleMask) === 0 ? this.originalOf(vertex, Math.imul(hash, 0x9e3779b1)) : vertex;
        if (original !== vertex) break;
        flags[vertex] |= ORIGINAL;
        here = ahead;
      }
      if (ownSince < vertex) this.addRun(ownSince, vertex, ring, 1);
      if (vertex < last) vertex = this.followOriginal(ring, vertex, last, original);
    }
  }

  /** Neighbours mostly go on together, which is quicker to check than to look up. Returns the vertex where they part. */
  private followOriginal(ring: number, from: number, last: number, original: number): number {
    const { flags } = this;
    const step = this.same(original, from) ? 1 : -1;
    const farEnd = step > 0 ? 1 : 0;
    let edge = original;
    let vertex = from + 1;
    for (; vertex < last && edge + step >= 0; vertex++, edge += step) {
      if (!(flags[edge + step] & ORIGINAL && this.same(edge + step + farEnd, vertex + 1))) break;
    }
    this.addRun(Math.min(original, edge), Math.max(original, edge) + 1, ring, step);
    return vertex;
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

  /** Lists the strands. The table has done its work, and is long enough to say how many start before each break. */
  private cutAtBreaks(): void {
    const { flags, first, last } = this;
    const strandsBefore = this.table.items;
    for (let vertex = 0; vertex < flags.length; vertex++) {
      if (!(flags[vertex] & BREAK)) continue;
      if (last.length < first.length) last.push(vertex);
      strandsBefore[vertex] = first.length;
      if (flags[vertex] & ORIGINAL) first.push(vertex);
    }
  }

  private countRuns(): void {
    const { items: runs, length } = this.runs;
    const strandsBefore = this.table.items;
    const counts = this.offsets.items;
    for (let run = 0; run < length; run += RUN_SIZE) {
      for (let strand = strandsBefore[runs[run]]; strand < strandsBefore[runs[run + 1]]; strand++) counts[strand]++;
    }
  }

  /** Lists what each run adds under each of its strands. The offsets go from the ends of those lists to their starts. */
  private placeRuns({ counter, weight }: WeightedPaths): void {
    const { items: runs, length } = this.runs;
    const strandsBefore = this.table.items;
    const offsets = this.offsets.items;
    for (let run = length - RUN_SIZE; run >= 0; run -= RUN_SIZE) {
      const ring = runs[run + 2];
      for (let strand = strandsBefore[runs[run]]; strand < strandsBefore[runs[run + 1]]; strand++) {
        const at = --offsets[strand];
        this.counters.items[at] = counter[ring];
        this.weights.items[at] = runs[run + 3] * weight[ring];
      }
    }
  }

  /** Sums the list of each strand by counter, and drops what cancels. Returns how many entries are left. */
  private sumRuns(): number {
    const { sums } = this;
    const offsets = this.offsets.items;
    const counters = this.counters.items;
    const weights = this.weights.items;
    let count = 0;
    for (let strand = 0; strand < this.first.length; strand++) {
      const start = offsets[strand];
      const end = offsets[strand + 1];
      offsets[strand] = count;
      for (let i = start; i < end; i++) sums[counters[i]] += weights[i];
      for (let i = start; i < end; i++) {
        const counter = counters[i];
        if (sums[counter] === 0) continue;
        counters[count] = counter;
        weights[count++] = sums[counter];
        sums[counter] = 0;
      }
    }
    return count;
  }
}
