import type { Shape } from "@ringwork/core";
import { crsOfMember } from "../crs.js";
import type { Crs, Feature, Members } from "../feature.js";
import { AsciiStrings } from "../io/ascii.js";
import {
  BACKSLASH,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  LAST_ASCII,
  MINUS,
  NINE,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  SPACE,
  ZERO,
} from "../json/codes.js";
import { valueText } from "../json/members.js";
import { FAILED, readNumber } from "../json/number.js";
import { Skimmer, type Window } from "../json/window.js";
import { CoordinateReader } from "./coordinates.js";

/** Names that mean something, in whatever spelling. They are never foreign members. */
const RESERVED = /^\s*(type|id|properties|geometry|geometries|coordinates|features|arcs|bbox|crs)\s*$/i;

const WORDS = ["null", "true", "false"];

/**
 * Reads an ordinary feature from bytes to flat arrays in one pass, several times as fast as by way of `JSON.parse`.
 * It gives up on anything else, faults included, and leaves that to the general reader. So it accepts only what that
 * would, with the same result.
 */
export class FeatureParser {
  private readonly coordinates: CoordinateReader;
  private readonly strings = new AsciiStrings();
  private readonly number = new Float64Array(1);
  /** Set when the parser gives up. Each step then does no harm, until the feature is dropped. */
  private failed = false;
  /** The type of the geometry that was read last. */
  private type = "";
  private crsText = "null";
  private crs: Crs | undefined = undefined;

  constructor(private readonly window: Window) {
    this.coordinates = new CoordinateReader(window);
  }

  /** Reads the feature or the geometry at the window's `at`, or gives `undefined` and leaves the window as it was. */
  parse(index: number): Feature | undefined {
    const { window } = this;
    const { at, line, lineStart } = window;
    this.failed = false;
    const feature = window.bytes[at] === OPEN_OBJECT ? this.feature(line, index) : undefined;
    if (feature && !this.failed) return feature;
    window.at = at;
    window.line = line;
    window.lineStart = lineStart;
    return undefined;
  }

  private feature(line: number, feature: number): Feature | undefined {
    let type = "";
    let id: string | undefined;
    let properties: Members | null = null;
    let foreign: Map<string, string> | undefined;
    let shape: Shape | null | undefined;
    let crs: Crs | undefined;
    let hasCoordinates = false;
    for (let name = this.firstName(); name !== undefined; name = this.nextName()) {
      if (name === "type") type = this.string();
      else if (name === "properties" && properties === null) properties = this.isNull() ? null : this.members();
      else if (name === "geometry" && shape === undefined) shape = this.isNull() ? null : this.geometry();
      else if (name === "id") id = this.value();
      else if (name === "bbox") this.value();
      else if (name === "crs") crs = this.crsMember();
      else if (name === "coordinates") hasCoordinates = this.readCoordinates();
      else if (RESERVED.test(name)) return undefined;
      else {
        foreign ??= new Map();
        foreign.set(name, this.value());
      }
    }
    if (this.failed || (type === "Feature") === hasCoordinates) return undefined;
    if (hasCoordinates) {
      shape = shape === undefined ? this.shapeOf(type) : undefined;
      if (!shape) return undefined;
    }
    const multi = shape ? this.type.startsWith("Multi") : false;
    const z = shape ? this.coordinates.z : undefined;
    return { id, properties, foreign, shape: shape ?? null, multi, z, crs, place: { line, feature } };
  }

  private geometry(): Shape | null {
    let type = "";
    let hasCoordinates = false;
    for (let name = this.firstName(); name !== undefined; name = this.nextName()) {
      if (name === "type") type = this.string();
      else if (name === "coordinates") hasCoordinates = this.readCoordinates();
      else if (name === "bbox" || !RESERVED.test(name)) this.value();
      else this.failed = true;
    }
    const shape = hasCoordinates && !this.failed ? this.shapeOf(type) : undefined;
    if (!shape) this.failed = true;
    return shape ?? null;
  }

  private shapeOf(type: string): Shape | undefined {
    this.type = type;
    return this.coordinates.shape(type);
  }

