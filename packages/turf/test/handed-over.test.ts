import * as real from "@turf/turf";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as library from "../src/index.js";
import { box, collect, counties, having, line, lines, multi, point, points, polygon } from "./shapes.js";

// `collect` hands its input back, labels and all, so only what it wrote there is compared.
const collected = (polygons, ...rest) =>
  library.collect(polygons, ...rest).features.map(({ properties }) => properties.depths);
const ours = { ...library, collect: collected };
const turf = { ...real };

const west = { ...having({ name: "west" }, polygon("0 0, 0 4, 2 4.01, 4 4, 4 0")), id: 7 };
const east = having({ name: "east" }, box(2, 2, 6, 6));
const pair = having({ name: "pair" }, multi(box(1, 1, 3, 3), box(8, 8, 9, 9)));
const road = having({ name: "road" }, line("-1 1, 2 1.01, 7 1"));
const bowTie = having({ name: "tie" }, polygon("0 0, 2 2, 2 0, 0 2"));
const spot = having({ depth: 1 }, point(1, 1));
const areas = collect(west, east, pair);
const spots = collect(spot, point(20, 20), points("1 2, 30 30"));
const wells = collect(spot, point(5, 5), point(8.5, 8.5), point(1, 6));
const overlaid = [[areas], [collect(pair, west)], [collect(real.geometryCollection([west.geometry]), east)]];
const related = [
  [box(0, 0, 10, 10), pair],
  [pair, box(0, 0, 10, 10)],
  [pair, pair],
  [road, pair],
  [pair, box(3, 1, 4, 2)],
  [west, east],
  [west, spot],
  [road, west],
  [west, west],
  [pair, east],
  [areas, spot],
  [spot, west],
  [west, box(4, 0, 5, 1)],
];
const alone = [[west], [pair], [road], [areas], [west.geometry]];

/** Calls of every function of the drop-in. */
const CALLS = {
  area: alone,
  bboxClip: [west, pair, road].map((input) => [input, [1, 0, 5, 2]]),
  booleanContains: related,
  booleanCrosses: related,
  booleanDisjoint: related,
  booleanEqual: related,
  booleanIntersects: related,
  booleanOverlap: related,
  booleanPointInPolygon: [
    [spot, west],
    [[2, 2], pair],
    [[5, 5], pair],
  ],
  booleanTouches: related,
  booleanValid: [[west], [pair], [road], [spot]],
  booleanWithin: related,
  buffer: [west, road, spot, areas].map((input) => [input, 10]),
  centerOfMass: [...alone, [spot]],
  collect: [[collect(west, east), wells, "depth", "depths"]],
  concave: [[wells], [wells, { maxEdge: 700 }]],
  cleanCoords: [[west], [pair], [road], [spot], [west.geometry]],
  clip: [
    [road, west],
    [collect(road), areas],
  ],
  lineIntersect: [
    [road, west],
    [pair, west],
    [areas, road],
  ],
  lineOffset: [
    [road, 10],
    [lines("0 0, 1 1", "2 2, 3 2"), 10],
  ],
  lineOverlap: [
    [west, box(4, 0, 5, 4)],
    [road, road],
    [pair, box(3, 1, 4, 3)],
  ],
  lineSplit: [
    [road, west],
    [road, pair],
    [road, point(2, 1.01)],
  ],
  polygonize: [[collect(line("0 0, 1 0, 1 1"), line("1 1, 0 0"))], [lines("0 0, 1 0, 1 1", "1 1, 0 0")], [pair]],
  convex: [...alone, [areas, { concavity: 1 }]],
  difference: overlaid,
  dissolve: [[collect(west, east)], [collect(west, east), { propertyName: "name" }]],
  distanceBetween: related,
  intersect: overlaid,
  kinks: [[bowTie], [road], [multi(bowTie, east)]],
  makeValid: [[bowTie], [areas], [west]],
  mask: [[west], [pair], [areas], [pair.geometry], [west, box(-9, -9, 9, 9)]],
  pointOnFeature: alone,
  pointToPolygonDistance: [
    [spot, east],
    [[2, 2], pair],
  ],
  pointsWithinPolygon: [
    [spots, areas],
    [spot, west],
    [spots, pair],
  ],
  rewind: [...alone, [multi(west, box(8, 8, 9, 9))], [pair, { reverse: true }], [west, { reverse: true }]],
  simplify: alone.map(([input]) => [input, { tolerance: 0.1 }]),
  split: [
    [west, road],
    [areas, collect(road)],
  ],
  tag: [[collect(spot, point(5, 5), point(8.5, 8.5)), areas, "name", "within"]],
  tesselate: [[west], [pair]],
  union: overlaid,
  unkinkPolygon: [[bowTie], [areas]],
  voronoi: [[wells], [wells, { bbox: [0, 0, 9, 9] }]],
  xor: overlaid,
};

