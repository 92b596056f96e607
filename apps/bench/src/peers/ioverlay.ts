import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { FillRule, Overlay as IOverlay, initSync, OverlayRule, simplify } from "ishape_wasm";
import { type Area, type Ring, signedArea } from "../../../../testing/shapes.js";
import type { Overlay } from "../engines.js";

initSync({ module: readFileSync(createRequire(import.meta.url).resolve("ishape_wasm/ishape_wasm_bg.wasm")) });

const RULES = {
  union: OverlayRule.Union,
  intersection: OverlayRule.Intersect,
  difference: OverlayRule.Difference,
  xor: OverlayRule.Xor,
};

/** iOverlay fills by winding, so shells and holes must run in opposite directions. */
function contoursOf(areas: readonly Area[]): never {
  const directed = (ring: Ring, index: number): Ring =>
    signedArea(ring) > 0 === index > 0 ? [...ring].reverse() : ring;
  return areas.flatMap((area) => area.flatMap((rings) => rings.map(directed))) as never;
}

/** iOverlay, from coordinates to coordinates. */
export const overlay: Overlay = (operation, inputs) => {
  const result =
    operation === "unionAll"
      ? simplify(contoursOf(inputs), FillRule.NonZero)
      : IOverlay.new_with_subj_and_clip(contoursOf([inputs[0]]), contoursOf([inputs[1]]))?.overlay(
          RULES[operation],
          FillRule.NonZero,
        );
  const polygons = (result ?? []) as Area;
  for (const ring of polygons.flat()) ring.push(ring[0]);
  return polygons;
};
