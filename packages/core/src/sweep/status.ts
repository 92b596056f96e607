import { grown, INITIAL_LENGTH } from "../scratch.js";
import { NONE } from "./chains.js";

/** The slot below the lowest chain. The lists are circular, so it also follows the highest. */
export const FLOOR = 0;

/** Nodes 0 to `MAX_LEVELS - 1` are the heads of the levels. */
const MAX_LEVELS = 16;

/** A list this short is searched as fast without express levels. */
const SHORT_LIST = 8;

/**
 * The chains that the sweep line meets, from bottom to top: a skip list whose lowest nodes are called slots.
 * It stores an order and never compares, so that two chains swap by trading slots.
 */
export class Status {
  next = new Int32Array(INITIAL_LENGTH);
  previous = new Int32Array(INITIAL_LENGTH);
  /** The node one level up in the same tower, or 0. */
  up = new Int32Array(INITIAL_LENGTH);
  down = new Int32Array(INITIAL_LENGTH);
  /** The slot at the foot of each node's tower. */
  foot = new Int32Array(INITIAL_LENGTH);
  /** The chain in each slot. */
  chain = new Int32Array(INITIAL_LENGTH);
  /** The head of the highest level in use. */
  top = FLOOR;
  private size = 0;
  private nodeCount = 0;
  private freeNode = 0;
  private randomBits = 0;

  clear(): void {
    this.top = FLOOR;
    this.size = 0;
    this.nodeCount = MAX_LEVELS;
    this.freeNode = 0;
    this.randomBits = 1;
    this.next[FLOOR] = FLOOR;
    this.up[FLOOR] = 0;
    this.chain[FLOOR] = NONE;
  }

  /** Makes a slot just above the slot `below`. */
  insertAbove(below: number): number {
    const slot = this.link(below);
    if (++this.size > SHORT_LIST) this.raiseTower(slot);
    return slot;
  }

  remove(slot: number): void {
    const { next, previous, up } = this;
    this.size--;
    for (let node = slot; node !== 0; node = up[node]) {
      next[previous[node]] = next[node];
      previous[next[node]] = previous[node];
      next[node] = this.freeNode;
      this.freeNode = node;
    }
  }

  /** Repeats a slot on each next level with a chance of one in four. */
  private raiseTower(slot: number): void {
    this.randomBits = (Math.imul(this.randomBits, 1664525) + 1013904223) & 0x3fffffff;
    let node = slot;
    for (let height = (Math.clz32(this.randomBits | 1) >> 1) - 1; height > 0; height--) {
      let left = this.previous[node];
      while (this.up[left] === 0 && left >= MAX_LEVELS) left = this.previous[left];
      if (left === this.top) {
        this.top++;
        this.up[left] = this.top;
        this.down[this.top] = left;
        this.up[this.top] = 0;
        this.next[this.top] = FLOOR;
      }
      const upper = this.link(this.up[left]);
      this.up[node] = upper;
      this.down[upper] = node;
      this.foot[upper] = slot;
      node = upper;
    }
  }

  private link(before: number): number {
    let node = this.freeNode;
    if (node === 0) {
      node = this.nodeCount++;
      if (node === this.next.length) this.grow();
    } else {
      this.freeNode = this.next[node];
    }
    const { next, previous } = this;
    next[node] = next[before];
    previous[node] = before;
    previous[next[before]] = node;
    next[before] = node;
    this.up[node] = 0;
    this.foot[node] = node;
    return node;
  }

  private grow(): void {
    this.next = grown(this.next, 0);
    this.previous = grown(this.previous, 0);
    this.up = grown(this.up, 0);
    this.down = grown(this.down, 0);
    this.foot = grown(this.foot, 0);
    this.chain = grown(this.chain, 0);
  }
}
