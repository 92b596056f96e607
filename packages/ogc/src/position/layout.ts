import { argumentError } from "../check.js";
import {
  C2D,
  C2DM,
  C3D,
  C3DM,
  G2D,
  G2DM,
  G3D,
  G3DM,
  Position,
  type PositionClass,
  type PositionType,
} from "./position.js";

/** Which ordinates a position has. */
export interface Layout {
  /** The suffix of WKT. */
  readonly tag: "" | "Z" | "M" | "ZM";
  readonly hasZ: boolean;
  readonly hasM: boolean;
  /** The number of ordinates. */
  readonly stride: number;
}

export const XY: Layout = { tag: "", hasZ: false, hasM: false, stride: 2 };
export const XYZ: Layout = { tag: "Z", hasZ: true, hasM: false, stride: 3 };
export const XYM: Layout = { tag: "M", hasZ: false, hasM: true, stride: 3 };
export const XYZM: Layout = { tag: "ZM", hasZ: true, hasM: true, stride: 4 };

/** In the order of the thousands in the type codes of ISO WKB. */
export const LAYOUTS: readonly Layout[] = [XY, XYZ, XYM, XYZM];

const CLASSES: readonly PositionClass[] = [C2D, C3D, C2DM, C3DM, G2D, G3D, G2DM, G3DM];
// Minifiers rename classes, so messages cannot use their `name`.
const CLASS_NAMES = ["C2D", "C3D", "C2DM", "C3DM", "G2D", "G3D", "G2DM", "G3DM"];

export function layoutWith(hasZ: boolean, hasM: boolean): Layout {
  return LAYOUTS[(hasZ ? 1 : 0) + (hasM ? 2 : 0)];
}

export function layoutOf(type: PositionClass): Layout {
  const index = CLASSES.indexOf(type);
  if (index < 0) throw argumentError("a position class such as C2D or G2D", type);
  return LAYOUTS[index % LAYOUTS.length];
}

export function classFor(geographic: boolean, layout: Layout): PositionClass {
  return CLASSES[LAYOUTS.indexOf(layout) + (geographic ? LAYOUTS.length : 0)];
}

export function nameOf(type: unknown): string {
  return CLASS_NAMES[CLASSES.indexOf(type as PositionClass)] ?? "Position";
}

/** Whether `type` is `wanted` or extends it. */
export function isSubtype(type: PositionClass, wanted: PositionType): boolean {
  if (wanted !== Position) layoutOf(wanted as PositionClass);
  return type === wanted || type.prototype instanceof (wanted as PositionClass);
}

export function positionFrom<P extends Position>(type: PositionClass<P>, ordinates: readonly number[]): P {
  return new type(...(ordinates as []));
}

/** Ordinates in another layout. Z and M keep their meaning, and what is added is NaN. */
export function relayout(ordinates: Float64Array, from: Layout, to: Layout): Float64Array {
  if (from === to) return ordinates;
  const result = new Float64Array((ordinates.length / from.stride) * to.stride);
  for (let i = 0, j = 0; i < ordinates.length; i += from.stride) {
    result[j++] = ordinates[i];
    result[j++] = ordinates[i + 1];
    if (to.hasZ) result[j++] = from.hasZ ? ordinates[i + 2] : Number.NaN;
    if (to.hasM) result[j++] = from.hasM ? ordinates[i + from.stride - 1] : Number.NaN;
  }
  return result;
}

/** Whether `value` may be the ordinate at `index` of a position. NaN stands for a Z or an M that is not known. */
export function isOrdinate(value: unknown, index: number): value is number {
  return Number.isFinite(value) || (index >= 2 && Number.isNaN(value));
}

/** What {@link isOrdinate} asks, for messages. */
export const ORDINATE_RULE = "An ordinate must be a finite number, or NaN for Z or M";
