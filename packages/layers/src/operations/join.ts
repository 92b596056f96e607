import { type PairPredicate, type Pairs, relatedPairs } from "@ringwork/core/kit";
import { groundOf } from "../ground.js";
import { argumentError, EXACT, type ExactOptions, type GroundOptions, only } from "../options.js";
import { type JoinReport, noLosses, type Result } from "../reports.js";
import { indexesWhere, located, type Row, shapesOf } from "../rows.js";
import { type Aggregate, aggregated } from "../table/aggregate.js";
import type { Cells } from "../table/cells.js";
import { type NewColumn, namesOf, withColumns } from "../table/columns.js";
import { piecesOf } from "./overlay.js";

/** Options of `join`. Those but `predicate`, `pairs` and `aggregate` are for `"largest-overlap"`. */
export interface JoinOptions<A extends Aggregate | undefined = Aggregate | undefined>
  extends ExactOptions,
    GroundOptions {
  /** What must hold of a target and a source, in this order, or the one source that covers most of the target. */
  readonly predicate?: PairPredicate | "largest-overlap";
  /** In place of `predicate`, the matches themselves, as `pairs` gives them: `[target, source]`, in ascending order. */
  readonly pairs?: readonly (readonly [number, number])[];
  /** The figures to make of the sources that match. Without it, a target gets the properties of the first. */
  readonly aggregate?: A;
}

function matching(a: readonly Row[], b: readonly Row[], predicate: PairPredicate = "intersects"): Pairs {
  const [first, second] = [shapesOf(a), shapesOf(b)];
  return located([a, b], () => relatedPairs(first, second, predicate));
}

export function pairs(a: readonly Row[], b: readonly Row[], predicate?: PairPredicate): [number, number][] {
  const { first, second } = matching(a, b, predicate);
  return Array.from(first, (index, i) => [index, second[i]]);
}

function givenPairs(list: NonNullable<JoinOptions["pairs"]>, targets: number, sources: number): Pairs {
  const expected = "pairs must be indexes [target, source] in ascending order, each pair once";
  if (!Array.isArray(list)) throw argumentError(expected);
  const isIndex = (index: number, count: number): boolean => Number.isInteger(index) && index >= 0 && index < count;
  const [first, second] = [new Int32Array(list.length), new Int32Array(list.length)];
  for (let i = 0; i < list.length; i++) {
    const [target, source] = [list[i]?.[0], list[i]?.[1]];
    const isAscending = i === 0 || (target - first[i - 1] || source - second[i - 1]) > 0;
    if (!(isIndex(target, targets) && isIndex(source, sources) && isAscending)) {
      throw argumentError(`${expected}, and pair ${i} is not`);
    }
    first[i] = target;
    second[i] = source;
  }
  return { first, second };
}

function matchesOf(targets: readonly Row[], sources: readonly Row[], options: JoinOptions | undefined): Pairs {
  if (options?.pairs !== undefined) {
    only("join with pairs", options, ["pairs", "aggregate"]);
    return givenPairs(options.pairs, shapesOf(targets).length, shapesOf(sources).length);
  }
  if (options?.predicate === "largest-overlap") {
    const { predicate, aggregate, ...measuring } = only("join", options, [
      "predicate",
      "aggregate",
      "geographic",
      ...EXACT,
    ]);
    return largestOverlaps(targets, sources, measuring);
  }
  only('join without "largest-overlap"', options, ["predicate", "aggregate"]);
  return matching(targets, sources, options?.predicate);
}

/** Each target with the source that covers most of it. A tie goes to the first. */
function largestOverlaps(targets: readonly Row[], sources: readonly Row[], options: JoinOptions): Pairs {
  const { area } = groundOf(options, targets, sources);
  const best = new Int32Array(targets.length);
  const sizes = new Float64Array(targets.length).fill(-Infinity);
  for (const { first, second, shape } of piecesOf(targets, sources, "intersection", options)) {
    const size = area(shape);
    if (size <= sizes[first as number]) continue;
    sizes[first as number] = size;
    best[first as number] = second as number;
  }
  const matched = Int32Array.from(indexesWhere(targets.length, (target) => sizes[target] > -Infinity));
  return { first: matched, second: matched.map((target) => best[target]) };
}

/** How often each of `count` numbers is in a list. */
function tally(list: Int32Array, count: number): Int32Array {
  const counts = new Int32Array(count);
  for (let i = 0; i < list.length; i++) counts[list[i]]++;
  return counts;
}

export function join<V, R extends Row<V>>(
  cells: Cells<V>,
  targets: readonly R[],
  sources: readonly Row<V>[],
  options?: JoinOptions,
): Result<R, JoinReport> {
  const { first, second } = matchesOf(targets, sources, options);
  const aggregate = options?.aggregate;
  const [matches, uses] = [tally(first, targets.length), tally(second, sources.length)];
  const ends = matches.slice();
  for (let target = 1; target < ends.length; target++) ends[target] += ends[target - 1];
  const membersOf = (target: number): Int32Array => second.subarray(ends[target] - matches[target], ends[target]);

  const copied = (name: string): NewColumn<V> => [
    name,
    (target) => sources[membersOf(target)[0]]?.properties?.get(name) ?? cells.write(null),
  ];
  const columns =
    aggregate === undefined
      ? namesOf(sources).map(copied)
      : aggregated({ cells, rows: sources, operand: 1 }, aggregate, membersOf);
  const report: JoinReport = {
    ...noLosses(),
    unmatched: indexesWhere(targets.length, (target) => matches[target] === 0),
    ambiguous: aggregate === undefined ? indexesWhere(targets.length, (target) => matches[target] > 1) : [],
    unused: indexesWhere(sources.length, (source) => uses[source] === 0),
    repeated: indexesWhere(sources.length, (source) => uses[source] > 1),
  };
  return { features: withColumns(targets, columns, report), report };
}
