/**
 * The length that scratch arrays start with. It is short so that they grow at once: V8 throws optimised code away when an
 * array is replaced for the first time.
 */
export const INITIAL_LENGTH = 16;

/** Scratch space with room for more vertices than this is held weakly, so that the garbage collector can take it. */
const MOST_VERTICES_HELD = 1 << 16;

/** Beyond this it is not held at all: a weak reference keeps its target until the caller's task ends. */
const MOST_VERTICES_HELD_WEAKLY = 1 << 21;

type Numbers = Float64Array | Int32Array | Uint32Array | Int8Array | Uint8Array;

/** A copy of `array` with room for at least `length` items, and at least twice as long. */
export function grown<T extends Numbers>(array: T, length: number): T {
  const copy = new (array.constructor as new (length: number) => T)(Math.max(length, 2 * array.length));
  copy.set(array);
  return copy;
}

/**
 * Keeps one set of work arrays between calls, because in V8 a new typed array costs more than a small overlay, and
 * large ones set off collections of the caller's whole heap.
 * Only memory is kept, never a result. A job that throws does not give its scratch back, so none is left half-used.
 */
export class Scratch<T extends object> {
  private held: T | undefined;
  private heldWeakly: WeakRef<T> | undefined;
  /** Never used. Once the last object of a class is collected, V8 drops all the optimised code that knew the class. */
  keepsake: T | undefined;

  constructor(private readonly makeSpace: () => T) {}

  take(): T {
    const space = this.held ?? this.heldWeakly?.deref() ?? this.makeSpace();
    this.held = this.heldWeakly = undefined;
    return space;
  }

  /** @param vertices - The most vertices that `space` has room for. */
  giveBack(space: T, vertices: number): void {
    if (vertices <= MOST_VERTICES_HELD) this.held = space;
    else {
      if (vertices <= MOST_VERTICES_HELD_WEAKLY) this.heldWeakly = new WeakRef(space);
      this.keepsake ??= this.makeSpace();
    }
  }
}
