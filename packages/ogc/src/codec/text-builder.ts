import { POWERS_OF_TEN, productError } from "./decimal.js";

/** Characters become a string this many at a time, as the arguments of one call. */
const CHUNK = 4096;

const ZERO = 48;
const MINUS = 45;
const POINT = 46;

/** Every double is told apart from its neighbours by this many digits. */
const DIGITS = 17;
/** In this range a power of ten that scales a number to 17 digits is exact, and no exponent is written. */
const SMALLEST_PLAIN = 1e-6;
const LARGEST_PLAIN = 1e15;
/** Far more than the rounding error of a distance in units of the 17th digit. */
const TOO_CLOSE = 1e-9;
const UNDECIDED = -1;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Half the gap from a positive double to the next. */
function halfGap(value: number): number {
  bits.setFloat64(0, value, true);
  bits.setInt32(4, (bits.getInt32(4, true) & 0x7ff00000) - (53 << 20), true);
  bits.setInt32(0, 0, true);
  return bits.getFloat64(0, true);
}

/** The roundest whole number within `reach` of `value`, which is positive; `reach` is between 0.5 and 12. */
function roundestNear(value: number, reach: number): number {
  for (let step = 100; step >= 1; step = (step / 10) | 0) {
    const candidate = ((value / step + 0.5) | 0) * step;
    const distance = Math.abs(candidate - value);
    if (distance > reach + TOO_CLOSE) continue;
    return distance > reach - TOO_CLOSE || distance > step / 2 - TOO_CLOSE ? UNDECIDED : candidate;
  }
  return UNDECIDED;
}

/** A number in the engine's shortest digits, with −0 kept and an exponent from 1e15 on, as PostGIS has it. */
function spell(value: number): string {
  if (Object.is(value, -0)) return "-0";
  return Math.abs(value) >= LARGEST_PLAIN ? value.toExponential() : String(value);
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
    this.codes[this.length++] = code;
    if (this.length >= CHUNK) this.flush();
  }

  addText(text: string): void {
    for (let i = 0; i < text.length; i++) this.addCode(text.charCodeAt(i));
  }

  /** Appends the shortest digits that read back as `values[index]`. Taking the array spares boxing the number. */
  addNumber(values: Float64Array, index: number): void {
    const value = values[index];
    const size = Math.abs(value);
    if (!(size > SMALLEST_PLAIN && size < LARGEST_PLAIN)) {
      this.addText(spell(value));
      return;
    }

    // Scale to 17 digits before the point, exactly: `scaled` is whole, and `productError` is the rest.
    let decimals = DIGITS - 1;
    while (size * POWERS_OF_TEN[decimals] >= 1e17) decimals--;
    while (size * POWERS_OF_TEN[decimals] < 1e16) decimals++;
    const scale = POWERS_OF_TEN[decimals];
    const scaled = size * scale;

    // Split the digits into 9 and 8, which fit 32-bit integers. Borrowing one from the first keeps the second positive.
    const borrowed = ((scaled / 1e8) | 0) - 1;
    const rest = (scaled - borrowed * 1e8) | 0;
    const lastDigits = (rest % 100) + 100;
    // Anything nearer than half the gap to the next double reads back the same. Below a power of two the gap is smaller,
    // but those in range have at most 15 digits and are found at distance 0.
    const rounded = roundestNear(lastDigits + productError(size, scale, scaled), halfGap(size) * scale);
    const sum = rest - lastDigits + rounded;
    const carry = (sum / 1e8) | 0;
    const head = borrowed + carry;
    if (rounded === UNDECIDED || head < 1e8 || head >= 1e9) {
      this.addText(spell(value));
      return;
    }
    if (value < 0) this.codes[this.length++] = MINUS;
    this.addDigits(head, sum - carry * 1e8, DIGITS - decimals);
  }

  /** Appends 9 and 8 digits with the point after `wholeDigits` of them, and no zeros at the end of the fraction. */
  private addDigits(head: number, tail: number, wholeDigits: number): void {
    const codes = this.codes;
    let start = this.length;
    // Filling in order keeps the array free of holes, which would slow the call in `flush`.
    while (codes.length < start + 2 * DIGITS) codes.push(ZERO);
    if (wholeDigits <= 0) for (let i = wholeDigits; i <= 0; i++) codes[start++] = ZERO;

    // The digits go one place to the right, and then the whole part moves back to make room for the point.
    for (let i = 9; i > 1; i--) {
      const shorterHead = (head / 10) | 0;
      const shorterTail = (tail / 10) | 0;
      codes[start + i] = (ZERO + head - shorterHead * 10) | 0;
      codes[start + i + 8] = (ZERO + tail - shorterTail * 10) | 0;
      head = shorterHead;
      tail = shorterTail;
    }
    codes[start + 1] = ZERO + head;
    codes[start] = ZERO;
    for (let i = 0; i < wholeDigits; i++) codes[start + i] = codes[start + i + 1];
    const point = start + wholeDigits;
    codes[point] = POINT;

    let end = start + DIGITS;
    while (codes[end] === ZERO) end--;
    this.length = end === point ? end : end + 1;
  }

  private flush(): void {
    this.chunks.push(String.fromCharCode.apply(null, this.codes.slice(0, this.length)));
    this.length = 0;
  }

  toString(): string {
    this.flush();
    return this.chunks.join("");
  }
}
