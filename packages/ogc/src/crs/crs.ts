import { type Place, RingworkError } from "@ringwork/core";
import { argumentError, checkIndex } from "../check.js";
import { classFor, isSubtype, type Layout, layoutOf, XY } from "../position/layout.js";
import { G2D, type Horizontal, type Position, type PositionClass } from "../position/position.js";
import { CrsId } from "./crs-id.js";

/** What one ordinate stands for. */
export interface Axis {
  /** `"Lon"`, `"Lat"`, `"X"`, `"Y"`, `"Z"` or `"M"`. */
  readonly name: string;
  /** Such as `"degree"` or `"metre"`; `"unknown"` where only the code of the system is known. */
  readonly unit: string;
}

/** A coordinate reference system (CRS). It fixes the type of positions: `G…` if geographic, `C…` if projected. */
export class CoordinateReferenceSystem<P extends Position = Position> {
  private readonly id: CrsId;
  private readonly name: string;
  private readonly type: PositionClass<P>;
  private readonly units: readonly string[];

  /**
   * @param type - The class of the positions.
   * @param units - The unit of each axis. Left out, it is the degree for longitude and latitude and else the metre.
   */
  constructor(id: CrsId, name: string, type: PositionClass<P>, units: readonly string[] = []) {
    if (!(id instanceof CrsId)) throw argumentError("a CrsId", id);
    if (typeof name !== "string") throw argumentError("a name", name);
    const { stride } = layoutOf(type);
    if (!Array.isArray(units) || units.length > stride || units.some((unit) => typeof unit !== "string")) {
      throw argumentError(`the names of at most ${stride} units`, units);
    }
    this.id = id;
    this.name = name;
    this.type = type;
    this.units = Array.from(
      { length: stride },
      (_, i) => units[i] ?? (i < 2 && this.isGeographic() ? "degree" : "metre"),
    );
  }

  /** The authority and code. Adding Z or M leaves them unchanged. */
  getCrsId(): CrsId {
    return this.id;
  }

  /** A name for people. */
  getName(): string {
    return this.name;
  }

  /** The class of the positions. */
  getPositionClass(): PositionClass<P> {
    return this.type;
  }

  /** The number of axes: 2, 3 or 4. */
  getCoordinateDimension(): number {
    return this.units.length;
  }

  /** The axis of the ordinate at `index`. Longitude and easting come first, whatever the authority says. */
  getAxis(index: number): Axis {
    const unit = this.units[checkIndex(index, this.units.length, "axis")];
    const names = [...(this.isGeographic() ? ["Lon", "Lat"] : ["X", "Y"]), ...layoutOf(this.type).tag];
    return { name: names[index], unit };
  }

  /** Whether positions are longitudes and latitudes. */
  isGeographic(): boolean {
    return isSubtype(this.type, G2D);
  }

  /** Whether positions have a height. */
  hasZ(): boolean {
    return layoutOf(this.type).hasZ;
  }

  /** Whether positions have a measure. */
  hasM(): boolean {
    return layoutOf(this.type).hasM;
  }

  /** Whether a height or a measure is added to the two horizontal axes. */
  isCompound(): boolean {
    return this.units.length > 2;
  }

  /** The system without Z and M. */
  getBase(): CoordinateReferenceSystem<Horizontal<P>> {
    return withLayout(this, XY) as CoordinateReferenceSystem<Horizontal<P>>;
  }

  /** Whether `other` has the same kind, id and axes. WGS84 with a height is not WGS84. */
  equals(other: unknown): boolean {
    if (other === this) return true;
    if (!(other instanceof CoordinateReferenceSystem) || other.type !== this.type) return false;
    // A code settles the horizontal axes, even where one side has not been told their unit.
    const settled = this.id.equals(CrsId.UNDEFINED) ? 0 : 2;
    return this.id.equals(other.id) && this.units.every((unit, i) => i < settled || unit === other.units[i]);
  }

  /** The id, the name and any added axes, as in `EPSG:4326 (WGS 84) with Z`. */
  toString(): string {
    const id = `${this.id}`;
    const label = this.id.equals(CrsId.UNDEFINED) || this.name === id ? this.name : `${id} (${this.name})`;
    const added = this.units.slice(2).map((unit, i) => {
      const { name } = this.getAxis(i + 2);
      return unit === "metre" ? name : `${name} in ${unit}`;
    });
    return added.length > 0 ? `${label} with ${added.join(" and ")}` : label;
  }
}

export function checkCrs<P extends Position>(crs: CoordinateReferenceSystem<P>): CoordinateReferenceSystem<P> {
  if (crs instanceof CoordinateReferenceSystem) return crs;
  throw argumentError("a coordinate reference system", crs);
}

export function layoutIn(crs: CoordinateReferenceSystem): Layout {
  return layoutOf(crs.getPositionClass());
}

/** The same horizontal system with the Z and M of `layout`. An axis that is new gets `unit`. */
export function withLayout(crs: CoordinateReferenceSystem, layout: Layout, unit = "metre"): CoordinateReferenceSystem {
  if (layoutIn(crs) === layout) return crs;
  const unitAt = (index: number): string => crs.getAxis(index).unit;
  const units = [unitAt(0), unitAt(1)];
  if (layout.hasZ) units.push(crs.hasZ() ? unitAt(2) : unit);
  if (layout.hasM) units.push(crs.hasM() ? unitAt(crs.getCoordinateDimension() - 1) : unit);
  return new CoordinateReferenceSystem(crs.getCrsId(), crs.getName(), classFor(crs.isGeographic(), layout), units);
}

export function requireSameCrs(a: CoordinateReferenceSystem, b: CoordinateReferenceSystem, place?: Place): void {
  if (!a.equals(b)) {
    throw new RingworkError("CRS_MISMATCH", `The coordinate reference systems differ: ${a} and ${b}`, place);
  }
}
