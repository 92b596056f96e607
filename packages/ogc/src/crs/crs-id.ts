import { RingworkError } from "@ringwork/core";
import { argumentError, shown } from "../check.js";

/** WKB holds a code in a signed 32-bit integer. */
export const MAX_CODE = 0x7fffffff;

const SPELLINGS = /^(?:urn:(?:x-)?ogc:def:crs:([a-z]\w*):(?:[\d.]*:)?|([a-z]\w*):)?(-?\d+)$/i;

/** The name of a coordinate reference system: an authority and a code, as in `EPSG:4326`. */
export class CrsId {
  /** The id of every system that has none. Its code is −1. */
  static readonly UNDEFINED: CrsId = /* @__PURE__ */ new CrsId("EPSG", -1);

  private readonly authority: string;
  private readonly code: number;

  constructor(authority: string, code: number) {
    if (typeof authority !== "string" || authority === "") throw argumentError("the name of an authority", authority);
    if (!Number.isInteger(code) || code > MAX_CODE) throw argumentError("a whole 32-bit number as a code", code);
    this.authority = authority.toUpperCase();
    this.code = this.authority === "EPSG" && code <= 0 ? -1 : code;
  }

  /** The id for a code, of EPSG unless an authority comes first. EPSG codes of 0 or less give `UNDEFINED`. */
  static valueOf(...id: [code: number] | [authority: string, code: number]): CrsId {
    const result = id.length === 1 ? new CrsId("EPSG", id[0]) : new CrsId(id[0], id[1]);
    return result.equals(CrsId.UNDEFINED) ? CrsId.UNDEFINED : result;
  }

  /** Reads `4326`, `epsg:4326` or `urn:ogc:def:crs:EPSG::4326`. */
  static parse(text: string): CrsId {
    const match = typeof text === "string" ? SPELLINGS.exec(text.trim()) : null;
    if (!match) throw new RingworkError("SYNTAX_ERROR", `Expected a CRS id such as "EPSG:4326", found ${shown(text)}`);
    return CrsId.valueOf(match[1] ?? match[2] ?? "EPSG", Number(match[3]));
  }

  /** The authority, in capitals. */
  getAuthority(): string {
    return this.authority;
  }

  /** The authority's number for the system. */
  getCode(): number {
    return this.code;
  }

  /** The id as in `urn:ogc:def:crs:EPSG::4326`. */
  toUrn(): string {
    return `urn:ogc:def:crs:${this.authority}::${this.code}`;
  }

  /** Whether `other` has the same authority and code. */
  equals(other: unknown): boolean {
    return other instanceof CrsId && other.code === this.code && other.authority === this.authority;
  }

  /** The id as in `EPSG:4326`. */
  toString(): string {
    return `${this.authority}:${this.code}`;
  }
}
