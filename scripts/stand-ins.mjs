// What `formats` needs of a host, for its single file: the host's own, or else as much as it uses. Text is UTF-8 only.
import { Buffer } from "buffer/index.js";

const EMPTY = new Uint8Array(0);

/** How many bytes at the end begin a character that is not complete. */
function unfinished(bytes) {
  for (let count = 1; count <= Math.min(3, bytes.length); count++) {
    const leadingOnes = Math.clz32(~bytes[bytes.length - count] << 24);
    if (leadingOnes !== 1) return leadingOnes > count ? count : 0;
  }
  return 0;
}

class Utf8Decoder {
  encoding = "utf-8";
  held = EMPTY;
  isAtStart = true;

  constructor(label = "utf-8", options = {}) {
    if (!/^utf-?8$/i.test(label)) throw new RangeError(`This engine has no TextDecoder for ${label}`);
    this.options = options;
  }

  decode(piece = EMPTY, { stream = false } = {}) {
    const all = Buffer.concat([this.held, ArrayBuffer.isView(piece) ? piece : new Uint8Array(piece)]);
    const bytes = all.subarray(0, all.length - (stream ? unfinished(all) : 0));
    const text = bytes.toString();
    const mayHaveMark = this.isAtStart && !this.options.ignoreBOM;
    this.held = all.subarray(bytes.length);
    this.isAtStart = !stream || (this.isAtStart && text === "");
    // U+FFFD stands for bad bytes, unless the text itself has it.
    if (this.options.fatal && text.includes("\uFFFD") && !Buffer.from(text).equals(bytes)) {
      throw new TypeError("Not UTF-8");
    }
    return mayHaveMark ? text.replace(/^\uFEFF/, "") : text;
  }
}

class Utf8Encoder {
  encode(text) {
    return new Uint8Array(Buffer.from(text));
  }

  /** The target must have room for all of the text. */
  encodeInto(text, target) {
    const bytes = Buffer.from(text);
    target.set(bytes);
    return { read: text.length, written: bytes.length };
  }
}

export const TextDecoder = globalThis.TextDecoder ?? Utf8Decoder;
export const TextEncoder = globalThis.TextEncoder ?? Utf8Encoder;
export const atob = globalThis.atob ?? ((text) => Buffer.from(text, "base64").toString("latin1"));
