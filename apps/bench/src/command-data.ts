// The layers that the command is timed on.

import { type Area, close, type Random, type Ring, radial, repeat } from "../../../testing/shapes.js";
import { boxOf, counties, layer } from "./workloads.js";

/** A feature, less what all have. */
export type Entry = readonly [properties: object, geometry: { type: string; coordinates: unknown }];

/** A box around the contiguous United States. */
const [WEST, SOUTH, WIDTH, HEIGHT] = [-125, 24.5, 58, 25];

/** A parcel has this many edges on each side, each of about this many metres. */
const EDGES_PER_SIDE = 4;
const EDGE_LENGTH = 6;
const PARCELS_PER_DISTRICT_SIDE = 15;

const polygon = (ring: Ring): Entry[1] => ({ type: "Polygon", coordinates: [ring] });

/** The areas of an atlas, less those that jump the antimeridian. Each is in the zone of 5° where its box begins. */
function published(areas: Area[]): Entry[] {
  const jumps = (ring: Ring): boolean => ring.slice(1).some(([x], i) => Math.abs(x - ring[i][0]) > 180);
  return areas
    .filter((area) => !area.flat().some(jumps))
    .map((area, number) => {
      const [x, y] = boxOf(area).map((degrees) => Math.floor(degrees / 5));
      const geometry =
        area.length > 1 ? { type: "MultiPolygon", coordinates: area } : { type: "Polygon", coordinates: area[0] };
      return [{ number, zone: `${x}/${y}` }, geometry];
    });
}

/** A honeycomb whose corners lie on a lattice, so that neighbours have the very same ones. */
function hexagons(side: number): Entry[] {
  const [stepX, stepY] = [side / 2, side * Math.sin(Math.PI / 3)];
  const [columns, rows] = [Math.ceil(WIDTH / (3 * stepX)), Math.ceil(HEIGHT / (2 * stepY))];
  return repeat(columns * rows, (cell) => {
    const column = Math.floor(cell / rows);
    const [i, j] = [3 * column, 2 * (cell % rows) + (column & 1)];
    const corners = repeat(6, (k) => {
      const angle = (k * Math.PI) / 3;
      return [WEST + stepX * (i + Math.round(2 * Math.cos(angle))), SOUTH + stepY * (j + Math.round(Math.sin(angle)))];
    });
    return [{ cell }, polygon(close(corners))];
  });
}

/** A square block of parcels in metres, to the millimetre. Each then moves its own vertices by up to `slip`. */
function parcels(side: number, random: Random, slip = 0): Entry[] {
  const marks = EDGES_PER_SIDE * side + 1;
  const surveyed = (origin: number, step: number): number =>
    Math.round(1000 * (origin + EDGE_LENGTH * (step + random() / 3))) / 1000;
  const stones = repeat(marks, (i) => repeat(marks, (j) => [surveyed(400_000, i), surveyed(5_700_000, j)]));
  return repeat(side * side, (number) => {
    const [column, row] = [number % side, Math.floor(number / side)];
    let [i, j, di, dj] = [EDGES_PER_SIDE * column, EDGES_PER_SIDE * row, 1, 0];
    const ring = repeat(4 * EDGES_PER_SIDE, (edge) => {
      if (edge > 0 && edge % EDGES_PER_SIDE === 0) [di, dj] = [-dj, di];
      [i, j] = [i + di, j + dj];
      return stones[i][j].map((metres) => metres + slip * (2 * random() - 1));
    });
    const district = [column, row].map((index) => Math.floor(index / PARCELS_PER_DISTRICT_SIDE)).join("/");
    return [{ number, district, floors: 1 + (number % 5) }, polygon(close(ring))];
  });
}

/** Each layer by the name of its file. */
export const layers: Record<string, (random: Random) => Entry[]> = {
  "counties.json": () => published(counties()),
  "countries.json": () => published(layer("world-atlas/countries-10m", "countries")),
  "hexagons.json": () => hexagons(0.3),
  "parcels.json": (random) => parcels(400, random),
  "sketches.json": (random) => parcels(120, random, 0.01),
  "mask.json": () => [[{}, polygon(radial(-97, 38, 480, (i) => 9 + 2 * Math.cos((i * Math.PI) / 15)))]],
  "circles.json": (random) =>
    repeat(3000, (number) => [{ number }, polygon(radial(20 * random(), 20 * random(), 32, () => 0.36, random()))]),
  "points.json": (random) =>
    repeat(200_000, (number) => {
      const position = [WEST + WIDTH * random(), SOUTH + HEIGHT * random()];
      return [{ number }, { type: "Point", coordinates: position.map((degrees) => Number(degrees.toFixed(6))) }];
    }),
};
