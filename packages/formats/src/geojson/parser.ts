import type { Shape } from "@ringwork/core";
import { crsOfMember } from "../crs.js";
import type { Crs, Feature, Members } from "../feature.js";
import type { ReadOptions } from "../format.js";
import { AsciiStrings } from "../io/ascii.js";
import { Phrase } from "../io/phrase.js";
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
import { CoordinateReader, GEOMETRY_KINDS, type GeometryKind } from "./coordinates.js";

/** Names that mean something, in whatever spelling. They are never foreign members. */
const RESERVED = /^\s*(type|id|properties|geometry|geometries|coordinates|features|arcs|bbox|crs)\s*$/i;

const WORDS = ["null", "true", "false"];

/** A name that is one of these is replaced by it, since the engine compares its own constants by their addresses. */
const USUAL_NAMES = ["type", "id", "properties", "geometry", "coordinates", "bbox", "crs"];

/** Members after this many in one object are read without a guess. */
const MOST_LEADS = 1024;

/** What stood before a value in the last object of its kind, such as `,"name":`. The next mostly has the same there. */
class Lead {
  readonly phrase = new Phrase();
  name = "";
  /** Whether the caller needs a property of that name. */
  isNeeded = true;
}

/** The value of the last `type` in one kind of object, and what it means. */
class TypeName {
  readonly phrase = new Phrase();
  kind: GeometryKind | "Feature" | undefined = undefined;
}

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
  /** Whether the geometry that was read last is a multi-geometry. */
  private multi = false;
  private crsText = "null";
  private crs: Crs | undefined = undefined;
  // No list starts empty, since the engine would take it for one of numbers, and compile its readers twice.
  private readonly featureLeads = [new Lead()];
  private readonly geometryLeads = [new Lead()];
  private readonly propertyLeads = [new Lead()];
  private readonly featureType = new TypeName();
  private readonly geometryType = new TypeName();
  /** Whether a feature with properties has been handed out, after which only those that are needed are kept. */
  private hasSample = false;
  /** The needed properties of the last feature, and their names and values in turn. */
  private lastNeeded: Members = new Map();
  private readonly lastTexts = ["", ""];
  private lastCount = 0;

  /** @param needs - See {@link ReadOptions.needs}. */
  constructor(
    private readonly window: Window,
    private readonly needs: ReadOptions["needs"],
  ) {
    this.coordinates = new CoordinateReader(window);
  }

  /** Reads the feature or the geometry at the window's `at`, or gives `undefined` and leaves the window as it was. */
  parse(index: number): Feature | undefined {
    const { window } = this;
    const { at, line, lineStart } = window;
    this.failed = false;
    const feature = window.bytes[at] === OPEN_OBJECT ? this.feature(line, index) : undefined;
    if (feature && !this.failed) {
      if (!this.hasSample && feature.properties?.size) this.hasSample = true;
      return feature;
    }
    window.at = at;
    window.line = line;
    window.lineStart = lineStart;
    return undefined;
  }

  private feature(line: number, feature: number): Feature | undefined {
    let type: TypeName["kind"];
    let id: string | undefined;
    let properties: Members | null = null;
    let foreign: Map<string, string> | undefined;
    let shape: Shape | null | undefined;
    let crs: Crs | undefined;
    let hasCoordinates = false;
    for (let member = 0; ; member++) {
      const lead = this.lead(this.featureLeads, member);
      if (lead === undefined) break;
      const { name } = lead;
      if (name === "type") type = this.type(this.featureType);
      else if (name === "properties" && properties === null) properties = this.properties();
      else if (name === "geometry" && shape === undefined) shape = this.isNull() ? null : this.geometry();
      else if (name === "id") id = this.value();
      else if (name === "bbox") this.skipValue();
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
    const multi = shape ? this.multi : false;
    const z = shape ? this.coordinates.z : undefined;
    return { id, properties, foreign, shape: shape ?? null, multi, z, crs, place: { line, feature } };
  }

  private geometry(): Shape | null {
    let type: TypeName["kind"];
    let hasCoordinates = false;
    for (let member = 0; ; member++) {
      const lead = this.lead(this.geometryLeads, member);
      if (lead === undefined) break;
      const { name } = lead;
      if (name === "type") type = this.type(this.geometryType);
      else if (name === "coordinates") hasCoordinates = this.readCoordinates();
      else if (name === "bbox" || !RESERVED.test(name)) this.skipValue();
      else this.failed = true;
    }
    const shape = hasCoordinates && !this.failed ? this.shapeOf(type) : undefined;
    if (!shape) this.failed = true;
    return shape ?? null;
  }

  private type(last: TypeName): TypeName["kind"] {
    const { window } = this;
    const start = window.at;
    if (last.phrase.isAt(window.view, start)) window.at += last.phrase.length;
    else {
      const name = this.string();
      last.kind = name === "Feature" ? "Feature" : GEOMETRY_KINDS.get(name);
      last.phrase.learn(window.view, start, last.kind ? window.at : start);
    }
    return last.kind;
  }

  private shapeOf(type: TypeName["kind"]): Shape | undefined {
    if (typeof type !== "object") return undefined;
    this.multi = type.multi;
    return this.coordinates.shape(type);
  }

  private readCoordinates(): boolean {
    this.moveTo(this.coordinates.read(this.window.at));
    return true;
  }

  private properties(): Members | null {
    if (this.isNull()) return null;
    if (this.needs && this.hasSample) return this.neededProperties();
    const members = new Map<string, string>();
    for (let member = 0; ; member++) {
      const lead = this.lead(this.propertyLeads, member);
      if (lead === undefined) return members;
      members.set(lead.name, this.value());
    }
  }

  /** A run of features that agree in these shares them. */
  private neededProperties(): Members {
    const texts = this.lastTexts;
    let count = 0;
    let isAsLast = true;
    for (let member = 0; ; member++) {
      const lead = this.lead(this.propertyLeads, member);
      if (lead === undefined) break;
      if (!lead.isNeeded) {
        this.skipValue();
        continue;
      }
      const value = this.value();
      isAsLast &&= count < this.lastCount && texts[count] === lead.name && texts[count + 1] === value;
      texts[count++] = lead.name;
      texts[count++] = value;
    }
    if (isAsLast && count === this.lastCount) return this.lastNeeded;
    this.lastCount = count;
    const members = new Map<string, string>();
    for (let at = 0; at < count; at += 2) members.set(texts[at], texts[at + 1]);
    this.lastNeeded = members;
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

  /** Reads up to the value of a member, which for the first enters the object. Gives `undefined` at its end. */
  private lead(leads: Lead[], member: number): Lead | undefined {
    const { window } = this;
    if (this.failed) return undefined;
    if (member > 0 && window.bytes[window.at] === CLOSE_OBJECT) {
      window.at++;
      return undefined;
    }
    let lead = member < leads.length ? leads[member] : undefined;
    if (lead?.phrase.isAt(window.view, window.at)) window.at += lead.phrase.length;
    else lead = this.otherLead(leads, member);
    if (window.bytes[window.at] <= SPACE) window.at = window.afterSpace(window.at);
    return lead;
  }

  private otherLead(leads: Lead[], member: number): Lead | undefined {
    const { window } = this;
    const { at, lineStart } = window;
    if (member === 0 && !this.take(OPEN_OBJECT)) this.failed = true;
    if (this.failed || this.take(CLOSE_OBJECT)) return undefined;
    if (member > 0 && !this.take(COMMA)) this.failed = true;
    window.at = window.afterSpace(window.at);
    const name = this.string();
    if (!this.take(COLON)) this.failed = true;
    if (this.failed) return undefined;
    const isKnown = member < leads.length;
    const lead = isKnown ? leads[member] : new Lead();
    if (!isKnown && member < MOST_LEADS) leads.push(lead);
    if (lead.phrase.length === 0 || name !== lead.name) {
      lead.name = USUAL_NAMES[USUAL_NAMES.indexOf(name)] ?? name;
      lead.isNeeded = leads !== this.propertyLeads || (this.needs?.(name) ?? true);
    }
    // Line ends and characters of several bytes are counted as they are read, and so cannot be stepped over.
    lead.phrase.learn(window.view, at, window.lineStart === lineStart ? window.at : at);
    return lead;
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
    const end = this.endOfPlainValue();
    if (end === FAILED) return this.otherValue();
    this.window.at = end;
    return this.strings.of(bytes, at, end);
  }

  private skipValue(): void {
    const end = this.endOfPlainValue();
    if (end === FAILED) this.otherValue();
    else this.window.at = end;
  }

  /** The index after the value at `at`, if that is a number or a plain string. */
  private endOfPlainValue(): number {
    const { window } = this;
    const code = window.bytes[window.at];
    const isNumber = code === MINUS || (code >= ZERO && code <= NINE);
    return isNumber ? readNumber(window, window.at, this.number, 0) : this.endOfPlainString();
  }

  private otherValue(): string {
    const code = this.window.bytes[this.window.at];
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
