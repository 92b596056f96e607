import { byId } from "../dom.js";
import { button } from "./widgets.js";

const NOTICE_MILLISECONDS = 3500;

let timer: number | undefined;

function show(className: string, ...content: (Node | string)[]): void {
  clearTimeout(timer);
  byId("toast").className = className;
  byId("toast").replaceChildren(...content);
}

/** Takes away the message on show. */
export function dismiss(): void {
  show("");
}

/** Shows good news for a moment. */
export function notify(message: string): void {
  show("", message);
  timer = setTimeout(dismiss, NOTICE_MILLISECONDS);
}

/** Shows what went wrong, until it is dismissed or another message comes. */
export function complain(message: string): void {
  show("failure", message, button({}, dismiss, "Dismiss"));
}
