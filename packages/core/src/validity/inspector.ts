import { grown, INITIAL_LENGTH } from "../scratch.js";
import type { Polygons } from "../shape/shape.js";
import { NONE, SHELL } from "../sweep/chains.js";
import { Sweep } from "../sweep/sweep.js";
import type { ProblemReason } from "./problem.js";

/** A problem of a ring, with the other ring that it involves. Rings have their numbers in the shape. */
export interface Finding {
  readonly reason: ProblemReason;
  readonly ring: number;
  readonly other: number;
  readonly x: number;
  readonly y: number;
}

/** What is known of each ring, side by side. */
const OWN_SHELL = 0;
/** The innermost ring around it, `NONE`, or `UNSEEN` until the sweep reaches it. */
const PARENT = 1;
/** A step towards the ring that stands for all those which it is linked to by touching. */
const LINK = 2;
/** How many of its edges at the node have been counted. */
const EDGES = 3;
/** For a shell: the first ring of its polygon at the node, or `NONE`. */
const FIRST_AT_NODE = 4;
const RING_SIZE = 5;
const UNSEEN = -2;

/**
 * Checks in one sweep how rings meet and nest. Where none cross, they form a tree, and each face needs only the
 * innermost ring around it.
 */
export class Inspector {
  readonly sweep = new Sweep();
  private rings = new Int32Array(RING_SIZE * INITIAL_LENGTH);
  /** The innermost ring around the face above each chain. */
  private faces = new Int32Array(INITIAL_LENGTH);
  /** 1 for a chain that left its last node on top of the next. */
  private overlapping = new Uint8Array(INITIAL_LENGTH);
  /** The rings of the edges at the node, counter-clockwise. */
  private fan = new Int32Array(2 * INITIAL_LENGTH);
  /** Findings by rank: each list has a meaning only if those before it are empty. */
  private meetings: Finding[] = [];
  private nestings: Finding[] = [];
  private cuts: Finding[] = [];

  /** Forgets all rings. */
  clear(): void {
    this.sweep.chains.count = 0;
  }

  addRing({ xy, ringOffsets }: Polygons, ring: number, shell: number): void {
    if (RING_SIZE * ringOffsets.length > this.rings.length)
      this.rings = grown(this.rings, RING_SIZE * ringOffsets.length);
    const { rings } = this;
    rings[RING_SIZE * ring + OWN_SHELL] = shell;
    rings[RING_SIZE * ring + PARENT] = UNSEEN;
    rings[RING_SIZE * ring + LINK] = ring;
    rings[RING_SIZE * ring + EDGES] = 0;
    rings[RING_SIZE * ring + FIRST_AT_NODE] = NONE;
    // Holes are weighted as shells too, so that a positive weight always leads into the ring.
    this.sweep.chains.addRing(xy, ringOffsets[ring], ringOffsets[ring + 1], ring, SHELL);
  }

  /**
   * Sweeps the rings, and lists the problems of the gravest rank.
   *
   * @param limit - Stops once there are this many. At 1 any problem will do, which may follow from a graver one.
   */
  run(limit: number): Finding[] {
    const { sweep } = this;
    if (sweep.chains.count > this.faces.length) {
      this.faces = grown(this.faces, sweep.chains.count);
      this.overlapping = new Uint8Array(this.faces.length);
      this.fan = new Int32Array(2 * this.faces.length);
    }
    for (sweep.start(0); this.meetings.length < limit && sweep.next(); ) {
      this.checkMeeting();
      this.checkNesting();
      if (limit === 1 && this.nestings.length + this.cuts.length > 0) break;
    }
    const findings = this.meetings.length > 0 ? this.meetings : this.nestings.length > 0 ? this.nestings : this.cuts;
    this.meetings = [];
    this.nestings = [];
    this.cuts = [];
    return findings;
  }

  private finding(reason: ProblemReason, ring: number, other: number): Finding {
    return { reason, ring, other, x: this.sweep.point[0], y: this.sweep.point[1] };
  }

  private addMeeting(reason: ProblemReason, a: number, b: number): void {
    this.meetings.push(this.finding(reason, Math.max(a, b), Math.min(a, b)));
  }

