import { RingworkError } from "../errors.js";
import type { Parcel } from "./parcel.js";
import type { Thrown } from "./thrown.js";

/** One end of a channel: a `Worker` or `parentPort` in Node, a `Worker` or `self` in a browser. */
export interface Endpoint {
  postMessage(message: unknown): void;
  on?(type: string, listener: (value: unknown) => void): unknown;
  addEventListener?(type: string, listener: (event: unknown) => void): void;
}

/** The member `ringwork` tells these from the program's own messages on the same channel. */
export type Message =
  | { readonly ringwork: "ready" }
  | { readonly ringwork: "call"; readonly name: string; readonly args: Parcel }
  | { readonly ringwork: "result"; readonly result: Parcel }
  | { readonly ringwork: "thrown"; readonly thrown: Thrown };

/** Listens in the way of Node or of the web, whichever the endpoint knows. */
export function listen(endpoint: Endpoint, type: string, listener: (value: unknown) => void): void {
  if (endpoint.on) endpoint.on(type, listener);
  else endpoint.addEventListener?.(type, listener);
}

/** Hands over each of our messages that arrives. */
export function onMessage(endpoint: Endpoint, receive: (message: Message) => void): void {
  listen(endpoint, "message", (value) => {
    const message = (endpoint.on ? value : (value as { data: unknown }).data) as Message | null | undefined;
    if (message?.ringwork) receive(message);
  });
}

/** Posts a message. `content` names it, for when the host cannot copy it. */
export function send(endpoint: Endpoint, message: Message, content: string): void {
  try {
    endpoint.postMessage(message);
  } catch (cause) {
    const reason = `${content} cannot cross to another thread: ${(cause as Error).message}`;
    throw new RingworkError("WRONG_TYPE", reason, {}, { cause });
  }
}
