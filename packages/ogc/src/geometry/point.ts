import { RingworkError } from "@ringwork/core";
import type { CoordinateReferenceSystem } from "../crs/crs.js";
import { Position, type PositionType } from "../position/position.js";
import { ORDINATES, type PositionSequence, sequenceOf } from "../position/sequence.js";
import { checkSequence, Geometry, REBUILD, type SequenceMap } from "./geometry.js";
import { GeometryType } from "./geometry-type.js";
import { TREE, type Tree } from "./tree.js";

/** One position, or none. */
export class Point<P extends Position = Position> extends Geometry<P> {
  private readonly positions: PositionSequence<P>;

  /** An empty point, or the point at a position. */
  constructor(
    ...args:
      | [crs: CoordinateReferenceSystem<P>]
      | [position: NoInfer<P> | PositionSequence<NoInfer<P>>, crs: CoordinateReferenceSystem<P>]
  ) {
    super(args.length === 2 ? args[1] : args[0]);
    const type = this.getPositionClass();
    const given = args.length === 2 ? args[0] : new type();
    const positions = given instanceof Position ? sequenceOf(type, given.isEmpty() ? [] : [given]) : given;
    this.positions = checkSequence(positions, this.getCoordinateReferenceSystem());
    if (positions.size() > 1) {
      throw new RingworkError("INVALID_ARGUMENT", `A point has one position, not ${positions.size()}`);
    }
  }

  /** The position, which is empty when the point is. */
  getPosition(): P {
    return this.positions.isEmpty() ? new (this.getPositionClass())() : this.positions.first();
  }

  override getPositions(): PositionSequence<P> {
    return this.positions;
  }

  override getGeometryType(): GeometryType {
    return GeometryType.POINT;
  }

  override getDimension(): number {
    return 0;
  }

  override as<Q extends Position>(type: PositionType<Q>): Point<Q> {
    return super.as(type) as Point<Q>;
  }

  override [TREE](): Tree {
    return { kind: "Point", ordinates: this.positions[ORDINATES] };
  }

  override [REBUILD]<Q extends Position>(map: SequenceMap<Q>, crs: CoordinateReferenceSystem<Q>): Geometry<Q> {
    return new Point(map(this.positions), crs);
  }
}
