// Scenes that no link can hold wait in the browser's own database, so that a reload loses nothing.

import { type Layer, newId } from "../layers/layer.js";
import { remember } from "../model/remember.js";
import type { Pixels, Scene } from "../model/scene.js";

/** A scene less its large parts. Those are stored once each, under the key of the scene and their own id. */
interface Kept {
  readonly time: number;
  readonly scene: Omit<Scene, "layers" | "picture">;
  readonly layers: readonly (Omit<Layer, "data"> & { readonly data: string })[];
  readonly picture?: Omit<NonNullable<Scene["picture"]>, "pixels"> & { readonly pixels: string };
}

/** Each tab has a scene of its own. Beyond this many, the oldest go. */
const MAX_SCENES = 8;

const idOf = remember<Pixels, string>(newId);
const partsOf = (key: string): IDBKeyRange => IDBKeyRange.bound([key], [key, []]);

function resultOf<Value>(request: IDBRequest<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Does some work on both stores, all or nothing. */
async function transact<Value>(
  work: (scenes: IDBObjectStore, parts: IDBObjectStore) => Promise<Value>,
): Promise<Value> {
  const opening = indexedDB.open("ringwork-playground", 1);
  opening.onupgradeneeded = () => {
    opening.result.createObjectStore("scenes").createIndex("time", "time");
    opening.result.createObjectStore("parts");
  };
  const database = await resultOf(opening);
  const transaction = database.transaction(["scenes", "parts"], "readwrite");
  database.close();
  const ended = new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
  });
  return (await Promise.all([work(transaction.objectStore("scenes"), transaction.objectStore("parts")), ended]))[0];
}

/** Stores a scene under a key, in the place of the one before. It fails where the browser has no room, or allows none. */
export function keepScene(key: string, { layers, picture, ...scene }: Scene): Promise<void> {
  const large = new Map<string, Blob | Pixels>(layers.map(({ data }) => [data.id, data.blob]));
  if (picture) large.set(idOf(picture.pixels), picture.pixels);
  const kept: Kept = {
    time: Date.now(),
    scene,
    layers: layers.map((layer) => ({ ...layer, data: layer.data.id, faults: undefined, thinning: undefined })),
    picture: picture && { ...picture, pixels: idOf(picture.pixels) },
  };
  return transact(async (scenes, parts) => {
    scenes.put(kept, key);
    for (const [, id] of (await resultOf(parts.getAllKeys(partsOf(key)))) as string[][]) {
      if (!large.delete(id)) parts.delete([key, id]);
    }
    for (const [id, part] of large) parts.put(part, [key, id]);
    for (const old of (await resultOf(scenes.index("time").getAllKeys())).slice(0, -MAX_SCENES)) {
      scenes.delete(old);
      parts.delete(partsOf(old as string));
    }
  });
}

/** Deletes the scene under a key. */
export function forgetScene(key: string): Promise<void> {
  return transact(async (scenes, parts) => {
    scenes.delete(key);
    parts.delete(partsOf(key));
  });
}

/** The scene under a key, if this browser has it. */
export async function keptScene(key: string): Promise<Scene | undefined> {
  const stored = await transact(async (scenes, parts) => {
    const kept: Kept | undefined = await resultOf(scenes.get(key));
    if (!kept) return undefined;
    const blobs: Blob[] = await Promise.all(kept.layers.map(({ data }) => resultOf(parts.get([key, data]))));
    const pixels: Pixels = kept.picture && (await resultOf(parts.get([key, kept.picture.pixels])));
    return { kept, blobs, pixels };
  });
  if (!stored) return undefined;
  const { kept, blobs, pixels } = stored;
  // A blob from the database may go with its record, and undo can need it after that. So the page takes a copy.
  const copies = await Promise.all(blobs.map((blob) => new Response(blob.stream()).blob()));
  const layers = kept.layers.map((layer, index) => ({ ...layer, data: { id: layer.data, blob: copies[index] } }));
  return { ...kept.scene, layers, picture: kept.picture && { ...kept.picture, pixels } };
}
