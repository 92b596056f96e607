import { byId, html } from "../dom.js";
import { formatNumber } from "../model/words.js";
import { icon } from "./icons.js";

/** The most rows that a list shows. */
export const MAX_ROWS = 100;
const MAX_PREVIEW = 20_000;
/** A download may start some time after its click. */
const DOWNLOAD_GRACE_MILLISECONDS = 60_000;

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

/** Fills a menu with values and their labels. It keeps its choice if that is still among them. */
export function showOptions(id: string, options: readonly (readonly [value: string, label: string])[]): void {
  const menu = byId<HTMLSelectElement>(id);
  const chosen = menu.value;
  menu.replaceChildren(...options.map(([value, label]) => html("option", { value }, label)));
  if (options.some(([value]) => value === chosen)) menu.value = chosen;
}

/** A button that shows only an icon. */
export function iconButton(name: string, title: string, action: () => void): Node {
  return button({ title, "aria-label": title }, action, icon(name));
}

/** Shows text in a field. Much text is slow to lay out, so it is cut; Copy and Download give everything. */
export function showText(id: string, text: string): void {
  byId<HTMLTextAreaElement>(id).value = text.length > MAX_PREVIEW ? `${text.slice(0, MAX_PREVIEW)} …` : text;
}

/** Hands a file to the browser to save. */
export function download(content: Blob, name: string): void {
  const href = URL.createObjectURL(content);
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MILLISECONDS);
}

/** Fields as the entries of a menu. They are quoted there, since a field may have any name, the empty one too. */
export function fieldOptions(fields: readonly { name: string }[]): [value: string, label: string][] {
  return fields.map(({ name }) => [JSON.stringify(name), name]);
}

/** The field that is chosen in such a menu, if any. */
export function fieldIn(id: string): string | undefined {
  const { value } = byId<HTMLSelectElement>(id);
  return value === "" ? undefined : JSON.parse(value);
}
