/** The lesser of two indexes. V8 makes a branch of `Math.min`, which is slow where either is as likely. */
export function lesser(a: number, b: number): number {
  return b + ((a - b) & ((a - b) >> 31));
}

/** The greater of two indexes, likewise. */
export function greater(a: number, b: number): number {
  return a - ((a - b) & ((a - b) >> 31));
}
