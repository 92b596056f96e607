import { shapesCommand } from "../code/shapes.js";
import { byId, onPress } from "../dom.js";
import { FORMATS } from "../formats/write.js";
import { resultOf } from "../model/result.js";
import type { Scene } from "../model/scene.js";
import { formatArea, formatNumber } from "../model/words.js";
import { copy } from "./clipboard.js";
import type { Panel } from "./panel.js";
import { choices, download, showFigures, showText } from "./widgets.js";

function showSummary(scene: Scene, isFirst: boolean): void {
  const { geometry, area, milliseconds, error } = resultOf(scene);
  const rings = geometry.coordinates.flat();
  byId("result-error").textContent = error ?? "";
  // The first run mostly measures the browser's compiler.
  const time = milliseconds < 0.1 ? "under 0.1" : milliseconds.toFixed(1);
  byId("timing").textContent = error || isFirst ? "" : `computed in ${time} ms`;
  showFigures("summary", {
    Area: formatArea(area, scene.geographic),
    Polygons: formatNumber(geometry.coordinates.length),
    Holes: formatNumber(rings.length - geometry.coordinates.length),
    Corners: formatNumber(rings.reduce((sum, ring) => sum + ring.length - 1, 0)),
  });
}

/** The result's figures, and its text to copy or download. */
export const resultPanel: Panel = (store) => {
  let format: keyof typeof FORMATS = "GeoJSON";
  const text = (): string => FORMATS[format].write(store.state.scene);
  const showOutput = (): void => {
    byId("output").dataset.format = format;
    showText("output", text());
    byId("shapes-command-box").hidden = format !== "Code";
    if (format === "Code") showText("shapes-command", shapesCommand(store.state.scene));
  };
  const showFormat = choices("formats", Object.keys(FORMATS) as (typeof format)[], (chosen) => {
    format = chosen;
    showOutput();
  });
  showFormat(format);
  onPress("copy", () => copy(text(), `${format} copied.`));
  onPress("download", () => download(new Blob([text()], { type: FORMATS[format].type }), FORMATS[format].file));
  onPress("copy-shapes-command", () => copy(shapesCommand(store.state.scene), "Command copied."));

  return ({ scene }, before) => {
    if (scene === before?.scene) return;
    showSummary(scene, before === null);
    showOutput();
  };
};
