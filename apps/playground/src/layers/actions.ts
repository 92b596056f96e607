import { viewFor } from "../model/focus.js";
import { resultOf } from "../model/result.js";
import type { Scene } from "../model/scene.js";
import type { Store } from "../model/store.js";
import { complain, dismiss } from "../panels/toast.js";
import type { Outcome } from "../work/run.js";
import { addTask, type Call } from "../work/tasks.js";
import { layerOf, madeFile, readMade } from "./adding.js";
import { type Job, WORDS } from "./jobs.js";
import { isOnGlobe, type Layer, type Recipe, type Step, type Table } from "./layer.js";

/** Stands for the result of the shapes where the id of a second layer is asked for. */
export const SHAPES = "shapes";

/** What a worker needs of a layer. */
export function tableOf({ data, system, columns, foreign, summary }: Layer): Table {
  return { data, system, columns, foreign, summary, notes: [] };
}

function withLayer(scene: Scene, id: string, change: Partial<Layer>): Scene {
  const layers = scene.layers.map((layer) => (layer.id === id ? { ...layer, ...change } : layer));
  return { ...scene, example: undefined, layers };
}

/** Changes how a layer looks. */
export function changeLayer(store: Store, { id }: Layer, change: Partial<Layer>): void {
  store.edit({ scene: withLayer(store.state.scene, id, change) });
}

/** Has the panels be about a layer. */
export function selectLayer(store: Store, { id }: Layer): void {
  store.set({ layer: id, tool: "select", selected: null, corner: null, draft: [] });
}

/** Swaps a layer with the one above it. */
export function raiseLayer(store: Store, index: number): void {
  const { scene } = store.state;
  const layers = scene.layers.toSpliced(index - 1, 2, scene.layers[index], scene.layers[index - 1]);
  store.edit({ scene: { ...scene, layers } });
}

/** Deletes a layer. */
export function removeLayer(store: Store, index: number): void {
  const { scene } = store.state;
  store.edit({ scene: { ...scene, example: undefined, layers: scene.layers.toSpliced(index, 1) } });
}

/** The page goes on while the worker works, so the layer may have been deleted or undone since. */
function isStill(store: Store, { id, data, name }: Layer): boolean {
  if (store.state.scene.layers.some((layer) => layer.id === id && layer.data.id === data.id)) return true;
  complain(`The result was dropped, since ${name} changed in the meantime.`);
  return false;
}

async function secondLayer({ state: { scene } }: Store, call: Call, id?: string): Promise<Layer | undefined> {
  if (id !== SHAPES) return scene.layers.find((layer) => layer.id === id);
  const file = madeFile(scene, JSON.stringify(resultOf(scene).geometry), "drawing", ".geojson");
  return layerOf((await readMade(call, file, scene.geographic))[0], []);
}

function recipeOf({ name, source, steps }: Layer): Recipe {
  return { name, source, steps };
}

/** What a job changes of the layer that it began with. */
function resultIn(from: Layer, job: Job, { table, added, bytes, movedFrom }: Outcome, other?: Layer): Partial<Layer> {
  const step: Step = { job, system: from.system, other: other && { ...recipeOf(other), movedFrom } };
  const wanted = added ?? (job.kind === "dissolve" ? job.by : undefined) ?? from.colorBy;
  const colorBy = table.summary.fields.some(({ name }) => name === wanted) ? wanted : undefined;
  const thinning = bytes && { from, bytes };
  return { ...table, steps: [...from.steps, step], colorBy, thinning, faults: undefined, isHidden: false };
}

/** Does a job, and puts its result in the place of the layer. Simplifying again starts from where it first did. */
export function runJob(store: Store, layer: Layer, job: Job, otherId?: string): Promise<void> {
  const isAgain = job.kind === "simplify" && layer.thinning !== undefined;
  const from = isAgain ? { ...(layer.thinning?.from ?? layer), colorBy: layer.colorBy } : layer;
  const label = `${WORDS[job.kind][0]} ${layer.name}`;
  dismiss();
  return addTask(store, label, `${label} failed.`, async (call) => {
    const other = await secondLayer(store, call, otherId);
    const outcome = await call("run", {
      job,
      table: tableOf(from),
      other: other && tableOf(other),
      bytes: layer.thinning?.bytes[0],
    });
    if (!isStill(store, layer)) return;
    let scene = withLayer(store.state.scene, layer.id, resultIn(from, job, outcome, other));
    // It would cover the result.
    if (other && job.kind !== "count") scene = withLayer(scene, other.id, { isHidden: true });
    const { table } = outcome;
    const moved = job.kind === "assign" && {
      view: viewFor(store.state.view, scene, isOnGlobe(table), table.summary.box),
    };
    if (!isAgain) store.endGesture();
    store.edit({ scene, ...moved }, job.kind === "simplify" ? `simplify ${layer.id}` : undefined);
  });
}

/** Finds the gaps and overlaps of a layer, to be shown on it. */
export function findFaults(store: Store, layer: Layer, gapWidth: number): Promise<void> {
  return addTask(store, `Checking ${layer.name}`, `Could not check ${layer.name}.`, async (call) => {
    const faults = await call("faults", { table: tableOf(layer), gapWidth });
    if (isStill(store, layer)) changeLayer(store, layer, { faults, isHidden: false, notes: [] });
  });
}
