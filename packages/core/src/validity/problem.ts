import type { Place } from "../errors.js";
import type { XY } from "../shape/shape.js";

/** The rule that a shape breaks. A reason never changes its meaning. */
export type ProblemReason =
  /** A coordinate is not a finite number within ±1e100. */
  | "invalid-coordinate"
  /** A ring does not end where it starts. */
  | "ring-not-closed"
  /** A ring has fewer than three corners, or a line has no length. */
  | "too-few-points"
  /** Edges cross, or run along each other. */
  | "self-intersection"
  /** A ring comes back to one of its vertices, or has a vertex on one of its own edges. */
  | "ring-self-intersection"
  /** A hole is not inside its shell. */
  | "hole-outside-shell"
  /** A hole lies inside another hole of its polygon. */
  | "nested-holes"
  /** A polygon lies inside another. */
  | "nested-shells"
  /** Rings that touch one another cut a polygon in two. */
  | "disconnected-interior";

/** One way in which a shape is invalid. */
export interface Problem {
  /** The rule that is broken, for programs. */
  readonly reason: ProblemReason;
  /** The same for people. The wording may change. */
  readonly message: string;
  /** A point at which the problem shows, or `null` for a coordinate that is no number. */
  readonly location: XY | null;
  /** The line or ring at fault. Of two rings that cross it is the later. */
  readonly place: Place;
}
