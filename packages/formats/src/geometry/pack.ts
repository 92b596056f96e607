import type { Batch, Feature, FlatGeometry, Members } from "../feature.js";
import { fromUtf8, utf8, viewOf } from "../io/bytes.js";
import { collectionOf, partsOf } from "./kind.js";

// A batch as one array of bytes: the count of the numbers, the numbers, and the rest as JSON. It never leaves the
// program that made it.

/** The first of the numbers of a geometry is one of these, plus the flags. */
const KINDS = [undefined, "points", "lines", "polygons", "collection"] as const;
const KIND_MASK = 7;
const MULTI = 8;
const HAS_Z = 16;
const HAS_M = 32;
const HAS_TAILS = 64;
const HAS_EMPTY_POINTS = 128;
const HEADER = 8;

type Pairs = string[] | null;
type Rest = [string | null, Pairs, Pairs, Feature["crs"] | null, boolean | null, Feature["place"] | null];

function pairsOf(members: Members | null | undefined): Pairs {
  if (!members) return null;
  const pairs: string[] = [];
  for (const [name, value] of members) pairs.push(name, value);
  return pairs;
}

function membersOf(pairs: Pairs): Members | null {
  if (!pairs) return null;
  const members = new Map<string, string>();
  for (let at = 0; at < pairs.length; at += 2) members.set(pairs[at], pairs[at + 1]);
  return members;
}

/** Packs features for a wait in scratch or a journey to a worker, which is far quicker than cloning them. */
export function packBatch(features: Batch): Uint8Array {
  const counts: number[] = [];
  const arrays: Float64Array[] = [];
  const tails: (readonly string[])[] = [];
  const addOffsets = (offsets: Uint32Array | readonly number[]): void => {
    counts.push(offsets.length);
    for (const offset of offsets) counts.push(offset);
  };
  const add = (geometry: FlatGeometry): void => {
    const { shape, multi, z, m } = geometry;
    const flags = (multi ? MULTI : 0) | (z ? HAS_Z : 0) | (m ? HAS_M : 0) | (geometry.tails ? HAS_TAILS : 0);
    counts.push(KINDS.indexOf(shape?.type) | flags | (geometry.emptyPoints ? HAS_EMPTY_POINTS : 0));
    if (!shape) return;
    if (shape.type === "collection") {
      counts.push(shape.parts.length);
      for (const part of partsOf(geometry)) add(part);
      return;
    }
    for (const array of [shape.xy, z, m]) {
      if (!array) continue;
      counts.push(array.length);
      arrays.push(array);
    }
    if (geometry.tails) tails.push(geometry.tails);
    if (shape.type === "points" && geometry.emptyPoints) addOffsets(geometry.emptyPoints);
    if (shape.type === "lines") addOffsets(shape.lineOffsets);
    if (shape.type === "polygons") {
      addOffsets(shape.ringOffsets);
      addOffsets(shape.polygonOffsets);
    }
  };
  const rests = features.map((feature): Rest => {
    add(feature);
    const { id = null, properties, foreign, crs = null, hasSrid = null, place = null } = feature;
    return [id, pairsOf(properties), pairsOf(foreign), crs, hasSrid, place];
  });
  const text = utf8(JSON.stringify([rests, tails]));
  const floatCount = arrays.reduce((sum, { length }) => sum + length, 0);
  const countsAt = HEADER + 8 * floatCount;
  const bytes = new Uint8Array(countsAt + 4 * counts.length + text.length);
  viewOf(bytes).setUint32(0, floatCount);
  viewOf(bytes).setUint32(4, counts.length);
  const floats = new Float64Array(bytes.buffer, HEADER, floatCount);
  let at = 0;
  for (const array of arrays) {
    floats.set(array, at);
    at += array.length;
  }
  new Uint32Array(bytes.buffer, countsAt, counts.length).set(counts);
  bytes.set(text, countsAt + 4 * counts.length);
  return bytes;
}

/** The features that {@link packBatch} packed. Their arrays are views on the bytes. */
export function unpackBatch(packed: Uint8Array): Feature[] {
  const bytes = packed.byteOffset % 8 === 0 ? packed : new Uint8Array(packed);
  const floats = new Float64Array(bytes.buffer, bytes.byteOffset + HEADER, viewOf(bytes).getUint32(0));
  const counts = new Uint32Array(bytes.buffer, floats.byteOffset + floats.byteLength, viewOf(bytes).getUint32(4));
  const text = fromUtf8(bytes.subarray(HEADER + floats.byteLength + counts.byteLength));
  const [rests, allTails]: [Rest[], string[][]] = JSON.parse(text);
  let nextCount = 0;
  let nextFloat = 0;
  let nextTails = 0;
  const takeFloats = (): Float64Array => {
    const start = nextFloat;
    nextFloat += counts[nextCount++];
    return floats.subarray(start, nextFloat);
  };
  const takeOffsets = (): Uint32Array => {
    const start = nextCount + 1;
    nextCount = start + counts[nextCount];
    return counts.subarray(start, nextCount);
  };
  const take = (): FlatGeometry => {
    const flags = counts[nextCount++];
    const type = KINDS[flags & KIND_MASK];
    if (!type) return { shape: null };
    if (type === "collection") return collectionOf(Array.from({ length: counts[nextCount++] }, take));
    const xy = takeFloats();
    const z = flags & HAS_Z ? takeFloats() : undefined;
    const m = flags & HAS_M ? takeFloats() : undefined;
    const tails = flags & HAS_TAILS ? allTails[nextTails++] : undefined;
    const multi = (flags & MULTI) !== 0;
    if (type === "points") {
      const emptyPoints = flags & HAS_EMPTY_POINTS ? [...takeOffsets()] : undefined;
      return { shape: { type, xy }, multi, z, m, tails, emptyPoints };
    }
    if (type === "lines") return { shape: { type, xy, lineOffsets: takeOffsets() }, multi, z, m, tails };
    return { shape: { type, xy, ringOffsets: takeOffsets(), polygonOffsets: takeOffsets() }, multi, z, m, tails };
  };
  return rests.map(([id, properties, foreign, crs, hasSrid, place]): Feature => {
    const { shape, multi, z, m, tails, emptyPoints, parts } = take();
    return {
      id: id ?? undefined,
      properties: membersOf(properties),
      foreign: membersOf(foreign) ?? undefined,
      shape,
      multi,
      z,
      m,
      tails,
      emptyPoints,
      parts,
      crs: crs ?? undefined,
      hasSrid: hasSrid ?? undefined,
      place: place ?? undefined,
    };
  });
}
