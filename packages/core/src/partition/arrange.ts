import { INITIAL_LENGTH, Scratch } from "../scratch.js";
import { type Chains, NONE } from "../sweep/chains.js";
import { addDot } from "../sweep/lines.js";
import type { Arrangement } from "./arrangement.js";
import { Recorder } from "./record.js";
import { takeStore } from "./store.js";

const scratch = /* @__PURE__ */ new Scratch(() => new Recorder());

/** Makes the {@link Arrangement} of some paths in one sweep. It serves once. */
export class Arranger {
  private readonly recorder: Recorder;
  private readonly chains: Chains;
  /** The last chain of the last path and the x and y at which it ends, until something there makes it an event. */
  private looseChain = NONE;
  private readonly looseEnd = new Float64Array(2);

  /** @param vertexCount - About how many vertices will be added. */
  constructor(vertexCount: number) {
    const used = scratch.take();
    const isNew = used.sweep.chains.first.length === INITIAL_LENGTH;
    // Growing copies the old arrays whole, also the many pages that were never touched.
    this.recorder = isNew || used.hasRoomFor(vertexCount) ? used : new Recorder();
    this.chains = this.recorder.sweep.chains;
    this.recorder.open(takeStore(vertexCount), vertexCount);
  }

  /** Adds the path from vertex `first` to vertex `last`. Its tag, which may be negative, names it in the result. */
  add(xy: Float64Array, first: number, last: number, tag: number): void {
    const { chains, looseEnd } = this;
    if (xy[2 * first] !== looseEnd[0] || xy[2 * first + 1] !== looseEnd[1]) this.tieOff();
    const firstChain = chains.count;
    chains.cut(xy, 2 * first, 2 * last + 2, 2 * first, last - first, tag);
    if (chains.count === firstChain) return;
    chains.previous[firstChain] = this.looseChain;
    this.looseChain = chains.count - 1;
    looseEnd[0] = xy[2 * last];
    looseEnd[1] = xy[2 * last + 1];
  }

  /** The sweep learns of a chain's end from the chain that follows, so a path that nothing follows ends in a dot. */
  private tieOff(): void {
    if (this.looseChain === NONE) return;
    const { chains } = this;
    addDot(chains, this.looseEnd[0], this.looseEnd[1]);
    chains.previous[chains.count - 1] = this.looseChain;
    this.looseChain = NONE;
  }

  /**
   * Sweeps the paths. Gives up, and returns nothing, when they cross more than `maxCrossings` times.
   *
   * @param reach - See `roundCrossing`.
   */
  run(maxCrossings: number, reach: number): Arrangement | undefined {
    this.tieOff();
    const arrangement = this.recorder.run(maxCrossings, reach);
    scratch.giveBack(this.recorder, 2 * this.chains.first.length);
    return arrangement;
  }
}
