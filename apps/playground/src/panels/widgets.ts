import { byId, html } from "../dom.js";
import { icon } from "./icons.js";

/** The most rows that a list shows. */
export const MAX_ROWS = 100;

/** A number to five digits or so, whatever its size. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e10)) return value.toExponential(3);
  return value.toLocaleString("en", size >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 });
}

/** A count with its noun, such as "1 shape" or "2 shapes". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** Fills an element with radio buttons. Returns the function that shows which is chosen. */
export function choices<Word extends string>(
  id: string,
  words: readonly Word[],
  choose: (word: Word) => void,
): (chosen: Word) => void {
  const inputs = words.map((word) => {
    const input = html("input", { type: "radio", name: id });
    input.addEventListener("change", () => choose(word));
    byId(id).append(html("label", {}, input, icon(word), word[0].toUpperCase() + word.slice(1)));
    return input;
  });
  return (chosen) => {
    inputs[words.indexOf(chosen)].checked = true;
  };
}

/** Fills a description list with named figures. */
export function showFigures(id: string, figures: Readonly<Record<string, string>>): void {
  const entries = Object.entries(figures);
  byId(id).replaceChildren(
    ...entries.map(([name, text]) => html("div", {}, html("dt", {}, name), html("dd", {}, text))),
  );
}

/** Fills a list with the first {@link MAX_ROWS} of some values, and keeps the keyboard's focus at its place. */
export function showRows<Value>(
  id: string,
  values: readonly Value[],
  row: (value: Value, index: number) => Node,
): void {
  const list = byId(id);
  const buttons = (): HTMLElement[] => [...list.querySelectorAll("button")];
  const focused = buttons().indexOf(document.activeElement as HTMLElement);
  list.replaceChildren(...values.slice(0, MAX_ROWS).map(row));
  if (values.length > MAX_ROWS) {
    list.append(html("li", { class: "note" }, `and ${formatNumber(values.length - MAX_ROWS)} more`));
  }
  if (focused >= 0) (buttons()[focused] ?? buttons().at(-1))?.focus();
}

/** A button that runs `action`. */
export function button(attributes: Record<string, string>, action: () => void, ...content: (Node | string)[]): Node {
  const element = html("button", { type: "button", ...attributes }, ...content);
  element.addEventListener("click", action);
  return element;
}
