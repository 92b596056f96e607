import { RingworkError } from "@ringwork/core";
import type { Input } from "../format.js";
import { MAX_RECORD, recordSizeError } from "../limits.js";
import { isMissing, looksLikeGeometry } from "../well-known/looks.js";
import { countLines, matchName, quote } from "../words.js";
import { type Cells, rowsOf, unguard } from "./cells.js";
import { type PointColumns, pointColumns } from "./points.js";

/** The layout of a table. */
export interface Header {
  readonly delimiter: string;
  readonly names: readonly string[];
  /** The index of the column with the geometry, or the columns of a point. */
  readonly geometry: number | PointColumns;
  /** The line on which the header ends. */
  readonly line: number;
  /** Present where a row further up could be the header as well. */
  readonly doubt?: string;
}

const DELIMITERS = ["\t", ";", ",", "|"];
const GEOMETRY_NAME =
  /^(wkt|_wkt\w*|ewkt|wkb|geom|geometry|the_geom|wkb_geometry|wkt_geom|geojson|st_astext|st_asewkt)$/i;

/** A cell that is a failed geometry and no name: a placeholder, a spreadsheet's error, or damaged WKT or WKB. */
const NO_NAME = /^([-–?]+|n\/a|nan|unknown|#.+[!?]|#n\/a|0[01][\da-f]{8,})$|\(\s*[-+.\d]+\s+[-+.\d]/i;

/** How far down the header and the first geometry are looked for. */
export const SEARCHED_LINES = 200;

/** The columns in which a row holds a geometry. */
function geometryColumns({ cells }: Cells): number[] {
  return cells.flatMap((cell, column) => (looksLikeGeometry(cell) ? [column] : []));
}

/** The header of the table, if the text is a table with this delimiter. Titles and notes may stand above it. */
function geometryHeader(rows: Cells[], delimiter: string, wanted: string | undefined): Header | undefined {
  const first = rows.find((row) => geometryColumns(row).length > 0);
  const above = first ? rows.slice(0, rows.indexOf(first)) : rows;
  const filled = first ? geometryColumns(first) : [];
  /** The columns of a row that are named as a geometry column is, and do not hold something else. */
  const named = ({ cells }: Cells): number[] =>
    cells.flatMap((cell, column) => {
      if (wanted !== undefined) return cell === matchName(cells, wanted) ? [column] : [];
      const fits = !first || filled.includes(column) || isMissing(first.cells[column] ?? "?");
      return fits && GEOMETRY_NAME.test(cell) ? [column] : [];
    });
  // Without a telling name, the header is the last row with text above the first geometry.
  const isName = (cell = ""): boolean => !isMissing(cell) && !NO_NAME.test(cell);
  const titled = wanted === undefined ? above.filter(({ cells }) => isName(cells[filled[0]])) : [];
  const header = above.filter((row) => named(row).length > 0).pop() ?? titled.pop();
  if (!header) return undefined;
  const columns = named(header).length > 0 ? named(header) : filled;
  if (columns.length > 1) {
    const list = columns.map((column) => quote(header.cells[column] ?? "")).join(" and ");
    const reason = `The columns ${list} could each be the geometry. Choose one with the geometryColumn option`;
    throw new RingworkError("INVALID_ARGUMENT", reason, { line: header.line });
  }
  const line = header.line + countLines(header.cells.join(""));
  const width = ({ cells }: Cells): number => cells.filter((cell) => cell !== "").length;
  const rival = named(header).length === 0 && titled.find((row) => width(row) >= width(header));
  const doubt = rival
    ? `Line ${header.line} is taken for the header. If it is line ${rival.line}, name the column with the geometryColumn option`
    : undefined;
  return { delimiter, names: header.cells.map(unguard), geometry: columns[0], line, doubt };
}

/** The first row that names the two columns of a point. */
function pointHeader(rows: Cells[], delimiter: string, wanted: string | undefined): Header | undefined {
  for (const { cells, line } of rows) {
    const geometry = pointColumns(cells, wanted, line);
    if (geometry) return { delimiter, names: cells.map(unguard), geometry, line: line + countLines(cells.join("")) };
  }
  return undefined;
}

/** The first lines of a text, as many as are searched. It refuses one that is too long. */
function firstLines(text: string): string[] {
  const lines = text.split("\n", SEARCHED_LINES + 1);
  const long = lines.findIndex(({ length }) => length > MAX_RECORD);
  if (long >= 0) throw recordSizeError({ line: long + 1 });
  return lines;
}

/** The header of the table, if the input is one. Of the delimiters that give a table, that with most columns wins. */
export async function findHeader(input: Input): Promise<Header | undefined> {
  const wanted = input.options.geometryColumn;
  const rowsIn = (lines: string[], delimiter: string): Cells[] => rowsOf(lines.join("\n"), delimiter, 1, true).rows;
  let lookedAt = 0;
  const head = await input.peekText((text) => {
    if (text.length < 2 * lookedAt && text.length <= MAX_RECORD) return false;
    lookedAt = text.length;
    const whole = firstLines(text).slice(0, -1);
    const hasGeometry = (delimiter: string): boolean =>
      rowsIn(whole, delimiter).some((row) => geometryColumns(row).length > 0);
    return whole.length >= SEARCHED_LINES || text.length > 2 * MAX_RECORD || DELIMITERS.some(hasGeometry);
  });
  const lines = firstLines(head).slice(0, SEARCHED_LINES);
  const tables = DELIMITERS.map((delimiter) => rowsIn(lines, delimiter));
  const best = (find: typeof pointHeader): Header | undefined =>
    DELIMITERS.flatMap((delimiter, index) => find(tables[index], delimiter, wanted) ?? []).sort(
      (a, b) => b.names.length - a.names.length,
    )[0];
  const header = best(geometryHeader);
  // With another delimiter, the header "x,y" is a lone column of the very name that asks for its two.
  const mayBePair = wanted !== undefined && header?.names.length === 1;
  return header && !mayBePair ? header : (best(pointHeader) ?? header);
}