/** Rebuilds GeoJSON from the inside out, passing each of its objects through `change`. */
function rebuilt(value, change) {
  if (!value?.type) return value;
  const copy = structuredClone(value);
  if (value.geometry) copy.geometry = rebuilt(value.geometry, change);
  for (const list of ["features", "geometries"])
    if (value[list]) copy[list] = value[list].map((member) => rebuilt(member, change));
  return change(copy);
}

/** An instance of a class that serves the named members by getters on its prototype. */
function withGetters(object, names, serve = (member) => member) {
  class Served {}
  const instance = new Served();
  for (const [name, member] of Object.entries(object)) {
    if (names.includes(name)) Object.defineProperty(Served.prototype, name, { get: () => serve(member) });
    else instance[name] = member;
  }
  return instance;
}

const MEMBERS = ["type", "id", "properties", "geometry", "features", "geometries", "coordinates"];
const GETTERS = {
  "a geometry that is a getter": (object) => withGetters(object, ["geometry"]),
  "a geometry that is made anew for each reader": (object) =>
    withGetters(object, ["geometry"], (member) => Object.create(member)),
  "properties and ids that are getters": (object) => withGetters(object, ["properties", "id"]),
  "nothing but getters": (object) => withGetters(object, MEMBERS),
  "class instances": (object) => withGetters(object, []),
  "inherited members": (object) => Object.create(object),
  "properties without a prototype": (object) =>
    object.properties ? { ...object, properties: Object.assign(Object.create(null), object.properties) } : object,
};

const relabel = (labels) => (object) => (object.type in labels ? { ...object, type: labels[object.type] } : object);
const relabelMembers = (type) => (object) =>
  object.features
    ? {
        ...object,
        features: object.features.map((member) => Object.create(member, { type: { value: type, enumerable: true } })),
      }
    : object;
const LABELS = {
  "a MultiPolygon labelled Polygon": relabel({ MultiPolygon: "Polygon" }),
  "a Polygon labelled MultiPolygon": relabel({ Polygon: "MultiPolygon" }),
  "areas labelled as lines": relabel({ Polygon: "LineString", MultiPolygon: "MultiLineString" }),
  "a MultiPolygon in lower case": relabel({ MultiPolygon: "multipolygon" }),
  "areas without a label": relabel({ Polygon: undefined, MultiPolygon: undefined }),
  "members without a label": relabelMembers(undefined),
  "members in lower case": relabelMembers("feature"),
};

/** What a user reads from a result, by the members of GeoJSON alone. */
function read(value) {
  if (Array.isArray(value)) return value.map(read);
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    MEMBERS.map((name) => [name, name === "properties" ? { ...value[name] } : read(value[name])]),
  );
}

/** What Turf answers, less the labels that it hands back. `undefined` where it throws. */
function turfAnswer(name, args) {
  try {
    return JSON.stringify(read(turf[name](...args)), (key, value) => (key === "type" ? undefined : value));
  } catch {
    return undefined;
  }
}

/** Whether a change makes no difference to any call that Turf answers. One call alone may agree by luck. */
function turfOverlooks(name, calls, change) {
  const isChanged = (args) => JSON.stringify(args.map((arg) => rebuilt(arg, change))) !== JSON.stringify(args);
  const answered = calls.filter((args) => isChanged(args) && turfAnswer(name, structuredClone(args)) !== undefined);
  const isSame = (args) =>
    turfAnswer(
      name,
      args.map((arg) => rebuilt(arg, change)),
    ) === turfAnswer(name, structuredClone(args));
  return answered.length > 0 && answered.every(isSame);
}

