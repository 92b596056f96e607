import { checkMethod, RingworkError } from "../errors.js";
import { type Endpoint, listen, type Message, onMessage, send } from "./messages.js";
import { pack, unpack } from "./parcel.js";
import { fromThrown } from "./thrown.js";

/** A `Worker` of Node or of a browser. */
export interface WorkerLike extends Endpoint {
  terminate(): unknown;
  ref?(): void;
  unref?(): void;
}

/** What is needed of an `AbortSignal`. */
export interface CancelSignal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: "abort", listener: () => void): void;
  removeEventListener(type: "abort", listener: () => void): void;
}

/** Options of {@link offload}. */
export interface OffloadOptions {
  /** Subclasses by the `name` of their errors. An error of any other subclass arrives as its base class, with its name. */
  readonly errors?: Readonly<Record<string, abstract new (...args: never[]) => Error>>;
}

/** Options of one call. */
export interface RunOptions {
  /** Rejects the call with the signal's reason. If it is running, the worker is ended, and the next call starts another. */
  readonly signal?: CancelSignal;
}

type Callable = (...args: never[]) => unknown;

/** The functions that a worker serves, as its caller sees them. */
export interface Offloaded<Functions> {
  /** Calls a function in the worker. Calls run one at a time, in order, and their arguments are copied as each begins. */
  run<
    Name extends { [Key in keyof Functions]: Functions[Key] extends Callable ? Key : never }[keyof Functions] & string,
  >(
    name: Name,
    args: Functions[Name] extends (...args: infer Args) => unknown ? Readonly<Args> : never,
    options?: RunOptions,
  ): Promise<Functions[Name] extends (...args: never[]) => infer Result ? Awaited<Result> : never>;
  /** Ends the worker, and rejects the calls that are not done and all later ones. */
  close(): void;
}

interface Call {
  readonly name: string;
  readonly args: unknown;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

const closed = (): RingworkError => new RingworkError("INVALID_STATE", "The worker is closed");

/** Feeds calls to one worker at a time, and replaces a worker that was ended or failed. */
class Dispatcher {
  private readonly waiting: Call[] = [];
  private running?: Call;
  private worker?: WorkerLike;
  private isReady = false;
  private isClosed = false;

  constructor(
    private readonly start: () => WorkerLike,
    private readonly options: OffloadOptions,
  ) {}

  async run(name: string, args: unknown, { signal }: RunOptions = {}): Promise<unknown> {
    if (this.isClosed) throw closed();
    if (!Array.isArray(args)) throw new RingworkError("WRONG_TYPE", `Expected the arguments of ${name} as an array`);
    if (signal) checkMethod(signal, "addEventListener", "an AbortSignal as signal");
    if (signal?.aborted) throw signal.reason;
    let call: Call;
    const cancel = (): void => this.drop(call, signal?.reason);
    try {
      return await new Promise((resolve, reject) => {
        call = { name, args, resolve, reject };
        signal?.addEventListener("abort", cancel);
        this.waiting.push(call);
        this.advance();
      });
    } finally {
      signal?.removeEventListener("abort", cancel);
    }
  }

  close(): void {
    this.isClosed = true;
    for (const call of [this.running, ...this.waiting.splice(0)]) call?.reject(closed());
    this.endWorker();
  }

  private advance(): void {
    while (!this.running && this.waiting.length > 0) {
      const [call] = this.waiting;
      try {
        this.worker ??= this.startWorker();
        if (!this.isReady) break;
        const args = pack(call.args, call.name, "arguments");
        send(this.worker, { ringwork: "call", name: call.name, args }, `An argument of ${call.name}`);
        this.running = call;
      } catch (error) {
        call.reject(error);
      }
      this.waiting.shift();
    }
    // An idle worker must not keep Node from exiting.
    if (this.running || this.waiting.length > 0) this.worker?.ref?.();
    else this.worker?.unref?.();
  }

  private startWorker(): WorkerLike {
    const worker = checkMethod(this.start(), "terminate", "a function that returns a new Worker");
    // A worker that was ended may have spoken just before.
    onMessage(worker, (message) => worker === this.worker && this.receive(message));
    const onFailure = (type: string, explain: (cause: unknown) => string): void =>
      listen(worker, type, (cause) => worker === this.worker && this.fail(explain(cause), cause));
    onFailure("error", (cause) => `failed: ${(cause as Error | null)?.message ?? "its module did not load or threw"}`);
    onFailure("messageerror", () => "sent a message that could not be read");
    onFailure("exit", (code) => `exited with code ${code}${this.isReady ? "" : " before it called serve"}`);
    return worker;
  }

  private receive(message: Message): void {
    const call = this.running;
    if (message.ringwork === "ready") this.isReady = true;
    else this.running = undefined;
    if (message.ringwork === "result") call?.resolve(unpack(message.result));
    if (message.ringwork === "thrown") call?.reject(fromThrown(message.thrown, this.options.errors ?? {}));
    this.advance();
  }

  /** A worker that cannot start costs one call, so that it is not started for ever. */
  private fail(what: string, cause: unknown): void {
    const call = this.running ?? this.waiting.shift();
    this.endWorker();
    call?.reject(new RingworkError("INVALID_STATE", `The worker ${what}`, {}, { cause }));
    this.advance();
  }

  private drop(call: Call, reason: unknown): void {
    if (call === this.running) this.endWorker();
    else if (this.waiting.includes(call)) this.waiting.splice(this.waiting.indexOf(call), 1);
    call.reject(reason);
    // Later, since the same signal may be about to cancel the calls that wait, and they need no new worker.
    Promise.resolve().then(() => this.advance());
  }

  private endWorker(): void {
    this.worker?.terminate();
    this.worker = this.running = undefined;
    this.isReady = false;
  }
}

/**
 * Runs functions in a worker whose module calls `serve`. Arguments and results are copied, and must be plain data.
 * A call's arguments are copied when its turn comes, and must not change until it has settled.
 *
 * @param start - Makes a new worker. It is called for the first call, and again after a cancellation or a crash.
 */
export function offload<Functions = Record<string, (...args: unknown[]) => unknown>>(
  start: () => WorkerLike,
  options: OffloadOptions = {},
): Offloaded<Functions> {
  if (typeof start !== "function")
    throw new RingworkError("WRONG_TYPE", "Expected a function that returns a new Worker");
  const dispatcher = new Dispatcher(start, options);
  return {
    run: (name, args, runOptions) => dispatcher.run(name, args, runOptions) as Promise<never>,
    close: () => dispatcher.close(),
  };
}
