// The layout of .shp and .shx files. Their lengths and offsets count 16-bit words, and are big-endian.

export const HEADER_LENGTH = 100;
export const LENGTH_OFFSET = 24;
export const TYPE_OFFSET = 32;
export const BOX_OFFSET = 36;
/** A record's number and length, and an entry of the index. */
export const RECORD_HEADER = 8;
export const BOX_LENGTH = 32;
/** The least and the most of the heights or the measures, which stand before them. */
export const RANGE_LENGTH = 16;

export const NULL_SHAPE = 0;
export const POINT = 1;
export const POLYLINE = 3;
export const POLYGON = 5;
export const MULTIPOINT = 8;
export const MULTIPATCH = 31;
/** What is added to a type for Z, which may come with M, and for M alone. */
export const WITH_Z = 10;
export const WITH_M = 20;

/** A measure below this is none. */
export const NO_MEASURE = -1e38;
