import { RingworkError } from "@ringwork/core";
import { argumentError } from "../check.js";
import type { CoordinateReferenceSystem } from "../crs/crs.js";
import type { AnyGeometry } from "../geometry/geometry.js";
import {
  KINDS,
  type Kind,
  lineFault,
  MAX_NESTING,
  NESTING_RULE,
  PART_KINDS,
  type Path,
  ringFault,
  type Tree,
} from "../geometry/tree.js";
import { isOrdinate, LAYOUTS, type Layout, layoutWith, ORDINATE_RULE, XY } from "../position/layout.js";
import type { Position } from "../position/position.js";
import { NO_ORDINATES } from "../position/sequence.js";
import { fromHex } from "./hex.js";
import { type Reading, settle } from "./settle.js";
import {
  COUNT_BYTES,
  HEADER_BYTES,
  ISO_STEP,
  LITTLE_ENDIAN,
  M_FLAG,
  ORDINATE_BYTES,
  SRID_FLAG,
  Z_FLAG,
} from "./wkb-format.js";

function fault(reason: string, byte: number): RingworkError {
  return new RingworkError("SYNTAX_ERROR", reason, { byte });
}

class WkbReader {
  private readonly view: DataView;
  private at = 0;
  /** Each geometry states its own byte order. */
  private little = true;
  private layout: Layout = XY;
  private srid = 0;

  constructor(bytes: ArrayBufferView) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  read(): Reading {
    const tree = this.geometry(undefined, 0);
    const left = this.view.byteLength - this.at;
    if (left > 0) throw fault(`The geometry ends, but ${left} more bytes follow`, this.at);
    return { tree, layout: this.layout, srid: this.srid };
  }

  /** Steps over `size` bytes, which must be there, and returns where they start. */
  private claim(size: number): number {
    const left = this.view.byteLength - this.at;
    if (size > left) throw fault(`The WKB is cut short: it needs ${size} more bytes and has ${left}`, this.at);
    this.at += size;
    return this.at - size;
  }

  private integer(): number {
    return this.view.getUint32(this.claim(COUNT_BYTES), this.little);
  }

  /** Reads a count of things that each take `leastBytes` or more, and refuses it before anything is made for them. */
  private count(things: string, leastBytes: number): number {
    const count = this.integer();
    const left = this.view.byteLength - this.at;
    if (count * leastBytes > left) {
      throw fault(`A count of ${count} ${things} is more than the ${left} bytes after it hold`, this.at - COUNT_BYTES);
    }
    return count;
  }

  private header(): Kind {
    const start = this.claim(1);
    const order = this.view.getUint8(start);
    if (order > LITTLE_ENDIAN) throw fault(`The byte order must be 0 or 1, not ${order}`, start);
    this.little = order === LITTLE_ENDIAN;

    const code = this.integer();
    const isoCode = code & ~(Z_FLAG | M_FLAG | SRID_FLAG);
    const kind = KINDS[(isoCode % ISO_STEP) - 1];
    const iso = LAYOUTS[Math.floor(isoCode / ISO_STEP)];
    if (!kind || !iso) {
      throw fault(`The type code ${isoCode} is not that of a point, line, polygon or collection`, start + 1);
    }
    const layout = layoutWith(iso.hasZ || (code & Z_FLAG) !== 0, iso.hasM || (code & M_FLAG) !== 0);
    const srid = code & SRID_FLAG ? this.integer() | 0 : 0;
    if (start === 0) {
      this.layout = layout;
      this.srid = srid;
    }
    if (layout !== this.layout) throw fault(`One geometry cannot mix XY${this.layout.tag} with XY${layout.tag}`, start);
    if (srid > 0 && srid !== this.srid) throw fault(`A member has the SRID ${srid}, unlike its collection`, start);
    return kind;
  }

