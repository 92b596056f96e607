import { type Bounds, bounds, coordinatesOf, isValid, type Lines, type Polygons, type XY } from "@ringwork/core";
import { topologyOf } from "@ringwork/core/kit";
import { crsMember } from "../crs.js";
import type { Feature, FlatGeometry, Heading } from "../feature.js";
import type { Sink, WriteOptions, Writer } from "../format.js";
import { hasOrdinate, partsOf } from "../geometry/kind.js";
import { toNested } from "../geometry/nested.js";
import { ByteWriter } from "../io/byte-writer.js";
import { CHUNK_SIZE } from "../io/source.js";
import { membersText } from "../json/members.js";
import { MAX_RECORD } from "../limits.js";
import { joinBounds } from "../table/survey.js";
import { counted } from "../words.js";

/** The areas within a geometry, in order. */
function areasIn(geometry: FlatGeometry): Polygons[] {
  return geometry.shape?.type === "polygons" ? [geometry.shape] : partsOf(geometry).flatMap(areasIn);
}

/** Whether some heights or measures of a geometry have no place here. Only points keep their heights. */
function losesOrdinates(geometry: FlatGeometry): boolean {
  if (geometry.shape?.type === "collection") return partsOf(geometry).some(losesOrdinates);
  return hasOrdinate(geometry, "m") || (geometry.shape?.type !== "points" && hasOrdinate(geometry, "z"));
}

/** Spells geometries by their arcs. They must come in the order in which their areas went into the topology. */
class ArcSpeller {
  /** The borders of the areas, and then each line. */
  readonly arcs: Lines[];
  private readonly areas: number[][][][];
  private nextArea = 0;
  private nextArc: number;

  constructor(areas: readonly Polygons[], precision: number | undefined) {
    const topology = topologyOf(areas, precision === undefined ? undefined : { grid: Number(`1e-${precision}`) });
    this.arcs = [topology.arcs];
    this.areas = topology.areas;
    this.nextArc = topology.arcs.lineOffsets.length - 1;
  }

  /** The members of a geometry's object. */
  members(geometry: FlatGeometry): string {
    const { shape, multi } = geometry;
    const named = (type: string, parts: unknown[]): string =>
      multi || parts.length > 1
        ? `"type":"Multi${type}","arcs":${JSON.stringify(parts)}`
        : parts.length > 0
          ? `"type":"${type}","arcs":${JSON.stringify(parts[0])}`
          : '"type":null';
    if (shape?.type === "polygons") {
      // Shells run clockwise, without which D3 draws all the globe but the area.
      const clockwise = (ring: number[]): number[] => ring.map((arc) => ~arc).reverse();
      return named(
        "Polygon",
        this.areas[this.nextArea++].map((rings) => rings.map(clockwise)),
      );
    }
    if (shape?.type === "collection") {
      return `"type":"GeometryCollection","geometries":[${partsOf(geometry).map((part) => `{${this.members(part)}}`)}]`;
    }
    if (!shape || shape.xy.length === 0) return '"type":null';
    if (shape.type === "points") return JSON.stringify(toNested(geometry)).slice(1, -1);
    this.arcs.push(shape);
    return named(
      "LineString",
      Array.from(shape.lineOffsets.subarray(1), () => [this.nextArc++]),
    );
  }
}

/** Whether an arc has an edge that readers would take the short way round the globe. */
function goesRound(arc: readonly XY[]): boolean {
  return arc.some(([x], at) => at > 0 && Math.abs(x - arc[at - 1][0]) > 180 && Math.abs(x - arc[at - 1][0]) < 360);
}

function isOnGlobe(box: Bounds | null): boolean {
  return box?.every((value, side) => Math.abs(value) <= (side % 2 === 0 ? 180 : 90)) ?? false;
}

async function writeTopology(sink: Sink, features: Feature[], heading: Heading, options: WriteOptions): Promise<void> {
  const { warn = () => {}, precision } = options;
  const areas = features.flatMap(areasIn);
  const speller = new ArcSpeller(areas, precision);
  const box = features.reduce<Bounds | null>((box, { shape }) => joinBounds(box, shape && bounds(shape)), null);
  const out = new ByteWriter();
  let size = 0;
  const flush = (): Promise<void> => {
    size += out.length;
    return sink.write(out.take());
  };

  const crs = crsMember(heading.crs);
  out.text(`{"type":"Topology"${crs ? `,"crs":${JSON.stringify(crs)}` : ""}${box ? `,"bbox":[${box}]` : ""}`);
  out.text(`,"objects":{${JSON.stringify(heading.name ?? "layer")}:{"type":"GeometryCollection","geometries":[`);
  for (const [index, feature] of features.entries()) {
    const { id, foreign, properties } = feature;
    const values = properties ? `,"properties":{${membersText(properties).slice(1)}}` : "";
    out.text(
      `${index > 0 ? "," : ""}\n{${speller.members(feature)}${id ? `,"id":${id}` : ""}${membersText(foreign)}${values}}`,
    );
    if (out.length > CHUNK_SIZE) await flush();
  }
  out.text('\n]}},"arcs":[');
  // A multiple of the grid is not always the double that has few digits.
  const spell = (_: string, value: unknown): unknown =>
    typeof value === "number" ? Number(value.toFixed(precision)) : value;
  let before = "\n";
  let hasWideEdges = false;
  for (const arc of speller.arcs.flatMap((lines) => coordinatesOf(lines))) {
    out.text(before + JSON.stringify(arc, precision === undefined ? undefined : spell));
    before = ",\n";
    hasWideEdges ||= goesRound(arc);
    if (out.length > CHUNK_SIZE) await flush();
  }
  out.text("\n]}\n");
  await flush();

  const invalid = areas.filter((area) => !isValid(area)).length;
  if (invalid > 0) warn(`A topology holds valid areas, so ${counted(invalid, "invalid one")} got repaired`);
  if (features.some(losesOrdinates)) warn("The arcs of a topology have no Z or M, so those are dropped");
  if (hasWideEdges && isOnGlobe(box)) warn("Readers of TopoJSON take an edge more than 180° wide the short way round");
  if (size > MAX_RECORD) warn(`Ringwork reads TopoJSON only up to ${MAX_RECORD / 1e6} MB, and this is more`);
}

/** A topology with one object, in which each border between areas is one arc. The features wait in memory. */
export function topologyWriter(sink: Sink, heading: Heading, options: WriteOptions): Writer {
  const features: Feature[] = [];
  return {
    write: async (batch) => {
      for (const feature of batch) features.push(feature);
    },
    end: () => writeTopology(sink, features, heading, options),
  };
}
