/** The longest phrase, in words of four bytes. */
const MOST_WORDS = 16;

/** A short text that recurs, which is compared and written four bytes at a time. It holds no zero byte. */
export class Phrase {
  /** In bytes. It is 0 while the phrase holds nothing. */
  length = 0;
  /** The last word ends with the text, and so may overlap the one before. */
  private readonly words = new Int32Array(MOST_WORDS);

  /** The phrase of some ASCII, which is neither too short nor too long for one. */
  static of(text: string): Phrase {
    const phrase = new Phrase();
    phrase.learn(new DataView(Uint8Array.from(text, (letter) => letter.charCodeAt(0)).buffer), 0, text.length);
    return phrase;
  }

  /** Becomes the bytes from `start` up to `end`, or nothing if they are too few or too many. */
  learn(view: DataView, start: number, end: number): void {
    const length = end - start;
    this.length = length >= 4 && length <= 4 * MOST_WORDS ? length : 0;
    for (let word = 0; 4 * word < this.length; word++) {
      this.words[word] = view.getInt32(Math.min(start + 4 * word, end - 4), true);
    }
  }

  /** Whether it stands at `start`. The text must end in four zeros. */
  isAt(view: DataView, start: number): boolean {
    const { words, length } = this;
    if (length === 0) return false;
    const last = (length - 1) >> 2;
    for (let word = 0; word < last; word++) if (view.getInt32(start + 4 * word, true) !== words[word]) return false;
    return view.getInt32(start + length - 4, true) === words[last];
  }

  /** Writes it from `start` on. */
  put(view: DataView, start: number): void {
    const { words, length } = this;
    const last = (length - 1) >> 2;
    for (let word = 0; word < last; word++) view.setInt32(start + 4 * word, words[word], true);
    view.setInt32(start + length - 4, words[last], true);
  }
}
