type Attributes = Readonly<Record<string, string | number>>;

/** The element of the page with this id. */
export function byId<Type extends Element = HTMLElement>(id: string): Type {
  const element = document.querySelector<Type>(`#${id}`);
  if (!element) throw new Error(`The page has no element #${id}`);
  return element;
}

function filled<Type extends Element>(element: Type, attributes: Attributes, children: (Node | string)[]): Type {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** A new HTML element. Strings become text and never markup, so names from files and links are safe in it. */
export function html<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  return filled(document.createElement(tag), attributes, children);
}

/** As {@link html}, for SVG. */
export function svg(
  tag: keyof SVGElementTagNameMap,
  attributes: Attributes,
  ...children: (Node | string)[]
): SVGElement {
  return filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Runs `action` when the button with this id is pressed. */
export function onPress(id: string, action: () => void): void {
  byId(id).addEventListener("click", () => action());
}

/** Whether an event belongs to a field that takes text, or to a dialog, and so not to the page's shortcuts. */
export function isTyping({ target }: Event): boolean {
  return target instanceof Element && target.closest("dialog, textarea:not([readonly]), input[type=number]") !== null;
}
