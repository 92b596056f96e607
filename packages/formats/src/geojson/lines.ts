import type { Batch, Feature } from "../feature.js";
import type { Content, Input, ReadOptions } from "../format.js";
import { utf8Chunks } from "../io/text.js";
import { LINE_FEED } from "../json/codes.js";
import { withSyntaxPlace } from "../json/syntax.js";
import { Window } from "../json/window.js";
import { MAX_RECORD, recordSizeError } from "../limits.js";
import { atFeature } from "../placing.js";
import { parseFeature } from "./general.js";
import { FeatureParser } from "./parser.js";

class LineReader {
  private readonly parser: FeatureParser;
  private count = 0;

  constructor(
    private readonly window: Window,
    { needs }: ReadOptions,
  ) {
    this.parser = new FeatureParser(window, needs);
  }

  async *batches(): AsyncGenerator<Batch> {
    const { window } = this;
    while (!window.ended) {
      const searched = window.end - window.at;
      await window.more();
      const fresh = window.at + searched;
      const lastBreak = window.bytes.subarray(fresh, window.end).lastIndexOf(LINE_FEED);
      if (window.ended) yield this.upTo(window.end);
      else if (lastBreak >= 0) yield this.upTo(fresh + lastBreak + 1);
      if (window.end - window.at > MAX_RECORD) throw recordSizeError({ line: window.line });
    }
  }

  /** The features of the whole lines before `end`. */
  private upTo(end: number): Feature[] {
    const { window } = this;
    const features: Feature[] = [];
    for (window.at = window.afterSpace(window.at); window.at < end; window.at = window.afterSpace(window.at)) {
      const feature = this.ordinary() ?? this.unusual(end);
      if (!feature) continue;
      features.push(feature);
      this.count++;
    }
    return features;
  }

  private ordinary(): Feature | undefined {
    const { window } = this;
    const { at, line, lineStart } = window;
    const feature = this.parser.parse(this.count);
    if (feature && window.line === line && window.at - at <= MAX_RECORD) {
      window.at = window.afterSpace(window.at);
      if (window.line > line || (window.ended && window.at === window.end)) return feature;
    }
    [window.at, window.line, window.lineStart] = [at, line, lineStart];
    return undefined;
  }

  private unusual(limit: number): Feature | undefined {
    const { window } = this;
    const { line, column } = window.place();
    const length = window.bytes.subarray(window.at, limit).indexOf(LINE_FEED);
    const end = length < 0 ? limit : window.at + length;
    if (end - window.at > MAX_RECORD) throw recordSizeError({ line });
    const whole = window.takeText(end);
    // Trimming also takes the byte-order marks that joining files leaves within.
    const text = whole.trimStart();
    if (text === "") return undefined;
    const place = { line, feature: this.count };
    const parse = (): Feature =>
      withSyntaxPlace(text, line, column + whole.length - text.length, () => parseFeature(text));
    return { ...atFeature(place, parse), place };
  }
}

/** Reads line-delimited GeoJSON, and hands on each line as soon as it has come. */
export function readLines(input: Input): Content {
  return { batches: new LineReader(new Window(utf8Chunks(input)), input.options).batches() };
}
