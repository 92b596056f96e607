import { bounds } from "@ringwork/core";
import { layoutWith, writeWkbTree } from "@ringwork/ogc/kit";
import type { SchemaElement } from "hyparquet";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { ParquetWriter } from "hyparquet-writer/src/parquet-writer.js";
import { crsLabel, definitionOf, WGS84 } from "../crs.js";
import type { Crs, Feature, Heading } from "../feature.js";
import type { Sink, WriteOptions, Writer } from "../format.js";
import { geometryType, hasOrdinate } from "../geometry/kind.js";
import { toTree } from "../geometry/tree.js";
import { eachRow, idFields, Names, propertyFields } from "../table/rows.js";
import { type Survey, surveyingWriter } from "../table/survey.js";
import { once } from "../table/values.js";
import { OWN_KEY } from "./geo.js";
import { type Storage, storageOf } from "./storage.js";

/** A row group ends at this many rows or bytes, so that readers need little memory and can skip by the boxes. */
const GROUP_ROWS = 65_536;
const GROUP_BYTES = 32e6;

const CORNERS = ["xmin", "ymin", "xmax", "ymax"];

/** The `crs` member. It is absent for longitude and latitude on WGS 84, and null where there is no PROJJSON. */
async function projJsonOf(crs: Crs | undefined, options: WriteOptions): Promise<unknown> {
  if (crs?.code === WGS84) return undefined;
  const given = crs && (await definitionOf(crs, "projjson", options));
  // A caller may answer every dialect with WKT.
  const text = given?.trimStart().startsWith("{") ? given : undefined;
  if (crs && !text)
    options.warn?.(`There is no PROJJSON for the CRS ${crsLabel(crs)}, so other programs will not know it`);
  return text ? JSON.parse(text) : null;
}

function schemaOf(storages: readonly Storage[], geometry: string, box: string): SchemaElement[] {
  return [
    { name: "schema", num_children: storages.length + 2 },
    ...storages.map(({ element }) => element),
    { name: geometry, type: "BYTE_ARRAY", repetition_type: "OPTIONAL" },
    { name: box, repetition_type: "OPTIONAL", num_children: CORNERS.length },
    ...CORNERS.map((name): SchemaElement => ({ name, type: "DOUBLE", repetition_type: "REQUIRED" })),
  ];
}

/** Gathers rows, and writes them a group at a time. */
class RowGroups {
  private readonly bytes = new ByteWriter();
  private readonly parquet: ParquetWriter;
  private readonly columns: unknown[][];
  private size = 0;

  constructor(
    private readonly schema: SchemaElement[],
    private readonly names: readonly string[],
  ) {
    // The writer has the types of an earlier hyparquet.
    this.parquet = new ParquetWriter({ writer: this.bytes, schema: schema as ParquetWriter["schema"] });
    this.columns = names.map(() => []);
  }

  add(row: readonly unknown[]): void {
    row.forEach((cell, column) => {
      this.columns[column].push(cell);
      this.size += typeof cell === "string" || cell instanceof Uint8Array ? cell.length : 8;
    });
    if (this.columns[0].length === GROUP_ROWS || this.size >= GROUP_BYTES) this.endGroup();
  }

  finish(metadata: Readonly<Record<string, object>>): void {
    this.endGroup();
    // Older readers go by this mark. Had it been there before, the library would have encoded the JSON a second time.
    for (const element of this.schema) if (element.logical_type?.type === "JSON") element.converted_type = "JSON";
    this.parquet.kvMetadata = Object.entries(metadata).map(([key, value]) => ({ key, value: JSON.stringify(value) }));
    this.parquet.finish();
  }

  /** Passes on what has been written. */
  async drain(sink: Sink): Promise<void> {
    const written = this.bytes.getBytes().slice();
    this.bytes.index = 0;
    if (written.length > 0) await sink.write(written);
  }

  private endGroup(): void {
    const columnData = this.names.map((name, column) => ({ name, data: this.columns[column].splice(0) }));
    this.parquet.write({ columnData, rowGroupSize: GROUP_ROWS });
    this.size = 0;
  }
}

async function writeTable(sink: Sink, survey: Survey, heading: Heading, options: WriteOptions): Promise<void> {
  const warn = once(options.warn);
  const names = new Names(survey.columns);
  const ids = await idFields(survey, names, warn);
  const storages: Storage[] = [];
  for (const field of [...ids, ...propertyFields(survey, warn)]) storages.push(await storageOf(field, survey, warn));
  const [geometry, box] = [names.claim("geometry"), names.claim("bbox")];
  const crs = await projJsonOf(heading.crs, options);
  if (survey.hasM) warn("GeoParquet 1.1 has no place for measures, so they are left out");

  const columns = [...storages.map(({ element }) => element.name), geometry, box];
  const groups = new RowGroups(schemaOf(storages, geometry, box), columns);
  const types = new Set<string>();
  const write = (feature: Feature): void => {
    const { shape } = feature;
    const layout = layoutWith(hasOrdinate(feature, "z"), false);
    const extent = shape && bounds(shape);
    if (shape) types.add(`${geometryType(feature)}${layout.hasZ ? " Z" : ""}`);
    groups.add([
      ...storages.map((storage) => storage.cellOf(feature)),
      shape && writeWkbTree(toTree(feature, layout), layout),
      extent && { xmin: extent[0], ymin: extent[1], xmax: extent[2], ymax: extent[3] },
    ]);
  };
  await eachRow(survey, heading, warn, write, () => groups.drain(sink));

  const covering = { bbox: Object.fromEntries(CORNERS.map((corner) => [corner, [box, corner]])) };
  const about = { encoding: "WKB", geometry_types: [...types], crs, bbox: survey.bounds ?? undefined, covering };
  const unstated = crs === null ? heading.crs : undefined;
  const own = { id: ids[0]?.name, crs: unstated?.code ? crsLabel(unstated) : (unstated?.definition ?? unstated?.name) };
  groups.finish({
    geo: { version: "1.1.0", primary_column: geometry, columns: { [geometry]: about } },
    ...((own.id ?? own.crs) !== undefined && { [OWN_KEY]: own }),
  });
  await groups.drain(sink);
}

/** Writes GeoParquet 1.1: WKB and a bounding box in each row, compressed with Snappy. */
export function geoParquetWriter(sink: Sink, heading: Heading, options: WriteOptions): Writer {
  return surveyingWriter(heading, options, (survey) => writeTable(sink, survey, heading, options));
}