  private readCoordinates(): boolean {
    this.moveTo(this.coordinates.read(this.window.at));
    return true;
  }

  private members(): Members {
    const members = new Map<string, string>();
    for (let name = this.firstName(); name !== undefined; name = this.nextName()) members.set(name, this.value());
    return members;
  }

  private crsMember(): Crs | undefined {
    const text = this.value();
    if (text === this.crsText || this.failed) return this.crs;
    try {
      this.crs = crsOfMember(JSON.parse(text));
      this.crsText = text;
    } catch {
      this.failed = true;
    }
    return this.crs;
  }

  /** Enters an object, and reads up to its first value. Gives `undefined` at the end of the object. */
  private firstName(): string | undefined {
    if (!this.take(OPEN_OBJECT)) this.failed = true;
    return this.failed || this.take(CLOSE_OBJECT) ? undefined : this.name();
  }

  private nextName(): string | undefined {
    if (this.failed) return undefined;
    if (this.take(COMMA)) return this.name();
    this.failed = !this.take(CLOSE_OBJECT);
    return undefined;
  }

  private name(): string | undefined {
    const { window } = this;
    if (window.bytes[window.at] <= SPACE) window.at = window.afterSpace(window.at);
    const name = this.string();
    if (!this.take(COLON)) this.failed = true;
    if (window.bytes[window.at] <= SPACE) window.at = window.afterSpace(window.at);
    return this.failed ? undefined : name;
  }

  /** Steps over white space, and over `code` if that comes next. */
  private take(code: number): boolean {
    const { window } = this;
    if (window.bytes[window.at] <= SPACE) window.at = window.afterSpace(window.at);
    if (window.bytes[window.at] !== code) return false;
    window.at++;
    return true;
  }

  private moveTo(end: number): void {
    if (end === FAILED) this.failed = true;
    else this.window.at = end;
  }

  private isNull(): boolean {
    return this.window.bytes[this.window.at] !== OPEN_OBJECT && this.isWord("null");
  }

  private isWord(word: string): boolean {
    const { bytes, at } = this.window;
    for (let index = 0; index < word.length; index++) if (bytes[at + index] !== word.charCodeAt(index)) return false;
    this.window.at += word.length;
    return true;
  }

  /** The index after the string at `at`, if that is ASCII without escapes. */
  private endOfPlainString(): number {
    const { bytes, at: start } = this.window;
    if (bytes[start] !== QUOTE) return FAILED;
    for (let at = start + 1; ; at++) {
      const code = bytes[at];
      if (code === QUOTE) return at + 1;
      if (code < SPACE || code === BACKSLASH || code > LAST_ASCII) return FAILED;
    }
  }

  private string(): string {
    const { bytes, at } = this.window;
    const end = this.endOfPlainString();
    if (end !== FAILED) {
      this.window.at = end;
      return this.strings.of(bytes, at + 1, end - 1);
    }
    if (bytes[at] !== QUOTE) this.failed = true;
    const json = this.failed ? "" : this.anyValue();
    return this.failed ? "" : JSON.parse(json);
  }

  /** A value as JSON text. */
  private value(): string {
    const { bytes, at } = this.window;
    const code = bytes[at];
    const isNumber = code === MINUS || (code >= ZERO && code <= NINE);
    const end = isNumber ? readNumber(bytes, at, this.number, 0) : this.endOfPlainString();
    if (end !== FAILED) {
      this.window.at = end;
      return this.strings.of(bytes, at, end);
    }
    if (code === QUOTE || code === OPEN_ARRAY || code === OPEN_OBJECT) return this.anyValue();
    for (const word of WORDS) if (this.isWord(word)) return word;
    this.failed = true;
    return "";
  }

  private anyValue(): string {
    const { window } = this;
    const end = new Skimmer().endOf(window.bytes, window.at, window.end);
    try {
      if (end !== FAILED) {
        const text = window.takeText(end);
        JSON.parse(text);
        return valueText(text, { name: "", start: 0, end: text.length });
      }
    } catch {
      // The general reader names the fault.
    }
    this.failed = true;
    return "";
  }
}
