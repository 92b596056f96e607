import { grown, INITIAL_LENGTH } from "../scratch.js";
import { NONE } from "./chains.js";
import type { Sweep } from "./sweep.js";

/**
 * Carries the winding numbers of up to two operands along a sweep. Each chain knows those of the face just above it.
 * Chains that lie on one another all know the face above the topmost, so that none shows a face that is not there.
 */
export class Windings {
  /** Two for each chain, after the two zeros of the face above `NONE`. */
  private numbers = new Int32Array(2 * INITIAL_LENGTH);
  private secondChain = 0;

  constructor(private readonly sweep: Sweep) {}

  /** Starts the sweep over the chains from `firstChain` on. Those from `secondChain` on are the second operand. */
  start(firstChain: number, secondChain: number = this.sweep.chains.count): void {
    const length = 2 * (this.sweep.chains.count - NONE);
    if (length > this.numbers.length) this.numbers = grown(this.numbers, length);
    this.secondChain = secondChain;
    this.sweep.start(firstChain);
  }

  /** Winds the chains that leave the sweep's node. Call it at every node; until then they tell of the faces before it. */
  carry(): void {
    const { numbers, secondChain } = this;
    const { outgoing, outgoingCount, joined, below, chains } = this.sweep;
    let first = numbers[2 * below + 2];
    let second = numbers[2 * below + 3];
    for (let i = 0, wound = 0; i < outgoingCount; i++) {
      const chain = outgoing[i];
      if (chain < secondChain) first += chains.weight[chain];
      else second += chains.weight[chain];
      if (joined[chain] === 1) continue;
      for (; wound <= i; wound++) {
        numbers[2 * outgoing[wound] + 2] = first;
        numbers[2 * outgoing[wound] + 3] = second;
      }
    }
  }

  /** The winding number of the first operand above a chain, which may be `NONE`. */
  first(chain: number): number {
    return this.numbers[2 * chain + 2];
  }

  /** The same for the second operand. */
  second(chain: number): number {
    return this.numbers[2 * chain + 3];
  }
}
