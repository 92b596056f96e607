import * as real from "@turf/turf";
import fc from "fast-check";
import { expect, test } from "vitest";
import { anyRandom } from "../../../testing/polygons.js";
import { bboxClip, clip, lineSplit, simplify } from "../src/index.js";

const line = (coordinates) => ({ type: "LineString", coordinates });
const path = (...xy) => xy.flatMap((x, i) => (i % 2 ? [] : [[x, xy[i + 1]]]));

test.each([
  ["retraces itself", path(0, 0, 1, 0, 2, 0, 3, 0, 3, 3, 3, 0, 2, 0, 1, 0, 0, 0), path(0, 0, 3, 0, 3, 3, 3, 0, 0, 0)],
  ["crosses itself", path(0, 0, 6, 0, 5, 0.1, 5, -0.1, 10, 0), path(0, 0, 10, 0)],
  ["goes there and back", path(0, 0, 3, 0.1, 6, -0.1, 9, 0, 6, 0.1, 3, -0.1, 0, 0), path(0, 0, 9, 0, 0, 0)],
])("simplify thins a line that %s", (_, before, after) => {
  expect(simplify(line(before), { tolerance: 1 })).toEqual(line(after));
});

test("simplify thins laps as Turf does", () => {
  const property = fc.property(anyRandom, fc.boolean(), (random, isClosed) => {
    const laps = Array.from({ length: 2000 }, (_, i) => [
      10 + (100 * Math.cos(0.04 * i) + 4 * random() - 2) / 7e4,
      50 + (50 * Math.sin(0.04 * i) + 4 * random() - 2) / 1.1e5,
    ]);
    const track = line(isClosed ? [...laps, laps[0]] : laps);
    const options = { tolerance: 5e-5, highQuality: true };
    expect(simplify(track, options)).toEqual(real.simplify(track, options));
  });
  fc.assert(property, { numRuns: 20 });
});

const stretchesOf = ({ features }) => features.map(({ geometry }) => geometry.coordinates);
/** The vertices that have a height and a time, each once. */
const survivors = (paths) =>
  paths
    .flat()
    .filter(({ length }) => length > 2)
    .filter(([, , z], i, all) => z !== all[i - 1]?.[2]);

/** Tracks on so few places that they pass most of them again. */
const anyTrack = fc
  .array(fc.tuple(fc.nat(3), fc.nat(3)), { minLength: 2, maxLength: 20, size: "max" })
  .map((places) => places.filter((place, i) => String(place) !== String(places[i - 1])))
  .filter(({ length }) => length > 1)
  .map((places) => line(places.map((place, i) => [...place, i, 1000 + i])));

test("clipping keeps the height and the time of each pass, as Turf does", () => {
  const bbox = [0.5, 0.3, 2.6, 5];
  const linesOf = ({ geometry: { type, coordinates } }) => (type === "LineString" ? [coordinates] : coordinates);
  const property = fc.property(anyTrack, (track) => {
    const expected = survivors(linesOf(real.bboxClip(track, bbox)));
    expect(survivors(linesOf(bboxClip(track, bbox)))).toEqual(expected);
    expect(survivors(stretchesOf(clip(track, real.bboxPolygon(bbox))))).toEqual(expected);
  });
  fc.assert(property);
});

test.each([
  ["a vertex", real.point([1, 1])],
  ["a point beside it", real.point([1.5, 1.501])],
  ["a line", real.lineString(path(1.5, -1, 1.5, 5))],
  ["a line that it follows", real.lineString(path(1, 1, 2, 2))],
])("a track that is split at %s keeps the height and the time of each pass", (_, splitter) => {
  const property = fc.property(anyTrack, (track) => {
    expect(survivors(stretchesOf(lineSplit(track, splitter)))).toEqual(track.coordinates);
  });
  fc.assert(property);
});
