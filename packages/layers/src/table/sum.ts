import { RingworkError } from "@ringwork/core";

/** A running sum that carries its rounding errors along, so that a million terms lose no digits. */
export class Sum {
  private rounded = 0;
  private lost = 0;

  add(term: number): void {
    const next = this.rounded + term;
    const taken = next - this.rounded;
    this.lost += this.rounded - (next - taken) + (term - taken);
    this.rounded = next;
  }

  get value(): number {
    if (Number.isFinite(this.rounded)) return this.rounded + this.lost;
    throw new RingworkError("LIMIT_EXCEEDED", "A sum is larger than a number can be");
  }
}
