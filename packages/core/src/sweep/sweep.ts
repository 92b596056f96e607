import { ERROR_X, ERROR_Y, ESTIMATE_SIZE } from "../exact/crossing.js";
import { GRAZING, orient } from "../exact/orient.js";
import { grown, INITIAL_LENGTH } from "../scratch.js";
import { PointSorter } from "../spatial/point-sorter.js";
import { Chains, NONE } from "./chains.js";
import { Clearance } from "./clearance.js";
import { Contacts, HERE } from "./contacts.js";
import { FLOOR, Status } from "./status.js";

/** Two neighbours are compared this many segments ahead at most: a chain may yet come between them. */
const LOOK_AHEAD = 32;

/** Up to this many chains at one node are sorted by insertion. */
const SMALL_FAN = 12;

/**
 * Visits the nodes of the exact arrangement of some chains, by x and then by y. Overlay, validity and relate are
 * each a loop over `next()` that reads the node from this object.
 *
 * A node is a point where a chain starts or ends, or where chains meet or part. Now and then a plain vertex is
 * reported too, with its one chain coming in and going out. Other vertices cost no event: each pair of neighbouring
 * chains is walked ahead to its next contact. Nothing is rounded, and every decision is exact.
 *
 * "Below" an upright segment is its right-hand side, as if the sweep line leant a little to the left.
 */
export class Sweep {
  readonly chains = new Chains();
  readonly contacts = new Contacts(this.chains);
  readonly clearance = new Clearance();
  private readonly status = new Status();
  private readonly sorter = new PointSorter();

  /** The node's x and y. For a crossing they are an estimate, which `contacts` holds in full at `HERE`. */
  readonly point = new Float64Array(2);
  /** Whether the node lies inside segments that cross, and is no chain's vertex. */
  isCrossing = false;
  /** The chain that passes nearest below the node, or `NONE`. */
  below = NONE;
  /** The chains that reach the node from the left, bottom to top. Those that pass through are in both lists. */
  incoming = new Int32Array(INITIAL_LENGTH);
  incomingCount = 0;
  /** The chains that leave the node to the right, bottom to top. */
  outgoing = new Int32Array(INITIAL_LENGTH);
  outgoingCount = 0;
  /** The dots at the node. */
  dots = new Int32Array(INITIAL_LENGTH);
  dotCount = 0;
  /** 1 for a chain that lies on the chain above it until their next node, with no face between them. */
  joined = new Uint8Array(INITIAL_LENGTH);
  /** For a chain of the node, its last vertex that is not past the node. For others it may lag behind. */
  cursor = new Int32Array(INITIAL_LENGTH);
  /** For each vertex so far that all but touches a segment: the segment's start, the vertex and the segment's end. */
  readonly grazes = new Map<string, Float64Array>();

  /** `FLOOR` for a chain that the sweep line does not meet. */
  private slotOf = new Int32Array(INITIAL_LENGTH);
  /** The chains in the order of their corners. */
  private order = new Int32Array(INITIAL_LENGTH);
  private nextCorner = 0;
  private cornerCount = 0;

  /** Starts a sweep over the chains from `firstChain` on. Any earlier sweep is abandoned. */
  start(firstChain: number): void {
    const { count, corners } = this.chains;
    if (count >= this.order.length) this.grow(count + 1);
    const order = this.order;
    for (let chain = firstChain; chain < count; chain++) order[chain - firstChain] = chain;
    for (let chain = Math.max(0, firstChain - 2); chain <= count; chain++) this.slotOf[chain] = FLOOR;
    this.nextCorner = 0;
    this.cornerCount = count - firstChain;
    this.sorter.sort(order, 0, this.cornerCount, corners, 0);
    this.status.clear();
    this.contacts.clear();
    this.clearance.clear(Math.abs(corners[2 * order[0]]) + Math.abs(corners[2 * order[this.cornerCount - 1]]));
    if (this.grazes.size > 0) this.grazes.clear();
  }

  /** Moves to the next node. Returns false when there is none. */
  next(): boolean {
    const { contacts, point } = this;
    const { corners } = this.chains;
    // Every chain ends at a corner, so no contact outlasts the corners.
    if (this.nextCorner === this.cornerCount) return false;
    const corner = this.order[this.nextCorner];
    this.outgoingCount = 0;
    this.dotCount = 0;

    let floor: number;
    const slot = contacts.heap[1];
    if (contacts.size > 0 && contacts.compareToPoint(slot, corners, 2 * corner) < 0) {
      this.standOn(slot);
      this.isCrossing = contacts.isCrossing(slot);
      floor = this.isCrossing ? this.gatherCrossing(slot) : this.gatherVertex(this.descend(slot));
    } else {
      point[0] = corners[2 * corner];
      point[1] = corners[2 * corner + 1];
      this.isCrossing = false;
      floor = this.gatherVertex(this.takeCorners());
    }
    this.clearance.pass(point[0], this.isCrossing ? contacts.points[ESTIMATE_SIZE * HERE + ERROR_X] : 0);
    this.below = this.status.chain[floor];
    this.replaceChains(floor);
    return true;
  }