  private geometry(wanted: Kind | undefined, depth: number): Tree {
    const start = this.at;
    const kind = this.header();
    if (wanted && kind !== wanted) throw fault(`Expected a ${wanted} as a member, found a ${kind}`, start);
    if (kind === "Point") return this.point();
    if (kind === "LineString") return this.path(lineFault);
    if (kind === "GeometryCollection" && depth === MAX_NESTING) {
      throw new RingworkError("LIMIT_EXCEEDED", NESTING_RULE, { byte: start });
    }
    const count =
      kind === "Polygon" ? this.count("rings", COUNT_BYTES) : this.count("members", HEADER_BYTES + COUNT_BYTES);
    const parts: Tree[] = [];
    // Some writers give an empty polygon one ring without positions.
    if (kind === "Polygon" && count === 1 && this.view.getUint32(this.at) === 0) this.integer();
    else {
      for (let i = 0; i < count; i++) {
        parts.push(kind === "Polygon" ? this.path(ringFault) : this.geometry(PART_KINDS[kind], depth + 1));
      }
    }
    return { kind, parts };
  }

  private point(): Path {
    const start = this.claim(this.layout.stride * ORDINATE_BYTES);
    const isNaNAt = (byte: number): boolean => Number.isNaN(this.view.getFloat64(byte, this.little));
    const empty = isNaNAt(start) && isNaNAt(start + ORDINATE_BYTES);
    return { kind: "Point", ordinates: empty ? NO_ORDINATES : this.ordinates(start, this.layout.stride) };
  }

  private path(faultIn: typeof ringFault): Path {
    const start = this.at;
    const { stride } = this.layout;
    const length = stride * this.count("positions", stride * ORDINATE_BYTES);
    const ordinates = this.ordinates(this.claim(length * ORDINATE_BYTES), length);
    const reason = faultIn(ordinates, stride);
    if (reason) throw fault(reason, start);
    return { kind: "LineString", ordinates };
  }

  private ordinates(start: number, length: number): Float64Array {
    const { view, little } = this;
    const ordinates = new Float64Array(length);
    for (let i = 0; i < length; i++) {
      const value = view.getFloat64(start + i * ORDINATE_BYTES, little);
      if (!Number.isFinite(value) && !isOrdinate(value, i % this.layout.stride)) {
        throw fault(`${ORDINATE_RULE}, not ${value}`, start + i * ORDINATE_BYTES);
      }
      ordinates[i] = value;
    }
    return ordinates;
  }
}

/**
 * Reads WKB or EWKB in either byte order, from bytes or from hex. Without an SRID it is in `PROJECTED_2D_METER`.
 * Collections may nest 60 deep.
 *
 * @throws {@link RingworkError} `SYNTAX_ERROR` with the offset of the byte, or `LIMIT_EXCEEDED`.
 */
export function fromWkb(wkb: Uint8Array | ArrayBuffer | string): AnyGeometry;
/**
 * The same in a system that you expect, which types the result. Input without an SRID is taken to be in it, and another
 * SRID is a `CRS_MISMATCH` error. A Z or an M in the input is added to it.
 */
export function fromWkb<P extends Position>(
  wkb: Uint8Array | ArrayBuffer | string,
  crs: CoordinateReferenceSystem<P>,
): AnyGeometry<P>;
/** The same for a system that may be missing. */
export function fromWkb(wkb: Uint8Array | ArrayBuffer | string, crs?: CoordinateReferenceSystem): AnyGeometry;
export function fromWkb(wkb: Uint8Array | ArrayBuffer | string, crs?: CoordinateReferenceSystem): AnyGeometry {
  return settle(readWkbTree(wkb), crs);
}

/** Reads WKB or EWKB as plain data. */
export function readWkbTree(wkb: Uint8Array | ArrayBuffer | string): Reading {
  const bytes = typeof wkb === "string" ? fromHex(wkb) : wkb instanceof ArrayBuffer ? new Uint8Array(wkb) : wkb;
  if (!ArrayBuffer.isView(bytes)) throw argumentError("WKB as a Uint8Array or as hex", wkb);
  return new WkbReader(bytes).read();
}
