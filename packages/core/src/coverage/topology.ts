import { type OverlayOptions, settingsOf } from "../options/settings.js";
import { mosaicOf } from "../partition/mosaic.js";
import { bordersOf } from "../partition/partition.js";
import { settled } from "../partition/settle.js";
import { FaceTracer } from "../partition/trace.js";
import type { Lines, Shape } from "../shape/shape.js";
import { membersOf } from "../spatial/int-list.js";
import { checkedAreas } from "./input.js";
import { Outputs, SAME_AREAS } from "./outputs.js";

/** Areas as TopoJSON has them. */
export interface Topology {
  /** Each border once. Arcs meet only at their ends. */
  readonly arcs: Lines;
  /**
   * For each area, its valid polygons, their rings with the shell first, and the arcs of each: `i`, or `~i` for arc `i`
   * backwards. An area lies to the left of its arcs.
   */
  readonly areas: number[][][][];
}

/** The borders of many areas, which may be invalid or overlap, and how each area is made of them. */
export function topologyOf(areas: readonly Shape[], options?: OverlayOptions): Topology {
  const settings = settingsOf(options);
  const outputs = new Outputs();
  const partition = settled(outputs.assign(mosaicOf(checkedAreas(areas), settings), SAME_AREAS), settings.grid);
  const { paths, arcOf } = bordersOf(partition);
  const arcsAlong = (ring: readonly number[]): number[] => {
    const arcs = ring.map((edge) => arcOf[edge]).filter((arc, i, all) => arc !== all[(i + 1) % all.length]);
    return arcs.length > 0 ? arcs : [arcOf[ring[0]]];
  };
  const tracer = new FaceTracer(partition.arrangement);
  const faces = outputs.faces(partition, areas.length);
  const { xy, ringOffsets } = paths.toShape();
  return {
    arcs: { type: "lines", xy, lineOffsets: ringOffsets },
    areas: areas.map((_, area) => {
      const polygons: number[][][] = [];
      tracer.forEachPolygon(membersOf(faces, area), (rings) => polygons.push(rings.map(arcsAlong)));
      return polygons;
    }),
  };
}
