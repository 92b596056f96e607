/** The length that scratch arrays start with. */
export const INITIAL_LENGTH = 256;

/** Scratch space that has held more vertices than this is dropped after the job, so that its memory returns. */
const MOST_VERTICES_KEPT = 1 << 18;

type Numbers = Float64Array | Int32Array | Uint32Array | Int8Array | Uint8Array;

/** A copy of `array` with room for at least `length` items, and at least twice as long. */
export function grown<T extends Numbers>(array: T, length: number): T {
  const copy = new (array.constructor as new (length: number) => T)(Math.max(length, 2 * array.length));
  copy.set(array);
  return copy;
}

/**
 * Keeps one set of work arrays between calls, because in V8 a new typed array costs more than a small overlay.
 * Only memory is kept, never a result. A job that throws does not give its scratch back, so none is left half-used.
 */
export class Scratch<T> {
  private idle: T | undefined;

  constructor(private readonly create: () => T) {}

  take(): T {
    const space = this.idle ?? this.create();
    this.idle = undefined;
    return space;
  }

  /** @param vertices - The most vertices that `space` has room for. */
  giveBack(space: T, vertices: number): void {
    if (vertices <= MOST_VERTICES_KEPT) this.idle = space;
  }
}
