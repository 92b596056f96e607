import { HIGH_WORD, wordsOf } from "../spatial/words.js";

/** Doubles that are not negative are in the order of their bits. A bin takes those with one exponent and three digits. */
const BIN_SHIFT = 17;

/** The bin of infinity, which is the last. */
const INFINITE = 0x7ff00000 >> BIN_SHIFT;

/** Fewer numbers than this are quicker to sort than to put in bins. */
const FEW = 1000;

function countBins(words: Int32Array, counts: Int32Array): void {
  for (let i = HIGH_WORD; i < words.length; i += 2) counts[words[i] >> BIN_SHIFT]++;
}

function collectBin(numbers: Float64Array, bin: number, members: Float64Array): void {
  const words = wordsOf(numbers);
  for (let i = 0, count = 0; count < members.length; i++) {
    members[count] = numbers[i];
    count += Number(words[2 * i + HIGH_WORD] >> BIN_SHIFT === bin);
  }
}

/**
 * Of some numbers that are not negative, and not all finite: how many make up a share of the finite ones, and the number
 * that comes after that many in ascending order.
 */
export function quantileOf(numbers: Float64Array, share: number): [count: number, limit: number] {
  if (numbers.length < FEW) {
    const sorted = numbers.slice().sort();
    const count = Math.round(share * sorted.indexOf(Infinity));
    return [count, sorted[count]];
  }
  const counts = new Int32Array(INFINITE + 1);
  countBins(wordsOf(numbers), counts);
  const count = Math.round(share * (numbers.length - counts[INFINITE]));
  let bin = 0;
  let rank = count;
  while (rank >= counts[bin]) rank -= counts[bin++];
  const members = new Float64Array(counts[bin]);
  collectBin(numbers, bin, members);
  return [count, members.sort()[rank]];
}
