import type { Bounds } from "@ringwork/core";
import { sourcesOf } from "../code/recipe.js";
import { isFresh, openScene } from "../model/actions.js";
import { explain } from "../model/explain.js";
import { around } from "../model/focus.js";
import { EMPTY_SCENE, type Scene } from "../model/scene.js";
import type { Store } from "../model/store.js";
import { counted } from "../model/words.js";
import { complain, notify } from "../panels/toast.js";
import type { Read } from "../work/read.js";
import { addTask, type Call, Cancelled } from "../work/tasks.js";
import { isOnGlobe, type Layer, newId } from "./layer.js";

/** A tab has a few gigabytes, and a job holds several copies of a layer. */
const MAX_MEGABYTES = 500;
/** The invalid features of a layer with more than this many are marked only when the user asks. */
const MAX_MARKED = 200;
/** The files that only accompany another. */
const SIDECAR = /\.(dbf|shx|prj|cpg|sbn|sbx|qix|qpj|qmd|dbt|fpt|csvt|shp\.xml)$/i;

/** Sorts files into datasets, each with its main file first. */
export function datasetsOf<Named extends { name: string }>(files: readonly Named[]): Named[][] {
  const stem = ({ name }: Named): string => name.replace(SIDECAR.test(name) ? SIDECAR : /\.\w+$/, "").toLowerCase();
  const datasets = files.filter(({ name }) => !SIDECAR.test(name)).map((file) => [file]);
  for (const file of files.filter(({ name }) => SIDECAR.test(name))) {
    const namesakes = datasets.filter(([main]) => stem(main) === stem(file));
    const dataset = namesakes.find(([main]) => /\.shp$/i.test(main.name)) ?? namesakes[0];
    if (dataset) dataset.push(file);
    else datasets.push([file]);
  }
  return datasets;
}

/** What was read, as a layer on top of some others. */
export function layerOf(read: Read, others: readonly Layer[]): Layer {
  let [hue, name] = [0, read.name];
  while (others.some((other) => other.hue === hue)) hue++;
  for (let copy = 2; others.some((other) => other.name === name); copy++) name = `${read.name} ${copy}`;
  return { ...read, name, hue, id: newId(), steps: [], isMarked: read.summary.count <= MAX_MARKED };
}

/** Text as a file, under a name that no layer's code uses for another. */
export function madeFile({ layers }: Scene, text: string, stem: string, extension: string): File {
  const taken = new Set(layers.flatMap(sourcesOf).map(({ files }) => files[0]));
  let name = stem + extension;
  for (let copy = 2; taken.has(name); copy++) name = `${stem}-${copy}${extension}`;
  return new File([text], name);
}

/** The layers of a file that the page made itself. */
export async function readMade(call: Call, file: File, isGeographic?: boolean): Promise<Read[]> {
  const { layers, failures } = await call("read", { files: [file], isGeographic });
  if (failures.length > 0) complain(failures.join(" "));
  return layers.map((read) => ({ ...read, source: { ...read.source, made: file } }));
}

/** Puts layers on top, and shows them. They take the place of an example of shapes. */
export function addLayers(store: Store, added: readonly Read[]): void {
  const scene = isFresh(store.state.scene) ? EMPTY_SCENE : store.state.scene;
  const layers = [...scene.layers];
  for (const read of added) layers.unshift(layerOf(read, layers));
  const beside = added.filter((read) => isOnGlobe(read) === isOnGlobe(layers[0]));
  const box: Bounds | null = around(beside.map(({ summary }) => summary.box));
  openScene(store, { ...scene, example: undefined, layers }, box);
  const count = added.reduce((sum, { summary }) => sum + summary.count, 0);
  notify(`Added ${counted(count, "feature")}${added.length > 1 ? ` in ${added.length} layers` : ""}.`);
}

/** Reads files as layers. One that cannot be read does not keep out the others. */
export function addFiles(store: Store, files: readonly File[]): Promise<void> {
  const datasets = datasetsOf(files);
  const label = datasets.length === 1 ? datasets[0][0].name : counted(datasets.length, "file");
  return addTask(store, `Reading ${label}`, `Could not read ${label}.`, async (call) => {
    const [layers, failures]: [Read[], string[]] = [[], []];
    for (const dataset of datasets) {
      try {
        if (dataset.reduce((sum, { size }) => sum + size, 0) > MAX_MEGABYTES * 1e6) {
          throw new Error(`This page takes files of up to ${MAX_MEGABYTES} MB. The ringwork command takes larger ones`);
        }
        const read = await call("read", { files: dataset });
        layers.push(...read.layers);
        failures.push(...read.failures);
      } catch (error) {
        if (error instanceof Cancelled) throw error;
        failures.push(`Could not read ${dataset[0].name}. ${explain(error)}`);
      }
    }
    if (layers.length > 0) addLayers(store, layers);
    if (failures.length > 0) complain(failures.join(" "));
  });
}
