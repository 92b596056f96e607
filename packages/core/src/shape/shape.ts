/** Any number of points. */
export interface Points {
  readonly type: "points";
  /** Interleaved coordinates: x0, y0, x1, y1, … */
  readonly xy: Float64Array;
}

/** Any number of lines. */
export interface Lines {
  readonly type: "lines";
  /** Interleaved coordinates: x0, y0, x1, y1, … */
  readonly xy: Float64Array;
  /** Line `i` has the vertices from `lineOffsets[i]` up to `lineOffsets[i + 1]`. */
  readonly lineOffsets: Uint32Array;
}

/** Any number of polygons, each a shell followed by its holes. */
export interface Polygons {
  readonly type: "polygons";
  /** Interleaved coordinates: x0, y0, x1, y1, … */
  readonly xy: Float64Array;
  /** Ring `i` has the vertices from `ringOffsets[i]` up to `ringOffsets[i + 1]`. */
  readonly ringOffsets: Uint32Array;
  /** Polygon `i` has the rings from `polygonOffsets[i]` up to `polygonOffsets[i + 1]`. */
  readonly polygonOffsets: Uint32Array;
}

/** Shapes of any kinds together. */
export interface Collection {
  readonly type: "collection";
  readonly parts: readonly Shape[];
}

/**
 * Geometry as plain data in GeoArrow's layout, so that it can cross a worker boundary. Nothing mutates a shape.
 * Each offsets array starts with 0 and ends with the count of what it divides.
 */
export type Shape = Points | Lines | Polygons | Collection;

/** A shape that is not a collection. */
export type Leaf = Points | Lines | Polygons;

/** An x and a y. Further ordinates are ignored. */
export type Position = readonly number[];

/** Polygons as nested arrays, as in a GeoJSON MultiPolygon. */
export type PolygonCoordinates = readonly (readonly (readonly Position[])[])[];

/** A point that the kernel returns. */
export type XY = [x: number, y: number];

/** An axis-parallel box. */
export type Bounds = [minX: number, minY: number, maxX: number, maxY: number];
