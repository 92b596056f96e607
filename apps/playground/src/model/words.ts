/** A number to five digits or so, whatever its size. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e10)) return value.toExponential(3);
  return value.toLocaleString("en", size >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 });
}

/** A count with its noun, such as "1 shape" or "2 shapes". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** An area on the globe, given in square metres, or a bare number for one on a plane. */
export function formatArea(area: number, isOnGlobe: boolean): string {
  if (!isOnGlobe) return formatNumber(area);
  return area >= 1e5 ? `${formatNumber(area / 1e6)} km²` : `${formatNumber(area)} m²`;
}

/** The size of a file. */
export function formatBytes(bytes: number): string {
  const [size, unit] = bytes >= 999_500 ? [bytes / 1e6, "MB"] : [bytes / 1e3, "kB"];
  return `${size.toLocaleString("en", { maximumSignificantDigits: 3 })} ${unit}`;
}

/** Such as "a, b and c". */
export function listed(words: readonly string[]): string {
  return new Intl.ListFormat("en-GB").format(words);
}
