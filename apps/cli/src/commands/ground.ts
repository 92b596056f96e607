import { bounds } from "@ringwork/core";
import { usageError } from "../errors.js";
import { EARTH_RADIUS, fitsDegrees, isGeographic, isMercator, metresPerUnit } from "../geo/crs.js";
import { type Distance, inCoordinateUnits, loadUnitOf } from "../geo/distance.js";
import { hasWideEdge } from "../geo/geometry.js";
import type { Inputs } from "../inputs.js";
import { shapeOf } from "../row.js";
import type { Session } from "../session.js";
import { noteFeatures, type Table } from "./notes.js";

/** The flag of the commands that measure something. */
export interface GroundFlags {
  readonly planar?: boolean;
}

/** How a job measures. */
export interface Ground {
  /** Whether it does so in metres on the globe. */
  readonly geographic: boolean;
  /** What lengths are counted in, for messages. */
  readonly unit: string;
  /** A distance as the job takes it. */
  size(distance: Distance | undefined): number | undefined;
}

/** What lengths are counted in where the unit has no name here. */
export const OWN_UNITS = "units of the coordinates";

const NAMED_UNITS: readonly [name: string, metres: number][] = [
  ["m", 1],
  ["ft", 0.3048],
  ["US survey ft", 1200 / 3937],
];

const METRES_PER_DEGREE = (EARTH_RADIUS * Math.PI) / 180;

function fitDegrees({ list }: Inputs, tables: readonly Table[]): boolean {
  if (list.some(({ layer }) => layer.sample && !fitsDegrees(layer.sample))) return false;
  const box = bounds({ type: "collection", parts: tables.flatMap(({ rows }) => rows.map(shapeOf)) });
  return box !== null && fitsDegrees(box);
}

/** Whether layers that state no CRS are longitude and latitude. A distance says so by its unit, and GeoJSON by its rules. */
function isTakenForDegrees(
  session: Session,
  inputs: Inputs,
  tables: readonly Table[],
  distances: readonly Distance[],
): boolean {
  const fits = fitDegrees(inputs, tables);
  const isJson = inputs.list.some(({ layer }) => layer.format.endsWith("json") && layer.spherical !== false);
  const bare = distances.find(({ unit }) => !unit);
  if (distances.some(({ unit }) => unit)) {
    if (bare) throw usageError(`Give ${bare.value} a unit, as the other distances have`);
    if (fits || inputs.list.every(({ layer }) => !layer.sample)) return true;
    throw usageError(
      "The coordinates are not longitude and latitude, so a unit needs their CRS. Name it with --from-crs",
    );
  }
  if (fits && isJson && bare) {
    session.status.note(
      `A size has no unit, so on longitude and latitude it means degrees. For metres add m, as in 10m`,
    );
  }
  return fits && isJson && !bare;
}

function noteMercator(session: Session, { crs }: Inputs): void {
  if (!crs || !isMercator(crs)) return;
  session.status.note(
    `Sizes in ${crs.name} are true only at the equator. For those on the ground, add --to-crs EPSG:4326`,
  );
}

/** A shape that was meant to cross the antimeridian would get the area of a belt round the globe. */
function noteWideEdges(session: Session, table: Table): void {
  const wide: number[] = [];
  for (const [index, { shape }] of table.rows.entries()) if (shape && hasWideEdge(shape)) wide.push(index);
  const what = "with an edge more than 180° wide. Cut what is meant to cross the antimeridian there first";
  noteFeatures(session, table, wide, what);
}

/** How to measure some layers: on the globe if they are longitude and latitude, and else in their own units. */
export async function groundOf(
  session: Session,
  inputs: Inputs,
  tables: readonly Table[],
  { planar }: GroundFlags,
  ...given: (Distance | undefined)[]
): Promise<Ground> {
  const { crs } = inputs;
  const distances = given.filter((distance): distance is Distance => distance !== undefined && distance.value !== 0);
  if (planar) {
    if (distances.some(({ unit }) => unit))
      throw usageError("With --planar, sizes are bare numbers in the units of the coordinates");
    return { geographic: false, unit: OWN_UNITS, size: (distance) => distance?.value };
  }
  await loadUnitOf(crs);
  const geographic = crs ? isGeographic(crs) : isTakenForDegrees(session, inputs, tables, distances);
  if (geographic) for (const table of tables) noteWideEdges(session, table);
  if (distances.some(({ unit }) => unit)) noteMercator(session, inputs);
  const size = (distance: Distance | undefined): number | undefined => {
    if (!distance) return undefined;
    const planarSize = inCoordinateUnits(distance, crs);
    if (!geographic) return planarSize;
    return distance.unit === "degrees" ? distance.value * METRES_PER_DEGREE : distance.value;
  };
  const metres = geographic ? 1 : ((crs && metresPerUnit(crs)) ?? 0);
  const unit = NAMED_UNITS.find(([, length]) => Math.abs(length - metres) < 1e-9)?.[0] ?? OWN_UNITS;
  return { geographic, unit, size };
}

/** Says how a job measured, where it had to guess or the map distorts. */
export function noteGround(session: Session, inputs: Inputs, { geographic }: Ground, { planar }: GroundFlags): void {
  if (planar) return;
  noteMercator(session, inputs);
  if (inputs.crs) return;
  session.status.note(
    geographic
      ? "Measured on the globe, as longitude and latitude. If they are not, add --planar"
      : "Measured in the plane, since no CRS is stated. For longitude and latitude, add --from-crs EPSG:4326",
  );
}
