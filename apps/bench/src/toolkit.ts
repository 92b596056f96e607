import {
  area as areaOf,
  centroid,
  inscribedCircle,
  node,
  polygonize,
  type Triangulation,
  triangulate,
  voronoi,
} from "@ringwork/geojson";
import earcut, { flatten } from "earcut";
import polylabel from "polylabel";
import { type Area, asGeometry, type Ring, randomFrom, repeat } from "../../../testing/shapes.js";
import { geos, linesToGeos, toGeos } from "./peers/geos.js";
import { milliseconds, type Table, times } from "./table.js";
import { fastest } from "./timing.js";
import { boxOf, counties, type Job, layer } from "./workloads.js";

/** Milliseconds to spend on each timing. */
const BUDGET = 3000;
const ROUNDS = 3;
/** The digests must agree this well. Each library may stop short of the largest circle by its tolerance. */
const AGREEMENT = 5e-3;
/** The tolerance of a circle as a share of its feature's longer side, which is the default of PostGIS. */
const TOLERANCE_SHARE = 1e-3;
const RANDOM_POINTS = 20_000;

/** One row: the same work for us, for GEOS, and perhaps for a library that does only this. */
interface Contest {
  readonly name: string;
  readonly ours: Job<unknown>;
  readonly geos: Job<unknown>;
  readonly specialist?: readonly [name: string, job: Job<unknown>];
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const job = <Result>(run: () => Result, digest: (result: Result) => number): Job<Result> => ({ run, digest });

/** GEOS at its best: its input is in its memory already, and its results are only measured there, and freed. */
function geosJob(
  inputs: number[],
  make: (input: number, index: number) => number,
  measure = geos.GEOSArea,
): Job<number> {
  const cell = geos.Module._malloc(8);
  const measured = (input: number, index: number): number => {
    const made = make(input, index);
    measure(made, cell);
    geos.GEOSGeom_destroy(made);
    return geos.Module.HEAPF64[cell / 8];
  };
  return job(
    () => sum(inputs.map(measured)),
    (total) => total,
  );
}

function coveredBy({ xy, triangles }: { [Key in keyof Triangulation]: ArrayLike<number> }): number {
  let twice = 0;
  for (let i = 0; i < triangles.length; i += 3) {
    const [a, b, c] = [2 * triangles[i], 2 * triangles[i + 1], 2 * triangles[i + 2]];
    twice += Math.abs((xy[b] - xy[a]) * (xy[c + 1] - xy[a + 1]) - (xy[b + 1] - xy[a + 1]) * (xy[c] - xy[a]));
  }
  return twice / 2;
}

function triangles(subject: string, areas: Area[]): Contest {
  const cut = (rings: Ring[]): Parameters<typeof coveredBy>[0] => {
    const { vertices, holes } = flatten(rings);
    return { xy: vertices, triangles: earcut(vertices, holes) };
  };
  const digest = (results: ReturnType<typeof cut>[]): number => sum(results.map(coveredBy));
  return {
    name: `\`triangulate\`, ${areas.length} ${subject}`,
    ours: job(() => areas.map((area) => triangulate(asGeometry(area))), digest),
    geos: geosJob(areas.map(toGeos), (input) => geos.GEOSConstrainedDelaunayTriangulation(input)),
    specialist: ["earcut", job(() => areas.flat().map(cut), digest)],
  };
}

function circles(subject: string, areas: Area[]): Contest {
  const tolerances = areas.map(boxOf).map((box) => TOLERANCE_SHARE * Math.max(box[2] - box[0], box[3] - box[1]));
  const ours = (area: Area, i: number): number =>
    inscribedCircle(asGeometry(area), { tolerance: tolerances[i] })?.radius ?? 0;
  const theirs = (area: Area, i: number): number =>
    Math.max(...area.map((rings) => polylabel(rings as [number, number][][], tolerances[i]).distance));
  return {
    name: `\`inscribedCircle\`, ${areas.length} ${subject}`,
    ours: job(() => areas.map(ours), sum),
    geos: geosJob(
      areas.map(toGeos),
      (input, i) => geos.GEOSMaximumInscribedCircle(input, tolerances[i]),
      geos.GEOSLength,
    ),
    specialist: ["polylabel", job(() => areas.map(theirs), sum)],
  };
}

/** GEOS cuts cells to a box only, and to none smaller than its own, which is also our default. */
function cells(subject: string, points: number[][]): Contest {
  // It takes the vertices of any geometry.
  const sites = toGeos([[[...points, points[0]]]]);
  return {
    name: `\`voronoi\`, ${points.length} ${subject}`,
    ours: job(
      () => voronoi({ type: "MultiPoint", coordinates: points }),
      (results) => sum(results.map((cell) => areaOf(cell))),
    ),
    geos: geosJob([sites], (input) => geos.GEOSVoronoiDiagram(input, 0, 0, 0)),
  };
}

/** GEOS needs lines that are noded and come once, so both are given those. */
function faces(subject: string, areas: Area[]): Contest {
  const lines = node({ type: "MultiLineString", coordinates: areas.flat(2) });
  const list = geos.Module._malloc(4);
  const theirs = (input: number): number => {
    geos.Module.HEAPU32[list / 4] = input;
    return geos.GEOSPolygonize(list, 1);
  };
  return {
    name: `\`polygonize\`, ${lines.coordinates.length} borders of ${subject}`,
    ours: job(
      () => polygonize(lines),
      (results) => sum(results.map((face) => areaOf(face))),
    ),
    geos: geosJob([linesToGeos(lines.coordinates)], theirs),
  };
}

function rowOf({ name, ours, geos: rival, specialist }: Contest, budget: number): string[] {
  const entrants = [ours, rival, ...(specialist ? [specialist[1]] : [])];
  const timings = entrants.map(() => ({ ms: Infinity, digest: 0 }));
  // They take turns, so that a slow spell of the machine meets all.
  for (let round = 0; round < ROUNDS; round++) {
    entrants.forEach((entrant, i) => {
      let result: unknown;
      const ms = fastest(() => {
        result = entrant.run();
      }, budget / ROUNDS);
      timings[i] = { ms: Math.min(timings[i].ms, ms), digest: entrant.digest(result) };
    });
  }
  const [ourTime, geosTime, specialistTime] = timings;
  const beside = ({ ms, digest }: typeof ourTime): string[] => {
    if (!(Math.abs(digest / ourTime.digest - 1) <= AGREEMENT)) throw new Error(`The results differ for ${name}`);
    return [milliseconds(ms), times(ms / ourTime.ms)];
  };
  const rest = specialist ? [specialist[0], ...beside(specialistTime)] : ["", "", ""];
  return [name, milliseconds(ourTime.ms), ...beside(geosTime), ...rest];
}

/**
 * The rest of the toolkit beside GEOS and the specialists, after checking that they agree.
 *
 * @param budget - Milliseconds to spend on each timing.
 */
export function toolkit(seed: number, budget = BUDGET): Table {
  const random = randomFrom(seed);
  const small = counties();
  const large = layer("world-atlas/countries-50m", "countries");
  const contests: (() => Contest)[] = [
    () => triangles("counties", small),
    () => triangles("countries", large),
    () => circles("counties", small),
    () => circles("countries", large),
    () => faces("counties", small),
    () => faces("countries", large),
    () =>
      cells(
        "centres of counties",
        small.map((area) => centroid(asGeometry(area))?.coordinates ?? []),
      ),
    () =>
      cells(
        "random points",
        repeat(RANDOM_POINTS, () => [random(), random()]),
      ),
  ];
  return {
    title: "Toolkit",
    columns: ["Job", "Ringwork", "geos-wasm", "Lead", "Specialist", "Its time", "Lead"],
    rows: contests.map((contest) => rowOf(contest(), budget)),
  };
}
