import { RingworkError } from "@ringwork/core";
import type { CoordinateReferenceSystem } from "../crs/crs.js";
import type { Position, PositionType } from "../position/position.js";
import { ORDINATES, type PositionSequence, sequenceOf } from "../position/sequence.js";
import { checkSequence, Geometry, REBUILD, type SequenceMap } from "./geometry.js";
import { GeometryType } from "./geometry-type.js";
import { lineFault, ringFault, TREE, type Tree } from "./tree.js";

/** A CRS alone for an empty geometry, or positions and their CRS. */
export type PathArguments<P extends Position> =
  [crs: CoordinateReferenceSystem<P>] | [positions: PositionSequence<NoInfer<P>>, crs: CoordinateReferenceSystem<P>];

/** Positions joined by straight edges. */
export class LineString<P extends Position = Position> extends Geometry<P> {
  private readonly positions: PositionSequence<P>;

  /** An empty line, or one through two or more positions. */
  constructor(...args: PathArguments<P>) {
    super(args.length === 2 ? args[1] : args[0]);
    this.positions = args.length === 2 ? checkSequence(args[0], args[1]) : sequenceOf(this.getPositionClass(), []);
    const fault = this.positions.isEmpty() ? null : this.faultIn(this.positions[ORDINATES]);
    if (fault) throw new RingworkError("INVALID_ARGUMENT", fault);
  }

  /** Why these ordinates do not make a geometry of this class. */
  protected faultIn(ordinates: Float64Array): string | null {
    return lineFault(ordinates, this.getCoordinateDimension());
  }

  /** The first position, which is empty when the line is. */
  getStartPosition(): P {
    return this.positions.isEmpty() ? new (this.getPositionClass())() : this.positions.first();
  }

  /** The last position, which is empty when the line is. */
  getEndPosition(): P {
    return this.positions.isEmpty() ? this.getStartPosition() : this.positions.last();
  }

  /** Whether the line ends where it starts, in x and y. An empty line does not. */
  isClosed(): boolean {
    return !this.isEmpty() && this.getStartPosition().horizontal.equals(this.getEndPosition().horizontal);
  }

  /** The same as {@link isClosed}. To know whether the line crosses itself, use `isSimple`. */
  isRing(): boolean {
    return this.isClosed();
  }

  override getPositions(): PositionSequence<P> {
    return this.positions;
  }

  override getGeometryType(): GeometryType {
    return GeometryType.LINESTRING;
  }

  override getDimension(): number {
    return 1;
  }

  override as<Q extends Position>(type: PositionType<Q>): LineString<Q> {
    return super.as(type) as LineString<Q>;
  }

  override [TREE](): Tree {
    return { kind: "LineString", ordinates: this.positions[ORDINATES] };
  }

  override [REBUILD]<Q extends Position>(map: SequenceMap<Q>, crs: CoordinateReferenceSystem<Q>): Geometry<Q> {
    return new (this.constructor as typeof LineString)(map(this.positions), crs);
  }
}

/** A line that is empty, or has at least four positions and ends where it starts in x and y. It is never closed for you. */
export class LinearRing<P extends Position = Position> extends LineString<P> {
  /** Keeps the compiler from taking any line for a ring. */
  declare protected readonly closes: true;

  protected override faultIn(ordinates: Float64Array): string | null {
    return ringFault(ordinates, this.getCoordinateDimension());
  }

  override getGeometryType(): GeometryType {
    return GeometryType.LINEARRING;
  }

  override as<Q extends Position>(type: PositionType<Q>): LinearRing<Q> {
    return super.as(type) as LinearRing<Q>;
  }
}
