import { byId, onPress } from "../dom.js";
import { forgetScene, keepScene, keptScene } from "../formats/keep.js";
import { fromFragment, MAX_FRAGMENT_LENGTH, toFragment } from "../formats/link.js";
import { newId } from "../layers/layer.js";
import { openScene } from "../model/actions.js";
import { explain } from "../model/explain.js";
import { EMPTY_SCENE, type Scene } from "../model/scene.js";
import type { Store } from "../model/store.js";
import { copy } from "./clipboard.js";
import { complain } from "./toast.js";

/** Browsers limit how often a page may change its address. */
const SAVE_DELAY_MILLISECONDS = 400;
/** What follows the link in the address of a scene that the browser keeps. */
const KEPT = /&kept=(\w+)/;

const NOTES = {
  linked: "",
  saving: "Saving in this browser…",
  kept: "Kept in this browser, so a reload loses nothing.",
  lost: "This browser will not keep the scene, so a reload will lose it. Download what you need.",
};

function linkOf(scene: Scene): string | undefined {
  const fragment = toFragment(scene);
  return fragment.length <= MAX_FRAGMENT_LENGTH ? fragment : undefined;
}

function share({ state: { scene } }: Store): void {
  const link = linkOf(scene);
  const left = [scene.picture && "the image", scene.layers.length > 0 && "the layers"].filter(Boolean).join(" or ");
  if (scene.items.length === 0 && scene.layers.length > 0) {
    complain("A link holds drawn shapes only. Layers never leave this browser, so download one to pass it on.");
  } else if (!link) {
    complain("A link holds a million characters at most, and these shapes need more. Download the result instead.");
  } else {
    copy(new URL(link, location.href).href, `Link copied.${left && ` It holds the shapes, but not ${left}.`}`);
  }
}

/** Keeps the page's address current. What a link cannot hold goes to the browser's database, and the address names it. */
class Address {
  private key: string | undefined;
  private status: keyof typeof NOTES = "linked";
  private seen: Scene;
  private timer: number | undefined;
  private saving: Promise<void> = Promise.resolve();

  constructor(private readonly store: Store) {
    this.seen = store.state.scene;
  }

  /** Whether leaving the page now would lose more than the last moment's drawing. */
  get isAtRisk(): boolean {
    return this.status === "saving" || this.status === "lost";
  }

  /** Opens the scene that the address names. */
  async open(isReload = false): Promise<void> {
    clearTimeout(this.timer);
    const { hash } = location;
    const key = KEPT.exec(hash)?.[1];
    try {
      const kept = key === undefined ? undefined : await keptScene(key).catch(() => undefined);
      const scene = kept ?? fromFragment(hash);
      if (!scene) return;
      // Another tab may be at work on the same scene, so anything but a reload saves a copy of its own.
      this.key = kept && isReload ? key : undefined;
      if (!kept || this.key) this.seen = scene;
      this.show(kept ? "kept" : "linked");
      openScene(this.store, scene);
      if (key && !kept) complain("This address names layers, an image or many shapes that this browser does not have.");
    } catch (error) {
      complain(`Could not open the link. ${explain(error)}`);
    }
  }

  /** Saves the scene soon, if it has changed. */
  follow(): void {
    const { scene } = this.store.state;
    if (scene === this.seen) return;
    this.seen = scene;
    if (this.status === "kept" || (scene.layers.length > 0 && this.status !== "lost")) this.show("saving");
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.saving = this.saving.then(() => this.save(scene));
    }, SAVE_DELAY_MILLISECONDS);
  }

  private async save(scene: Scene): Promise<void> {
    const link = linkOf(scene);
    let status: keyof typeof NOTES = "linked";
    if (link && scene.layers.length === 0 && !scene.picture) {
      // Data that the user took off the page does not linger.
      if (this.key) forgetScene(this.key).catch(() => {});
      this.key = undefined;
    } else {
      this.key ??= newId();
      status = await keepScene(this.key, scene).then(
        () => "kept",
        () => "lost",
      );
    }
    if (scene !== this.seen) return;
    history.replaceState(null, "", (link ?? toFragment(EMPTY_SCENE)) + (status === "kept" ? `&kept=${this.key}` : ""));
    if (status === "lost" && this.status !== "lost") complain(NOTES.lost);
    this.show(status);
  }

  private show(status: keyof typeof NOTES): void {
    this.status = status;
    Object.assign(byId("keeping"), { textContent: NOTES[status], className: status === "lost" ? "error" : "note" });
  }
}

/** Opens the scene in the page's address and from then on keeps the address current, so that a reload loses nothing. */
export async function mountAddress(store: Store): Promise<void> {
  const address = new Address(store);
  onPress("share", () => share(store));
  addEventListener("hashchange", () => address.open());
  addEventListener("beforeunload", (event) => {
    if (address.isAtRisk) event.preventDefault();
  });
  store.subscribe(() => address.follow());
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  await address.open(visit?.type === "reload");
  store.clearHistory();
}
