import type { Position } from "geojson";
import type { View } from "../model/view.js";

/** A ring or a line, with each corner once. */
export type Corners = readonly Position[];

/** A path after a change. */
export interface Edit {
  readonly corners: Position[];
  /** The corner to select. */
  readonly vertex: number | null;
}

/** Changes a path at a corner, or at the edge that starts there. Gives `null` to refuse. */
export type Change = (corners: Corners, vertex: number, target: Position, view: View) => Edit | null;

/** How the paths of one mode may change. */
export interface Rules {
  readonly fewestCorners: number;
  /** Whether a ring keeps to the mode. Every change leaves that true. */
  holds(corners: Corners): boolean;
  /** Drags a corner. */
  move: Change;
  /** Drags the middle of an edge. */
  pull: Change;
  /** Adds a corner to an edge. */
  insert: Change;
  /** Deletes a corner of a path that has more than the fewest. */
  remove(corners: Corners, vertex: number): Edit;
}
