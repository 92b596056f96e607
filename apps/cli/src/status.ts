import type { Writable } from "node:stream";
import { oneLine } from "./errors.js";

/** Quick jobs show nothing. */
const FIRST_DELAY = 1000;
const INTERVAL = 200;
const CLEAR_LINE = "\r\x1b[K";
const USUAL_WIDTH = 80;

/** Standard error: notes that stay, and on a terminal one line of progress that does not. */
export class Status {
  private due: number;
  private isShown = false;

  /** @param now - The clock, in milliseconds. */
  constructor(
    private readonly stream: Writable & { isTTY?: boolean; columns?: number },
    private readonly now: () => number = () => 1000 * process.uptime(),
  ) {
    this.due = now() + FIRST_DELAY;
  }

  /** Shows how far the work is, unless that was done a moment ago. */
  progress(text: string): void {
    if (this.now() >= this.due) this.announce(text);
  }

  /** Shows at once what is about to be done, for a long step during which nothing can be shown. */
  announce(text: string): void {
    if (!this.stream.isTTY) return;
    this.due = this.now() + INTERVAL;
    this.isShown = true;
    // A line that wraps could not be cleared.
    this.stream.write(CLEAR_LINE + oneLine(text).slice(0, (this.stream.columns || USUAL_WIDTH) - 1));
  }

  /** Takes the progress off the screen. */
  clear(): void {
    if (this.isShown) this.stream.write(CLEAR_LINE);
    this.isShown = false;
  }

  /** Writes one line that stays. */
  note(text: string): void {
    this.clear();
    this.stream.write(`ringwork: ${oneLine(text)}\n`);
  }
}
