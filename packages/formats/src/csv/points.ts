import { RingworkError, type Shape } from "@ringwork/core";
import { isCoordinate } from "@ringwork/core/kit";
import { Slab } from "../geometry/slab.js";
import { isMissing } from "../well-known/looks.js";
import { matchName, quote } from "../words.js";

/** The columns that hold a point. */
export interface PointColumns {
  readonly x: number;
  readonly y: number;
  /** Whether their names say that they are longitude and latitude. */
  readonly areDegrees: boolean;
}

const LONGITUDE = "lon|lng|long|longitude|longitud|longitudine|längengrad|lengtegraad";
const LATITUDE = "lat|latitude|latitud|latitudine|breitengrad|breedtegraad";

/** Pairs of names, from the surest on. In a longer name, such as "stop_lon" or "Latitude (°)", a word will do. */
const NAMES: readonly [x: string, y: string, areDegrees: boolean][] = [
  [`^(${LONGITUDE})$`, `^(${LATITUDE})$`, true],
  [`(^| )(${LONGITUDE})( |$)`, `(^| )(${LATITUDE})( |$)`, true],
  ["^(point |coord )?(x|easting)( coord(inate)?)?$", "^(point |coord )?(y|northing)( coord(inate)?)?$", false],
];

/** More words than these make a cell a title or a note. */
const MOST_WORDS = 4;

const NUMBER = /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i;
const THOUSANDS_OR_DECIMALS = /^[-+]?[1-9]\d{0,2},\d{3}$/;

function wordsOf(name: string): string {
  const words =
    name
      .normalize()
      .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
      .toLowerCase()
      .match(/\p{L}+/gu) ?? [];
  return words.length > MOST_WORDS ? "" : words.join(" ");
}

/** The columns of a point that a row names: those in `wanted`, as "x,y", or else those with a usual name. */
export function pointColumns(names: string[], wanted: string | undefined, line: number): PointColumns | undefined {
  if (wanted !== undefined) {
    const [x, y, ...more] = wanted.split(",").map((name) => names.indexOf(matchName(names, name) ?? name));
    if (!(x >= 0 && y >= 0) || more.length > 0) return undefined;
    const areDegrees =
      new RegExp(NAMES[1][0]).test(wordsOf(names[x])) && new RegExp(NAMES[1][1]).test(wordsOf(names[y]));
    return { x, y, areDegrees };
  }
  const words = names.map((name) => (name.length > 100 ? "" : wordsOf(name)));
  const matching = (pattern: string): number[] =>
    words.flatMap((name, at) => (new RegExp(pattern).test(name) ? [at] : []));
  for (const [xName, yName, areDegrees] of NAMES) {
    const [xs, ys] = [matching(xName), matching(yName)];
    if (xs.length === 0 || ys.length === 0 || xs.some((x) => ys.includes(x))) continue;
    if (xs.length === 1 && ys.length === 1) return { x: xs[0], y: ys[0], areDegrees };
    const list = [...xs, ...ys].map((column) => quote(names[column])).join(", ");
    const way = `Name two with the geometryColumn option, such as ${quote(`${names[xs[0]]},${names[ys[0]]}`)}`;
    throw new RingworkError("INVALID_ARGUMENT", `The columns ${list} could each be a coordinate. ${way}`, { line });
  }
  return undefined;
}

/** The function that gives the point of a row, or `null` where both its cells are missing. */
export function pointReader(
  { x, y, areDegrees }: PointColumns,
  names: readonly string[],
  warn: (message: string) => void,
): (cells: readonly string[]) => Shape | null {
  const slab = new Slab();
  let hasWarned = areDegrees;
  const coordinate = (cells: readonly string[], column: number, most: number): number => {
    const text = cells[column].replace("\u2212", "-").replace(/\s*°$/, "");
    const value = NUMBER.test(text) ? Number(text.replace(",", ".")) : Number.NaN;
    const cell = `${quote(cells[column])} in the column ${quote(names[column])}`;
    if (!isCoordinate(value)) {
      throw new RingworkError("INVALID_COORDINATE", `${cell} is no plain decimal number, such as -7.45 or -7,45`);
    }
    if (areDegrees && Math.abs(value) > most) {
      const way = "Are the columns swapped? If they hold no degrees, name them x and y";
      throw new RingworkError("INVALID_COORDINATE", `${cell} is beyond ±${most} degrees. ${way}`);
    }
    if (!hasWarned && THOUSANDS_OR_DECIMALS.test(text)) {
      hasWarned = true;
      warn(`${cell} is taken for ${value}, with a decimal comma`);
    }
    return value;
  };
  return (cells) => {
    if (isMissing(cells[x]) && isMissing(cells[y])) return null;
    const xy = slab.take(2);
    xy[0] = coordinate(cells, x, 360);
    xy[1] = coordinate(cells, y, 90);
    return { type: "points", xy };
  };
}