function expectSameAnswer(name, args, change) {
  expect(read(ours[name](...args.map((arg) => rebuilt(arg, change))))).toEqual(
    read(ours[name](...structuredClone(args))),
  );
}

test("the table has every function", () => {
  const functions = Object.keys(ours).filter((name) => !["RingworkError", "turfAdapter"].includes(name));
  expect(Object.keys(CALLS).sort()).toEqual(functions.sort());
});

describe.each(Object.entries(CALLS))("%s", (name, calls) => {
  test.each(Object.entries(GETTERS))("takes %s", (_, change) => {
    for (const args of calls) expectSameAnswer(name, args, change);
  });

  test.each(Object.entries(LABELS))("takes %s if Turf does, and else answers rightly or refuses", (_, change) => {
    const mustTake = turfOverlooks(name, calls, change);
    for (const args of calls) {
      try {
        if (mustTake || name !== "booleanValid") expectSameAnswer(name, args, change);
      } catch (error) {
        if (mustTake || !(error instanceof ours.RingworkError)) throw error;
      }
    }
  });
});

test.each(["union", "intersect", "difference", "mask"])(
  "%s takes rings labelled as lines, but no open lines",
  (name) => {
    const change = relabel({ Polygon: "MultiLineString" });
    expect(turfOverlooks(name, [[areas]], change)).toBe(true);
    expectSameAnswer(name, [areas], change);
    expect(() => ours[name](collect(west, lines("0 0, 1 0, 1 1")))).toThrow(
      expect.objectContaining({ code: "WRONG_TYPE", place: { feature: 1 } }),
    );
  },
);

test("the members of a lone GeometryCollection are the operands, as in Turf", () => {
  const both = real.geometryCollection([west.geometry, east.geometry]);
  for (const input of [both, both.geometry]) expect(ours.intersect(input)).toEqual(real.intersect(input));
});

describe.each(["simplify", "rewind", "tag"])("the copy that %s makes", (name) => {
  test.each(Object.entries(GETTERS))("of %s is plain GeoJSON, and leaves the input alone", (_, change) => {
    const args = CALLS[name][0];
    const given = args.map((arg) => rebuilt(arg, change));
    expect(JSON.parse(JSON.stringify(ours[name](...given)))).toEqual(ours[name](...args));
    expect(read(given)).toEqual(read(args));
  });
});

test("a copy shares the tile that a MapLibre feature refers to, as Turf's does", () => {
  const tile = withGetters({ type: 3, keys: ["name"] }, []);
  expect(ours.simplify(withGetters({ ...west, tile }, ["geometry"])).tile).toBe(tile);
});

test("mutate reaches coordinates that are a getter, as in Turf", () => {
  const [given, theirs] = [0, 1].map(() => rebuilt(west, GETTERS["nothing but getters"]));
  expect(ours.rewind(given, { mutate: true })).toBe(given);
  expect(read(given)).toEqual(read(real.rewind(theirs, { mutate: true })));
  expect(read(given)).not.toEqual(read(west));
});

test("booleanValid is false for a feature or a null where a geometry belongs", () => {
  for (const member of [spot, collect(spot), null]) {
    const collection = { type: "GeometryCollection", geometries: [spot.geometry, member] };
    expect(ours.booleanValid(collection)).toBe(false);
    expect(ours.booleanValid(real.geometryCollection([collection]))).toBe(false);
  }
  expect(ours.booleanValid(real.feature(spot))).toBe(false);
  expect(ours.booleanValid(real.geometryCollection([spot.geometry]))).toBe(true);
});

test("any mix of getters and labels over real counties gives the same answers", () => {
  const delaware = collect(...counties("10"));
  const disguises = [...Object.values(GETTERS), ...Object.values(LABELS)];
  const names = fc.constantFrom("union", "intersect", "difference", "xor", "dissolve", "mask");
  fc.assert(
    fc.property(names, fc.infiniteStream(fc.constantFrom(...disguises)), (name, changes) => {
      expectSameAnswer(name, [delaware], (object) => changes.next().value(object));
    }),
  );
});
