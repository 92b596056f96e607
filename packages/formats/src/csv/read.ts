import { RingworkError } from "@ringwork/core";
import { WGS84 } from "../crs.js";
import type { Batch, Feature, Members } from "../feature.js";
import type { Content, Input } from "../format.js";
import { parseFeature } from "../geojson/general.js";
import { lineBatches } from "../io/text.js";
import { withSyntaxPlace } from "../json/syntax.js";
import { MAX_RECORD, recordSizeError } from "../limits.js";
import { atFeature } from "../placing.js";
import { firstLine } from "../unknown.js";
import { isMissing } from "../well-known/looks.js";
import { parseWellKnown } from "../well-known/read.js";
import { counted, countLines, quote } from "../words.js";
import { type Cells, rowsOf, unguard } from "./cells.js";
import { findHeader, type Header, SEARCHED_LINES } from "./header.js";
import { pointReader } from "./points.js";
import { Totals } from "./totals.js";

type Geometry = Omit<Feature, "properties">;

function parseCell(text: string, line: number): Geometry {
  if (isMissing(text)) return { shape: null };
  try {
    if (text[0] !== "{") return parseWellKnown(text, line);
    return { ...withSyntaxPlace(text, line, 1, () => parseFeature(text)), id: undefined, foreign: undefined };
  } catch (error) {
    if (!(error instanceof RingworkError) || error.place.column === undefined) throw error;
    // The column counts within the cell, and would be taken for a column of the table.
    const { column, ...place } = error.place;
    throw new RingworkError(error.code, `${error.reason}, at character ${column} of the geometry`, place);
  }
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

function checkRow({ cells, line }: Cells, { names, geometry }: Header): void {
  if (cells.reduce((sum, { length }) => sum + length, 0) > MAX_RECORD) throw recordSizeError({ line });
  const lacksCells = names.some((name, column) => column >= cells.length && (name !== "" || column === geometry));
  if (lacksCells || cells.slice(names.length).some((cell) => cell !== "")) {
    const cause = cells[0].startsWith("```") ? ". A Markdown code fence is not part of the data" : "";
    const way = lacksCells ? cause : ". Put quotes around a field that holds the separator";
    const reason = `The row ${quote(cells[0])} has ${counted(cells.length, "field")}, the header ${names.length}${way}`;
    throw new RingworkError("SYNTAX_ERROR", reason, { line });
  }
}

/** A name for a column that has none, which must not be that of another. */
function madeUpName(column: number, names: readonly string[]): string {
  let name = `field_${column + 1}`;
  while (names.includes(name)) name += "_";
  return name;
}

function propertiesOf(cells: readonly string[], { names, geometry }: Header): Members {
  const properties = new Map<string, string>();
  cells.forEach((cell, column) => {
    if (column === geometry || (cell === "" && !names[column])) return;
    properties.set(names[column] || madeUpName(column, names), JSON.stringify(unguard(cell)));
  });
  return properties;
}

/** The rows below the header, as many at a time as have arrived. */
async function* bodyRows(input: Input, { delimiter, line: headerLine }: Header): AsyncGenerator<Cells[]> {
  let text = "";
  let line = headerLine + 1;
  let retryAt = 0;
  const take = (): Cells[] => {
    const { rows, rest, restLine } = rowsOf(text, delimiter, line);
    if (rest.length > MAX_RECORD) throw recordSizeError({ line: restLine });
    // A quoted field can hold line ends, so its end may be still to come. Doubling keeps the retries linear.
    [text, line, retryAt] = [rest, restLine, Math.min(2 * rest.length, MAX_RECORD + 1)];
    return rows;
  };
  for await (const { lines, first } of lineBatches(input)) {
    const body = lines.slice(Math.max(0, headerLine + 1 - first));
    if (body.length > 0) text += `${body.join("\n")}\n`;
    if (text.length >= retryAt) yield take();
  }
  const last = take();
  if (text) throw new RingworkError("SYNTAX_ERROR", "A quote is never closed", { line });
  yield last;
}

async function* features(input: Input, header: Header): AsyncGenerator<Batch> {
  const { geometry, names } = header;
  const pointOf = typeof geometry === "number" ? undefined : pointReader(geometry, names, (text) => input.warn(text));
  const geometryOf = ({ cells, line }: Cells): Geometry =>
    pointOf ? { shape: pointOf(cells) } : parseCell(cells[geometry as number], line);
  const totals = pointOf && new Totals();
  let feature = 0;
  let missing = 0;
  let firstMissing = 0;
  for await (const rows of bodyRows(input, header)) {
    yield rows.map((row): Feature => {
      checkRow(row, header);
      const place = { line: row.line, feature: feature++ };
      const found = atFeature(place, () => geometryOf(row));
      totals?.add(row, found.shape);
      if (!found.shape && missing++ === 0) firstMissing = row.line;
      return { ...found, properties: propertiesOf(row.cells, header), place };
    });
  }
  // Such a row may be no feature at all, but a total or a row of units.
  if (missing > 0) input.warn(`${counted(missing, "row")} without a geometry, from line ${firstMissing}`);
  if (totals?.line)
    input.warn(`Line ${totals.line} looks like a row of totals, and is read as a point. If it is one, remove it`);
}

async function noHeaderError(input: Input): Promise<RingworkError> {
  const { geometryColumn } = input.options;
  const problem = geometryColumn
    ? `No column is named ${quote(geometryColumn)}`
    : "Found no header with a column of WKT, hex WKB or GeoJSON below it, or with longitude and latitude";
  const way = "Remove the lines above the header, or name the column with the geometryColumn option";
  const isLong = countLines(await input.peekText(() => true)) >= SEARCHED_LINES;
  const limit = isLong ? ` in the first ${SEARCHED_LINES} lines. ${way}` : "";
  return new RingworkError(
    "SYNTAX_ERROR",
    `${problem}${limit}. The text starts ${quote((await firstLine(input)) ?? "")}`,
  );
}

/** Reads a table. Every cell but that of the geometry stays text. */
export async function readTable(input: Input): Promise<Content> {
  const header = await findHeader(input);
  if (!header) throw await noHeaderError(input);
  checkNames(header);
  if (header.doubt) input.warn(header.doubt);
  const { geometry, names } = header;
  const code = typeof geometry === "number" ? /_EPSG_(\d+)$/i.exec(names[geometry])?.[1] : geometry.areDegrees && WGS84;
  return { crs: code ? { code: Number(code) } : undefined, batches: features(input, header) };
}
