/** The items of all the arrays, in a new one. */
export function concatenate(arrays: readonly Float64Array[]): Float64Array {
  const all = new Float64Array(arrays.reduce((sum, array) => sum + array.length, 0));
  let used = 0;
  for (const array of arrays) {
    all.set(array, used);
    used += array.length;
  }
  return all;
}
