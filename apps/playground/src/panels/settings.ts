import { byId } from "../dom.js";
import { fitsDegrees, METRES_PER_DEGREE } from "../layers/layer.js";
import { boundsOf } from "../model/paths.js";
import { JOINS, OPERATIONS, type Scene, type Settings } from "../model/scene.js";
import { roundStep } from "../model/view.js";
import type { Panel } from "./panel.js";
import { choices } from "./widgets.js";

const SLIDER_STEPS = 100;

/** How far the slider goes each way: a round share of the scene's size, be that in metres or in pixels. */
function reachOf(scene: Scene): number {
  const [minX, minY, maxX, maxY] = boundsOf(scene.items) ?? [0, 0, 0, 0];
  const size = Math.max(maxX - minX, maxY - minY) * (scene.geographic ? METRES_PER_DEGREE : 1);
  return roundStep((size || 500) / 15);
}

/** The operation, the buffer and the switches for the fits and for longitude and latitude. */
export const settingsPanel: Panel = (store) => {
  const change = (settings: Partial<Settings>, gesture?: string): void =>
    store.edit({ scene: { ...store.state.scene, ...settings } }, gesture);
  const showOperation = choices("operations", OPERATIONS, (operation) => change({ operation }));
  const showJoin = choices("joins", JOINS, (join) => change({ join }));
  const [slider, distance, fits, geographic] = ["buffer-slider", "buffer", "fits", "geographic"].map(
    byId<HTMLInputElement>,
  );

  fits.addEventListener("change", () => change({ fits: fits.checked }));
  geographic.addEventListener("change", () => change({ geographic: geographic.checked, buffer: 0 }));
  for (const input of [slider, distance]) {
    input.addEventListener("input", () => {
      if (Number.isFinite(input.valueAsNumber)) change({ buffer: input.valueAsNumber }, "buffer");
    });
    input.addEventListener("change", () => store.endGesture());
  }
  distance.addEventListener("blur", () => {
    distance.valueAsNumber = store.state.scene.buffer;
  });

  return ({ scene }, before) => {
    if (scene === before?.scene) return;
    showOperation(scene.operation);
    showJoin(scene.join);
    fits.checked = scene.fits;
    geographic.checked = scene.geographic;
    byId("fits-switch").hidden = scene.geographic;
    byId("buffer-unit").hidden = !scene.geographic;
    if (scene.items !== before?.scene.items || scene.geographic !== before.scene.geographic) {
      byId("geographic-switch").hidden = !scene.geographic && (!!scene.picture || !fitsDegrees(boundsOf(scene.items)));
      const reach = reachOf(scene);
      Object.assign(slider, { min: -reach, max: reach, step: (reach / SLIDER_STEPS).toPrecision(1) });
    }
    slider.valueAsNumber = scene.buffer;
    // Writing the same number again would take away a decimal point that was just typed.
    if (distance.valueAsNumber !== scene.buffer) distance.valueAsNumber = scene.buffer;
  };
};
