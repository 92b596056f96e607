import { RingworkError } from "@ringwork/core";
import { type CoordinateReferenceSystem, checkCrs, withLayout } from "../crs/crs.js";
import { crsForSrid } from "../crs/registry.js";
import { build } from "../geometry/build.js";
import type { AnyGeometry } from "../geometry/geometry.js";
import type { Tree } from "../geometry/tree.js";
import { isSubtype, type Layout, XY } from "../position/layout.js";
import type { Position } from "../position/position.js";

/** What a reader found. */
export interface Reading {
  readonly tree: Tree;
  /** `null` when the input has no position and does not say. */
  readonly layout: Layout | null;
  /** 0 or less when the input has none. */
  readonly srid: number;
}

/**
 * The geometry that was read, in the CRS that it names or the caller expects. It may add a Z or an M to the expected
 * CRS, as long as its positions still have the promised type.
 */
export function settle<P extends Position>(
  { tree, layout, srid }: Reading,
  expected: CoordinateReferenceSystem<P> | undefined,
): AnyGeometry<P> {
  if (expected === undefined) return build(tree, withLayout(crsForSrid(srid), layout ?? XY)) as AnyGeometry<P>;
  const agrees = checkCrs(expected).getCrsId().getCode() === srid || srid <= 0;
  const base = agrees ? expected : crsForSrid(srid);
  const crs = layout ? withLayout(base, layout) : base;
  if (!agrees || !isSubtype(crs.getPositionClass(), expected.getPositionClass())) {
    throw new RingworkError("CRS_MISMATCH", `Expected a geometry in ${expected}, found one in ${crs}`);
  }
  return build(tree, crs) as AnyGeometry<P>;
}