  /** Tells `clearance` that the crossing at the node is rounded to `point`. */
  noteRounding(): void {
    const { clearance, status, outgoing, point, contacts } = this;
    const { xy } = this.chains;
    const top = outgoing[this.outgoingCount - 1];
    for (let side = 1; side >= -1; side -= 2) {
      const neighbour = side > 0 ? this.below : status.chain[status.next[this.slotOf[top]]];
      if (neighbour !== NONE && clearance.sideOf(xy, this.catchUp(neighbour), point, 0) !== side) clearance.gap = 0;
      // The outermost chains are the steepest. Along an upright one x is exact, and the product is NaN.
      const at = this.cursor[side > 0 ? outgoing[0] : top];
      const slope = Math.abs(xy[at + 3] - xy[at + 1]) / (xy[at + 2] - xy[at]);
      const slide = contacts.points[ESTIMATE_SIZE * HERE + ERROR_X] * slope || 0;
      clearance.drift = Math.max(clearance.drift, slide + contacts.points[ESTIMATE_SIZE * HERE + ERROR_Y]);
    }
  }

  private standOn(slot: number): void {
    const { contacts, point } = this;
    contacts.standOn(slot);
    point[0] = contacts.points[ESTIMATE_SIZE * slot];
    point[1] = contacts.points[ESTIMATE_SIZE * slot + 1];
  }

  /** Lists the chains that start at the node. Returns the slot below it. */
  private takeCorners(): number {
    const { order, point, cursor, outgoing } = this;
    const { corners, direction, previous, first, last } = this.chains;
    let ending = NONE;
    const corner = order[this.nextCorner];
    let chain = corner;
    do {
      const before = previous[chain];
      if (direction[chain] > 0) outgoing[this.outgoingCount++] = chain;
      else if (direction[chain] < 0) ending = chain;
      else this.dots[this.dotCount++] = chain;
      if (before !== NONE) {
        if (direction[before] < 0) outgoing[this.outgoingCount++] = before;
        else ending = before;
      }
      if (++this.nextCorner === this.cornerCount) break;
      chain = order[this.nextCorner];
    } while (corners[2 * chain] === point[0] && corners[2 * chain + 1] === point[1]);

    for (let i = 0; i < this.outgoingCount; i++) cursor[outgoing[i]] = first[outgoing[i]];
    if (ending === NONE) return this.findSlotBelow(corner);
    // It ends here, which spares a walk along it.
    cursor[ending] = last[ending] - 2;
    return this.descend(this.status.previous[this.slotOf[ending]]);
  }

  /** The slot below the node, which is a vertex, given that slot or one whose chain passes through it. */
  private descend(from: number): number {
    const { previous, chain } = this.status;
    let slot = from;
    while (slot !== FLOOR && this.side(chain[slot]) === 0) slot = previous[slot];
    return slot;
  }

  private findSlotBelow(corner: number): number {
    const { next, previous, down, foot, chain, top } = this.status;
    // Where a path zigzags, the chain after this turn or the one before it is right beside the turn.
    const near = this.slotOf[corner + 1] || this.slotOf[Math.max(0, corner - 2)];
    if (near !== FLOOR) {
      const side = this.side(chain[near]);
      const beyond = side > 0 ? next[near] : previous[near];
      if (beyond === FLOOR || this.side(chain[beyond]) > 0 !== side > 0) return side > 0 ? near : beyond;
    }
    let node = top;
    for (let level = top; ; level--) {
      for (let ahead = next[node]; ahead !== FLOOR && this.side(chain[foot[ahead]]) > 0; ahead = next[node])
        node = ahead;
      if (level === 0) return node;
      node = down[node];
    }
  }

