import { pointsFrom, type Shape, validate, type XY } from "@ringwork/core";
import { coverageFaults } from "@ringwork/core/kit";
import { groundOf } from "../ground.js";
import { type ExactOptions, type GroundOptions, only } from "../options.js";
import { located, orNull, type Row, shapesOf } from "../rows.js";
import type { Cells } from "../table/cells.js";

/** Options of `validateCoverage`. */
export interface ValidateCoverageOptions extends Pick<ExactOptions, "maxCrossings">, GroundOptions {
  /** Enclosed gaps that hold no disc of this diameter are faults. The default is 0. */
  readonly gapWidth?: number;
}

/** A way in which a layer fails to be a coverage. */
export interface Fault {
  /** A `mismatch` is a vertex of one feature that lies within an edge of another. */
  kind: "invalid" | "overlap" | "gap" | "mismatch";
  /** The feature that is invalid, or those that overlap, lie around the gap or meet at the vertex. */
  features: number[];
  location: XY | null;
  /** That of an overlap or a gap, and else 0. */
  area: number;
  /** For people. It may change. */
  message: string;
}

const MESSAGES = {
  overlap: "The features overlap",
  gap: "A narrow gap lies between the features",
  mismatch: "A vertex of one feature lies within an edge of another",
};

export function validateCoverage<V>(
  cells: Cells<V>,
  rows: readonly Row<V>[],
  options?: ValidateCoverageOptions,
): Row<V>[] {
  const given = only("validateCoverage", options, ["gapWidth", "geographic", "maxCrossings"]);
  const ground = groundOf(given, rows);
  const shapes = shapesOf(rows);
  const rowOf = (fault: Fault, shape?: Shape | null): Row<V> => ({
    properties: new Map(Object.entries(fault).map(([name, value]) => [name, cells.write(value)])),
    shape: shape ?? (fault.location && pointsFrom([fault.location])),
  });
  const misfits = located([rows], () =>
    coverageFaults(shapes, { ...given, gapWidth: ground.forKernel(given.gapWidth) }),
  );
  const invalid = shapes.flatMap((shape, feature) =>
    validate(shape).map(({ location, message }) =>
      rowOf({ kind: "invalid", features: [feature], location, area: 0, message }),
    ),
  );
  return invalid.concat(
    misfits.map(({ kind, areas: features, location, shape }) => {
      const area = shape ? ground.area(shape) : 0;
      return rowOf({ kind, features, location, area, message: MESSAGES[kind] }, shape && orNull(shape));
    }),
  );
}
