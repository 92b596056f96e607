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
  private readonly statusList = new Status();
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
  readonly grazesSeen = new Map<string, Float64Array>();

  /** `FLOOR` for a chain that the sweep line does not meet. */
  private slotOf = new Int32Array(INITIAL_LENGTH);
  /** The chains in the order of their corners. */
  private order = new Int32Array(INITIAL_LENGTH);
  private nextCorner = 0;
  private cornerCount = 0;
  /** Whether a chain may pass through the node. At most corners none does, which spares testing their sides. */
  private isPassed = false;

  /** Starts a sweep over the chains from `firstChain` on. Any earlier sweep is abandoned. */
  start(firstChain: number): void {
    const { count, cornerXy } = this.chains;
    if (count >= this.order.length) this.grow(count + 1);
    const order = this.order;
    for (let chain = firstChain; chain < count; chain++) order[chain - firstChain] = chain;
    for (let chain = Math.max(0, firstChain - 2); chain <= count; chain++) this.slotOf[chain] = FLOOR;
    this.nextCorner = 0;
    this.cornerCount = count - firstChain;
    this.sorter.sort(order, 0, this.cornerCount, cornerXy, 0);
    this.statusList.clear();
    this.contacts.clear();
    this.clearance.clear(Math.abs(cornerXy[2 * order[0]]) + Math.abs(cornerXy[2 * order[this.cornerCount - 1]]));
    if (this.grazesSeen.size > 0) this.grazesSeen.clear();
  }

  /** Moves to the next node. Returns false when there is none. */
  next(): boolean {
    const { contacts, point } = this;
    const { cornerXy } = this.chains;
    // Every chain ends at a corner, so no contact outlasts the corners.
    if (this.nextCorner === this.cornerCount) return false;
    const corner = this.order[this.nextCorner];
    this.outgoingCount = 0;
    this.dotCount = 0;

    let floor: number;
    const slot = contacts.heap[1];
    const contactOrder = contacts.size > 0 ? contacts.compareToPoint(slot, cornerXy, 2 * corner) : 1;
    if (contactOrder < 0) {
      this.standOn(slot);
      this.isCrossing = contacts.isCrossing(slot);
      this.isPassed = true;
      floor = this.isCrossing ? this.gatherCrossing(slot) : this.gatherVertex(this.descend(slot));
    } else {
      point[0] = cornerXy[2 * corner];
      point[1] = cornerXy[2 * corner + 1];
      this.isCrossing = false;
      // A chain that passes the end of another has a contact there. Where none ends, the search for the place meets it.
      this.isPassed = contactOrder === 0;
      const ending = this.takeCorners();
      floor = this.gatherVertex(ending === FLOOR ? this.findSlotBelow(corner) : this.descend(ending));
    }
    this.clearance.pass(point[0], +this.isCrossing * contacts.estimates[ESTIMATE_SIZE * HERE + ERROR_X]);
    this.below = this.statusList.chain[floor];
    this.replaceChains(floor);
    return true;
  }

  /** Tells `clearance` that the crossing at the node is rounded to `point`. */
  noteRounding(): void {
    const { clearance, statusList, outgoing, point, contacts } = this;
    const { xy } = this.chains;
    const top = outgoing[this.outgoingCount - 1];
    for (let side = 1; side >= -1; side -= 2) {
      const neighbour = side > 0 ? this.below : statusList.chain[statusList.next[this.slotOf[top]]];
      if (neighbour !== NONE && clearance.sideOf(xy, this.catchUp(neighbour), point, 0) !== side)
        clearance.leastGap = 0;
      // The outermost chains are the steepest. Along an upright one x is exact, and the product is NaN.
      const at = this.cursor[side > 0 ? outgoing[0] : top];
      const slope = Math.abs(xy[at + 3] - xy[at + 1]) / (xy[at + 2] - xy[at]);
      const slide = contacts.estimates[ESTIMATE_SIZE * HERE + ERROR_X] * slope || 0;
      clearance.drift = Math.max(clearance.drift, slide + contacts.estimates[ESTIMATE_SIZE * HERE + ERROR_Y]);
    }
  }

  private standOn(slot: number): void {
    const { contacts, point } = this;
    contacts.standOn(slot);
    point[0] = contacts.estimates[ESTIMATE_SIZE * slot];
    point[1] = contacts.estimates[ESTIMATE_SIZE * slot + 1];
  }

  /** Lists the chains that start at the node, and marks those that end. Returns the slot of one of those, or `FLOOR`. */
  private takeCorners(): number {
    const { order, point, cursor, outgoing } = this;
    const { cornerXy, direction, previous, first } = this.chains;
    let ending = FLOOR;
    let chain = order[this.nextCorner];
    do {
      const before = previous[chain];
      if (direction[chain] > 0) outgoing[this.outgoingCount++] = chain;
      else if (direction[chain] < 0) ending = this.markEnd(chain);
      else this.dots[this.dotCount++] = chain;
      if (before !== NONE) {
        if (direction[before] < 0) outgoing[this.outgoingCount++] = before;
        else ending = this.markEnd(before);
      }
      if (++this.nextCorner === this.cornerCount) break;
      chain = order[this.nextCorner];
    } while (cornerXy[2 * chain] === point[0] && cornerXy[2 * chain + 1] === point[1]);

    for (let i = 0; i < this.outgoingCount; i++) cursor[outgoing[i]] = first[outgoing[i]];
    return ending;
  }

  /** Marks a chain as ending at the node, and returns the slot that it had. */
  private markEnd(chain: number): number {
    const slot = this.slotOf[chain];
    this.slotOf[chain] = FLOOR;
    this.cursor[chain] = this.chains.last[chain];
    return slot;
  }

  /** Whether the chain in a slot, which may be `FLOOR`, reaches the node, which is a vertex. */
  private reachesNode(slot: number): boolean {
    const chain = this.statusList.chain[slot];
    return slot !== FLOOR && (this.slotOf[chain] === FLOOR || (this.isPassed && this.side(chain) === 0));
  }

  /** The slot below the node, which is a vertex, given that slot or one whose chain reaches it. */
  private descend(from: number): number {
    let slot = from;
    while (this.reachesNode(slot)) slot = this.statusList.previous[slot];
    return slot;
  }

  private findSlotBelow(corner: number): number {
    const { next, previous, down, foot, chain, top } = this.statusList;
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
    const { leastGap } = this.clearance;
    if (y - heights[2 * chain + 1] > leastGap) return 1;
    if (heights[2 * chain] - y > leastGap) return -1;
    const x = this.point[0];
    let at = this.cursor[chain];
    while (xy[at + 2] < x || (xy[at + 2] === x && xy[at + 3] < y)) at += 2;
    this.cursor[chain] = at;
    const side = xy[at + 2] === x && xy[at + 3] === y ? 0 : this.clearance.sideOf(xy, at, this.point, 0);
    if (side === 0) this.isPassed = true;
    if (side === GRAZING || side === -GRAZING) this.noteGraze(chain, at, this.point, 0);
    return side;
  }

  private noteGraze(chain: number, segment: number, points: Float64Array, point: number): void {
    const { xy, weight } = this.chains;
    const [from, to] = weight[chain] > 0 ? [segment, segment + 2] : [segment + 2, segment];
    const triangle = Float64Array.of(xy[from], xy[from + 1], points[point], points[point + 1], xy[to], xy[to + 1]);
    this.grazesSeen.set(`${triangle}`, triangle);
  }

  /** Lists the chains through a vertex, given the slot below it. Returns that slot. */
  private gatherVertex(floor: number): number {
    const { next, chain: chainIn } = this.statusList;
    const { xy } = this.chains;
    const { cursor, point } = this;
    let count = 0;
    for (let slot = next[floor]; this.reachesNode(slot); slot = next[slot]) {
      const chain = chainIn[slot];
      this.incoming[count++] = chain;
      if (this.slotOf[chain] === FLOOR) continue;
      const end = cursor[chain] + 2;
      if (xy[end] === point[0] && xy[end + 1] === point[1]) cursor[chain] = end;
      this.outgoing[this.outgoingCount++] = chain;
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
    const { next, previous, chain: chainIn } = this.statusList;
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
      this.joined[this.statusList.chain[slot]] === 1 ||
      (contacts.isCrossing(slot) && contacts.compareSlots(slot, HERE) === 0)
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
    const { statusList, contacts, incomingCount, outgoingCount } = this;
    let slot = floor;
    for (let i = 0; i < outgoingCount; i++) {
      slot = i < incomingCount ? statusList.next[slot] : statusList.insertAbove(slot);
      statusList.chain[slot] = this.outgoing[i];
      this.slotOf[this.outgoing[i]] = slot;
    }
    contacts.reserve(statusList.next.length);
    for (let i = outgoingCount; i < incomingCount; i++) {
      contacts.remove(statusList.next[slot]);
      statusList.remove(statusList.next[slot]);
    }
    const { next, chain } = statusList;
    slot = floor;
    for (let i = 0; i <= outgoingCount; i++, slot = next[slot]) {
      if (slot === FLOOR || next[slot] === FLOOR || !this.findContact(slot, chain[slot], chain[next[slot]], i)) {
        contacts.remove(slot);
      }
    }
  }

  /**
   * Walks two neighbours ahead and queues their next contact under `slot`. Returns false when there is none to queue.
   * A point at which both end needs no entry: it is a corner, and neither passes through it.
   *
   * @param face - How many outgoing chains lie below the face between the two. Their cursors need no catching up.
   */
  private findContact(slot: number, lower: number, upper: number, face: number): boolean {
    const { xy, heights, last } = this.chains;
    if (heights[2 * upper] - heights[2 * lower + 1] > this.clearance.leastGap) return false;
    const lowerLast = last[lower];
    const upperLast = last[upper];
    // The right-hand ends of the two segments that are being compared.
    let low = (face > 0 ? this.cursor[lower] : this.catchUp(lower)) + 2;
    let high = (face < this.outgoingCount ? this.cursor[upper] : this.catchUp(upper)) + 2;
    let vertex: number;
    for (let steps = LOOK_AHEAD; ; steps--) {
      const lead = xy[high] - xy[low] || xy[high + 1] - xy[low + 1];
      if (lead === 0) {
        if (low === lowerLast && high === upperLast) return false;
        vertex = low;
        if (low === lowerLast || high === upperLast) break;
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
      if (side === 0) break;
      if (vertex === lowerLast || vertex === upperLast) return false;
      if (steps === 0) break;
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
