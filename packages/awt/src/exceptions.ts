import { RingworkError } from "@ringwork/core";

/** A count or an offset reaches past the end of an array. */
export class IndexOutOfBoundsException extends RingworkError {
  override name = "IndexOutOfBoundsException";

  constructor(reason: string) {
    super("INVALID_ARGUMENT", reason);
  }
}

/** A count is below zero. */
export class NegativeArraySizeException extends RingworkError {
  override name = "NegativeArraySizeException";

  constructor(reason: string) {
    super("INVALID_ARGUMENT", reason);
  }
}

/** `null` or `undefined` stands where an object is needed. */
export class NullPointerException extends RingworkError {
  override name = "NullPointerException";

  constructor(reason: string) {
    super("INVALID_ARGUMENT", reason);
  }
}

/** A transform flattens the plane, so it has no inverse. */
export class NoninvertibleTransformException extends RingworkError {
  override name = "NoninvertibleTransformException";

  constructor(reason: string) {
    super("INVALID_STATE", reason);
  }
}
