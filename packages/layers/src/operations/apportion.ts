import { describe } from "@ringwork/core/kit";
import { type Ground, groundOf } from "../ground.js";
import { argumentError, EXACT, type ExactOptions, fieldList, type GroundOptions, only } from "../options.js";
import { type ApportionReport, noLosses, type Result } from "../reports.js";
import { indexesWhere, type Row } from "../rows.js";
import type { Cells } from "../table/cells.js";
import { type NewColumn, numbersOf, withColumns } from "../table/columns.js";
import { Sum } from "../table/sum.js";
import { countOfFirst, patchesOf } from "./covers.js";

/** Options of `apportion`, which needs at least one field. */
export interface ApportionOptions<Sums extends string = string, Means extends string = string>
  extends ExactOptions,
    GroundOptions {
  /** Amounts, such as people. Each source's is shared out by the area that the targets have of it. */
  readonly sum?: Sums | readonly Sums[];
  /** Rates, such as a density. Each target gets the mean over its area, as far as sources with a value cover it. */
  readonly mean?: Means | readonly Means[];
}

/** An area that lies under the same sources, of which there are some, and the same targets, of which there may be none. */
interface Share {
  readonly targets: readonly number[];
  readonly sources: readonly number[];
  readonly size: number;
}

function sharesOf(targets: readonly Row[], sources: readonly Row[], ground: Ground, options: ExactOptions): Share[] {
  const hasSource = (cover: readonly number[]): boolean => cover[cover.length - 1] >= targets.length;
  const { covers, shapes } = patchesOf([targets, sources], options, hasSource);
  const shares = shapes.map((shape, patch): Share => {
    const cover = covers.at(patch);
    const split = countOfFirst(cover, targets.length);
    const above = cover.slice(split).map((source) => source - targets.length);
    return { targets: cover.slice(0, split), sources: above, size: ground.area(shape) };
  });
  return shares.filter(({ size }) => size > 0);
}

function sums(count: number): Sum[] {
  return Array.from({ length: count }, () => new Sum());
}

/** What each target gets of some amounts, and what none does. Targets that overlap get equal parts of the overlap. */
function sharedOut(shares: readonly Share[], amounts: Float64Array, targetCount: number): [Sum[], outside: number] {
  // A source's area is that of its shares, so that these add up to the whole whatever rounding did.
  const wholes = sums(amounts.length);
  for (const { sources, size } of shares) for (const source of sources) wholes[source].add(size);
  const [received, outside] = [sums(targetCount), new Sum()];
  for (const { targets, sources, size } of shares) {
    let amount = 0;
    for (const source of sources) amount += (amounts[source] || 0) * (size / wholes[source].value);
    if (targets.length === 0) outside.add(amount);
    for (const target of targets) received[target].add(amount / targets.length);
  }
  for (const [source, whole] of wholes.entries()) if (whole.value === 0) outside.add(amounts[source] || 0);
  return [received, outside.value];
}

/** The mean of some rates over each target. It counts from the first rate met, so that equal rates come back exactly. */
function averaged(shares: readonly Share[], rates: Float64Array, targetCount: number): (number | null)[] {
  const bases = new Float64Array(targetCount).fill(Number.NaN);
  const [excess, weights] = [sums(targetCount), sums(targetCount)];
  for (const { targets, sources, size } of shares) {
    for (const source of sources) {
      if (Number.isNaN(rates[source])) continue;
      for (const target of targets) {
        if (Number.isNaN(bases[target])) bases[target] = rates[source];
        excess[target].add((rates[source] - bases[target]) * size);
        weights[target].add(size);
      }
    }
  }
  return Array.from(bases, (base, i) => (Number.isNaN(base) ? null : base + excess[i].value / weights[i].value));
}

export function apportion<V, R extends Row<V>>(
  cells: Cells<V>,
  targets: readonly R[],
  sources: readonly Row<V>[],
  options: ApportionOptions,
): Result<R, ApportionReport> {
  const { sum, mean, ...measuring } = only("apportion", options, ["sum", "mean", "geographic", ...EXACT]);
  const [summed, meant] = [fieldList("sum", sum), fieldList("mean", mean)];
  if (summed.length + meant.length === 0) throw argumentError("apportion needs a field in sum or in mean");
  const twice = summed.find((field) => meant.includes(field));
  if (twice !== undefined) throw argumentError(`${describe(twice)} is either an amount to sum or a rate to average`);
  const read = (field: string): Float64Array => numbersOf({ cells, rows: sources, operand: 1 }, field);
  const [amounts, rates] = [summed.map(read), meant.map(read)];

  const shares = sharesOf(targets, sources, groundOf(measuring, targets, sources), measuring);
  const given = amounts.map((values) => sharedOut(shares, values, targets.length));
  const means = rates.map((values) => averaged(shares, values, targets.length));
  const columns = [
    ...summed.map((field, i): NewColumn<V> => [field, (target) => cells.write(given[i][0][target].value)]),
    ...meant.map((field, i): NewColumn<V> => [field, (target) => cells.write(means[i][target])]),
  ];
  const isUsed = new Uint8Array(sources.length);
  for (const share of shares) if (share.targets.length > 0) for (const source of share.sources) isUsed[source] = 1;
  const report: ApportionReport = {
    ...noLosses(),
    outside: Object.fromEntries(summed.map((field, i) => [field, given[i][1]])),
    unused: indexesWhere(sources.length, (source) => !isUsed[source]),
  };
  return { features: withColumns(targets, columns, report), report };
}
