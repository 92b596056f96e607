import { checkMethod, describe, RingworkError } from "../errors.js";
import { type Endpoint, onMessage, send } from "./messages.js";
import { type Parcel, pack, unpack } from "./parcel.js";
import { toThrown } from "./thrown.js";

/**
 * Answers the calls of `offload`. Call it once, in the worker's module.
 *
 * @param functions - A package's exports, or any object of functions. They may be asynchronous.
 * @param port - `parentPort` in Node, `self` in a browser.
 */
export function serve(functions: object, port: Endpoint | null): void {
  const caller = checkMethod(port as Endpoint, "postMessage", "the port of a worker: parentPort in Node, or else self");

  async function answer(name: string, args: Parcel): Promise<void> {
    try {
      const served = Object.hasOwn(functions, name) && (functions as Record<string, unknown>)[name];
      if (typeof served !== "function") {
        throw new RingworkError("INVALID_ARGUMENT", `The worker serves no function named ${describe(name)}`);
      }
      const result = pack(await served.apply(functions, unpack(args)), name, "result");
      send(caller, { ringwork: "result", result }, `The result of ${name}`);
    } catch (error) {
      send(caller, { ringwork: "thrown", thrown: toThrown(error) }, `The error of ${name}`);
    }
  }

  onMessage(caller, (message) => message.ringwork === "call" && answer(message.name, message.args));
  // A browser drops the messages that arrive while the module awaits something, so the caller waits for this one.
  caller.postMessage({ ringwork: "ready" });
}
