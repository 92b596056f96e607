import { type Feature, plainText } from "@ringwork/formats";
import * as layers from "@ringwork/layers/flat";
import { colouring } from "../draw/colours.js";
import type { Legend } from "../draw/legend.js";
import { type Drawing, drawMap } from "../draw/map.js";
import { counted, inFile, usageError } from "../errors.js";
import { type Crs, isMercator, loadCrs, WGS84 } from "../geo/crs.js";
import { loadUnitOf } from "../geo/distance.js";
import { withCoordinates } from "../geo/geometry.js";
import { reprojection } from "../geo/reproject.js";
import { withSink } from "../output.js";
import type { Row } from "../row.js";
import type { Session } from "../session.js";
import { drawingOf, writePieces } from "../write/svg.js";
import { Fields, respelled } from "./fields.js";
import type { JobFlags } from "./job.js";
import { noteNonePicked, type Table } from "./notes.js";
import { type Condition, Picker } from "./where.js";
import { readWhole } from "./whole.js";

interface RenderFlags extends JobFlags {
  readonly width: number;
  readonly fill?: string;
  readonly label?: string;
  readonly classes?: number;
  readonly classify?: layers.ClassifyOptions["method"];
}

/** The features of an input that are picked. */
interface Layer extends Table {
  /** With those that are not, which still show what fields it has. */
  readonly all: readonly Row[];
}

/** What a flag changes of how a feature is drawn. */
type Styles = Map<Row, Partial<Drawing>>;

/** The colour of a layer that lies under the one with values. */
const BACKDROP = "#f3f1ec";

/** A latitude that is well beyond the edge of a Mercator map of the world. */
const NEAR_POLE = 89;

/** The layers that have a field, of which there must be one, and how the first spells it. */
function having(tables: readonly Layer[], wanted: string): { name: string; found: Layer[] } {
  const fields = new Fields();
  const name = tables.map(({ all }) => fields.find(all, wanted)).at(-1) ?? wanted;
  fields.check();
  return { name, found: tables.filter(({ all }) => new Fields().find(all, wanted) !== undefined) };
}

/** Each condition picks among the layers that have its field, so that others can lie under or over them whole. */
function picked(session: Session, read: readonly Table[], conditions: readonly Condition[]): Layer[] {
  const tables = read.map((table) => ({ ...table, all: table.rows }));
  const served = conditions.map(({ field }) => having(tables, field).found);
  return tables.map((table) => {
    const { name, all } = table;
    const own = conditions.filter((_, i) => served[i].includes(table));
    const picker = new Picker(own);
    try {
      const rows = own.length > 0 ? all.filter((row) => picker.takes(row)) : all;
      if (rows.length === 0) noteNonePicked(session, name, all.length);
      return { name, rows, all };
    } catch (error) {
      throw inFile(name, error);
    }
  });
}

function textOf(row: Feature, field: string): string {
  return plainText(new Fields().cellOf(row, field) ?? "null");
}

/** Colours the first layer that has a field by it. Other layers are a backdrop below it, and outlines above. */
function choropleth(tables: readonly Layer[], field: string, flags: RenderFlags): [Styles, Legend] {
  const { name, found } = having(tables, field);
  const [coloured = tables[0]] = found;
  const rows = coloured.rows.filter(({ shape }) => shape);
  let classes: layers.Classification;
  try {
    classes = layers.classify(respelled(rows, [name]), name, { method: flags.classify, classes: flags.classes });
  } catch (error) {
    throw inFile(coloured.name, error);
  }
  const { fills, legend } = colouring(name, classes);
  const styles: Styles = new Map();
  for (const [index, table] of tables.entries()) {
    const plain = { fill: index < tables.indexOf(coloured) ? BACKDROP : "none" };
    if (table !== coloured) for (const row of table.rows) styles.set(row, plain);
  }
  for (const [index, row] of rows.entries()) {
    const title = `${drawingOf(row).title}: ${textOf(row, name) || "no value"}`;
    styles.set(row, { fill: fills[index], isClassed: true, title });
  }
  return [styles, legend];
}

/** The labels of the last layer that has a field. */
function lettering(tables: readonly Layer[], field: string): Styles {
  const rows = having(tables, field).found.at(-1)?.rows ?? [];
  const styles: Styles = new Map();
  for (const [index, { shape }] of layers.label(rows).features.entries()) {
    const text = textOf(rows[index], field);
    if (text && shape?.type === "points") styles.set(rows[index], { label: { text, at: [shape.xy[0], shape.xy[1]] } });
  }
  return styles;
}

/** Reads the inputs. Mercator has no place for the poles, so for that they go by way of degrees, and stop short of them. */
async function readProjected(
  session: Session,
  paths: readonly string[],
  flags: JobFlags,
): Promise<{ tables: readonly Table[]; crs?: Crs }> {
  const crs = flags.toCrs === undefined ? undefined : await loadCrs(flags.toCrs);
  await loadUnitOf(crs);
  if (!crs || !isMercator(crs)) return readWhole(session, paths, flags);
  const { tables } = await readWhole(session, paths, { ...flags, toCrs: WGS84.name });
  const project = await reprojection(crs, (message) => session.status.note(message));
  const offPoles = (xy: Float64Array): Float64Array =>
    xy.map((value, i) => (i % 2 === 0 ? value : Math.max(-NEAR_POLE, Math.min(value, NEAR_POLE))));
  const moved = (row: Row): Row => project(withCoordinates(row, offPoles), WGS84);
  return { tables: tables.map(({ name, rows }) => ({ name, rows: rows.map(moved) })), crs };
}

/** Draws the inputs as a map. */
export async function render(session: Session, paths: readonly string[], flags: RenderFlags): Promise<void> {
  const { fill, label, width, where = [] } = flags;
  if (/\.(?!svg$)\w+$/i.test(flags.output ?? "")) throw usageError("render writes SVG. End the file's name in .svg");
  if (fill === undefined && (flags.classes || flags.classify)) throw usageError("--classes and --classify need --fill");
  const job = await readProjected(session, paths, { ...flags, where: undefined, format: "svg" });
  const tables = picked(session, job.tables, where);
  const [fills, legend] = fill === undefined ? [] : choropleth(tables, fill, flags);
  const labels = label === undefined ? undefined : lettering(tables, label);
  const drawings = tables
    .flatMap(({ rows }) => rows.map((row): Drawing => ({ ...drawingOf(row), ...fills?.get(row), ...labels?.get(row) })))
    .filter(({ leaves }) => leaves.length > 0);
  if (drawings.length === 0) session.status.note("There is nothing to draw");
  await loadUnitOf(job.crs);
  const leftOut = (count: number): void =>
    session.status.note(`${counted(count, "label")} found no room. A larger --width fits more`);
  await withSink(session, flags.output, (sink) =>
    writePieces(sink, drawMap(drawings, { width, crs: job.crs, legend }, leftOut)),
  );
}
