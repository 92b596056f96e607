import { RingworkError } from "@ringwork/core";
import { crsLabel, crsOfMember } from "../crs.js";
import type { Batch, Crs, Feature } from "../feature.js";
import type { Content, Input } from "../format.js";
import { encodingOf, utf8Chunks } from "../io/text.js";
import { CLOSE_ARRAY, CLOSE_OBJECT, COLON, COMMA, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from "../json/codes.js";
import { valueText } from "../json/members.js";
import { FAILED } from "../json/number.js";
import { type Expected, firstFault, tokenError, withSyntaxPlace } from "../json/syntax.js";
import { Skimmer, Window } from "../json/window.js";
import { MAX_RECORD, recordSizeError } from "../limits.js";
import { atFeature } from "../placing.js";
import { quote } from "../words.js";
import { parseFeature, typeError, typeNamed } from "./general.js";
import { FeatureParser } from "./parser.js";
import { readTrailer } from "./trailer.js";

const END = -1;
const AFTER_VALUE = "a comma or a closing bracket";

/** How much text is shown to the search for a fault: a token, and the start of a value that never ends. */
const TOKEN_LENGTH = 200;
const SEARCHED_LENGTH = 1 << 20;

/** With less than this left in the window, the next feature waits for more text, and is not read twice for being cut. */
const LEAST_AHEAD = 1 << 12;

/** Streams a sequence of collections, arrays of features, features and geometries. */
class DocumentReader {
  crs: Crs | undefined;
  readonly foreign = new Map<string, string>();
  /** Whether the last batch stopped among the features of a collection, whose further members are still to come. */
  isInCollection = false;
  /** Once the heading has been handed out, what is found later can only be checked against it. */
  isHeadingOut = false;
  private readonly parser: FeatureParser;
  private readonly batch: Feature[] = [];
  private droppedAtTake = 0;
  private count = 0;
  /** The count before the collection that is being read, and what that states as its CRS. */
  private countBefore = 0;
  private ownCrs: Crs | undefined;

  constructor(
    private readonly window: Window,
    private readonly input: Input,
  ) {
    this.parser = new FeatureParser(window, input.options.needs);
  }

  async *batches(): AsyncGenerator<Batch> {
    for (let code = await this.next(); code !== END; code = await this.next()) {
      if (code === OPEN_ARRAY) yield* this.array();
      else if (code !== OPEN_OBJECT) throw this.fault("", "a value");
      else if (!this.ordinary()) yield* this.object();
      if (this.isDue()) yield this.take();
    }
    yield this.take();
  }

  /** Takes note of a member of a collection. */
  note(name: string, json: string): void {
    const word = name.toLowerCase();
    if (word === "crs") this.ownCrs = crsOfMember(JSON.parse(json));
    else if (word === "type" || word === "bbox" || word === "features") return;
    else if (!this.isHeadingOut) this.foreign.set(name, json);
    else if (!this.foreign.has(name)) this.input.warn(`The member ${quote(name)} comes too late to be kept`);
  }

  /** Makes the CRS of the collection that of the layer, unless that has another. */
  settleCrs(): void {
    if (this.countBefore === 0 && !this.isHeadingOut) this.crs = this.ownCrs;
    if (JSON.stringify(this.crs) === JSON.stringify(this.ownCrs)) return;
    const reason = `The collections differ in their CRS: ${crsLabel(this.crs)} and ${crsLabel(this.ownCrs)}`;
    const late = 'The "crs" member comes too late. Put it before the features';
    throw new RingworkError("CRS_MISMATCH", this.countBefore > 0 || this.crs ? reason : late, {
      feature: this.countBefore,
    });
  }

  /** A batch holds the features of about one piece of the text. */
  private isDue(): boolean {
    return this.batch.length > 0 && this.window.dropped > this.droppedAtTake;
  }

  private take(): Batch {
    this.droppedAtTake = this.window.dropped;
    // A new array would start as one of integers, and cost the parser its optimised code.
    return this.batch.splice(0);
  }

  /** The next byte that is not white space. It stays unread. */
  private async next(): Promise<number> {
    const { window } = this;
    do {
      window.at = window.afterSpace(window.at);
      if (window.at < window.end) return window.bytes[window.at];
    } while (await window.more());
    return END;
  }

  private fault(previous: string, expected: Expected): RingworkError {
    return tokenError(this.window.glance(TOKEN_LENGTH), previous, expected, this.window.place());
  }

  /** Reads on until the value at `at` is in the window, and gives its end. That of the text may have to do. */
  private async whole(): Promise<number> {
    const { window } = this;
    for (const skimmer = new Skimmer(); ; ) {
      const end = skimmer.endOf(window.bytes, window.at, window.end);
      if ((end === FAILED ? window.end : end) - window.at > MAX_RECORD) throw this.endlessError();
      if (end !== FAILED) return end;
      if (!(await window.more())) return window.end;
    }
  }

  /** Reads on to a further closing brace, which is far quicker than `whole`, and mostly as good. Gives whether it did. */
  private async readOn(): Promise<boolean> {
    const { window } = this;
    const seen = window.dropped + window.end;
    // What is merely unusual must not make the window grow.
    if (window.lastBrace - window.at > LEAST_AHEAD) return false;
    while (window.dropped + window.lastBrace < seen && window.end - window.at <= MAX_RECORD) {
      if (!(await window.more())) break;
    }
    return true;
  }

  /** A value that goes on and on may merely lack a bracket. */
  private endlessError(): RingworkError {
    const { line, column } = this.window.place();
    const start = this.window.glance(SEARCHED_LENGTH);
    const text = start.slice(0, start.lastIndexOf(",") + 1);
    const { at, reason } = firstFault(text);
    if (at > 0 && at < text.length && !reason.startsWith("the string")) {
      withSyntaxPlace(text, line, column, () => JSON.parse(text));
    }
    return recordSizeError({ line, feature: this.count });
  }

  /** The value that comes next, checked, as compact text. */
  private async value(previous: string): Promise<string> {
    await this.next();
    const end = await this.whole();
    const code = this.window.bytes[this.window.at];
    const { line, column } = this.window.place();
    const start = this.window.glance(TOKEN_LENGTH);
    const text = this.window.takeText(end);
    try {
      JSON.parse(text);
    } catch (error) {
      if (code !== OPEN_ARRAY && code !== OPEN_OBJECT) throw tokenError(start, previous, "a value", { line, column });
      withSyntaxPlace(text, line, column, () => JSON.parse(text));
      throw error;
    }
    return valueText(text, { name: "", start: 0, end: text.length });
  }

  private ordinary(): boolean {
    const { at, line } = this.window;
    const feature = this.parser.parse(this.count);
    if (!feature) return false;
    if (this.window.at - at > MAX_RECORD) throw recordSizeError({ line, feature: this.count });
    this.batch.push(feature);
    this.count++;
    return true;
  }

  /** Reads a feature that is unusual, or is not yet in the window in full. */
  private async anyFeature(previous: string): Promise<void> {
    const { window } = this;
    const code = await this.next();
    if (code !== OPEN_OBJECT) {
      const place = { line: window.line, feature: this.count };
      throw typeError("Feature or geometry", JSON.parse(await this.value(previous))).within(place);
    }
    if ((await this.readOn()) && this.ordinary()) return;
    const end = await this.whole();
    if (this.ordinary()) return;
    const { line, column } = window.place();
    const place = { line, feature: this.count++ };
    const text = window.takeText(end);
    this.batch.push({
      ...atFeature(place, () => withSyntaxPlace(text, line, column, () => parseFeature(text))),
      place,
    });
  }

  /** Reads ordinary features and the commas between them. Gives whether it stopped after a feature. */
  private run(): boolean {
    const { window } = this;
    for (;;) {
      window.at = window.afterSpace(window.at);
      if ((window.end - window.at < LEAST_AHEAD && !window.ended) || !this.ordinary()) return false;
      window.at = window.afterSpace(window.at);
      if (window.bytes[window.at] !== COMMA) return true;
      window.at++;
    }
  }

  private async *array(): AsyncGenerator<Batch> {
    const { window } = this;
    window.at++;
    for (let previous = "["; (await this.next()) !== CLOSE_ARRAY || previous === ","; ) {
      const before = this.count;
      if (!this.run()) await this.anyFeature(this.count > before ? "," : previous);
      if (this.isDue()) yield this.take();
      const code = await this.next();
      if (code === CLOSE_ARRAY) break;
      if (code !== COMMA) throw this.fault("}", AFTER_VALUE);
      window.at++;
      previous = ",";
    }
    window.at++;
  }

  /** Reads up to the next value of an object, and gives its name, or `undefined` after the object's end. */
  private async name(isFirst: boolean): Promise<string | undefined> {
    const { window } = this;
    const code = await this.next();
    if (code !== CLOSE_OBJECT && !isFirst && code !== COMMA) throw this.fault("", AFTER_VALUE);
    if (code === CLOSE_OBJECT || !isFirst) window.at++;
    if (code === CLOSE_OBJECT) return undefined;
    if ((await this.next()) !== QUOTE) throw this.fault(isFirst ? "{" : ",", "a name in double quotes");
    const name: string = JSON.parse(await this.value(""));
    if ((await this.next()) !== COLON) throw this.fault("", "a colon");
    window.at++;
    return name;
  }

  /** Reads an outermost object, which may turn out to be a feature. Until that is known, it stays in the window. */
  private async *object(): AsyncGenerator<Batch> {
    const { window } = this;
    const { line, column } = window.place();
    const members: [string, string][] = [];
    let type: unknown;
    let name: string | undefined;
    window.kept = window.at++;
    for (name = await this.name(true); name !== undefined; name = await this.name(false)) {
      const word = name.toLowerCase();
      if (word === "features" && (await this.next()) === OPEN_ARRAY) break;
      if (type === undefined && (word === "geometry" || word === "coordinates")) break;
      members.push([name, await this.value(":")]);
      if (word !== "type") continue;
      type = JSON.parse(members[members.length - 1][1]);
      if (typeNamed(type) !== "FeatureCollection") break;
    }
    const start = window.kept;
    window.kept = FAILED;
    if (name?.toLowerCase() === "features") return yield* this.collection(members, type);
    if (typeNamed(type) === "FeatureCollection") {
      throw new RingworkError("INVALID_STRUCTURE", "A FeatureCollection needs an array of features");
    }
    [window.at, window.line, window.lineStart] = [start, line, start - column + 1];
    await this.anyFeature("");
  }

  /** Reads a collection from its features on. */
  private async *collection(before: [string, string][], typeBefore: unknown): AsyncGenerator<Batch> {
    let type = typeBefore;
    this.countBefore = this.count;
    this.ownCrs = undefined;
    for (const [name, json] of before) this.note(name, json);
    this.isInCollection = true;
    const stated = this.ownCrs;
    yield* this.array();
    this.isInCollection = false;
    // What the end of the file said may have been of a later collection.
    this.ownCrs = stated;
    for (let name = await this.name(false); name !== undefined; name = await this.name(false)) {
      const json = await this.value(":");
      if (name.toLowerCase() === "type") type = JSON.parse(json);
      this.note(name, json);
    }
    if (typeNamed(type) !== "FeatureCollection") throw typeError("FeatureCollection", { type });
    this.settleCrs();
  }
}

/** Reads a GeoJSON document of any size. A stream waits in scratch, since its end may hold the CRS. */
export async function readDocument(input: Input): Promise<Content> {
  await input.random();
  const encoding = await encodingOf(input);
  const reader = new DocumentReader(new Window(utf8Chunks(input)), input);
  const rest = reader.batches();
  const first = await rest.next();
  if (reader.isInCollection) {
    for (const [name, json] of await readTrailer(input, encoding)) reader.note(name, json);
    reader.settleCrs();
  }
  reader.isHeadingOut = true;
  async function* batches(): AsyncGenerator<Batch> {
    if (!first.done) yield first.value;
    yield* rest;
  }
  return { crs: reader.crs, foreign: reader.foreign, batches: batches() };
}
