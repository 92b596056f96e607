import { Ascii } from "./ascii.js";
import { putShortest } from "./decimal.js";

/** Characters become a string about this many at a time, as the arguments of one call. */
const CHUNK = 1024;
/** Enough for a separator and any number, such as -0.0000012345678901234567. */
const ROOM = 26;

/** A number in the engine's shortest digits, with −0 kept and an exponent from 1e15 on, as PostGIS has it. */
function spell(value: number): string {
  if (Object.is(value, -0)) return "-0";
  return Math.abs(value) >= 1e15 ? value.toExponential() : String(value);
}

/**
 * Gathers ASCII text as character codes. Most of WKT is numbers, and making a string of each would cost several times
 * as much as working out its digits.
 */
export class TextBuilder {
  private readonly chunks: string[] = [];
  private readonly codes: number[] = [];
  private length = 0;

  addCode(code: number): void {
    if (this.length === this.codes.length) this.makeRoom();
    this.codes[this.length++] = code;
  }

  addText(text: string): void {
    for (let i = 0; i < text.length; i++) this.addCode(text.charCodeAt(i));
  }

  /** Appends interleaved ordinates, with spaces within a position and commas between positions. */
  addPositions(ordinates: Float64Array, stride: number): void {
    const codes = this.codes;
    const room = ROOM;
    for (let i = 0, axis = 0; i < ordinates.length; i++) {
      if (this.length + room > codes.length) this.makeRoom();
      let start = this.length;
      if (i > 0) codes[start++] = axis === 0 ? Ascii.Comma : Ascii.Space;
      this.length = putShortest(codes, start, ordinates, i);
      if (this.length === start) this.addText(spell(ordinates[i]));
      if (++axis === stride) axis = 0;
    }
  }

  /** Grows the array, so that a short text stays cheap, until it is worth making a string of. */
  private makeRoom(): void {
    if (this.codes.length >= CHUNK) this.flush();
    // Pushing keeps the array free of holes, which would slow the call in `flush`.
    else for (let i = 0; i < 2 * ROOM; i++) this.codes.push(Ascii.Space);
  }

  private flush(): void {
    // Cutting the few spare codes off the string costs nothing, where cutting them off the array would copy it.
    this.chunks.push(String.fromCharCode.apply(null, this.codes).slice(0, this.length));
    this.length = 0;
  }

  toString(): string {
    this.flush();
    return this.chunks.join("");
  }
}
