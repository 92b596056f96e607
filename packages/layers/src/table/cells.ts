/** How the values of properties are held. */
export interface Cells<V> {
  read(cell: V): unknown;
  write(value: unknown): V;
  /** A text that two cells share just if they hold the same. */
  key(cell: V): string;
  /** Where cells hold integers of any length: the one in a cell, if it is one, and the cell for one. */
  readonly whole?: { read(cell: V): bigint | undefined; write(value: bigint): V };
}

/** Cells that are the values themselves. */
export const VALUES: Cells<unknown> = {
  read: (cell) => cell,
  write: (value) => value,
  // An accent can be stored as part of its letter or apart from it. Both look the same, and are.
  key: (cell) => (typeof cell === "bigint" ? String(cell) : (JSON.stringify(cell) ?? "null").normalize()),
};

const STRING_OR_NUMBER = /"(?:[^"\\]|\\.)*"|(-?)(\d+)(?:\.(\d+))?(?:[eE]([-+]?\d+))?|\s+/g;

/** One spelling for a token of JSON. A number keeps all its digits, so that long codes stay apart. */
function respelled(token: string, sign: string, whole?: string, fraction = "", exponent = "0"): string {
  if (whole === undefined) return token[0] === '"' ? VALUES.key(JSON.parse(token)) : "";
  const digits = (whole + fraction).replace(/^0+/, "");
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return end === 0 ? "0" : `${sign}${digits.slice(0, end)}e${Number(exponent) - fraction.length + digits.length - end}`;
}

/** Cells that are JSON text. */
export const JSON_TEXTS: Cells<string> = {
  read: (cell) => JSON.parse(cell),
  write: (value) => JSON.stringify(value),
  key: (cell) => cell.replace(STRING_OR_NUMBER, respelled),
  whole: {
    read: (cell) => {
      const digits = /^"?\s*\+?(-?\d+)\s*"?$/.exec(cell)?.[1];
      return digits === undefined ? undefined : BigInt(digits);
    },
    write: String,
  },
};
