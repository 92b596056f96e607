import { RingworkError } from "@ringwork/core";
import type { Geometry } from "geojson";
import { feature as decode } from "topojson-client";
import type { GeometryObject, Topology } from "topojson-specification";
import { crsOfMember } from "../crs.js";
import type { Batch, Feature } from "../feature.js";
import type { Content, Input } from "../format.js";
import { attributesAt, typeNamed } from "../geojson/general.js";
import { fromNested } from "../geometry/nested.js";
import { textChunks } from "../io/text.js";
import { isObject, member } from "../json/object.js";
import { type Span, skipSpace, spansOf } from "../json/scan.js";
import { withSyntaxPlace } from "../json/syntax.js";
import { checkFileSize, MAX_RECORD } from "../limits.js";
import { atFeature } from "../placing.js";

const BATCH_LENGTH = 256;

/** Quantisation can take a coordinate a hair past the edge of the map. */
const MOST_LONGITUDE = 180.01;
const MOST_LATITUDE = 90.01;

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

/** Whether all arcs lie on the map of the world. Those of a drawing or of a projected map do not. */
function isOnGlobe({ arcs, transform }: Topology): boolean {
  const [scaleX, scaleY] = Array.isArray(transform?.scale) ? transform.scale : [1, 1];
  const [shiftX, shiftY] = Array.isArray(transform?.translate) ? transform.translate : [0, 0];
  const fits = (arc: number[][]): boolean => {
    let [x, y] = [0, 0];
    return arc.every((position) => {
      x = (transform ? x : 0) + position?.[0];
      y = (transform ? y : 0) + position?.[1];
      return Math.abs(x * scaleX + shiftX) <= MOST_LONGITUDE && Math.abs(y * scaleY + shiftY) <= MOST_LATITUDE;
    });
  };
  return Array.isArray(arcs) && arcs.every((arc) => Array.isArray(arc) && fits(arc));
}

async function wholeText(input: Input): Promise<string> {
  checkFileSize(input.size ?? 0, "TopoJSON", MAX_RECORD);
  let text = "";
  for await (const chunk of textChunks(input)) {
    text += chunk;
    checkFileSize(text.length, "TopoJSON", MAX_RECORD);
  }
  return text;
}

/** Reads one object of a TopoJSON topology. */
export async function readTopology(input: Input): Promise<Content> {
  const text = await wholeText(input);
  const topology: Topology = withSyntaxPlace(text, 1, 1, () => JSON.parse(text));
  // Attributes come from the text, since parsing has rounded their long numbers.
  const objects = startOf(text, skipSpace(text, 0), "objects");
  const name = input.pickLayer(Object.keys(topology.objects));
  const start = startOf(text, objects, name);
  const layer = topology.objects[name];
  const isCollection = layer.type === "GeometryCollection";
  const spans: Pick<Span, "start">[] = isCollection
    ? [...spansOf(text, startOf(text, start, "geometries"))]
    : [{ start }];
  const members = isCollection ? layer.geometries : [layer];
  const featureAt = (feature: number): Feature =>
    atFeature({ feature }, () => {
      if (!isObject(members[feature])) throw new RingworkError("INVALID_STRUCTURE", "A geometry must be an object");
      const geometry = fromNested(geometryOf(topology, members[feature]));
      return { ...attributesAt(text, spans[feature].start), ...geometry, place: { feature } };
    });
  function* batches(): Generator<Batch> {
    for (let first = 0; first < spans.length; first += BATCH_LENGTH) {
      yield spans.slice(first, first + BATCH_LENGTH).map((_, index) => featureAt(first + index));
    }
  }
  const crs = crsOfMember(member(topology, "crs"));
  return { name, crs, count: spans.length, spherical: isOnGlobe(topology), batches: batches() };
}
