import type { Polygons } from "@ringwork/core";
import { describe, regroup } from "@ringwork/core/kit";
import { argumentError, type OverlayOptions, only, ROUNDING } from "../options.js";
import { noLosses, type OverlayReport, type Result } from "../reports.js";
import { indexesWhere, located, type Row, reshaped, shapesOf } from "../rows.js";
import type { Cells } from "../table/cells.js";
import { namesBeside, namesOf } from "../table/columns.js";
import { isAsGiven } from "./changes.js";
import { countOfFirst } from "./covers.js";

/** What each kind of overlay keeps: what lies under both layers, under the first alone, and under the second alone. */
const KEPT = {
  intersection: { both: true, first: false, second: false },
  union: { both: true, first: true, second: true },
  identity: { both: true, first: true, second: false },
  difference: { both: false, first: true, second: false },
  xor: { both: false, first: true, second: true },
};

/** Which pieces an overlay keeps. `identity` keeps all of the first layer. */
export type How = "intersection" | "union" | "identity" | "difference" | "xor";

/** Options of `overlay`. */
export interface OverlayLayersOptions<H extends How = How> extends OverlayOptions {
  /** The default is `"intersection"`. */
  readonly how?: H;
}

/** The area that two features share, or that one has outside the other layer. */
export interface Piece {
  readonly first: number | null;
  readonly second: number | null;
  readonly shape: Polygons;
}

/** The pieces that have an area, ordered by `first` and then by `second`, with `null` last. */
export function piecesOf(a: readonly Row[], b: readonly Row[], how: How, options: OverlayOptions): Piece[] {
  const kept = KEPT[how];
  // A pair is one number. The length of a layer stands for none of its features.
  const width = b.length + 1;
  const outputs = new Map<number, number>();
  const outputOf = (first: number, second: number): number => {
    const pair = first * width + second;
    const output = outputs.get(pair) ?? outputs.size;
    if (output === outputs.size) outputs.set(pair, output);
    return output;
  };
  const outputsOf = (cover: readonly number[]): number[] => {
    const split = countOfFirst(cover, a.length);
    if (split === cover.length) return kept.first ? cover.map((first) => outputOf(first, b.length)) : [];
    if (split === 0) return kept.second ? cover.map((second) => outputOf(a.length, second - a.length)) : [];
    const both: number[] = [];
    for (let i = 0; kept.both && i < split; i++) {
      for (let j = split; j < cover.length; j++) both.push(outputOf(cover[i], cover[j] - a.length));
    }
    return both;
  };
  const areas = shapesOf(a).concat(shapesOf(b));
  const shapes = located([a, b], () => regroup(areas, outputsOf, options));
  const pieces: Piece[] = [];
  const pairs = new Float64Array(outputs.size);
  outputs.forEach((output, pair) => {
    pairs[output] = pair;
  });
  pairs.sort();
  for (let i = 0; i < pairs.length; i++) {
    // Whole numbers of 32 bits need no box of their own in each piece.
    const first = (pairs[i] / width) | 0;
    const second = (pairs[i] - first * width) | 0;
    const shape = shapes[outputs.get(first * width + second) as number];
    if (shape.xy.length === 0) continue;
    pieces.push({ first: first < a.length ? first : null, second: second < b.length ? second : null, shape });
  }
  return pieces;
}

/** Makes the properties of a piece from the rows of its two features. */
function merger<V>(
  cells: Cells<V>,
  layers: readonly [readonly Row<V>[], readonly Row<V>[]],
  report: OverlayReport,
): (first: Row<V> | undefined, second: Row<V> | undefined) => Map<string, V> {
  const [firstNames, secondNames] = layers.map(namesOf);
  const newNames = new Map(namesBeside(firstNames, secondNames, report).map((name, i) => [secondNames[i], name]));
  const none = cells.write(null);
  const [noFirst, noSecond] = [firstNames, secondNames].map((names) => new Map(names.map((name) => [name, none])));
  let properties: Map<string, V>;
  const keep = (cell: V, name: string): unknown => properties.set(name, cell);
  const rename = (cell: V, name: string): unknown => properties.set(newNames.get(name) as string, cell);
  return (first, second) => {
    properties = new Map();
    (first ? first.properties : noFirst)?.forEach(keep);
    (second ? second.properties : noSecond)?.forEach(rename);
    return properties;
  };
}

/** What a piece that is a whole feature takes over from it: the geometry, and nothing else. */
function withGeometryOf<V>(row: Row<V>, properties: Map<string, V>): Row<V> {
  const { shape, multi, z, m, tails } = row as Row<V> & Record<string, unknown>;
  return { properties, shape, multi, z, m, tails } as Row<V>;
}

export function overlay<V>(
  cells: Cells<V>,
  a: readonly Row<V>[],
  b: readonly Row<V>[],
  options?: OverlayLayersOptions,
): Result<Row<V>, OverlayReport> {
  const { how = "intersection", ...rounding } = only("overlay", options, ["how", ...ROUNDING]);
  if (!Object.hasOwn(KEPT, how)) {
    throw argumentError(`how must be one of ${Object.keys(KEPT).join(", ")}, not ${describe(how)}`);
  }
  const pieces = piecesOf(a, b, how, rounding);
  const [inFirst, inSecond] = [new Uint8Array(a.length), new Uint8Array(b.length)];
  for (const { first, second } of pieces) {
    if (first !== null) inFirst[first] = 1;
    if (second !== null) inSecond[second] = 1;
  }
  const report: OverlayReport = {
    ...noLosses(),
    dropped: indexesWhere(a.length, (row) => !inFirst[row]),
    droppedSecond: how === "difference" ? [] : indexesWhere(b.length, (row) => !inSecond[row]),
    origins: pieces.map(({ first, second }) => [first, second]),
  };
  if (how === "difference") {
    const rest = (row: Row<V>, shape: Polygons): Row<V> => (isAsGiven(row.shape, shape) ? row : reshaped(row, shape));
    return { features: pieces.map(({ first, shape }) => rest(a[first as number], shape)), report };
  }
  const merge = merger(cells, [a, b], report);
  const features = pieces.map(({ first, second, shape }): Row<V> => {
    const left = first === null ? undefined : a[first];
    const right = second === null ? undefined : b[second];
    const whole = left && isAsGiven(left.shape, shape) ? left : right && isAsGiven(right.shape, shape) && right;
    const properties = merge(left, right);
    return whole ? withGeometryOf(whole, properties) : { properties, shape };
  });
  return { features, report };
}
