import { onPress } from "../dom.js";
import { fromFragment, MAX_FRAGMENT_LENGTH, toFragment } from "../formats/link.js";
import { openScene } from "../model/actions.js";
import { explain } from "../model/explain.js";
import type { Store } from "../model/store.js";
import { copy } from "./clipboard.js";
import { complain } from "./toast.js";

/** Browsers limit how often a page may change its address. */
const SAVE_DELAY_MILLISECONDS = 400;

function openLink(store: Store): void {
  try {
    const scene = fromFragment(location.hash);
    if (scene) openScene(store, scene);
  } catch (error) {
    complain(`Could not open the link. ${explain(error)}`);
  }
}

/** Puts the scene in the address, and says whether it fits there. */
function save(store: Store): boolean {
  const fragment = toFragment(store.state.scene);
  const fits = fragment.length <= MAX_FRAGMENT_LENGTH;
  history.replaceState(null, "", fits ? fragment : location.pathname + location.search);
  return fits;
}

/** Opens the scene in the page's address and from then on keeps the address current, so that a reload loses nothing. */
export function mountSharing(store: Store): void {
  openLink(store);
  let seen = store.state.scene;
  let timer: number | undefined;
  store.subscribe(() => {
    if (store.state.scene === seen) return;
    seen = store.state.scene;
    clearTimeout(timer);
    timer = setTimeout(() => save(store), SAVE_DELAY_MILLISECONDS);
  });
  addEventListener("hashchange", () => {
    clearTimeout(timer);
    openLink(store);
  });
  onPress("share", () => {
    const note = store.state.scene.picture ? "Link copied. It holds the shapes, but not the image." : "Link copied.";
    if (save(store)) copy(location.href, note);
    else
      complain("A link holds a million characters at most, and these shapes need more. Download the result instead.");
  });
}
