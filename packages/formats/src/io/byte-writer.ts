import { putUtf8, viewOf } from "./bytes.js";
import type { Phrase } from "./phrase.js";

const FIRST_SIZE = 1 << 16;

/** Up to this many characters, a loop is quicker than the platform's encoder. */
const SHORT = 128;

/** Gathers the bytes of an output. Write into `bytes` from `length` on, after making room. */
export class ByteWriter {
  bytes: Uint8Array = new Uint8Array(FIRST_SIZE);
  length = 0;
  private view = viewOf(this.bytes);

  /** Sees to it that `count` more bytes fit, and gives `bytes`. */
  room(count: number): Uint8Array {
    if (this.length + count > this.bytes.length) this.grow(count);
    return this.bytes;
  }

  private grow(count: number): void {
    const larger = new Uint8Array(Math.max(2 * this.bytes.length, this.length + count));
    larger.set(this.bytes.subarray(0, this.length));
    this.bytes = larger;
    this.view = viewOf(larger);
  }

  /** Appends the character with a code of ASCII. */
  code(code: number): void {
    this.room(1)[this.length++] = code;
  }

  phrase(phrase: Phrase): void {
    this.room(phrase.length);
    phrase.put(this.view, this.length);
    this.length += phrase.length;
  }

  /** Appends text as UTF-8. */
  text(text: string): void {
    const count = text.length;
    const bytes = this.room(3 * count);
    const start = this.length;
    let done = 0;
    if (count <= SHORT) {
      for (; done < count; done++) {
        const code = text.charCodeAt(done);
        if (code > 127) break;
        bytes[start + done] = code;
      }
    }
    this.length += done === count ? count : putUtf8(text, bytes.subarray(start));
  }

  /**
   * What has been gathered, as an array of its own. The writer starts anew.
   *
   * @param isLent - Whether a view will do, which holds until more is written.
   */
  take(isLent = false): Uint8Array {
    const taken = isLent ? this.bytes.subarray(0, this.length) : this.bytes.slice(0, this.length);
    this.length = 0;
    return taken;
  }
}
