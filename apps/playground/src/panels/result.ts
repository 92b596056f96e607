import { area } from "@ringwork/geojson";
import { byId, html, onPress } from "../dom.js";
import { FORMATS } from "../formats/write.js";
import { resultOf } from "../model/result.js";
import type { Scene } from "../model/scene.js";
import { copy } from "./clipboard.js";
import type { Panel } from "./panel.js";
import { choices, formatNumber, showFigures } from "./widgets.js";

/** A text field with more than this is slow to lay out. Copy and Download give everything. */
const MAX_PREVIEW = 20_000;
/** A download may start some time after its click. */
const DOWNLOAD_GRACE_MILLISECONDS = 60_000;

function download(text: string, name: string, type: string): void {
  const href = URL.createObjectURL(new Blob([text], { type }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MILLISECONDS);
}

function showSummary(scene: Scene, isFirst: boolean): void {
  const { geometry, milliseconds, error } = resultOf(scene);
  const rings = geometry.coordinates.flat();
  byId("result-error").textContent = error ?? "";
  // The first run mostly measures the browser's compiler.
  const time = milliseconds < 0.1 ? "under 0.1" : milliseconds.toFixed(1);
  byId("timing").textContent = error || isFirst ? "" : `computed in ${time} ms`;
  showFigures("summary", {
    Area: formatNumber(area(geometry)),
    Polygons: formatNumber(geometry.coordinates.length),
    Holes: formatNumber(rings.length - geometry.coordinates.length),
    Corners: formatNumber(rings.reduce((sum, ring) => sum + ring.length - 1, 0)),
  });
}

/** The result's figures, and its text to copy or download. */
export const resultPanel: Panel = (store) => {
  let format: keyof typeof FORMATS = "GeoJSON";
  const text = (): string => FORMATS[format].write(store.state.scene);
  const showText = (): void => {
    const all = text();
    byId("output").dataset.format = format;
    byId<HTMLTextAreaElement>("output").value = all.length > MAX_PREVIEW ? `${all.slice(0, MAX_PREVIEW)} …` : all;
  };
  const showFormat = choices("formats", Object.keys(FORMATS) as (typeof format)[], (chosen) => {
    format = chosen;
    showText();
  });
  showFormat(format);
  onPress("copy", () => copy(text(), `${format} copied.`));
  onPress("download", () => download(text(), FORMATS[format].file, FORMATS[format].type));

  return ({ scene }, before) => {
    if (scene === before?.scene) return;
    showSummary(scene, before === null);
    showText();
  };
};
