import { bounds, RingworkError } from "@ringwork/core";
import { type Crs, type Feature, type Layer as OpenLayer, openLayer, withShape } from "@ringwork/formats";
import { formats } from "@ringwork/formats/all";
import { fitsDegrees, looksLikeDegrees, type Source, type System, type Table } from "../layers/layer.js";
import { explain } from "../model/explain.js";
import { cutIfWide, leavesOf, pack } from "./features.js";
import { type Progress, progress } from "./progress.js";
import { summaryOf } from "./summary.js";
import { DEGREES, PLANE, systemOf, unplaced } from "./systems.js";

/** A layer as it is in a file. */
export interface Read extends Table {
  readonly name: string;
  readonly source: Source;
}

/** The files of one dataset, the main one first. */
export interface Reading {
  readonly files: readonly File[];
  /** What the coordinates are, where the page made the file itself. */
  readonly isGeographic?: boolean;
}

/** More layers than this from one file would bury the list. */
const MAX_LAYERS = 24;
/** The share of the wait that reading takes. Checking the features takes the rest. */
const READING_SHARE = 0.8;
/** The formats in which a layer that names no CRS is in WGS 84. */
const IMPLY_WGS84 = ["geojson", "ndjson", "topojson"];

function statedCrs(opened: OpenLayer, features: readonly Feature[]): Crs | undefined {
  const stated = features.flatMap(({ shape, crs = opened.crs }) => (shape ? [crs] : []));
  const key = (crs: Crs | undefined): unknown => crs?.code ?? crs?.definition ?? crs?.name;
  if (stated.every((crs) => key(crs) === key(stated[0]))) return stated[0] ?? opened.crs;
  const way = "Bring them together with ringwork convert --to-crs";
  throw new RingworkError("CRS_MISMATCH", `Its features are in different coordinate systems. ${way}`);
}

function guessedSystem({ format, spherical }: OpenLayer, features: readonly Feature[]): System {
  const box = bounds({ type: "collection", parts: features.flatMap(({ shape }) => shape ?? []) });
  if (!IMPLY_WGS84.includes(format)) return looksLikeDegrees(box) ? DEGREES : PLANE;
  return spherical !== false && fitsDegrees(box) ? { ...DEGREES, crs: { code: 4326 } } : PLANE;
}

async function tableOf(opened: OpenLayer, reading: Reading, notes: string[], advance: Progress) {
  const warn = (message: string): void => void notes.push(message);
  const read: Feature[] = [];
  for await (const batch of opened.batches) {
    for (const feature of batch) read.push(feature);
    advance(READING_SHARE * (opened.progress() ?? 0));
  }
  if (!read.some(({ shape }) => leavesOf(shape).length > 0)) {
    throw new RingworkError("INVALID_STRUCTURE", "It holds no geometry with coordinates");
  }
  const crs = statedCrs(opened, read);
  const described = async (system: System): Promise<Table & { isCut: boolean }> => {
    const mayJump = opened.spherical !== undefined && system.kind === "degrees";
    const features = mayJump ? read.map((one) => (one.shape ? withShape(one, cutIfWide(one.shape)) : one)) : read;
    const isCut = features.some((feature, index) => feature !== read[index]);
    const { columns, foreign } = opened;
    return { summary: await summaryOf(features, system), data: pack(features), system, columns, foreign, notes, isCut };
  };
  if (!crs) return described(reading.isGeographic === false ? PLANE : guessedSystem(opened, read));
  return systemOf(crs, warn)
    .then(described)
    .then((table) => {
      if (fitsDegrees(table.summary.box)) return table;
      throw new RingworkError("CRS_MISMATCH", `Its coordinates do not fit ${table.system.name}`);
    })
    .catch((error) => described(unplaced(crs, error, warn)));
}

/** Every layer of a dataset, and why any of several was left out. */
export async function read(reading: Reading): Promise<{ layers: Read[]; failures: string[] }> {
  const files = reading.files.map(({ name }) => name);
  const layers: Read[] = [];
  const failures: string[] = [];
  let names: string[] = [];
  for (let index = 0; index < Math.max(1, Math.min(names.length, MAX_LAYERS)); index++) {
    const notes: string[] = [];
    const choose = (all: string[]): string => {
      names = all;
      return all[index];
    };
    try {
      const opened = await openLayer(reading.files, formats, { layer: choose, warn: (note) => notes.push(note) });
      const share = (part: number): void => progress((index + part) / Math.max(1, names.length));
      const { isCut, ...table } = await tableOf(opened, reading, notes, share);
      const layer = names.length > 1 ? names[index] : undefined;
      layers.push({ ...table, name: layer ?? files[0].replace(/(?!^)\.\w+$/, ""), source: { files, layer, isCut } });
    } catch (error) {
      if (names.length <= 1) throw error;
      failures.push(`Left out the layer ${names[index]} of ${files[0]}. ${explain(error)}`);
    }
  }
  if (names.length > MAX_LAYERS)
    failures.push(`Read the first ${MAX_LAYERS} of ${names.length} layers of ${files[0]}.`);
  return { layers, failures };
}
