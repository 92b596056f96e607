import { type Place, RingworkError } from "@ringwork/core";
import { type Options, parse } from "csv-parse/sync";
import { codeOf, counted, messageOf, quote, usageError } from "../errors.js";
import { MAX_RECORD, recordSizeError } from "../limits.js";
import { type Content, type Entry, matchName } from "../row.js";
import { unguard } from "../write/csv.js";
import { countLines, type Text } from "./text.js";
import { isMissing, looksLikeGeometry } from "./well-known.js";

/** The layout of a table. */
interface Header {
  readonly delimiter: string;
  readonly names: readonly string[];
  /** The index of the column with the geometry. */
  readonly geometry: number;
  /** The line on which the header ends. */
  readonly line: number;
  /** Present where a row further up could be the header as well. */
  readonly doubt?: string;
}

/** A row as cells, and the line on which it starts. */
interface Cells {
  readonly cells: string[];
  readonly line: number;
}

const DELIMITERS = ["\t", ";", ",", "|"];
const GEOMETRY_NAME =
  /^(wkt|_wkt\w*|ewkt|wkb|geom|geometry|the_geom|wkb_geometry|wkt_geom|geojson|st_astext|st_asewkt)$/i;

/** A cell that is a failed geometry and no name: a placeholder, a spreadsheet's error, or damaged WKT or WKB. */
const NO_NAME = /^([-–?]+|n\/a|nan|unknown|#.+[!?]|#n\/a|0[01][\da-f]{8,})$|\(\s*[-+.\d]+\s+[-+.\d]/i;

/** How far down the header and the first geometry are looked for. */
export const SEARCHED_LINES = 200;

const QUOTE_FAULTS: Readonly<Record<string, string>> = {
  CSV_QUOTE_NOT_CLOSED: "A quote is never closed",
  CSV_NON_TRIMABLE_CHAR_AFTER_CLOSING_QUOTE: "Text follows a closing quote. Double the quotes within a quoted field",
};

/** The rows of a text, less the empty ones. */
function rowsOf(text: string, delimiter: string, firstLine: number, more: Options = {}): Cells[] {
  const options = { delimiter, record_delimiter: "\n", trim: true, relax_column_count: true, relax_quotes: true };
  const rows: Cells[] = [];
  let line = firstLine;
  const collect = (cells: string[]): null => {
    if (cells.some((cell) => cell !== "")) rows.push({ cells, line });
    line += cells.reduce((count, cell) => count + countLines(cell), 1);
    return null;
  };
  try {
    parse(text, { ...options, ...more, on_record: collect });
  } catch (error) {
    const reason = QUOTE_FAULTS[codeOf(error)] ?? messageOf(error).replace(/ at line \d+/, "");
    throw new RingworkError("SYNTAX_ERROR", reason, { line });
  }
  return rows;
}

/** The columns in which a row holds a geometry. */
function geometryColumns({ cells }: Cells): number[] {
  return cells.flatMap((cell, column) => (looksLikeGeometry(cell) ? [column] : []));
}

/** The header of the table, if the text is a table with this delimiter. Titles and notes may stand above it. */
function findHeader(head: string, delimiter: string, wanted: string | undefined): Header | undefined {
  const rows = rowsOf(head, delimiter, 1, { skip_records_with_error: true });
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
    const reason = `The columns ${list} could each be the geometry. Choose one with --geometry-column`;
    throw usageError(reason, { line: header.line });
  }
  const line = header.line + countLines(header.cells.join(""));
  const width = ({ cells }: Cells): number => cells.filter((cell) => cell !== "").length;
  const rival = named(header).length === 0 && titled.find((row) => width(row) >= width(header));
  const doubt = rival
    ? `Line ${header.line} is taken for the header. If it is line ${rival.line}, name the column with --geometry-column`
    : undefined;
  return { delimiter, names: header.cells.map(unguard), geometry: columns[0], line, doubt };
}