  /** Reports at most one problem for a node, and one for a stretch that edges share. */
  private checkMeeting(): void {
    const { sweep, overlapping } = this;
    const { incoming, incomingCount, outgoing, outgoingCount, joined } = sweep;
    const { tag } = sweep.chains;
    let overlapArrives = false;
    for (let i = 0; i < incomingCount - 1; i++) if (overlapping[incoming[i]] === 1) overlapArrives = true;
    let overlap = NONE;
    for (let i = 0; i < outgoingCount; i++) {
      overlapping[outgoing[i]] = joined[outgoing[i]];
      if (joined[outgoing[i]] === 1) overlap = i;
    }
    if (sweep.isCrossing) this.addMeeting("self-intersection", tag[incoming[0]], tag[incoming[incomingCount - 1]]);
    else if (overlapArrives) return;
    else if (overlap !== NONE) this.addMeeting("self-intersection", tag[outgoing[overlap]], tag[outgoing[overlap + 1]]);
    else if (incomingCount + outgoingCount > 2) this.checkJunction();
  }

  /** Checks a vertex that rings pass more than once, each edge in a direction of its own. */
  private checkJunction(): void {
    const { sweep, fan, rings } = this;
    const { tag } = sweep.chains;
    let size = 0;
    for (let i = 0; i < sweep.outgoingCount; i++) fan[size++] = tag[sweep.outgoing[i]];
    for (let i = sweep.incomingCount - 1; i >= 0; i--) fan[size++] = tag[sweep.incoming[i]];

    let repeated = NONE;
    for (let i = 0; i < size; i++) {
      const edges = ++rings[RING_SIZE * fan[i] + EDGES];
      if (edges === 1) this.link(fan[i]);
      if (edges === 3) repeated = fan[i];
    }
    for (let i = 0; i < size; i++) {
      rings[RING_SIZE * fan[i] + EDGES] = 0;
      rings[RING_SIZE * rings[RING_SIZE * fan[i] + OWN_SHELL] + FIRST_AT_NODE] = NONE;
    }
    if (repeated !== NONE) {
      this.addMeeting("ring-self-intersection", repeated, repeated);
      return;
    }

    // Rings that only touch pair off like brackets. The front of the fan serves as the stack of open ones.
    let open = 0;
    for (let i = 0; i < size; i++) {
      if (open > 0 && fan[open - 1] === fan[i]) open--;
      else fan[open++] = fan[i];
    }
    if (open === 0) return;
    // The first ring to come round again has the ring before it half inside.
    let at = 0;
    while (rings[RING_SIZE * fan[at] + EDGES]++ === 0) at++;
    for (let i = 0; i < at; i++) rings[RING_SIZE * fan[i] + EDGES] = 0;
    this.addMeeting("self-intersection", fan[at], fan[at - 1]);
  }

  /** Links a ring to the others of its polygon at the node. A link that closes a loop cuts off what the loop encloses. */
  private link(ring: number): void {
    const { rings } = this;
    const slot = RING_SIZE * rings[RING_SIZE * ring + OWN_SHELL] + FIRST_AT_NODE;
    if (rings[slot] === NONE) {
      rings[slot] = ring;
      return;
    }
    const other = rings[slot];
    const root = this.rootOf(ring);
    const otherRoot = this.rootOf(other);
    if (root !== otherRoot) rings[RING_SIZE * root + LINK] = otherRoot;
    else this.cuts.push(this.finding("disconnected-interior", Math.max(ring, other), Math.min(ring, other)));
  }

  private rootOf(ring: number): number {
    const { rings } = this;
    let at = ring;
    while (rings[RING_SIZE * at + LINK] !== at) {
      const grandparent = rings[RING_SIZE * rings[RING_SIZE * at + LINK] + LINK];
      rings[RING_SIZE * at + LINK] = grandparent;
      at = grandparent;
    }
    return at;
  }

  private checkNesting(): void {
    const { sweep, rings, faces } = this;
    const { tag, weight } = sweep.chains;
    let face = sweep.below === NONE ? NONE : faces[sweep.below];
    for (let i = 0; i < sweep.outgoingCount; i++) {
      const chain = sweep.outgoing[i];
      const ring = tag[chain];
      if (rings[RING_SIZE * ring + PARENT] === UNSEEN) this.adopt(ring, face);
      face = weight[chain] > 0 ? ring : rings[RING_SIZE * ring + PARENT];
      faces[chain] = face;
    }
  }

  /** A hole belongs directly in its shell, and a shell in a hole or in the open. */
  private adopt(ring: number, parent: number): void {
    const { rings } = this;
    rings[RING_SIZE * ring + PARENT] = parent;
    const shell = rings[RING_SIZE * ring + OWN_SHELL];
    const parentShell = parent === NONE ? NONE : rings[RING_SIZE * parent + OWN_SHELL];
    if (ring === shell) {
      if (parent !== NONE && parent === parentShell) this.nestings.push(this.finding("nested-shells", ring, parent));
    } else if (parent !== shell) {
      this.nestings.push(this.finding(parentShell === shell ? "nested-holes" : "hole-outside-shell", ring, parent));
    }
  }
}
