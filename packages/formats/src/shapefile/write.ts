import { RingworkError } from "@ringwork/core";
import { crsLabel, definitionOf } from "../crs.js";
import type { Batch, Crs, Feature, Heading } from "../feature.js";
import type { Sink, WriteOptions, Writer } from "../format.js";
import { ByteWriter } from "../io/byte-writer.js";
import { utf8, viewOf } from "../io/bytes.js";
import { writeZip } from "../io/zip.js";
import { MAX_FILE } from "../limits.js";
import { atFeature } from "../placing.js";
import { ColumnSurvey } from "../table/columns.js";
import { type Survey, surveyingWriter } from "../table/survey.js";
import { TableEncoder } from "./dbf-write.js";
import { HEADER_LENGTH, RECORD_HEADER } from "./layout.js";
import { ShapeEncoder } from "./shp-write.js";

/** The files of a Shapefile by their extensions. They must be gone through in order. */
type Files = Map<string, AsyncIterable<Uint8Array> | Iterable<Uint8Array>>;

const END_OF_TABLE = 0x1a;
const LONGEST_FILE = 2e9;

/** Files that an earlier Shapefile of the same name may have had, and that would be untrue of this one. */
const OUTDATED = [".prj", ".qpj", ".qix", ".sbn", ".sbx"];

async function* encoded(
  survey: Survey,
  header: Uint8Array,
  put: (feature: Feature, index: number, out: ByteWriter) => void,
  ...after: Uint8Array[]
): AsyncGenerator<Uint8Array> {
  yield header;
  const out = new ByteWriter();
  let index = 0;
  for await (const batch of survey.batches()) {
    for (const feature of batch) put(feature, index++, out);
    yield out.take();
  }
  yield* after;
}

function filesOf(survey: Survey, shapes: ShapeEncoder, table: TableEncoder, prj: string | undefined): Files {
  // The index fills as the shapes are written.
  const shx = new Uint8Array(HEADER_LENGTH + RECORD_HEADER * survey.count);
  const entries = viewOf(shx);
  shx.set(shapes.header(shx.length, survey.bounds));
  let offset = HEADER_LENGTH;
  const putShape = (feature: Feature, index: number, out: ByteWriter): void => {
    const length = shapes.record(feature, index + 1, out);
    entries.setInt32(HEADER_LENGTH + RECORD_HEADER * index, offset / 2);
    entries.setInt32(HEADER_LENGTH + RECORD_HEADER * index + 4, length / 2);
    offset += RECORD_HEADER + length;
  };
  const files: Files = new Map();
  files.set(".shp", encoded(survey, shapes.header(shapes.fileLength, survey.bounds), putShape));
  files.set(".shx", [shx]);
  files.set(".dbf", encoded(survey, table.header(survey.count), table.record.bind(table), Uint8Array.of(END_OF_TABLE)));
  files.set(".cpg", [utf8("UTF-8")]);
  if (prj !== undefined) files.set(".prj", [utf8(prj)]);
  return files;
}

async function prjOf(crs: Crs | undefined, options: WriteOptions): Promise<string | undefined> {
  const prj = crs && (await definitionOf(crs, "esri", options));
  if (crs && prj === undefined) options.warn?.(`There is no .prj file, for lack of a definition of ${crsLabel(crs)}`);
  return prj;
}

async function writeLoose(sink: Sink, sibling: NonNullable<Sink["sibling"]>, files: Files): Promise<void> {
  for (const [extension, pieces] of files) {
    const target = extension === ".shp" ? sink : await sibling(extension);
    for await (const bytes of pieces) await target.write(bytes);
  }
  for (const extension of OUTDATED) if (!files.has(extension)) await sink.remove?.(extension);
}

/** A writer of a Shapefile, as loose files if the sink takes those and `zipped` does not forbid it. */
export function shapefileWriter(sink: Sink, heading: Heading, options: WriteOptions, zipped: boolean): Writer {
  const sibling = zipped ? undefined : sink.sibling?.bind(sink);
  const warn = (message: string): void => options.warn?.(message);
  const shapes = new ShapeEncoder();
  const ids = new ColumnSurvey();
  const checkLength = (extension: string, length: number): void => {
    if (length <= (sibling ? LONGEST_FILE : MAX_FILE)) return;
    const limit = sibling ? `${LONGEST_FILE / 1e9} GB` : `${MAX_FILE / 1e6} MB in a zip archive`;
    throw new RingworkError("LIMIT_EXCEEDED", `A ${extension} file may take up to ${limit}. Write a GeoPackage`);
  };
  const writer = surveyingWriter(heading, options, async (survey) => {
    const table = await TableEncoder.of(survey, ids.columns()[0]?.type ?? "string", warn);
    checkLength(".dbf", table.recordLength * survey.count);
    if (shapes.lacksHeights) warn("In a Shapefile all vertices have a height or none does, so missing ones are 0");
    const files = filesOf(survey, shapes, table, await prjOf(heading.crs, options));
    if (sibling) return writeLoose(sink, sibling, files);
    const stem = heading.name?.replace(/\.shp$/i, "").replace(/[/\\:]/g, "_") || "layer";
    return writeZip(sink, new Map(Array.from(files, ([extension, pieces]) => [stem + extension, pieces])));
  });
  const write = async (features: Batch): Promise<void> => {
    for (const feature of features) {
      atFeature(feature.place, () => shapes.survey(feature));
      if (feature.id !== undefined) ids.add(new Map([["id", feature.id]]));
    }
    checkLength(".shp", shapes.fileLength);
    await writer.write(features);
  };
  return { ...writer, write };
}
