import { grown, INITIAL_LENGTH, Scratch } from "../scratch.js";
import { LINE, POINT } from "../shape/paths.js";
import { PolygonBuffer } from "../shape/polygon-buffer.js";
import { AS_DIRECTED, NONE } from "../sweep/chains.js";
import { addDot, addLine } from "../sweep/lines.js";
import { Sweep } from "../sweep/sweep.js";
import { BOUNDARY, EXTERIOR, entry, INTERIOR } from "./matrix.js";
import type { Question } from "./questions.js";
import { countIn, type Tally, withCount } from "./tally.js";

/** Marks say what a shape has on or around a face, an edge or a node. Those of the second shape are shifted. */
export const IN_AREA = 1;
const OFF_AREA = 2;
const ON_LINE = 4;
export const ON_POINT = 8;
/** An odd number of lines end here. */
export const LINE_END = 16;
const SECOND_SHIFT = 5;
const OFF_BOTH = 0b00010_00010;

/** What is known of each chain, side by side: how many polygons of each shape cover the face above it, and its marks. */
const FIRST_COVER = 0;
const SECOND_COVER = 1;
/** The marks of the face above, or 0 if another chain lies on this one. */
const FACE = 2;
const ROLE = 3;
const LABEL_SIZE = 4;

/** Areas take precedence over lines, and lines over points. */
function locationOf(marks: number): number {
  if (marks & IN_AREA) return marks & OFF_AREA ? BOUNDARY : INTERIOR;
  return marks & LINE_END ? BOUNDARY : marks & (ON_LINE | ON_POINT) ? INTERIOR : EXTERIOR;
}

function entryOf(marks: number, dimension: number): number {
  return entry(locationOf(marks), locationOf(marks >> SECOND_SHIFT), dimension);
}

/**
 * Sweeps two shapes, and locates every node, edge and face of their arrangement in both.
 *
 * Each face carries the winding number of every ring around it. So the region rule holds exactly whatever the rings do,
 * and no polygon has to be checked or repaired first.
 */
export class Relater {
  readonly sweep = new Sweep();
  /** Room for a caller to put a path together before adding it. */
  readonly draft = new PolygonBuffer();
  /** The marks of the last node. */
  marks = 0;
  /** What `gather` found. */
  matrix = 0;
  /** The first chain of the second shape. */
  secondChain = 0;
  private meetings = 0;
  /** The shape that paths are being added to: 0 or 1. */
  private operand = 0;
  private labels = new Int32Array(LABEL_SIZE * INITIAL_LENGTH);
  /** For the face above each chain: under a ring's key its winding, and under `~key` of a shell its holes there. */
  private readonly tallies: Tally[] = [];
  /** The same for the face that is being labelled. */
  private tally: Tally = null;

  /** Forgets all paths. Those added next belong to the first shape. */
  beginFirst(): this {
    this.sweep.chains.count = 0;
    this.operand = 0;
    return this;
  }

  /** The paths added next belong to the second shape. */
  beginSecond(): void {
    this.secondChain = this.sweep.chains.count;
    this.operand = 1;
  }

  /**
   * Adds the path with the vertices from `start` up to `end`.
   *
   * @param path - A number that no other ring of the shape has.
   * @param role - `POINT`, `LINE`, or the number of the ring's shell.
   */
  add(xy: Float64Array, start: number, end: number, path: number, role: number): void {
    const { chains } = this.sweep;
    const firstChain = chains.count;
    if (role === POINT) addDot(chains, xy[2 * start], xy[2 * start + 1]);
    else if (role === LINE) addLine(chains, xy, start, end);
    else chains.addRing(xy, start, end, 2 * path + this.operand, AS_DIRECTED);
    this.assign(firstChain, role);
  }

  /** Adds the end of a line at a vertex, without the line. */
  addEnd(xy: Float64Array, vertex: number): void {
    const { chains } = this.sweep;
    addDot(chains, xy[2 * vertex], xy[2 * vertex + 1]);
    this.assign(chains.count - 1, LINE);
  }

  /** Adds a piece of line between the distinct points at two offsets, which do not count as its ends. */
  addStroke(xy: Float64Array, from: number, to: number): void {
    const { draft } = this;
    const firstChain = this.sweep.chains.count;
    draft.clear(false).addVertex(xy[from], xy[from + 1]);
    draft.addVertex(xy[to], xy[to + 1]);
    addLine(this.sweep.chains, draft.xy, 0, 2);
    this.assign(firstChain, POINT);
    this.labels[LABEL_SIZE * (firstChain + 1) + ROLE] = LINE;
  }

  /** Gives a role to the chains from `firstChain` on. */
  private assign(firstChain: number, role: number): void {
    const { count } = this.sweep.chains;
    if (LABEL_SIZE * count > this.labels.length) this.labels = grown(this.labels, LABEL_SIZE * count);
    for (let chain = firstChain; chain < count; chain++) this.labels[LABEL_SIZE * chain + ROLE] = role;
  }

  roleOf(chain: number): number {
    return this.labels[LABEL_SIZE * chain + ROLE];
  }

  /** Starts the sweep, for callers that read it node by node. */
  start(): void {
    while (this.tallies.length < this.sweep.chains.count) this.tallies.push(null);
    this.sweep.start(0);
  }

