/** The first byte of a geometry. */
export const BIG_ENDIAN = 0;
export const LITTLE_ENDIAN = 1;

/** ISO WKB adds this to the type code once for Z, twice for M and three times for both. */
export const ISO_STEP = 1000;

/** EWKB sets these bits of the type code. */
export const Z_FLAG = 0x80000000;
export const M_FLAG = 0x40000000;
export const SRID_FLAG = 0x20000000;

/** The byte order and the type code. */
export const HEADER_BYTES = 5;
export const COUNT_BYTES = 4;
export const ORDINATE_BYTES = 8;
