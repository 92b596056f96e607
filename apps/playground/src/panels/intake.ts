import { byId, isTyping, onPress } from "../dom.js";
import { pastedShapes } from "../formats/paste.js";
import { isImage, loadImage } from "../image/load.js";
import { sceneOfImage } from "../image/trace.js";
import { addFiles, addLayers, madeFile, readMade } from "../layers/adding.js";
import { addScene, openScene } from "../model/actions.js";
import { explain } from "../model/explain.js";
import type { Store } from "../model/store.js";
import { counted } from "../model/words.js";
import { addTask, Cancelled } from "../work/tasks.js";
import { complain, notify } from "./toast.js";

/** Enough of a file to tell an image by. */
const HEAD_BYTES = 32;

/** Traces a file if it is an image, and says whether it is. */
async function traceIfImage(store: Store, file: File): Promise<boolean> {
  try {
    if (!isImage(file, new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()))) return false;
    const scene = sceneOfImage(await loadImage(file));
    openScene(store, scene);
    notify(`Traced ${counted(scene.items.length, "shape")}.`);
  } catch (error) {
    complain(`Could not read ${file.name}. ${explain(error)}`);
  }
  return true;
}

async function addAll(store: Store, files: readonly File[]): Promise<void> {
  const others: File[] = [];
  for (const file of files) if (!(await traceIfImage(store, file))) others.push(file);
  if (others.length > 0) addFiles(store, others);
}

/** Adds typed, pasted or dragged text. Text that cannot be read stays in the dialog, to be mended there. */
function addOrAsk(store: Store, text: string): void {
  const dialog = byId<HTMLDialogElement>("paste-dialog");
  const end = (fault = ""): void => {
    if (fault) dialog.showModal();
    else dialog.close();
    byId<HTMLTextAreaElement>("paste-text").value = fault && text;
    byId("paste-error").textContent = fault;
  };
  try {
    const scene = pastedShapes(text, store.state.scene);
    end();
    if (scene) {
      addScene(store, scene);
      notify(`Added ${counted(scene.items.length, "shape")}.`);
      return;
    }
    addTask(store, "Reading the text", "Could not read the text.", (call) =>
      readMade(call, madeFile(store.state.scene, text, "pasted", ".txt")).then(
        (layers) => (layers.length > 0 ? addLayers(store, layers) : undefined),
        (error) => (error instanceof Cancelled ? undefined : end(explain(error))),
      ),
    );
  } catch (error) {
    end(explain(error));
  }
}

function receive(store: Store, transfer: DataTransfer | null): void {
  const text = transfer?.getData("text/plain");
  if (transfer?.files.length) addAll(store, [...transfer.files]);
  else if (text) addOrAsk(store, text);
}

/** Takes in files and text: dropped, pasted, picked or typed. */
export function mountIntake(store: Store): void {
  const picker = byId<HTMLInputElement>("file");
  for (const id of ["open", "open-first"]) onPress(id, () => picker.click());
  picker.addEventListener("change", () => {
    addAll(store, [...(picker.files ?? [])]);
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
