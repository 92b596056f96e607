import { RingworkError } from "@ringwork/core";
import { checkIndex } from "../check.js";
import type { CoordinateReferenceSystem } from "../crs/crs.js";
import type { Position, PositionType } from "../position/position.js";
import { PositionSequence } from "../position/sequence.js";
import { Complex, type ComplexArguments, type GeometryClass } from "./complex.js";
import type { Geometry } from "./geometry.js";
import { GeometryType } from "./geometry-type.js";
import { LinearRing } from "./line-string.js";

/** A polygon or a multipolygon. */
export interface Polygonal<P extends Position = Position> extends Geometry<P> {
  /** Always 2, even when it is empty. */
  getDimension(): 2;
}

/**
 * An area with one exterior ring and any number of holes. Only its structure is checked: rings may cross or wind either
 * way. `validate` says whether it is valid, and `makeValid` repairs it.
 */
export class Polygon<P extends Position = Position> extends Complex<P, LinearRing<P>> implements Polygonal<P> {
  /** An empty polygon; one from its rings, the exterior first; or one without holes from the positions of its ring. */
  constructor(
    ...args:
      | ComplexArguments<P, LinearRing>
      | [exterior: PositionSequence<NoInfer<P>>, crs: CoordinateReferenceSystem<P>]
  ) {
    const [first, crs] = args as [unknown, CoordinateReferenceSystem<P>];
    super("Polygon", LinearRing, first instanceof PositionSequence ? [new LinearRing(first, crs)] : args);
    const ring = this.parts.findIndex((part) => part.isEmpty());
    if (ring >= 0) throw new RingworkError("INVALID_ARGUMENT", "A ring of a polygon cannot be empty", { ring });
  }

  /** The outer ring, which is empty when the polygon is. */
  getExteriorRing(): LinearRing<P> {
    return this.parts[0] ?? new LinearRing(this.getCoordinateReferenceSystem());
  }

  /** The number of holes. */
  getNumInteriorRing(): number {
    return Math.max(0, this.parts.length - 1);
  }

  /** The hole at `index`, counted from 0. */
  getInteriorRingN(index: number): LinearRing<P> {
    return this.parts[checkIndex(index, this.getNumInteriorRing(), "hole") + 1];
  }

  override getComponentType(): GeometryClass<LinearRing> {
    return LinearRing;
  }

  override getGeometryType(): GeometryType {
    return GeometryType.POLYGON;
  }

  override getDimension(): 2 {
    return 2;
  }

  override as<Q extends Position>(type: PositionType<Q>): Polygon<Q> {
    return super.as(type) as Polygon<Q>;
  }
}
