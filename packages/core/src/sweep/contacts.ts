import { ERROR_X, ERROR_Y, ESTIMATE_SIZE, estimateCrossing } from "../exact/crossing.js";
import { compareRational, type RationalPoint, rationalCrossing, rationalPoint } from "../exact/rational.js";
import { grown, INITIAL_LENGTH } from "../scratch.js";
import { type Chains, NONE } from "./chains.js";

/** A slot that no chain ever has, in which the crossing that the sweep stands on is kept. */
export const HERE = 1;

/**
 * For each slot of the status, the next point at which its chain meets the chain above: a vertex or a crossing.
 * A binary heap keeps them in exact sweep order. Estimates decide where they can, and rationals where they cannot.
 */
export class Contacts {
  /** The estimate of each slot's contact. */
  estimates = new Float64Array(ESTIMATE_SIZE * INITIAL_LENGTH);
  /** The two segments that cross, for each slot. `NONE` when the contact is a vertex. */
  segments = new Int32Array(2 * INITIAL_LENGTH);
  /** Slots, from index 1. */
  heap = new Int32Array(INITIAL_LENGTH);
  size = 0;
  /** Each slot's index in the heap, or 0 when it has no contact. */
  private heapIndex = new Int32Array(INITIAL_LENGTH);
  private readonly rationals = new Map<number, RationalPoint>();

  constructor(private readonly chains: Chains) {}

  clear(): void {
    for (; this.size > 0; this.size--) this.heapIndex[this.heap[this.size]] = 0;
    if (this.rationals.size > 0) this.rationals.clear();
  }

  /** Makes room for the slots below `length`. */
  reserve(length: number): void {
    if (length <= this.heapIndex.length) return;
    this.estimates = grown(this.estimates, ESTIMATE_SIZE * length);
    this.segments = grown(this.segments, 2 * length);
    this.heap = grown(this.heap, length);
    this.heapIndex = grown(this.heapIndex, length);
  }

  setVertex(slot: number, vertex: number): void {
    const { estimates } = this;
    const to = ESTIMATE_SIZE * slot;
    estimates[to] = this.chains.xy[vertex];
    estimates[to + 1] = this.chains.xy[vertex + 1];
    estimates[to + ERROR_X] = 0;
    estimates[to + ERROR_Y] = 0;
    this.enqueue(slot, NONE, NONE);
  }

  setCrossing(slot: number, lower: number, upper: number): void {
    estimateCrossing(this.chains.xy, lower, upper, this.estimates, ESTIMATE_SIZE * slot);
    this.enqueue(slot, lower, upper);
  }

  remove(slot: number): void {
    const index = this.heapIndex[slot];
    if (index === 0) return;
    this.heapIndex[slot] = 0;
    const moved = this.heap[this.size--];
    if (moved !== slot) this.sift(moved, index);
  }

  isCrossing(slot: number): boolean {
    return this.heapIndex[slot] !== 0 && this.segments[2 * slot] !== NONE;
  }

  /** Copies a slot's crossing to `HERE`, where it stays while the slots around it get new contacts. */
  standOn(slot: number): void {
    const { estimates, segments } = this;
    for (let i = 0; i < ESTIMATE_SIZE; i++) estimates[ESTIMATE_SIZE * HERE + i] = estimates[ESTIMATE_SIZE * slot + i];
    segments[2 * HERE] = segments[2 * slot];
    segments[2 * HERE + 1] = segments[2 * slot + 1];
    if (this.rationals.size > 0) this.rationals.delete(HERE);
  }

  /** Negative when a slot's contact comes before the point at `offset` of `xy`, and 0 when it is that point. */
  compareToPoint(slot: number, xy: Float64Array, offset: number): number {
    const { estimates } = this;
    const from = ESTIMATE_SIZE * slot;
    const dx = estimates[from] - xy[offset];
    const errorX = estimates[from + ERROR_X];
    if (Math.abs(dx) > errorX) return dx < 0 ? -1 : 1;
    if (errorX === 0) {
      const dy = estimates[from + 1] - xy[offset + 1];
      if (Math.abs(dy) > estimates[from + ERROR_Y]) return dy < 0 ? -1 : 1;
      if (estimates[from + ERROR_Y] === 0) return 0;
    }
    return compareRational(this.rational(slot), rationalPoint(xy[offset], xy[offset + 1]));
  }

  /** Negative when the contact of slot `a` comes before that of `b`, and 0 when they are one point. */
  compareSlots(a: number, b: number): number {
    const { estimates } = this;
    const dx = estimates[ESTIMATE_SIZE * a] - estimates[ESTIMATE_SIZE * b];
    const errorX = estimates[ESTIMATE_SIZE * a + ERROR_X] + estimates[ESTIMATE_SIZE * b + ERROR_X];
    if (Math.abs(dx) > errorX) return 2 * +(dx > 0) - 1;
    return this.breakTie(a, b, errorX);
  }

  private breakTie(a: number, b: number, errorX: number): number {
    if (errorX === 0) {
      const { estimates } = this;
      const dy = estimates[ESTIMATE_SIZE * a + 1] - estimates[ESTIMATE_SIZE * b + 1];
      const errorY = estimates[ESTIMATE_SIZE * a + ERROR_Y] + estimates[ESTIMATE_SIZE * b + ERROR_Y];
      if (Math.abs(dy) > errorY) return dy < 0 ? -1 : 1;
      if (errorY === 0) return 0;
    }
    return compareRational(this.rational(a), this.rational(b));
  }

  /** At one point a vertex goes first, because its event takes in every chain that crosses there. */
  private precedes(a: number, b: number): boolean {
    const order = this.compareSlots(a, b);
    return (order || this.segments[2 * a] - this.segments[2 * b]) < 0;
  }

  /** The exact place of a slot's contact. */
  rational(slot: number): RationalPoint {
    let point = this.rationals.get(slot);
    if (point === undefined) {
      const { estimates, segments } = this;
      point =
        segments[2 * slot] === NONE
          ? rationalPoint(estimates[ESTIMATE_SIZE * slot], estimates[ESTIMATE_SIZE * slot + 1])
          : rationalCrossing(this.chains.xy, segments[2 * slot], segments[2 * slot + 1]);
      this.rationals.set(slot, point);
    }
    return point;
  }

  private enqueue(slot: number, lower: number, upper: number): void {
    this.segments[2 * slot] = lower;
    this.segments[2 * slot + 1] = upper;
    if (this.rationals.size > 0) this.rationals.delete(slot);
    this.sift(slot, this.heapIndex[slot] || ++this.size);
  }

  /** Puts `slot` into the heap, starting at the vacant index `start` and moving up or down from there. */
  private sift(slot: number, start: number): void {
    const { heap, heapIndex, size } = this;
    let at = start;
    for (; at > 1 && this.precedes(slot, heap[at >> 1]); at >>= 1) {
      heap[at] = heap[at >> 1];
      heapIndex[heap[at]] = at;
    }
    if (at === start) {
      for (let child = 2 * at; child <= size; child = 2 * at) {
        if (child < size) child += +this.precedes(heap[child + 1], heap[child]);
        if (!this.precedes(heap[child], slot)) break;
        heap[at] = heap[child];
        heapIndex[heap[at]] = at;
        at = child;
      }
    }
    heap[at] = slot;
    heapIndex[slot] = at;
  }
}