  /**
   * Sweeps until the answer is known, and leaves in `matrix` what it found in some cells and what was known before.
   *
   * @param budget - Gives up, and returns false, once chains of lines have come into nodes together this many times.
   */
  gather(question: Question<unknown>, cells: number, known: number, budget: number): boolean {
    this.matrix = known;
    this.meetings = 0;
    for (this.start(); this.sweep.next(); ) {
      const fresh = this.visitNode() & cells & ~this.matrix;
      this.matrix |= fresh;
      if (fresh !== 0 && question.isSettled(this.matrix)) break;
      if (this.meetings > budget) return false;
    }
    return true;
  }

  /** Sweeps, and returns the entries of the nodes that lie on a line, with the edges and faces that leave them. */
  entriesOnLines(): number {
    let found = 0;
    for (this.start(); this.sweep.next(); ) {
      const entries = this.visitNode();
      if (this.marks & (ON_LINE | (ON_LINE << SECOND_SHIFT))) found |= entries;
    }
    return found;
  }

  /** Labels the chains that leave the sweep's node. Returns the entries of the node, those edges and their faces. */
  visitNode(): number {
    const { sweep, labels, tallies, secondChain } = this;
    const { incomingCount, outgoingCount, outgoing, joined, below } = sweep;
    // The face over the node goes on past it, and keeps its labels.
    const top = incomingCount > 0 ? sweep.incoming[incomingCount - 1] : below;
    const topFirst = this.cover(top, FIRST_COVER);
    const topSecond = this.cover(top, SECOND_COVER);
    const topTally = top === NONE ? null : tallies[top];
    let face = below === NONE ? OFF_BOTH : labels[LABEL_SIZE * below + FACE];
    let first = this.cover(below, FIRST_COVER);
    let second = this.cover(below, SECOND_COVER);
    this.tally = below === NONE ? null : tallies[below];
    let marks = face | this.takeArrivals();
    let entries = 0;
    let lines = 0;
    for (let i = 0; i < outgoingCount; i++) {
      const chain = outgoing[i];
      const role = labels[LABEL_SIZE * chain + ROLE];
      if (role === LINE) lines |= chain < secondChain ? ON_LINE : ON_LINE << SECOND_SHIFT;
      if (i === outgoingCount - 1) {
        first = topFirst;
        second = topSecond;
        this.tally = topTally;
      } else if (role !== LINE) {
        if (chain < secondChain) first += this.stepOver(chain, 2 * role);
        else second += this.stepOver(chain, 2 * role + 1);
      }
      labels[LABEL_SIZE * chain + FACE] = 0;
      if (joined[chain] === 1) continue;

      const above = (first > 0 ? IN_AREA : OFF_AREA) | ((second > 0 ? IN_AREA : OFF_AREA) << SECOND_SHIFT);
      labels[LABEL_SIZE * chain + FIRST_COVER] = first;
      labels[LABEL_SIZE * chain + SECOND_COVER] = second;
      labels[LABEL_SIZE * chain + FACE] = above;
      tallies[chain] = this.tally;
      entries |= entryOf(face | lines | above, 1) | entryOf(above, 2);
      marks |= lines | above;
      face = above;
      lines = 0;
    }
    this.marks = marks;
    return entries | entryOf(marks, 0);
  }

  private cover(chain: number, field: number): number {
    return chain === NONE ? 0 : this.labels[LABEL_SIZE * chain + field];
  }

  /** Returns the marks that the incoming chains and the dots give the node, and lets go of the faces that end there. */
  private takeArrivals(): number {
    const { sweep, labels, secondChain } = this;
    let marks = 0;
    let lines = 0;
    for (let i = 0; i < sweep.incomingCount; i++) {
      const chain = sweep.incoming[i];
      this.tallies[chain] = null;
      marks |= labels[LABEL_SIZE * chain + FACE];
      if (labels[LABEL_SIZE * chain + ROLE] !== LINE) continue;
      marks |= chain < secondChain ? ON_LINE : ON_LINE << SECOND_SHIFT;
      lines++;
    }
    if (lines > 1) this.meetings += lines;
    for (let i = 0; i < sweep.dotCount; i++) {
      const dot = sweep.dots[i];
      const shift = dot < secondChain ? 0 : SECOND_SHIFT;
      marks |= ON_POINT << shift;
      if (labels[LABEL_SIZE * dot + ROLE] === LINE) marks ^= LINE_END << shift;
    }
    return marks;
  }

  /** Takes the tally over a ring's chain. Returns 1 on entering the ring's polygon, -1 on leaving it, and else 0. */
  private stepOver(chain: number, shell: number): number {
    const { tag, weight } = this.sweep.chains;
    const ring = tag[chain];
    const before = countIn(this.tally, ring);
    const after = before + weight[chain];
    this.tally = withCount(this.tally, ring, after);
    if (before !== 0 && after !== 0) return 0;
    const entered = before === 0 ? 1 : -1;
    const holes = countIn(this.tally, ~shell);
    if (ring === shell) return holes === 0 ? entered : 0;
    this.tally = withCount(this.tally, ~shell, holes + entered);
    return (holes === 0 || holes + entered === 0) && countIn(this.tally, shell) !== 0 ? -entered : 0;
  }
}

const scratch = /* @__PURE__ */ new Scratch(() => new Relater());

/** A relater that is ready for the paths of the first shape. */
export function takeRelater(): Relater {
  return scratch.take().beginFirst();
}

export function giveBackRelater(relater: Relater): void {
  scratch.giveBack(relater, relater.sweep.chains.xy.length / 4);
}
