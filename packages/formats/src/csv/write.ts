import { WGS84 } from "../crs.js";
import type { Feature, Heading } from "../feature.js";
import type { Sink, WriteOptions, Writer } from "../format.js";
import { fromUtf8, utf8 } from "../io/bytes.js";
import { scratchOf } from "../io/scratch.js";
import { atFeature } from "../placing.js";
import { warnOfLostCrs, wktOf } from "../well-known/write.js";
import { plainText } from "../words.js";
import { needsGuard } from "./cells.js";

/** A feature as finished cells. Those of its properties stand in the order of the columns, with gaps. */
type Line = [id: string, cells: (string | null)[], geometry: string];

/** How many rows go to scratch as one text. */
const ROWS_AT_ONCE = 1000;

function cellOf(text: string): string {
  const safe = needsGuard(text) ? `'${text}` : text;
  return /[",;|\t\r\n]|^\s|\s$/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/**
 * A table with the id, a column for each property, and the geometry as WKT. GDAL does not read EWKT here, so only what
 * came as such gets an SRID. It does take the CRS from the name of the column. Any feature can bring a new column, so
 * the rows wait in scratch until the header is known.
 */
export function tableWriter(sink: Sink, heading: Heading, options: WriteOptions): Writer {
  warnOfLostCrs(heading, options);
  const { crs } = heading;
  const scratch = scratchOf(options);
  const lengths: number[] = [];
  const columns = new Map<string, number>();
  let hasIds = false;

  const lineOf = (feature: Feature): Line => {
    const cells: string[] = [];
    for (const [name, value] of feature.properties ?? []) {
      const column = columns.get(name) ?? columns.size;
      columns.set(name, column);
      cells[column] = cellOf(plainText(value));
    }
    hasIds ||= feature.id !== undefined;
    const id = cellOf(plainText(feature.id ?? "null"));
    // Readers skip a row without any text, and the feature would be lost.
    if (!feature.shape && (id || cells.some(Boolean))) return [id, cells, ""];
    return [id, cells, cellOf(atFeature(feature.place, () => wktOf(feature, feature.hasSrid ? crs : undefined)))];
  };

  const write = async (features: readonly Feature[]): Promise<void> => {
    for (let first = 0; first < features.length; first += ROWS_AT_ONCE) {
      const bytes = utf8(JSON.stringify(features.slice(first, first + ROWS_AT_ONCE).map(lineOf)));
      lengths.push(bytes.length);
      await scratch.append(bytes);
    }
  };

  const end = async (): Promise<void> => {
    const names = lengths.length > 0 ? [...columns.keys()] : (heading.columns ?? []).map(({ name }) => name);
    const taken = new Set(names.map((name) => name.toLowerCase()));
    const free = (name: string, other: string): string =>
      taken.has(name.toLowerCase()) ? free(other, `_${other}`) : name;
    const rowOf = ([id, cells, geometry]: Line): string =>
      `${(hasIds ? [id] : [])
        .concat(
          names.map((_, column) => cells[column] ?? ""),
          geometry,
        )
        .join(",")}\n`;
    const geometryName = crs?.code && crs.code !== WGS84 ? `_WKT_EPSG_${crs.code}` : "WKT";
    await sink.write(utf8(rowOf([free("id", "feature_id"), names.map(cellOf), free(geometryName, "geometry")])));
    let offset = 0;
    for (const length of lengths) {
      const lines: Line[] = JSON.parse(fromUtf8(await scratch.read(offset, length)));
      await sink.write(utf8(lines.map(rowOf).join("")));
      offset += length;
    }
  };
  return { write, end, close: () => scratch.close() };
}
