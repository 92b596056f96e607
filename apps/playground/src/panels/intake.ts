import { RingworkError } from "@ringwork/geojson";
import { byId, isTyping, onPress } from "../dom.js";
import { decode } from "../formats/decode.js";
import { readText } from "../formats/read.js";
import { isImage, loadImage } from "../image/load.js";
import { sceneOfImage } from "../image/trace.js";
import { addScene, openScene } from "../model/actions.js";
import { explain } from "../model/explain.js";
import type { Store } from "../model/store.js";
import { complain, notify } from "./toast.js";
import { counted } from "./widgets.js";

const MAX_FILE_MEGABYTES = 50;

function addText(store: Store, text: string): void {
  const scene = readText(text);
  addScene(store, scene);
  notify(`Added ${counted(scene.items.length, "shape")}.`);
}

async function addFile(store: Store, file: File): Promise<void> {
  if (file.size > MAX_FILE_MEGABYTES * 1e6) {
    const reason = `This page takes files of up to ${MAX_FILE_MEGABYTES} MB. The ringwork command takes larger ones`;
    throw new RingworkError("LIMIT_EXCEEDED", reason);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  if (isImage(file, bytes)) {
    const scene = sceneOfImage(await loadImage(file));
    openScene(store, scene);
    notify(`Traced ${counted(scene.items.length, "shape")}.`);
  } else {
    addText(store, decode(bytes));
  }
}

async function addFiles(store: Store, files: readonly File[]): Promise<void> {
  const failures: string[] = [];
  for (const file of files) {
    await addFile(store, file).catch((error) => failures.push(`Could not read ${file.name}. ${explain(error)}`));
  }
  if (failures.length > 0) complain(failures.join(" "));
}

/** Adds typed, pasted or dragged text. Text that cannot be read stays in the dialog, to be mended there. */
function addOrAsk(store: Store, text: string): void {
  const dialog = byId<HTMLDialogElement>("paste-dialog");
  let fault = "";
  try {
    addText(store, text);
    dialog.close();
  } catch (error) {
    fault = explain(error);
    dialog.showModal();
  }
  byId<HTMLTextAreaElement>("paste-text").value = fault && text;
  byId("paste-error").textContent = fault;
}

function receive(store: Store, transfer: DataTransfer | null): void {
  const text = transfer?.getData("text/plain");
  if (transfer?.files.length) addFiles(store, [...transfer.files]);
  else if (text) addOrAsk(store, text);
}

/** Takes in files and text: dropped, pasted, picked or typed. */
export function mountIntake(store: Store): void {
  const picker = byId<HTMLInputElement>("file");
  onPress("open", () => picker.click());
  picker.addEventListener("change", () => {
    addFiles(store, [...(picker.files ?? [])]);
    // Else the same file could not be picked twice in a row.
    picker.value = "";
  });

  onPress("paste", () => byId<HTMLDialogElement>("paste-dialog").showModal());
  onPress("paste-add", () => addOrAsk(store, byId<HTMLTextAreaElement>("paste-text").value));
  document.addEventListener("paste", (event) => {
    if (isTyping(event)) return;
    event.preventDefault();
    receive(store, event.clipboardData);
  });

  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    byId("drop").hidden = false;
  });
  document.addEventListener("dragleave", (event) => {
    if (!event.relatedTarget) byId("drop").hidden = true;
  });
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    byId("drop").hidden = true;
    receive(store, event.dataTransfer);
  });
}
