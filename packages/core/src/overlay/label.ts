import { crossingLimitError } from "../options/settings.js";
import { grown, INITIAL_LENGTH } from "../scratch.js";
import { NONE } from "../sweep/chains.js";
import { passesLimit } from "../sweep/crossing-limit.js";
import { roundCrossing } from "../sweep/rounding.js";
import type { Sweep } from "../sweep/sweep.js";
import type { Windings } from "../sweep/windings.js";
import { NO_PIECE, Pieces } from "./pieces.js";
import type { Selection } from "./rules.js";
import type { Screen } from "./screen.js";

/** What is known of each chain, side by side. First, a piece of the polygon just above it, or `NO_PIECE` for none. */
const FACE = 0;
/** The piece that the chain carries at present, or `NO_PIECE`. */
const PIECE = 1;
const LABEL_SIZE = 2;

/** Collects, along a sweep, the pieces of chain that have the result on one side only. */
export class Labeller {
  readonly keptPieces = new Pieces();
  /** Whether the last boundary has a vertex that is not exactly where its edges cross. */
  rounded = false;
  /** Whether the last sweep stopped at a ring that was taken on trust and is not simple. */
  betrayed = false;
  private labels = new Int32Array(LABEL_SIZE * INITIAL_LENGTH);
  /** The chains that carry boundary into the node, and out of it, bottom to top. */
  private arriving = new Int32Array(INITIAL_LENGTH);
  private departing = new Int32Array(INITIAL_LENGTH);
  /** The pieces at the node, counter-clockwise. A chain that passes through has two. */
  private fan = new Int32Array(2 * INITIAL_LENGTH);

  constructor(
    private readonly sweep: Sweep,
    private readonly windings: Windings,
    private readonly screen: Screen,
  ) {}

  /**
   * @param reach - See {@link roundCrossing}.
   * @param budget - Gives up, and returns false, once chains have come into nodes this many times. A sweep with a budget
   * also gives up at `maxCrossings`, where one without throws: a cascade may not meet that many.
   */
  run(selection: Selection, reach: number, budget: number, maxCrossings: number): boolean {
    const { sweep, keptPieces } = this;
    const chainCount = sweep.chains.count;
    if (LABEL_SIZE * chainCount > this.labels.length) {
      this.labels = grown(this.labels, LABEL_SIZE * chainCount);
      this.arriving = new Int32Array(this.labels.length / LABEL_SIZE);
      this.departing = new Int32Array(this.arriving.length);
      this.fan = new Int32Array(2 * this.arriving.length);
    }
    keptPieces.clear();
    this.rounded = this.betrayed = false;
    let work = 0;
    let crossings = 0;
    for (this.windings.start(selection.firstChain, selection.secondChain); sweep.next(); ) {
      work += sweep.incomingCount;
      if (sweep.isCrossing && passesLimit(sweep.chains, selection.firstChain, ++crossings, maxCrossings)) {
        if (budget === Infinity) throw crossingLimitError(maxCrossings);
        return false;
      }
      this.betrayed = this.screen.seesFault();
      if (work > budget || this.betrayed) return false;
      this.visitNode(selection, reach);
    }
    return true;
  }

  private visitNode(selection: Selection, reach: number): void {
    const { sweep, windings, labels, arriving, departing } = this;
    const { incoming, outgoing, joined, below } = sweep;

    let arrivals = 0;
    for (let i = 0; i < sweep.incomingCount; i++) {
      if (labels[LABEL_SIZE * incoming[i] + PIECE] !== NO_PIECE) arriving[arrivals++] = incoming[i];
    }
    // The incoming pieces go into the fan now, before the labels of chains that pass through are overwritten.
    for (let i = 0; i < arrivals; i++) this.fan[i] = labels[LABEL_SIZE * arriving[arrivals - 1 - i] + PIECE];

    windings.carry();
    let face = below === NONE ? NO_PIECE : labels[LABEL_SIZE * below + FACE];
    let departures = 0;
    let carrier = NONE;
    for (let i = 0; i < sweep.outgoingCount; i++) {
      const chain = outgoing[i];
      labels[LABEL_SIZE * chain + PIECE] = NO_PIECE;
      // Of chains that lie on one another the same one always carries the piece, so that it can run on unbroken.
      if (carrier === NONE || chain < carrier) carrier = chain;
      if (joined[chain] === 1) continue;

      const inFirst = (windings.first(chain) & selection.firstFill) > 0 ? 1 : 0;
      const row = inFirst + ((windings.second(chain) & selection.secondFill) > 0 ? 2 : 0);
      const inside = (selection.operation >> row) & 1;
      if (inside === (face === NO_PIECE ? 1 : 0)) {
        const piece = this.keptPieces.add(inside, sweep.cursor[carrier] + 2, face);
        labels[LABEL_SIZE * carrier + PIECE] = piece;
        departing[departures] = carrier;
        this.fan[arrivals + departures++] = piece;
        face = inside === 1 ? piece : NO_PIECE;
      }
      labels[LABEL_SIZE * chain + FACE] = face;
      carrier = NONE;
    }
    if (sweep.isCrossing && arrivals === 1 && departures === 1 && arriving[0] === departing[0]) this.runOn();
    else if (arrivals + departures > 0) this.turnCorner(arrivals, departures, reach);
  }

  /** A piece that only crosses buried edges needs no vertex there: the piece just begun is dropped for the old one. */
  private runOn(): void {
    const { sweep, labels, fan } = this;
    labels[LABEL_SIZE * this.departing[0] + PIECE] = fan[0];
    for (let i = 0; i < sweep.outgoingCount; i++) {
      const face = LABEL_SIZE * sweep.outgoing[i] + FACE;
      if (labels[face] === fan[1]) labels[face] = fan[0];
    }
    this.keptPieces.count--;
  }

  private turnCorner(arrivals: number, departures: number, reach: number): void {
    const { sweep, keptPieces, fan } = this;
    for (let i = 0; i < arrivals; i++) keptPieces.end(fan[i], this.arriving[arrivals - 1 - i], sweep);
    if (sweep.isCrossing && roundCrossing(sweep, reach)) this.rounded = true;
    keptPieces.link(fan, arrivals, arrivals + departures, sweep.point);
  }
}
