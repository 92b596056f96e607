import { topologyOf } from "../coverage/topology.js";
import type { OverlayOptions } from "../options/settings.js";
import type { Lines, Shape } from "../shape/shape.js";

/** All that lies between two areas, or between one and none. */
export interface Border {
  /** The area on the left of the lines. Of two, it is the first. */
  readonly left: number;
  readonly right: number | null;
  readonly lines: Lines;
}

/** Some arcs, each `i`, or `~i` for arc `i` backwards. Those that follow on from one another become one line. */
function linesOf({ xy, lineOffsets }: Lines, arcs: readonly number[]): Lines {
  const out: number[] = [];
  const starts: number[] = [];
  for (const arc of arcs) {
    const index = arc < 0 ? ~arc : arc;
    const [first, last] = [lineOffsets[index], lineOffsets[index + 1] - 1];
    const [from, to, step] = arc < 0 ? [last, first, -1] : [first, last, 1];
    const goesOn = out[out.length - 2] === xy[2 * from] && out[out.length - 1] === xy[2 * from + 1];
    if (!goesOn) starts.push(out.length >> 1);
    for (let i = goesOn ? from + step : from; i !== to + step; i += step) out.push(xy[2 * i], xy[2 * i + 1]);
  }
  starts.push(out.length >> 1);
  return { type: "lines", xy: Float64Array.from(out), lineOffsets: Uint32Array.from(starts) };
}

/**
 * The borders of many areas, ordered by `left` and then by `right`, with none last. Two areas have a border where their
 * outlines run together and they lie on opposite sides.
 */
export function bordersBetween(areas: readonly Shape[], options?: OverlayOptions): Border[] {
  const topology = topologyOf(areas, options);
  const arcsOf = topology.areas.map((polygons) => polygons.flat(2));
  const slotOf = (arc: number): number => (arc < 0 ? 2 * ~arc + 1 : 2 * arc);
  const leftOf: (number[] | undefined)[] = new Array(2 * (topology.arcs.lineOffsets.length - 1));
  for (const [area, arcs] of arcsOf.entries()) {
    for (const arc of arcs) {
      const owners = leftOf[slotOf(arc)];
      if (owners) owners.push(area);
      else leftOf[slotOf(arc)] = [area];
    }
  }
  const none = areas.length;
  return arcsOf.flatMap((arcs, left) => {
    const shared = new Map<number, number[]>();
    for (const arc of arcs) {
      for (const right of leftOf[slotOf(~arc)] ?? [none]) {
        if (right > left) shared.get(right)?.push(arc) ?? shared.set(right, [arc]);
      }
    }
    return Array.from(shared)
      .sort(([a], [b]) => a - b)
      .map(([right, along]) => ({ left, right: right === none ? null : right, lines: linesOf(topology.arcs, along) }));
  });
}
