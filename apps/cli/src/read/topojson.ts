import { RingworkError } from "@ringwork/core";
import type { Geometry } from "geojson";
import { feature as decode } from "topojson-client";
import type { GeometryObject, Topology } from "topojson-specification";
import { atPlace } from "../errors.js";
import { type Span, skipSpace, spansOf } from "../json/scan.js";
import { withSyntaxPlace } from "../json/syntax.js";
import { MAX_RECORD } from "../limits.js";
import type { Content, Entry } from "../row.js";
import { inBatches } from "./batches.js";
import { attributesAt, crsNameOf, member, typeNamed } from "./feature.js";
import type { Text } from "./text.js";

/** Chooses one of the layers that a file holds. */
export type PickLayer = (names: string[]) => string;

function startOf(text: string, object: number, name: string): number {
  const start = [...spansOf(text, object)].filter((span) => span.name === name).pop()?.start ?? -1;
  if (!["{", "["].includes(text[start])) throw new RingworkError("INVALID_STRUCTURE", `The topology lacks "${name}"`);
  return start;
}

function geometryOf(topology: Topology, object: Topology["objects"][string]): Geometry | null {
  try {
    if (object.type === null) return null;
    const typed = { ...object, type: typeNamed(object.type) } as GeometryObject;
    const decoded = decode(topology, typed);
    const geometry: Geometry | null =
      decoded.type === "Feature"
        ? decoded.geometry
        : { type: "GeometryCollection", geometries: decoded.features.flatMap((part) => part.geometry ?? []) };
    if (geometry) return geometry;
  } catch {
    // The library checks nothing, so whatever it throws means the same.
  }
  throw new RingworkError("INVALID_STRUCTURE", "A geometry has an unknown type, or arcs that the topology lacks");
}

/** Reads one object of a TopoJSON topology. */
export async function readTopoJson(input: Text, pickLayer: PickLayer): Promise<Content> {
  const text = await input.readAll("TopoJSON", MAX_RECORD);
  const topology: Topology = withSyntaxPlace(text, 1, 1, () => JSON.parse(text));
  // Attributes come from the text, since parsing has rounded their long numbers.
  const objects = startOf(text, skipSpace(text, 0), "objects");
  const name = pickLayer(Object.keys(topology.objects));
  const start = startOf(text, objects, name);
  const layer = topology.objects[name];
  const isCollection = layer.type === "GeometryCollection";
  const spans: Pick<Span, "start">[] = isCollection
    ? [...spansOf(text, startOf(text, start, "geometries"))]
    : [{ start }];
  let feature = 0;
  function* entries(): Generator<Entry> {
    for (const object of isCollection ? layer.geometries : [layer]) {
      const place = { feature };
      const span = spans[feature++];
      yield atPlace(place, () => ({
        kind: "parsed",
        geometry: geometryOf(topology, object),
        ...attributesAt(text, span.start),
        place,
      }));
    }
  }
  const crs = crsNameOf(member(topology, "crs"));
  return { format: "topojson", crs, batches: inBatches(entries()), share: () => feature / spans.length };
}
