import { randomUUID } from "node:crypto";
import { type FileHandle, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { isWgs84 } from "../geo/crs.js";
import { plainText } from "../row.js";
import { type Format, WRITE_SIZE, type Writer } from "./format.js";
import type { Sink } from "./sink.js";
import { wkt } from "./well-known.js";

/** A feature as finished cells. */
interface Line {
  readonly geometry: string;
  readonly id?: string;
  readonly cells: readonly (readonly [name: string, cell: string])[];
}

/** Whether a spreadsheet would run the text as a formula, or would once its apostrophes are taken off. */
function needsGuard(text: string): boolean {
  return /^'*[=+\-@\t\r]/.test(text) && !/^[-+]?\d*[.,]?\d*(e[-+]?\d+)?$/i.test(text);
}

/** Takes off the apostrophe that writing puts before a formula. */
export function unguard(cell: string): string {
  return cell[0] === "'" && needsGuard(cell.slice(1)) ? cell.slice(1) : cell;
}

function cellOf(text: string): string {
  const safe = needsGuard(text) ? `'${text}` : text;
  return /[",;|\t\r\n]|^\s|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** Any feature can bring a new column, so the rows wait in a temporary file until the header is known. */
class TableWriter implements Writer<Line> {
  private readonly columns = new Map<string, number>();
  private hasIds = false;
  private spool?: FileHandle;

  constructor(
    private readonly sink: Sink,
    private readonly geometryName: string,
  ) {}

  async write(lines: Line[]): Promise<void> {
    if (!this.spool) {
      const path = join(tmpdir(), `ringwork-${randomUUID()}`);
      this.spool = await open(path, "wx+", 0o600);
      // It lives on without a name until it is closed, however the process ends.
      await rm(path);
    }
    await this.spool.writeFile(lines.map((line) => `${JSON.stringify(this.arrange(line))}\n`).join(""));
  }

  async end(): Promise<void> {
    const names = [...this.columns.keys()];
    const taken = new Set(names.map((name) => name.toLowerCase()));
    const free = (name: string, other: string): string =>
      taken.has(name.toLowerCase()) ? free(other, `_${other}`) : name;
    const join = (id: string, cells: string[], geometry: string): string =>
      `${(this.hasIds ? [id] : []).concat(cells, geometry).join(",")}\n`;
    let text = join(free("id", "feature_id"), names.map(cellOf), free(this.geometryName, "geometry"));
    for await (const line of this.spool?.readLines({ start: 0, autoClose: false }) ?? []) {
      const [id, cells, geometry]: [string, (string | null)[], string] = JSON.parse(line);
      text += join(
        id,
        names.map((_, column) => cells[column] ?? ""),
        geometry,
      );
      if (text.length >= WRITE_SIZE) {
        await this.sink.write(text);
        text = "";
      }
    }
    await this.sink.write(text);
  }

  async close(): Promise<void> {
    await this.spool?.close();
  }

  private arrange({ id, cells, geometry }: Line): [string, string[], string] {
    const arranged: string[] = [];
    for (const [name, cell] of cells) {
      const column = this.columns.get(name) ?? this.columns.size;
      this.columns.set(name, column);
      arranged[column] = cell;
    }
    this.hasIds ||= id !== undefined;
    // Readers skip a row without any text, and the feature would be lost.
    const isBlank = !id && !geometry && cells.every(([, cell]) => cell === "");
    return [id ?? "", arranged, isBlank ? "GEOMETRYCOLLECTION EMPTY" : geometry];
  }
}

/**
 * A table with the id, a column for each property, and the geometry as WKT. GDAL does not read EWKT here, so only what
 * came as such gets an SRID. It does take the CRS from the name of the column.
 */
export const csv: Format<Line> = {
  encode: (row, heading) => ({
    geometry: row.geometry ? cellOf(wkt.encode(row, row.hasSrid ? heading : {})) : "",
    id: row.id && cellOf(plainText(row.id)),
    cells: Array.from(row.properties ?? [], ([name, value]) => [name, cellOf(plainText(value))]),
  }),
  writer: (sink, { crs }) => new TableWriter(sink, crs?.code && !isWgs84(crs) ? `_WKT_EPSG_${crs.code}` : "WKT"),
};
