import { argumentError, checkIndex } from "../check.js";

/** The ordinates of one place. It is immutable. Built without arguments it is empty, and every ordinate reads NaN. */
export abstract class Position {
  private readonly ordinates: readonly number[];

  protected constructor(ordinates: readonly (number | undefined)[]) {
    const wanted = this.getCoordinateDimension();
    if (ordinates.length > 0 && (ordinates.length !== wanted || ordinates.some((value) => typeof value !== "number"))) {
      throw argumentError(`${wanted} numbers or none`, ordinates.map((value) => typeof value).join(", "));
    }
    this.ordinates = ordinates as number[];
  }

  /** The same place without Z and M. */
  abstract get horizontal(): Position;

  /** The number of ordinates: 2, 3 or 4. M counts. */
  getCoordinateDimension(): number {
    return 2;
  }

  /** The ordinate at `index`, in the order x or longitude, y or latitude, Z, M. */
  getCoordinate(index: number): number {
    return this.ordinates[checkIndex(index, this.getCoordinateDimension(), "ordinate")] ?? Number.NaN;
  }

  /** The ordinates in a new array; none when the position is empty. */
  toArray(): number[] {
    return this.ordinates.slice();
  }

  /** Whether the position has no ordinates. */
  isEmpty(): boolean {
    return this.ordinates.length === 0;
  }

  /** Whether `other` has the same type and ordinates. 0 equals −0, and NaN equals nothing. */
  equals(other: unknown): boolean {
    return (
      other instanceof Position &&
      other.constructor === this.constructor &&
      other.ordinates.length === this.ordinates.length &&
      this.ordinates.every((value, i) => value === other.ordinates[i])
    );
  }

  /** The ordinates as text, such as `[1.0, 2.5]`. */
  toString(): string {
    return `[${this.ordinates.map((value) => String(value).replace(/^-?\d+$/, "$&.0")).join(", ")}]`;
  }

  /** The ordinates, for `JSON.stringify`. */
  toJSON(): number[] {
    return this.toArray();
  }
}

/** One of the eight position classes. */
export type PositionClass<P extends Position = Position> = new () => P;

/** A position class, or `Position` itself, as the target of a cast. */
export type PositionType<P extends Position = Position> = { readonly prototype: P };

/** The position type `P` without Z and M, which is that of the vertices that planar operations make. */
export type Horizontal<P extends Position> = P["horizontal"];

/** A position with a measure. */
export interface Measured {
  /** The measure, such as a distance along a route. */
  getM(): number;
}

/** A projected position. */
export class C2D extends Position {
  constructor(...ordinates: [] | [x: number, y: number]) {
    super(ordinates);
  }

  override get horizontal(): C2D {
    return this.isEmpty() ? new C2D() : new C2D(this.getX(), this.getY());
  }

  /** The easting. */
  getX(): number {
    return this.getCoordinate(0);
  }

  /** The northing. */
  getY(): number {
    return this.getCoordinate(1);
  }
}

/** A projected position with a height. */
export class C3D extends C2D {
  constructor(...ordinates: [] | [x: number, y: number, z: number]) {
    super(...(ordinates as []));
  }

  override getCoordinateDimension(): number {
    return 3;
  }

  /** The height. */
  getZ(): number {
    return this.getCoordinate(2);
  }
}

/** A projected position with a measure. */
export class C2DM extends C2D implements Measured {
  /** Keeps the compiler from taking a C3DM for a C2DM, whose third ordinate means something else. */
  declare protected readonly measureIsThird: true;

  constructor(...ordinates: [] | [x: number, y: number, m: number]) {
    super(...(ordinates as []));
  }

  override getCoordinateDimension(): number {
    return 3;
  }

  /** The measure. */
  getM(): number {
    return this.getCoordinate(2);
  }
}

/** A projected position with a height and a measure. */
export class C3DM extends C3D implements Measured {
  constructor(...ordinates: [] | [x: number, y: number, z: number, m: number]) {
    super(...(ordinates as []));
  }

  override getCoordinateDimension(): number {
    return 4;
  }

  /** The measure. */
  getM(): number {
    return this.getCoordinate(3);
  }
}

/** A geographic position. Longitude comes first. */
export class G2D extends Position {
  constructor(...ordinates: [] | [lon: number, lat: number]) {
    super(ordinates);
  }

  override get horizontal(): G2D {
    return this.isEmpty() ? new G2D() : new G2D(this.getLon(), this.getLat());
  }

  /** The longitude. */
  getLon(): number {
    return this.getCoordinate(0);
  }

  /** The latitude. */
  getLat(): number {
    return this.getCoordinate(1);
  }
}

/** A geographic position with a height. */
export class G3D extends G2D {
  constructor(...ordinates: [] | [lon: number, lat: number, height: number]) {
    super(...(ordinates as []));
  }

  override getCoordinateDimension(): number {
    return 3;
  }

  /** The height. */
  getHeight(): number {
    return this.getCoordinate(2);
  }
}

/** A geographic position with a measure. */
export class G2DM extends G2D implements Measured {
  /** Keeps the compiler from taking a G3DM for a G2DM, whose third ordinate means something else. */
  declare protected readonly measureIsThird: true;

  constructor(...ordinates: [] | [lon: number, lat: number, m: number]) {
    super(...(ordinates as []));
  }

  override getCoordinateDimension(): number {
    return 3;
  }

  /** The measure. */
  getM(): number {
    return this.getCoordinate(2);
  }
}

/** A geographic position with a height and a measure. */
export class G3DM extends G3D implements Measured {
  constructor(...ordinates: [] | [lon: number, lat: number, height: number, m: number]) {
    super(...(ordinates as []));
  }

  override getCoordinateDimension(): number {
    return 4;
  }

  /** The measure. */
  getM(): number {
    return this.getCoordinate(3);
  }
}
