export const square = (x, y, size) => ({
  type: "Polygon",
  coordinates: [
    [
      [x, y],
      [x + size, y],
      [x + size, y + size],
      [x, y + size],
      [x, y],
    ],
  ],
});

/** Two triangles of area 25 that meet at (5, 5). */
export const BOW_TIE = "POLYGON ((0 0, 10 10, 10 0, 0 10, 0 0))";

/**
 * A link as the first release wrote it: a square of 10 less a small triangle, grown by 1 with mitred corners. That fills the hole.
 * People store links. Add further ones, and never change this one.
 */
export const FIRST_LINK =
  "#geojson=%7B%22type%22:%22FeatureCollection%22,%22ringwork%22:%7B%22operation%22:%22difference%22,%22buffer%22:1,%22join%22:%22mitre%22,%22fits%22:true,%22yAxis%22:%22down%22%7D,%22features%22:%5B%7B%22type%22:%22Feature%22,%22properties%22:%7B%22name%22:%22Caf%C3%A9%20%26%20yard%22,%22editing%22:%22rectilinear%22%7D,%22geometry%22:%7B%22type%22:%22Polygon%22,%22coordinates%22:%5B%5B%5B0,0%5D,%5B10,0%5D,%5B10,10%5D,%5B0,10%5D,%5B0,0%5D%5D%5D%7D%7D,%7B%22type%22:%22Feature%22,%22properties%22:%7B%22name%22:%22B%22,%22editing%22:%22convex%22%7D,%22geometry%22:%7B%22type%22:%22Polygon%22,%22coordinates%22:%5B%5B%5B4,4%5D,%5B6,4%5D,%5B4,6%5D,%5B4,4%5D%5D%5D%7D%7D%5D%7D";

/** The turn at each corner of a ring, as a sign. */
export const turns = (ring) =>
  ring.map((a, i) => {
    const [b, c] = [ring[(i + 1) % ring.length], ring[(i + 2) % ring.length]];
    return Math.sign((b[0] - a[0]) * (c[1] - b[1]) - (b[1] - a[1]) * (c[0] - b[0]));
  });

export const isRectilinear = (ring) =>
  ring.every(([x, y], i) => x === ring[(i + 1) % ring.length][0] || y === ring[(i + 1) % ring.length][1]);

/** A point in Berlin, grown by 500 m. As with the first link, never change it. */
export const GEOGRAPHIC_LINK =
  "#geojson=%7B%22type%22:%22FeatureCollection%22,%22ringwork%22:%7B%22operation%22:%22union%22,%22buffer%22:500,%22join%22:%22round%22,%22fits%22:false,%22yAxis%22:%22up%22,%22geographic%22:true%7D,%22features%22:%5B%7B%22type%22:%22Feature%22,%22properties%22:%7B%22name%22:%22A%22%7D,%22geometry%22:%7B%22type%22:%22Point%22,%22coordinates%22:%5B13.405,52.52%5D%7D%7D%5D%7D";

/** The text of a FeatureCollection of `[geometry, properties]`. */
export const collection = (rows, members = {}) =>
  JSON.stringify({
    type: "FeatureCollection",
    ...members,
    features: rows.map(([geometry, properties]) => ({ type: "Feature", properties, geometry })),
  });

/** Two degrees wide across the antimeridian, and not cut there as GeoJSON should be. */
export const ISLAND = collection([
  [
    {
      type: "Polygon",
      coordinates: [
        [
          [179, -17],
          [-179, -17],
          [-179, -16],
          [179, -16],
          [179, -17],
        ],
      ],
    },
    { name: "Taveuni" },
  ],
]);
