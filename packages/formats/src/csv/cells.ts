import { RingworkError } from "@ringwork/core";
import { countLines } from "../words.js";

// The rows of a table. csv-parse needs Node's Buffer, and takes several times as long over the long cells of geometry.

/** A row as cells, and the line on which it starts. */
export interface Cells {
  readonly cells: string[];
  readonly line: number;
}

/** The rows of a text, less the empty ones, and what is left of it where a quoted cell is still open. */
export interface Rows {
  readonly rows: Cells[];
  readonly rest: string;
  readonly restLine: number;
}

const UNCLOSED = -1;

/** Whether a spreadsheet would run the text as a formula, or would once its apostrophes are taken off. */
export function needsGuard(text: string): boolean {
  return /^'*[=+\-@\t\r]/.test(text) && !/^[-+]?\d*[.,]?\d*(e[-+]?\d+)?$/i.test(text);
}

/** Takes off the apostrophe that writing puts before a formula. */
export function unguard(cell: string): string {
  return cell[0] === "'" && needsGuard(cell.slice(1)) ? cell.slice(1) : cell;
}

/** The index of the quote that closes the one at `open`. */
function closingQuote(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at !== UNCLOSED && text[at + 1] === '"') at = text.indexOf('"', at + 2);
  return at;
}

/**
 * Cuts whole lines into rows. Spaces around a cell are dropped, and a quote within an unquoted cell is just a character.
 *
 * @param lenient - Whether a faulty row is left out, and not refused.
 */
export function rowsOf(text: string, delimiter: string, firstLine: number, lenient = false): Rows {
  const cellEnd = new RegExp(`[${delimiter}\\n]`, "g");
  const endFrom = (from: number): number => {
    cellEnd.lastIndex = from;
    return cellEnd.test(text) ? cellEnd.lastIndex - 1 : text.length;
  };
  const rows: Cells[] = [];
  let line = firstLine;
  for (let start = 0; start < text.length; ) {
    const cells: string[] = [];
    let breaks = 1;
    let isSound = true;
    let end = start - 1;
    do {
      const from = end + 1;
      end = endFrom(from);
      let cell = text.slice(from, end).trim();
      if (cell[0] === '"') {
        const open = text.indexOf('"', from);
        const close = closingQuote(text, open);
        if (close === UNCLOSED) return { rows, rest: text.slice(start), restLine: line };
        end = endFrom(close);
        cell = text.slice(open + 1, close).replaceAll('""', '"');
        breaks += countLines(cell);
        isSound &&= text.slice(close + 1, end).trim() === "";
      }
      cells.push(cell);
    } while (text[end] === delimiter);
    if (!isSound && !lenient) {
      const reason = "Text follows a closing quote. Double the quotes within a quoted field";
      throw new RingworkError("SYNTAX_ERROR", reason, { line });
    }
    if (isSound && cells.some((cell) => cell !== "")) rows.push({ cells, line });
    line += breaks;
    start = end + 1;
  }
  return { rows, rest: "", restLine: line };
}
