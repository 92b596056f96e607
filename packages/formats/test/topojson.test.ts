import { feature, neighbors } from "topojson-client";
import { expect, test } from "vitest";
import { geosArea } from "../../../testing/geos.js";
import { formats } from "../src/all.js";
import { openLayer } from "../src/index.js";
import { topojson } from "../src/topojson.js";
import { collectionOf, polygon, read, write } from "./support.js";

const cell = (x, y) => polygon([x, y, x + 1, y, x + 1, y + 1, x, y + 1]);

test("a border is one arc, also where only one side has a vertex, and shells run clockwise", async () => {
  const areas = [cell(0, 0), cell(1, 0), polygon([0, 1, 2, 1, 2, 3, 0, 3]), cell(9, 9)];
  const { text, warnings } = await write(
    topojson,
    collectionOf(areas, (n) => ({ n })),
  );
  const topology = JSON.parse(text);
  expect(neighbors(topology.objects.layer.geometries)).toEqual([[1, 2], [0, 2], [0, 1], []]);
  expect([topology.arcs.length, topology.bbox, warnings]).toEqual([7, [0, 0, 10, 10], []]);
  const { features } = feature(topology, topology.objects.layer);
  expect(features.map(({ geometry, properties }) => [geosArea(geometry), properties.n])).toEqual([
    [1, 0],
    [1, 1],
    [4, 2],
    [1, 3],
  ]);
  const ring = features[3].geometry.coordinates[0];
  expect(ring.slice(1).reduce((sum, [x, y], at) => sum + ring[at][0] * y - x * ring[at][1], 0)).toBe(-2);
});

test("lines, points, collections, ids and the CRS come back", async () => {
  const line = {
    type: "MultiLineString",
    coordinates: [cell(0, 0).coordinates[0], cell(5, 5).coordinates[0].slice(2)],
  };
  const point = { type: "Point", coordinates: [1, 2, 3] };
  const given = {
    ...collectionOf([line, null, point, { type: "GeometryCollection", geometries: [line, point] }]),
    crs: { type: "name", properties: { name: "urn:ogc:def:crs:EPSG::2154" } },
  };
  given.features[0].id = "a";
  expect(await read((await write(topojson, given)).text)).toEqual(given);
});

test("what a topology cannot hold is told", async () => {
  const tall = { type: "LineString", coordinates: JSON.parse("[[-170,0,1],[170,0,2]]") };
  const { warnings } = await write(topojson, collectionOf([polygon([0, 0, 2, 2, 2, 0, 0, 2]), tall]));
  expect(warnings.join("\n")).toMatch(/1 invalid one got repaired\n.*Z or M.*\n.*short way/);
});

test("crossings are rounded too", async () => {
  const { text } = await write(topojson, collectionOf([cell(0, 0), polygon([0.5, 0.5, 2, 0.6, 0.6, 2])]), {
    precision: 1,
  });
  expect(text).not.toMatch(/\.\d\d/);
});

test.each([
  [170, true],
  [310, false],
])("arcs as far as x = %i are on the globe: %s", async (x, spherical) => {
  const text = `{"type":"Topology","objects":{"a":{"type":"LineString","arcs":[0]}},"arcs":[[[-120,0],[${x},0]]]}`;
  expect((await openLayer(text, formats)).spherical).toBe(spherical);
});
