import { putShortest } from "@ringwork/core/kit";
import { Ascii } from "./ascii.js";

/** Of the Encoding Standard. It is used where the engine has it, and is not needed. */
declare const TextDecoder: (new () => { decode(bytes: Uint8Array): string }) | undefined;

/** Characters become a string about this many at a time. */
const CHUNK = 16384;
/** The most bytes that V8 keeps within the typed array itself, which is far cheaper to make. */
const FIRST_SIZE = 64;
/** Enough for a separator and any number, such as -0.0000012345678901234567. */
const ROOM = 26;

/** A number in the engine's shortest digits, with −0 kept and an exponent from 1e15 on, as PostGIS has it. */
function spell(value: number): string {
  if (Object.is(value, -0)) return "-0";
  return Math.abs(value) >= 1e15 ? value.toExponential() : String(value);
}

let decoder: { decode(bytes: Uint8Array): string } | undefined;

function asciiText(codes: Uint8Array): string {
  if (codes.length <= FIRST_SIZE || typeof TextDecoder === "undefined") {
    return Reflect.apply(String.fromCharCode, null, codes);
  }
  decoder ??= new TextDecoder();
  return decoder.decode(codes);
}

/**
 * Gathers ASCII text as character codes. Most of WKT is numbers, and making a string of each would cost several times
 * as much as working out its digits.
 */
export class TextBuilder {
  private readonly chunks: string[] = [];
  private codes = new Uint8Array(FIRST_SIZE);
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
    for (let i = 0, axis = 0; i < ordinates.length; i++) {
      if (this.length + ROOM > this.codes.length) this.makeRoom();
      const codes = this.codes;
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
    else {
      const larger = new Uint8Array(4 * this.codes.length);
      larger.set(this.codes);
      this.codes = larger;
    }
  }

  private flush(): void {
    this.chunks.push(asciiText(this.codes.slice(0, this.length)));
    this.length = 0;
  }

  toString(): string {
    this.flush();
    return this.chunks.join("");
  }
}
