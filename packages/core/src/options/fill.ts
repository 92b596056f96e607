/** A fill is a mask: a winding number `w` is inside when `(w & fill) > 0`. */
export const POSITIVE = -1;
export const NON_ZERO = 0x7fffffff;
export const EVEN_ODD = 1;
