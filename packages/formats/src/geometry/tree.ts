import { RingworkError } from "@ringwork/core";
import { at, isCoordinate } from "@ringwork/core/kit";
import { type Layout, layoutWith, lineFault, readWkbTree, ringFault, type Tree, writeWkbTree } from "@ringwork/ogc/kit";
import type { FlatGeometry } from "../feature.js";
import {
  checkOrdinates,
  collectionOf,
  emptyAmong,
  geometryType,
  hasOrdinate,
  type Leaf,
  partsOf,
  withEmptyPoints,
} from "./kind.js";

// WKT and WKB are read and written by @ringwork/ogc, whose trees hold an array for each ring or line.

function childrenOf(tree: Tree): readonly Tree[] {
  return "parts" in tree ? tree.parts : [];
}

function ordinatesOf(tree: Tree): Float64Array {
  return "ordinates" in tree ? tree.ordinates : new Float64Array(0);
}

function offsetsOf(lengths: readonly number[]): Uint32Array {
  const offsets = new Uint32Array(lengths.length + 1);
  for (let index = 0; index < lengths.length; index++) offsets[index + 1] = offsets[index] + lengths[index];
  return offsets;
}

/**
 * A tree as a flat geometry.
 *
 * @param padding - How many positions to leave off the end of each ring and line.
 */
export function fromTree(tree: Tree, layout: Layout | null, padding = 0): FlatGeometry {
  if (tree.kind === "GeometryCollection") {
    return collectionOf(tree.parts.map((part, geometry) => at({ geometry }, () => fromTree(part, layout, padding))));
  }
  const { stride, hasZ, hasM } = layout ?? layoutWith(false, false);
  const multi = tree.kind.startsWith("Multi");
  const isEmpty = childrenOf(tree).length === 0 && ordinatesOf(tree).length === 0;
  const members = multi ? childrenOf(tree) : isEmpty ? [] : [tree];
  const hasAreas = tree.kind.endsWith("Polygon");
  const paths = (hasAreas ? members.flatMap(childrenOf) : members).map(ordinatesOf);
  const offsets = offsetsOf(paths.map(({ length }) => Math.max(0, length / stride - padding)));
  const count = offsets[paths.length];
  const xy = new Float64Array(2 * count);
  const z = hasZ ? new Float64Array(count) : undefined;
  const m = hasM ? new Float64Array(count) : undefined;
  paths.forEach((path, index) => {
    for (let vertex = offsets[index], from = 0; vertex < offsets[index + 1]; vertex++, from += stride) {
      xy[2 * vertex] = path[from];
      xy[2 * vertex + 1] = path[from + 1];
      if (z) z[vertex] = path[from + 2];
      if (m) m[vertex] = path[from + stride - 1];
    }
  });
  for (const value of xy) {
    if (isCoordinate(value)) continue;
    throw new RingworkError("INVALID_COORDINATE", `A coordinate must be a finite number within ±1e100, not ${value}`);
  }
  if (tree.kind.endsWith("Point")) return { shape: { type: "points", xy }, multi, z, m, ...emptyAmong(paths) };
  if (!hasAreas) return { shape: { type: "lines", xy, lineOffsets: offsets }, multi, z, m };
  const polygonOffsets = offsetsOf(members.map((polygon) => childrenOf(polygon).length));
  return { shape: { type: "polygons", xy, ringOffsets: offsets, polygonOffsets }, multi, z, m };
}

function interleave({ z, m }: FlatGeometry, { xy }: Leaf, { stride, hasZ, hasM }: Layout): Float64Array {
  if (stride === 2) return xy;
  const ordinates = new Float64Array((xy.length / 2) * stride);
  for (let vertex = 0, to = 0; to < ordinates.length; vertex++) {
    ordinates[to++] = xy[2 * vertex];
    ordinates[to++] = xy[2 * vertex + 1];
    if (hasZ) ordinates[to++] = z?.[vertex] ?? Number.NaN;
    if (hasM) ordinates[to++] = m?.[vertex] ?? Number.NaN;
  }
  return ordinates;
}

function membersOf(shape: Leaf, ordinates: Float64Array, stride: number): Tree[] {
  const path = (offsets: Uint32Array, index: number, faultIn: typeof ringFault, part: number, ring?: number): Tree => {
    const own = ordinates.subarray(stride * offsets[index], stride * offsets[index + 1]);
    const fault = faultIn(own, stride);
    if (!fault) return { kind: "LineString", ordinates: own };
    const place = ring === undefined ? { part } : { part, ring };
    throw new RingworkError("INVALID_STRUCTURE", `${fault}. Repair it to write it as WKT or WKB`, place);
  };
  const list = (length: number, make: (index: number) => Tree): Tree[] => {
    const trees: Tree[] = [];
    for (let index = 0; index < length; index++) trees.push(make(index));
    return trees;
  };
  if (shape.type === "points") {
    return list(shape.xy.length / 2, (index) => ({
      kind: "Point",
      ordinates: ordinates.subarray(stride * index, stride * (index + 1)),
    }));
  }
  if (shape.type === "lines") {
    return list(shape.lineOffsets.length - 1, (part) => path(shape.lineOffsets, part, lineFault, part));
  }
  const { ringOffsets, polygonOffsets } = shape;
  return list(polygonOffsets.length - 1, (part) => {
    const first = polygonOffsets[part];
    const count = polygonOffsets[part + 1] - first;
    const isEmpty = count === 1 && ringOffsets[first] === ringOffsets[first + 1];
    const parts = list(isEmpty ? 0 : count, (ring) => path(ringOffsets, first + ring, ringFault, part, ring));
    return { kind: "Polygon", parts };
  });
}

/** The ordinates that a geometry has. */
export function layoutOf(geometry: FlatGeometry): Layout {
  return layoutWith(hasOrdinate(geometry, "z"), hasOrdinate(geometry, "m"));
}

/** A flat geometry as a tree. None at all is an empty collection. It refuses open rings, as Simple Features does. */
export function toTree(geometry: FlatGeometry, layout: Layout): Tree {
  const { shape } = geometry;
  if (!shape || shape.type === "collection") {
    const parts = partsOf(geometry).map((part, index) => at({ geometry: index }, () => toTree(part, layout)));
    return { kind: "GeometryCollection", parts };
  }
  checkOrdinates(geometry, shape);
  const kind = geometryType(geometry) ?? "GeometryCollection";
  const filled = membersOf(shape, interleave(geometry, shape, layout), layout.stride);
  const parts = withEmptyPoints(geometry, filled, (): Tree => ({ kind: "Point", ordinates: new Float64Array(0) }));
  if (kind === "Point" || kind === "LineString") return parts[0] ?? { kind, ordinates: shape.xy };
  return kind === "Polygon" ? (parts[0] ?? { kind, parts }) : { kind, parts };
}

/** Reads WKB or EWKB. `srid` is 0 where it states none. */
export function readWkb(wkb: Uint8Array): FlatGeometry & { readonly srid: number } {
  const { tree, layout, srid } = readWkbTree(wkb);
  return { ...fromTree(tree, layout), srid };
}

/** A geometry as little-endian ISO WKB. */
export function writeWkb(geometry: FlatGeometry): Uint8Array {
  const layout = layoutOf(geometry);
  return writeWkbTree(toTree(geometry, layout), layout);
}
