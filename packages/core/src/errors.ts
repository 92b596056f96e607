/** What went wrong. A code never changes its meaning; later releases may add codes. */
export type ErrorCode =
  /** A coordinate is not a number, not finite, or larger than 1e100. */
  | "INVALID_COORDINATE"
  /** Arrays, offsets or members are missing or nested at the wrong depth. */
  | "INVALID_STRUCTURE"
  /** The geometry is of a kind that the operation does not take, such as a line where an area is needed. */
  | "WRONG_TYPE"
  /** An option or another argument is out of range. */
  | "INVALID_ARGUMENT"
  /** The object is not in a state that allows the call. */
  | "INVALID_STATE"
  /** The job is past a documented limit. */
  | "LIMIT_EXCEEDED"
  /** Text or bytes do not follow their format. */
  | "SYNTAX_ERROR"
  /** Operands have different coordinate reference systems. */
  | "CRS_MISMATCH"
  /** A coordinate reference system is not registered. */
  | "UNKNOWN_CRS";

/** Where in the input something is. Indexes count from 0; `line` and `column` count from 1. */
export interface Place {
  /** The argument, or the item of a list of inputs. */
  readonly operand?: number;
  /** The feature of a collection. */
  readonly feature?: number;
  /** The member of a geometry collection. */
  readonly geometry?: number;
  /** The polygon or line of a multi-geometry. */
  readonly part?: number;
  /** The ring of a polygon; 0 is the shell. */
  readonly ring?: number;
  /** The position within a ring, a line or a list of points. */
  readonly vertex?: number;
  /** The line of a text. */
  readonly line?: number;
  /** The column of a text. */
  readonly column?: number;
  /** The offset into binary data. */
  readonly byte?: number;
}

/** The error that every Ringwork package throws for bad input. */
export class RingworkError extends Error {
  override name = "RingworkError";
  /** The kind of fault, for programs. */
  readonly code: ErrorCode;
  /** The message without the place. */
  readonly reason: string;
  /** Where the fault is, outermost first. */
  readonly place: Place;

  /** @param options - `cause` is the error that led to this one, as on any `Error`. */
  constructor(code: ErrorCode, reason: string, place: Place = {}, options?: { cause?: unknown }) {
    const steps = Object.entries(place).map(([name, index]) => `${name} ${index}`);
    super(steps.length > 0 ? `${reason} (at ${steps.join(", ")})` : reason, options);
    this.code = code;
    this.reason = reason;
    this.place = place;
  }

  /** Makes `instanceof RingworkError` hold for the errors of every copy of the kernel. A subclass is matched exactly. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the class that is asked for, which may be a subclass.
    if (this !== RingworkError) return Function.prototype[Symbol.hasInstance].call(this, value);
    // Every version has these members, whereas a mark would miss the versions that were built without it.
    const error = value as Partial<RingworkError> | null | undefined;
    return typeof error?.within === "function" && typeof error.reason === "string" && !!error.place;
  }

  /** The same error as seen from further out, for example with the feature that holds the faulty ring. */
  within(outer: Place): RingworkError {
    return placed(this, outer) as RingworkError;
  }
}

/** A short description of a value that a caller passed, for messages. */
export function describe(value: unknown): string {
  if (Array.isArray(value)) return "an array";
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  return Object(value) === value ? "an object" : String(value);
}

/** A caught error, with `place` added if it is one of ours. The copy keeps its class, fields, cause and stack. */
export function placed(error: unknown, place: Place): unknown {
  if (!(error instanceof RingworkError)) return error;
  // A subclass's constructor takes what it likes, so it cannot be called.
  const copy = new RingworkError(error.code, error.reason, { ...place, ...error.place, ...place });
  const { message, place: _, stack, ...members } = Object.getOwnPropertyDescriptors(error);
  copy.stack = error.stack?.replace(error.message, () => copy.message);
  return Object.defineProperties(Object.setPrototypeOf(copy, Object.getPrototypeOf(error)), members);
}

/** Runs `work`, and adds `place` to a `RingworkError` that it throws. */
export function at<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw placed(error, place);
  }
}

/** Refuses an object that lacks the method by which its kind is known. */
export function checkMethod<T>(value: T, method: keyof T, expected: string): T {
  if (typeof value?.[method] === "function") return value;
  throw new RingworkError("WRONG_TYPE", `Expected ${expected}`);
}
