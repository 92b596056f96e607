import { type HeightOptions, type OverlayOptions, RingworkError } from "@ringwork/core";
import {
  checkPolygons,
  describeForeign,
  differenceCoordinates,
  intersectionCoordinates,
  placed,
  unionAllCoordinates,
  unionCoordinates,
  xorCoordinates,
} from "@ringwork/core/kit";
import type { MultiPolygon, Position } from "geojson";
import { polygonsOf } from "./read.js";
import { type Input, walk } from "./walk.js";

function flatten(lists: Position[][][][]): Position[][][] {
  const all: Position[][][] = [];
  for (const list of lists) for (const polygon of list) all.push(polygon);
  return all;
}

/** The polygons of an input as one list, unchecked. */
export function gather(input: Input): Position[][][] {
  return walk(input, polygonsOf, flatten);
}

/**
 * Reads the inputs again with every step tracked, and throws the first fault with its whole place. The fast path hands
 * the kernel one list of polygons, in which the place of a fault says nothing of features.
 */
export function throwWithPlace(error: unknown, inputs: readonly Input[], nameOperand: boolean): never {
  inputs.forEach((input, operand) => {
    try {
      walk<unknown>(input, (geometry) => checkPolygons(polygonsOf(geometry)), Array.of);
    } catch (fault) {
      throw placed(fault, nameOperand ? { operand } : {});
    }
  });
  throw error;
}

/** Whether the arguments are as Turf takes them: many areas, and then options or nothing. */
function isTurfCall(a: Input, b: Input | undefined): boolean {
  const isOptions = b?.constructor === Object && !b.type && !("coordinates" in b) && !describeForeign(b);
  return (Array.isArray(a) || a?.type === "FeatureCollection") && (b === undefined || isOptions);
}

function binary(
  operation: typeof unionCoordinates,
  a: Input,
  b: Input,
  options?: OverlayOptions & HeightOptions,
): MultiPolygon {
  try {
    return { type: "MultiPolygon", coordinates: operation(gather(a), gather(b), options) };
  } catch (error) {
    if (isTurfCall(a, b)) {
      const reason = "Expected two areas, found one collection. Use unionAll to merge it, or @ringwork/turf";
      throw new RingworkError("INVALID_STRUCTURE", reason, { operand: 1 });
    }
    throwWithPlace(error, [a, b], true);
  }
}

/** The area in `a` or `b`. Like every overlay it takes invalid polygons too, and its result is valid. */
export function union(a: Input, b: Input, options?: OverlayOptions & HeightOptions): MultiPolygon {
  return binary(unionCoordinates, a, b, options);
}

/** The area in both `a` and `b`. Empty when they only touch. */
export function intersection(a: Input, b: Input, options?: OverlayOptions & HeightOptions): MultiPolygon {
  return binary(intersectionCoordinates, a, b, options);
}

/** The area in `a` and not in `b`. */
export function difference(a: Input, b: Input, options?: OverlayOptions & HeightOptions): MultiPolygon {
  return binary(differenceCoordinates, a, b, options);
}

/** The area in exactly one of `a` and `b`. */
export function xor(a: Input, b: Input, options?: OverlayOptions & HeightOptions): MultiPolygon {
  return binary(xorCoordinates, a, b, options);
}

/** The area in any member of a list or a collection. Much faster than adding them one by one. */
export function unionAll(inputs: readonly Input[] | Input, options?: OverlayOptions & HeightOptions): MultiPolygon {
  const isList = Array.isArray(inputs);
  const list: readonly Input[] = isList ? inputs : [inputs];
  try {
    const polygons = flatten(Array.from(list, gather));
    return { type: "MultiPolygon", coordinates: unionAllCoordinates(polygons, options) };
  } catch (error) {
    throwWithPlace(error, list, isList);
  }
}

/** The region that the polygons of `input` enclose, however their rings cross or nest, as a valid MultiPolygon. */
export function makeValid(input: Input, options?: OverlayOptions & HeightOptions): MultiPolygon {
  return unionAll(input, options);
}