  /** Positive when the node, which is a vertex, lies above `chain`; negative when below it and 0 when on it. */
  private side(chain: number): number {
    const { xy, heights } = this.chains;
    const y = this.point[1];
    const { gap } = this.clearance;
    if (y - heights[2 * chain + 1] > gap) return 1;
    if (heights[2 * chain] - y > gap) return -1;
    const x = this.point[0];
    let at = this.cursor[chain];
    while (xy[at + 2] < x || (xy[at + 2] === x && xy[at + 3] < y)) at += 2;
    this.cursor[chain] = at;
    if (xy[at + 2] === x && xy[at + 3] === y) return 0;
    const side = this.clearance.sideOf(xy, at, this.point, 0);
    if (side === GRAZING || side === -GRAZING) this.noteGraze(chain, at, this.point, 0);
    return side;
  }

  private noteGraze(chain: number, segment: number, points: Float64Array, point: number): void {
    const { xy, weight } = this.chains;
    const [from, to] = weight[chain] > 0 ? [segment, segment + 2] : [segment + 2, segment];
    const triangle = Float64Array.of(xy[from], xy[from + 1], points[point], points[point + 1], xy[to], xy[to + 1]);
    this.grazes.set(`${triangle}`, triangle);
  }

  /** Lists the chains through a vertex, given the slot below it. Returns that slot. */
  private gatherVertex(floor: number): number {
    const { next, chain: chainIn } = this.status;
    const { xy, last } = this.chains;
    const { cursor, point } = this;
    let count = 0;
    for (let slot = next[floor]; slot !== FLOOR && this.side(chainIn[slot]) === 0; slot = next[slot]) {
      const chain = chainIn[slot];
      this.incoming[count++] = chain;
      const end = cursor[chain] + 2;
      if (xy[end] === point[0] && xy[end + 1] === point[1]) cursor[chain] = end;
      if (cursor[chain] === last[chain]) this.slotOf[chain] = FLOOR;
      else this.outgoing[this.outgoingCount++] = chain;
    }
    this.incomingCount = count;
    this.sortOutgoing();
    return floor;
  }

  /** Negative when chain `a` leaves the node below chain `b`, and 0 when they leave together. */
  private turn(a: number, b: number): number {
    const { xy } = this.chains;
    const p = this.cursor[b] + 2;
    const q = this.cursor[a] + 2;
    if (xy[p] === xy[q] && xy[p + 1] === xy[q + 1]) return 0;
    return orient(this.point[0], this.point[1], xy[p], xy[p + 1], xy[q], xy[q + 1]);
  }

  /** Orders segments that lie on one another by their ends, so that the order of the input has no effect. */
  private tieBreak(a: number, b: number): number {
    const { xy } = this.chains;
    let order = 0;
    for (let i = 0; i < 4 && order === 0; i++) order = xy[this.cursor[a] + i] - xy[this.cursor[b] + i];
    return order;
  }

  private sortOutgoing(): void {
    const { outgoing, outgoingCount, joined } = this;
    if (outgoingCount > SMALL_FAN) this.sortLargeFan();
    for (let i = 0; i < outgoingCount; i++) {
      const chain = outgoing[i];
      let to = i;
      joined[chain] = 0;
      for (; to > 0; to--) {
        const other = outgoing[to - 1];
        const turn = this.turn(chain, other);
        if (turn > 0) break;
        if (turn === 0 && this.tieBreak(chain, other) >= 0) {
          joined[other] = 1;
          break;
        }
        if (turn === 0) joined[chain] = 1;
        outgoing[to] = other;
      }
      outgoing[to] = chain;
    }
  }

  private sortLargeFan(): void {
    this.outgoing.subarray(0, this.outgoingCount).sort((a, b) => this.turn(a, b) || this.tieBreak(a, b));
  }

  /** Lists the chains through the crossing of the chain in `slot` with the one above. Returns the slot below them. */
  private gatherCrossing(slot: number): number {
    const { next, previous, chain: chainIn } = this.status;
    const { incoming, outgoing, joined } = this;
    let floor = previous[slot];
    for (; floor !== FLOOR && this.meetsAboveHere(floor); floor = previous[floor]) {
      // Of several pairs that cross here the lowest gives the estimate, so that the order of the input has no effect.
      if (this.contacts.isCrossing(floor)) this.standOn(floor);
    }
    let count = 0;
    for (let at = next[floor], more = true; more; at = next[at]) {
      incoming[count++] = chainIn[at];
      more = at === slot || this.meetsAboveHere(at);
    }
    // Straight segments leave a common point in the reverse of the order in which they came.
    for (let i = count - 1; i >= 0; i--) {
      const chain = incoming[i];
      outgoing[count - 1 - i] = chain;
      joined[chain] = i > 0 ? joined[incoming[i - 1]] : 0;
      // The contact of a lone pair names their segments.
      if (count === 2) this.cursor[chain] = this.contacts.segments[2 * HERE + i];
      else this.catchUp(chain);
    }
    this.incomingCount = count;
    this.outgoingCount = count;
    return floor;
  }

