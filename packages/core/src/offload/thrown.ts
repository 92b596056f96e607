import { RingworkError } from "../errors.js";
import { pack } from "./parcel.js";

/** An error as plain data. The host's copy keeps neither a class of ours nor fields such as `code`. */
export type Thrown =
  | { readonly value: unknown }
  | {
      readonly name: string;
      readonly message: string;
      readonly stack?: string;
      readonly isOurs: boolean;
      readonly fields: Record<string, unknown>;
      readonly cause?: Thrown;
    };

/** A class of errors, whatever its constructor takes. */
export type ErrorClass = abstract new (...args: never[]) => Error;

/** Ends a chain of causes that leads back to itself. */
const MAX_CAUSES = 16;

function canCross(value: unknown): boolean {
  try {
    pack(value, "", "result");
    return typeof value !== "symbol";
  } catch {
    return false;
  }
}

/** Takes apart what a function threw. Fields that cannot cross are left out, so that the error itself arrives. */
export function toThrown(error: unknown, causes = MAX_CAUSES): Thrown {
  if (!(error instanceof Error)) return { value: canCross(error) ? error : String(error) };
  return {
    name: error.name,
    message: error.message,
    stack: error.stack,
    isOurs: error instanceof RingworkError,
    fields: Object.fromEntries(Object.entries(error).filter(([name, value]) => name !== "cause" && canCross(value))),
    cause: "cause" in error && causes > 0 ? toThrown(error.cause, causes - 1) : undefined,
  };
}

/** Puts an error together again, as one of `classes` if that has its name. */
export function fromThrown(thrown: Thrown, classes: Readonly<Record<string, ErrorClass>>): unknown {
  if ("value" in thrown) return thrown.value;
  const { name, message, stack, isOurs, fields, cause } = thrown;
  const known: Record<string, ErrorClass> = { RangeError, ReferenceError, SyntaxError, TypeError, ...classes };
  const type = Object.hasOwn(known, name) ? known[name] : isOurs ? RingworkError : Error;
  // A subclass's constructor takes what it likes, so it cannot be called.
  const error = Object.setPrototypeOf(
    new Error(message, cause && { cause: fromThrown(cause, classes) }),
    type.prototype,
  );
  return Object.assign(error, fields, error.name === name ? { stack } : { name, stack });
}
