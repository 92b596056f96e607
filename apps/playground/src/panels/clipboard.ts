import { byId } from "../dom.js";
import { notify } from "./toast.js";

/** Copies text and says so. Where the browser forbids that, as over plain HTTP, shows the text ready to be copied. */
export async function copy(text: string, done: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    notify(done);
  } catch {
    const field = byId<HTMLTextAreaElement>("copy-text");
    field.value = text;
    byId<HTMLDialogElement>("copy-dialog").showModal();
    field.select();
  }
}