  private meetsAboveHere(slot: number): boolean {
    const { contacts } = this;
    return (
      this.joined[this.status.chain[slot]] === 1 || (contacts.isCrossing(slot) && contacts.compare(slot, HERE) === 0)
    );
  }

  /** Moves a chain's cursor to the segment that the sweep line cuts just after the node, and returns it. */
  private catchUp(chain: number): number {
    const { xy } = this.chains;
    let at = this.cursor[chain];
    if (this.isCrossing) {
      while (this.contacts.compareToPoint(HERE, xy, at + 2) > 0) at += 2;
    } else {
      const x = this.point[0];
      while (xy[at + 2] < x || (xy[at + 2] === x && xy[at + 3] < this.point[1])) at += 2;
    }
    this.cursor[chain] = at;
    return at;
  }

  /** Puts the outgoing chains in the place of the incoming ones, and finds the contacts of all new neighbours. */
  private replaceChains(floor: number): void {
    const { status, contacts, incomingCount, outgoingCount } = this;
    let slot = floor;
    for (let i = 0; i < outgoingCount; i++) {
      slot = i < incomingCount ? status.next[slot] : status.insertAbove(slot);
      status.chain[slot] = this.outgoing[i];
      this.slotOf[this.outgoing[i]] = slot;
    }
    contacts.reserve(status.next.length);
    for (let i = outgoingCount; i < incomingCount; i++) {
      contacts.remove(status.next[slot]);
      status.remove(status.next[slot]);
    }
    const { next, chain } = status;
    slot = floor;
    for (let i = 0; i <= outgoingCount; i++, slot = next[slot]) {
      if (slot === FLOOR || next[slot] === FLOOR || !this.findContact(slot, chain[slot], chain[next[slot]], i)) {
        contacts.remove(slot);
      }
    }
  }

  /**
   * Walks two neighbours ahead and queues their next contact under `slot`. Returns false when there is none to queue.
   * A contact at the end of either chain needs no entry, since the corner there is an event already.
   *
   * @param face - How many outgoing chains lie below the face between the two. Their cursors need no catching up.
   */
  private findContact(slot: number, lower: number, upper: number, face: number): boolean {
    const { xy, heights, last } = this.chains;
    if (heights[2 * upper] - heights[2 * lower + 1] > this.clearance.gap) return false;
    const lowerLast = last[lower];
    const upperLast = last[upper];
    // The right-hand ends of the two segments that are being compared.
    let low = (face > 0 ? this.cursor[lower] : this.catchUp(lower)) + 2;
    let high = (face < this.outgoingCount ? this.cursor[upper] : this.catchUp(upper)) + 2;
    let vertex: number;
    for (let steps = LOOK_AHEAD; ; steps--) {
      const lead = xy[high] - xy[low] || xy[high + 1] - xy[low + 1];
      if (lead === 0) {
        if (low === lowerLast || high === upperLast) return false;
        vertex = low;
        const stayJoined = this.joined[lower] === 1 && xy[low + 2] === xy[high + 2] && xy[low + 3] === xy[high + 3];
        if (!stayJoined || steps === 0) break;
        low += 2;
        high += 2;
        continue;
      }
      // Which end comes first is a toss-up, so arithmetic stands in for branches on it.
      const lowerFirst = +(lead > 0);
      const swap = -lowerFirst & (low ^ high);
      vertex = high ^ swap;
      const other = low ^ swap;
      const side = this.clearance.sideOf(xy, other - 2, xy, vertex);
      if (Math.imul(side, 2 * lowerFirst - 1) > 0) {
        this.contacts.setCrossing(slot, low - 2, high - 2);
        return true;
      }
      if (side === GRAZING || side === -GRAZING) this.noteGraze(lowerFirst ? upper : lower, other - 2, xy, vertex);
      if (vertex === lowerLast || vertex === upperLast) return false;
      if (side === 0 || steps === 0) break;
      low += 2 * lowerFirst;
      high += 2 - 2 * lowerFirst;
    }
    this.contacts.setVertex(slot, vertex);
    return true;
  }

  private grow(count: number): void {
    this.order = grown(this.order, count);
    this.slotOf = grown(this.slotOf, count);
    this.cursor = grown(this.cursor, count);
    this.joined = grown(this.joined, count);
    this.incoming = new Int32Array(this.order.length);
    this.outgoing = new Int32Array(this.order.length);
    this.dots = new Int32Array(this.order.length);
  }
}
