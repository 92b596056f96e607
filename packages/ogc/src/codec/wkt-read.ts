import { argumentError } from "../check.js";
import type { CoordinateReferenceSystem } from "../crs/crs.js";
import { MAX_CODE } from "../crs/crs-id.js";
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
import { isOrdinate, type Layout, ORDINATE_RULE, XY, XYM, XYZ, XYZM } from "../position/layout.js";
import type { Position } from "../position/position.js";
import { NO_ORDINATES } from "../position/sequence.js";
import { Ascii } from "./ascii.js";
import { type Reading, settle } from "./settle.js";
import { WktScanner } from "./wkt-scanner.js";

const MOST_ORDINATES = 4;
const SRID_VALUE = /=-?\d+/y;

/** The longer tag comes first, since it starts as the shorter does. */
const TAGGED = [XYZM, XYZ, XYM];
/** Without a tag, a third ordinate is Z. */
const UNTAGGED = [XY, XYZ, XYZM];

class WktReader {
  private readonly scanner: WktScanner;
  /** The ordinates of the path being read. */
  private ordinates = new Float64Array(2 * MOST_ORDINATES);
  /** The one layout of the whole text, from the first tag or position on. */
  private layout: Layout | null = null;
  /** The tag of the innermost geometry. */
  private tag: Layout | null = null;

  constructor(text: string) {
    this.scanner = new WktScanner(text);
  }

  read(): Reading {
    const srid = this.scanner.takeWord("SRID") ? this.srid() : 0;
    const tree = this.geometry(0);
    if (this.scanner.peek() !== Ascii.End) throw this.scanner.unexpected("the end of the text");
    return { tree, layout: this.layout, srid };
  }

  private srid(): number {
    const { scanner } = this;
    const start = scanner.at;
    const srid = Number(scanner.takeMatch(SRID_VALUE)?.slice(1));
    if (!(srid <= MAX_CODE)) throw scanner.fault('Expected "=" and a whole 32-bit number right after SRID', start);
    if (!scanner.take(Ascii.Semicolon)) throw scanner.unexpected('";"');
    return srid;
  }

  private geometry(depth: number): Tree {
    const { scanner } = this;
    scanner.peek();
    const start = scanner.at;
    const kind = KINDS.find((name) => scanner.takeWord(name.toUpperCase()));
    if (!kind) throw scanner.unexpected("POINT, LINESTRING, POLYGON, their MULTI forms or GEOMETRYCOLLECTION");
    if (kind === "GeometryCollection" && depth === MAX_NESTING) {
      throw scanner.fault(NESTING_RULE, start, "LIMIT_EXCEEDED");
    }
    this.tag = TAGGED.find(({ tag }) => scanner.takeWord(tag)) ?? null;
    if (this.tag) this.agreeOn(this.tag, start);
    return this.body(kind, depth);
  }

  private body(kind: Kind, depth: number): Tree {
    const { scanner } = this;
    const isPath = kind === "Point" || kind === "LineString";
    if (scanner.takeWord("EMPTY")) return isPath ? { kind, ordinates: NO_ORDINATES } : { kind, parts: [] };
    if (!scanner.take(Ascii.Open)) throw scanner.unexpected('"(" or EMPTY');
    if (kind === "LineString") return this.path(lineFault);
    if (kind === "Point") {
      const point = this.point();
      if (!scanner.take(Ascii.Close)) throw scanner.unexpected('")"');
      return point;
    }
    const parts: Tree[] = [];
    do parts.push(this.part(kind, depth));
    while (this.listGoesOn());
    return { kind, parts };
  }

  private part(parent: Kind, depth: number): Tree {
    const { scanner } = this;
    const kind = PART_KINDS[parent];
    if (!kind) return this.geometry(depth + 1);
    if (parent === "Polygon") {
      if (!scanner.take(Ascii.Open)) throw scanner.unexpected('"("');
      return this.path(ringFault);
    }
    if (kind !== "Point" || scanner.peek() === Ascii.Open) return this.body(kind, depth);
    return scanner.takeWord("EMPTY") ? { kind, ordinates: NO_ORDINATES } : this.point();
  }

  private listGoesOn(): boolean {
    if (this.scanner.take(Ascii.Comma)) return true;
    if (this.scanner.take(Ascii.Close)) return false;
    throw this.scanner.unexpected('"," or ")"');
  }

  private point(): Path {
    const length = this.position(0);
    return { kind: "Point", ordinates: this.ordinates.slice(0, length) };
  }

  /** Reads positions from just after an opening parenthesis to the closing one. */
  private path(faultIn: typeof ringFault): Path {
    const start = this.scanner.at - 1;
    let length = 0;
    do length = this.position(length);
    while (this.listGoesOn());
    const ordinates = this.ordinates.slice(0, length);
    const fault = faultIn(ordinates, (this.layout as Layout).stride);
    if (fault) throw this.scanner.fault(fault, start);
    return { kind: "LineString", ordinates };
  }

  /** Reads a position into `ordinates` at `offset`, and returns the offset after it. */
  private position(offset: number): number {
    if (offset + MOST_ORDINATES > this.ordinates.length) {
      const larger = new Float64Array(2 * this.ordinates.length);
      larger.set(this.ordinates);
      this.ordinates = larger;
    }
    const { scanner, ordinates } = this;
    scanner.peek();
    const start = scanner.at;
    let count = 0;
    let next: number;
    do {
      const numberStart = scanner.at;
      scanner.number(ordinates, offset + count);
      if (!isOrdinate(ordinates[offset + count], count)) throw scanner.fault(ORDINATE_RULE, numberStart);
      count++;
      next = scanner.peek();
    } while (
      count < 2 ||
      (count < MOST_ORDINATES && next !== Ascii.Comma && next !== Ascii.Close && next !== Ascii.End)
    );

    if (this.tag && count !== this.tag.stride) {
      throw scanner.fault(`A position tagged ${this.tag.tag} needs ${this.tag.stride} ordinates, not ${count}`, start);
    }
    this.agreeOn(this.tag ?? UNTAGGED[count - 2], start);
    return offset + count;
  }

  private agreeOn(layout: Layout, start: number): void {
    this.layout ??= layout;
    if (layout !== this.layout) {
      throw this.scanner.fault(`One geometry cannot mix XY${this.layout.tag} with XY${layout.tag}`, start);
    }
  }
}

/**
 * Reads WKT or EWKT. Without an SRID it is in `PROJECTED_2D_METER`.
 * Collections may nest 60 deep.
 *
 * @throws {@link RingworkError} `SYNTAX_ERROR` with the line and column, or `LIMIT_EXCEEDED`.
 */
export function fromWkt(text: string): AnyGeometry;
/**
 * The same in a system that you expect, which types the result. Input without an SRID is taken to be in it, and another
 * SRID is a `CRS_MISMATCH` error. A Z or an M in the input is added to it.
 */
export function fromWkt<P extends Position>(text: string, crs: CoordinateReferenceSystem<P>): AnyGeometry<P>;
/** The same for a system that may be missing. */
export function fromWkt(text: string, crs?: CoordinateReferenceSystem): AnyGeometry;
export function fromWkt(text: string, crs?: CoordinateReferenceSystem): AnyGeometry {
  if (typeof text !== "string") throw argumentError("WKT as a string", text);
  return settle(readWktTree(text), crs);
}

/** Reads WKT or EWKT as plain data. */
export function readWktTree(text: string): Reading {
  return new WktReader(text).read();
}
