import { RingworkError } from "@ringwork/core";
import { argumentError, checkIndex, shown } from "../check.js";
import { isOrdinate, layoutOf, nameOf, ORDINATE_RULE, positionFrom } from "./layout.js";
import { Position, type PositionClass } from "./position.js";

/** The key of a sequence's array. It stays within this package, so that nobody else can write to the array. */
export const ORDINATES: unique symbol = /* @__PURE__ */ Symbol("ordinates");

export const NO_ORDINATES: Float64Array = /* @__PURE__ */ new Float64Array(0);

/** Receives the positions of a sequence. */
export interface PositionVisitor<P extends Position> {
  /** Called for each position, in order. */
  visit(position: P): void;
}

/** A read-only list of positions of one type. Make one with `Positions.collect` or `PositionSequenceBuilders`. */
export class PositionSequence<P extends Position = Position> implements Iterable<P> {
  /** Interleaved, since an object for each position would cost more than reading it from WKB. */
  readonly [ORDINATES]: Float64Array;
  private readonly type: PositionClass<P>;
  private readonly stride: number;

  /** Takes `ordinates` over without checking them. */
  constructor(type: PositionClass<P>, ordinates: Float64Array) {
    this[ORDINATES] = ordinates;
    this.type = type;
    this.stride = layoutOf(type).stride;
  }

  /** The number of positions. */
  size(): number {
    return this[ORDINATES].length / this.stride;
  }

  /** Whether there are no positions. */
  isEmpty(): boolean {
    return this[ORDINATES].length === 0;
  }

  /** The position at `index`, counted from 0. */
  getPositionN(index: number): P {
    return positionFrom(this.type, this.getCoordinates(index, [] as number[]));
  }

  /** The first position. */
  first(): P {
    return this.getPositionN(0);
  }

  /** The last position. */
  last(): P {
    return this.getPositionN(this.size() - 1);
  }

  /** Copies the ordinates of the position at `index` to the start of `out`, and returns `out`. */
  getCoordinates<Out extends number[] | Float64Array>(index: number, out: Out): Out {
    const start = checkIndex(index, this.size(), "position") * this.stride;
    if (!Array.isArray(out) && !(out?.length >= this.stride)) {
      throw argumentError(`an array with room for ${this.stride} ordinates`, out);
    }
    for (let i = 0; i < this.stride; i++) out[i] = this[ORDINATES][start + i];
    return out;
  }

  /** The number of ordinates of each position. */
  getCoordinateDimension(): number {
    return this.stride;
  }

  /** The class of the positions. */
  getPositionClass(): PositionClass<P> {
    return this.type;
  }

  /** A new sequence in the opposite order. */
  reverse(): PositionSequence<P> {
    const { stride, [ORDINATES]: source } = this;
    const last = source.length - stride;
    return new PositionSequence(
      this.type,
      source.map((_, i) => source[last - i + 2 * (i % stride)]),
    );
  }

  /** Hands each position to `visitor`. */
  accept(visitor: PositionVisitor<P>): void {
    for (const position of this) visitor.visit(position);
  }

  /** Whether `other` has equal positions in the same order. */
  equals(other: unknown): boolean {
    if (!(other instanceof PositionSequence) || other.type !== this.type || other.size() !== this.size()) return false;
    const theirs = other[ORDINATES];
    return this[ORDINATES].every((value, i) => value === theirs[i]);
  }

  /** The positions in order. */
  *[Symbol.iterator](): IterableIterator<P> {
    for (let i = 0; i < this.size(); i++) yield this.getPositionN(i);
  }
}

/** Gathers positions for a sequence. */
export class PositionSequenceBuilder<P extends Position> {
  private readonly ordinates: number[] = [];
  private readonly type: PositionClass<P>;
  private readonly stride: number;
  private readonly capacity: number | null;

  constructor(type: PositionClass<P>, capacity: number | null) {
    this.type = type;
    this.stride = layoutOf(type).stride;
    this.capacity = capacity;
  }

  /** Appends a position, or the ordinates of one. They must be finite, except that a Z or an M may be NaN. */
  add(...position: [position: P] | number[]): this {
    const place = { vertex: this.ordinates.length / this.stride };
    if (place.vertex === this.capacity) {
      throw new RingworkError("INVALID_STATE", `The builder is full with ${this.capacity} positions`);
    }
    const [first] = position;
    if (first instanceof Position && first.constructor !== this.type) {
      const reason = `Expected a ${nameOf(this.type)} position, found a ${nameOf(first.constructor)}`;
      throw new RingworkError("WRONG_TYPE", reason, place);
    }
    if (first instanceof Position && position.length > 1) throw argumentError("one position", position.length, place);
    const values: unknown[] = first instanceof Position ? first.toArray() : position;
    if (values.length !== this.stride) {
      const reason = `A ${nameOf(this.type)} position needs ${this.stride} ordinates, not ${values.length}`;
      throw new RingworkError("INVALID_ARGUMENT", reason, place);
    }
    if (!values.every(isOrdinate)) {
      const bad = values.find((value, i) => !isOrdinate(value, i));
      throw new RingworkError("INVALID_COORDINATE", `${ORDINATE_RULE}, not ${shown(bad)}`, place);
    }
    this.ordinates.push(...values);
    return this;
  }

  /** The positions added so far. A builder of fixed size must be full. */
  toPositionSequence(): PositionSequence<P> {
    const size = this.ordinates.length / this.stride;
    if (this.capacity !== null && size < this.capacity) {
      throw new RingworkError("INVALID_STATE", `The builder has ${size} of its ${this.capacity} positions`);
    }
    return new PositionSequence(this.type, new Float64Array(this.ordinates));
  }
}

export function sequenceOf<P extends Position>(type: PositionClass<P>, positions: Iterable<P>): PositionSequence<P> {
  const builder = new PositionSequenceBuilder(type, null);
  for (const position of positions) builder.add(position);
  return builder.toPositionSequence();
}

/** Makes builders of position sequences. */
export const PositionSequenceBuilders = {
  /** A builder for exactly `size` positions. */
  fixedSized<P extends Position>(size: number, type: PositionClass<P>): PositionSequenceBuilder<P> {
    if (!Number.isInteger(size) || size < 0) throw argumentError("a size of 0 or more", size);
    return new PositionSequenceBuilder(type, size);
  },

  /** A builder for any number of positions. */
  variableSized<P extends Position>(type: PositionClass<P>): PositionSequenceBuilder<P> {
    return new PositionSequenceBuilder(type, null);
  },
};

/** Makes position sequences. */
export const Positions = {
  /** A sequence of the given positions. For very many, use a builder. */
  collect<P extends Position>(type: PositionClass<P>, ...positions: NoInfer<P>[]): PositionSequence<P> {
    return sequenceOf(type, positions);
  },
};
