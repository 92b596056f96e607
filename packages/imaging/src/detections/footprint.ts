import * as core from "@ringwork/core";
import {
  convexIntersectionArea,
  type EllipseAxes,
  ellipseIntersectionArea,
  isConvexRing,
  isCoordinate,
  ringArea,
} from "@ringwork/core/kit";
import { finite, nonNegative } from "../check.js";
import type { Circle } from "../shapes/circle.js";
import { writeCorners } from "../shapes/corners.js";
import type { Ellipse } from "../shapes/ellipse.js";
import { pointsShape } from "../shapes/point.js";
import { ringsOf, validShape } from "../shapes/rings.js";
import type { RotatedRectangle } from "../shapes/rotated-rectangle.js";
import type { Region, Shape } from "../shapes/shape.js";

/** A checked region in the form that overlaps fastest. */
export type Footprint =
  | { readonly kind: "convex"; readonly area: number; readonly form: Float64Array }
  | { readonly kind: "ellipse"; readonly area: number; readonly form: EllipseAxes }
  | { readonly kind: "polygons"; readonly area: number; readonly form: core.Polygons };

/** Cutting convex rings takes quadratic time, so larger ones are left to the overlay. */
const MOST_CONVEX_VERTICES = 32;

function convexFootprint(ring: Float64Array): Footprint {
  return { kind: "convex", area: Math.abs(ringArea(ring, 0, ring.length / 2)), form: ring };
}

function ellipseFootprint(x: number, y: number, major: number, minor: number, rotation: number): Footprint {
  const form = {
    x: finite("x", x),
    y: finite("y", y),
    major: nonNegative("A radius", major),
    minor: nonNegative("A radius", minor),
    rotation: finite("The rotation", rotation),
  };
  return { kind: "ellipse", area: Math.PI * major * minor, form };
}

function shapeFootprint(shape: Shape, corners: Float64Array | undefined): Footprint | null {
  // Shapes are known by their fields, because their classes import this module.
  const known = shape as Shape &
    Partial<Pick<RotatedRectangle, "cx"> & Pick<Circle, "radius"> & Pick<Ellipse, "major">>;
  if (known.cx !== undefined) {
    const ring = writeCorners(shape as RotatedRectangle, corners ?? new Float64Array(8));
    // A sum is a number only if its terms are. Where it is not, the general path names the fault.
    return isCoordinate(ring[0] + ring[1] + ring[4] + ring[5]) ? convexFootprint(ring) : null;
  }
  const { x, y, major, minor, rotation } = shape as Ellipse;
  if (known.radius !== undefined) return ellipseFootprint(x, y, known.radius, known.radius, 0);
  if (known.major !== undefined) return ellipseFootprint(x, y, major, minor, rotation);
  const rings = ringsOf(shape);
  if (rings.length > 1 || rings[0].length > MOST_CONVEX_VERTICES) return null;
  const { xy } = pointsShape(rings[0]);
  return isConvexRing(xy) ? convexFootprint(xy) : null;
}

/** @param corners - Room for the corners of a box, so that none need be allocated. */
export function footprintOf(region: Region, corners?: Float64Array): Footprint {
  const shape = (Array.isArray(region) && region.length === 1 ? region[0] : region) as Shape;
  const footprint = typeof shape?.asPolygon === "function" ? shapeFootprint(shape, corners) : null;
  if (footprint) return footprint;
  const form = validShape(region);
  return { kind: "polygons", area: core.area(form), form };
}

function polygonsOf(form: Float64Array | core.Polygons): core.Polygons {
  if (!(form instanceof Float64Array)) return form;
  const ringOffsets = Uint32Array.of(0, form.length / 2);
  return { type: "polygons", xy: form, ringOffsets, polygonOffsets: Uint32Array.of(0, 1) };
}

/** A box around the footprint, or `null` when it is empty. */
export function boundsOf({ kind, form }: Footprint): core.Bounds | null {
  if (kind !== "ellipse") return core.bounds(polygonsOf(form));
  const reach = Math.max(form.major, form.minor);
  return [form.x - reach, form.y - reach, form.x + reach, form.y + reach];
}

/** The exact area that two footprints share. */
export function sharedArea(a: Footprint, b: Footprint): number {
  if (a.kind === "convex" && b.kind === "convex") return convexIntersectionArea(a.form, b.form);
  if (a.kind === "ellipse") {
    return ellipseIntersectionArea(a.form, b.kind === "ellipse" ? b.form : polygonsOf(b.form));
  }
  if (b.kind === "ellipse") return sharedArea(b, a);
  return core.area(core.intersection(polygonsOf(a.form), polygonsOf(b.form)));
}
