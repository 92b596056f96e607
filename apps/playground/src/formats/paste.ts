import { fitsDegrees, isOnGlobe, looksLikeDegrees } from "../layers/layer.js";
import { isFresh } from "../model/actions.js";
import { boundsOf } from "../model/paths.js";
import type { Scene } from "../model/scene.js";
import { readText } from "./read.js";

/** Shapes are combined between frames, which much more text than this would hold up. */
const MAX_SHAPE_TEXT = 200_000;
/** All that a shape keeps of a feature. */
const SHAPE_PROPERTIES = ["name", "editing"];
/** GeoJSON or WKT, as opposed to TopoJSON, a table or XML. */
const SKETCH = /^[\s\ufeff\p{Cc}]*([{[]|(MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION)/iu;
const MORE_THAN_SHAPES = /"(crs|id|arcs)"\s*:|SRID=/i;

function hasOtherProperties(text: string): boolean {
  // A value may hold a brace or a nested name. That only ever makes a layer of it, which loses nothing.
  return [...text.matchAll(/"properties"\s*:\s*\{([^}]*)/g)].some(([, members]) =>
    [...members.matchAll(/"([^"]*)"\s*:/g)].some(([, name]) => !SHAPE_PROPERTIES.includes(name)),
  );
}

/**
 * Pasted text as shapes to edit beside those of a scene, or `null` if it should be a layer: where it is long, has
 * properties or a CRS to keep, or is a place on the globe while the shapes are not. It throws if the text is faulty.
 */
export function pastedShapes(text: string, scene: Scene): Scene | null {
  if (text.length > MAX_SHAPE_TEXT || !SKETCH.test(text) || MORE_THAN_SHAPES.test(text)) return null;
  if (hasOtherProperties(text)) return null;
  const pasted = readText(text);
  const box = boundsOf(pasted.items);
  const isOnMap = scene.layers.some(isOnGlobe) && fitsDegrees(box);
  const geographic = text.includes('"ringwork"') ? pasted.geographic : looksLikeDegrees(box) || isOnMap;
  if (isFresh(scene) || (scene.items.length === 0 && !scene.picture)) return { ...pasted, geographic };
  // Small numbers among other small numbers are part of the same sketch.
  const belongs = scene.geographic ? fitsDegrees(box) : !geographic || fitsDegrees(boundsOf(scene.items));
  return belongs ? pasted : null;
}
