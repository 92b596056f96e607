import type { Bounds } from "@ringwork/core";
import type { Feature, Geometry, Position } from "geojson";
import countiesAddress from "us-atlas/counties-10m.json?url";
import { openScene } from "../model/actions.js";
import { polygonOf } from "../model/paths.js";
import { EMPTY_SCENE } from "../model/scene.js";
import type { Store } from "../model/store.js";
import { addTask } from "../work/tasks.js";
import { layerOf, readMade } from "./adding.js";
import type { Layer } from "./layer.js";

interface Example {
  /** From the bottom up. */
  files(): Promise<File[]>;
  readonly isGeographic: boolean;
  readonly credit: string;
  /** The field that colours the lowest layer. */
  readonly colorBy: string;
  readonly box?: Bounds;
}

type Region = { id: string; properties: Record<string, string> };

/** The counties, each with the name of its state. The atlas has that only in the first two digits of the id. */
async function counties(): Promise<File[]> {
  const response = await fetch(countiesAddress);
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  const topology: { objects: Record<string, { geometries: Region[] }> } = await response.json();
  const { counties, states } = topology.objects;
  const names = new Map(states.geometries.map(({ id, properties }) => [id, properties.name]));
  for (const { id, properties } of counties.geometries) properties.state = names.get(id.slice(0, 2)) ?? "";
  return [new File([JSON.stringify({ ...topology, objects: { counties } })], "counties.topojson")];
}

const [COLUMNS, ROWS, WIDTH, DEPTH] = [9, 6, 70, 80];
const USES = ["Homes", "Fields", "Woods", "Works"];

/** A number from 0 to 1 that looks random, and is the same on every visit. */
function noise(a: number, b: number): number {
  let mixed = Math.imul(a + 1, 0x9e3779b1) ^ Math.imul(b + 7, 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x2c1b3c6d);
  return ((mixed ^ (mixed >>> 13)) >>> 0) / 2 ** 32;
}

function parcel(index: number): [Geometry, object] {
  const [column, row] = [index % COLUMNS, Math.floor(index / COLUMNS)];
  const corner = (x: number, y: number): Position => [
    Math.round(WIDTH * (x + 0.5 * noise(x, y))),
    Math.round(DEPTH * (y + 0.5 * noise(y + 50, x))),
  ];
  const corners = [corner(column, row), corner(column + 1, row), corner(column + 1, row + 1), corner(column, row + 1)];
  // Some were surveyed apart from their neighbours.
  const isInner = column > 0 && row > 0 && column < COLUMNS - 1 && row < ROWS - 1;
  if (isInner && index % 4 === 0) corners[2] = corners[2].map((value) => value + (index % 8 === 0 ? 4 : -3));
  const use = USES[Math.floor(USES.length * noise(column >> 1, (row >> 1) + 20))];
  return [polygonOf(corners), { name: `Parcel ${index + 1}`, use, value: 10 * Math.round(5 + 40 * noise(index, 99)) }];
}

function floodZone(index: number): [Geometry, object] {
  const xs = Array.from({ length: 36 }, (_, step) => 20 * step - 20);
  const bank = (offset: number): Position[] => xs.map((x) => [x, Math.round(190 + 70 * Math.sin(x / 95) + offset)]);
  return [polygonOf([...bank(70 * index), ...bank(70 * index + 70).reverse()]), { risk: ["High", "Low"][index] }];
}

function tree(index: number): [Geometry, object] {
  const coordinates = [30 + 600 * noise(index, 1) ** 1.5, 30 + 450 * noise(index, 2)].map((v) => Math.round(v) + 0.5);
  return [{ type: "Point", coordinates }, { height: 4 + Math.round(26 * noise(index, 3)) }];
}

function madeUp(name: string, count: number, make: (index: number) => [Geometry, object]): File {
  const features = Array.from({ length: count }, (_, index): Feature => {
    const [geometry, properties] = make(index);
    return { type: "Feature", properties, geometry };
  });
  return new File([JSON.stringify({ type: "FeatureCollection", features })], `${name}.geojson`);
}

/** The ready scenes that have layers, by title. Each is loaded when it is chosen. */
export const LAYER_EXAMPLES: Readonly<Record<string, Example>> = {
  "US counties": {
    files: counties,
    isGeographic: true,
    credit: "US Census Bureau, 2017, by way of us-atlas (© Michael Bostock, ISC licence)",
    colorBy: "state",
    box: [-125, 24.5, -66.9, 49.4],
  },
  "Parcels, floods and trees": {
    files: async () => [
      madeUp("parcels", COLUMNS * ROWS, parcel),
      madeUp("floods", 2, floodZone),
      madeUp("trees", 160, tree),
    ],
    isGeographic: false,
    credit: "Made-up data, with gaps and overlaps to clean",
    colorBy: "use",
  },
};

/** Replaces the scene with an example that has layers. */
export function openLayerExample(store: Store, title: string): Promise<void> {
  const { files, isGeographic, credit, colorBy, box } = LAYER_EXAMPLES[title];
  return addTask(store, `Loading ${title}`, `Could not load ${title}.`, async (call) => {
    const layers: Layer[] = [];
    for (const file of await files()) {
      const [read] = await readMade(call, file, isGeographic);
      layers.unshift({ ...layerOf(read, layers), credit, colorBy: layers.length === 0 ? colorBy : undefined });
    }
    openScene(store, { ...EMPTY_SCENE, layers, example: title }, box);
    store.set({ layer: layers[layers.length - 1].id });
  });
}