/** Of the delimiters that give a table, the one that gives the most columns. */
function bestHeader(head: string, wanted: string | undefined): Header | undefined {
  const headers = DELIMITERS.flatMap((delimiter) => findHeader(head, delimiter, wanted) ?? []);
  return headers.sort((a, b) => b.names.length - a.names.length)[0];
}

function checkNames({ names, line }: Header): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (name && seen.has(name)) {
      throw new RingworkError("INVALID_STRUCTURE", `Two columns are named ${quote(name)}. Rename one`, { line });
    }
    seen.add(name);
  }
}

function entryOf({ cells }: Cells, { names, geometry }: Header, place: Place): Entry {
  const lacksCells = names.slice(cells.length).some((name) => name !== "");
  if (lacksCells || cells.slice(names.length).some((cell) => cell !== "")) {
    const cause = cells[0].startsWith("```") ? ". A Markdown code fence is not part of the data" : "";
    const way = lacksCells ? cause : ". Put quotes around a field that holds the separator";
    const reason = `The row ${quote(cells[0])} has ${counted(cells.length, "field")}, the header ${names.length}${way}`;
    throw new RingworkError("SYNTAX_ERROR", reason, { line: place.line });
  }
  const properties = new Map<string, string>();
  cells.forEach((cell, column) => {
    if (column === geometry || (cell === "" && !names[column])) return;
    properties.set(names[column] || `field_${column + 1}`, JSON.stringify(unguard(cell)));
  });
  return { kind: "cell", text: cells[geometry], properties, place };
}

async function* tableEntries(input: Text, header: Header): AsyncGenerator<Entry[]> {
  let feature = 0;
  let text = "";
  let line = header.line + 1;
  let retryAt = 0;
  const take = (): Entry[] => {
    const rows = rowsOf(text, header.delimiter, line);
    line += countLines(text);
    text = "";
    retryAt = 0;
    return rows.map((row) => entryOf(row, header, { line: row.line, feature: feature++ }));
  };
  for await (const { lines, first } of input.lines()) {
    const body = lines.slice(Math.max(0, header.line + 1 - first));
    if (body.length > 0) text += `${body.join("\n")}\n`;
    if (text.length < retryAt) continue;
    let batch: Entry[];
    try {
      batch = take();
    } catch (error) {
      // A quoted field can hold line ends, so its end may be still to come. Doubling keeps the retries linear.
      if ((error as RingworkError).reason !== QUOTE_FAULTS.CSV_QUOTE_NOT_CLOSED) throw error;
      if (text.length > MAX_RECORD) throw recordSizeError((error as RingworkError).place);
      retryAt = 2 * text.length;
      continue;
    }
    yield batch;
  }
  yield take();
}

/** Reads a table with a geometry column, or gives `undefined` if the text is none. Every other cell stays text. */
export async function readCsv(input: Text, geometryColumn: string | undefined): Promise<Content | undefined> {
  let lookedAt = 0;
  const head = await input.peekUntil((text) => {
    if (text.length < 2 * lookedAt) return false;
    lookedAt = text.length;
    if (text.length > MAX_RECORD || countLines(text) > SEARCHED_LINES) return true;
    const whole = text.slice(0, text.lastIndexOf("\n") + 1);
    const hasGeometry = (delimiter: string): boolean =>
      rowsOf(whole, delimiter, 1, { skip_records_with_error: true }).some((row) => geometryColumns(row).length > 0);
    return DELIMITERS.some(hasGeometry);
  });
  const header = bestHeader(head.split("\n", SEARCHED_LINES).join("\n"), geometryColumn);
  if (!header) return undefined;
  checkNames(header);
  const crs = /_EPSG_(\d+)$/i.exec(header.names[header.geometry])?.[1];
  return { format: "csv", crs, doubt: header.doubt, batches: tableEntries(input, header) };
}
