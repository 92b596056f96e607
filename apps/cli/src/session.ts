import type { Readable, Writable } from "node:stream";
import type { Layer } from "./read/layer.js";
import type { Status } from "./status.js";

/** What the command needs of its process. */
export interface Host {
  /** A function, since merely looking at `process.stdin` opens it. */
  readonly stdin: () => Readable & { isTTY?: boolean };
  readonly stdout: Writable & { isTTY?: boolean };
  readonly stderr: Writable & { isTTY?: boolean };
  /** The file that worker threads start from. */
  readonly workerFile: URL;
}

/** One run of the command. */
export interface Session {
  readonly host: Host;
  readonly status: Status;
  /** The inputs to close at the end. */
  readonly layers: Layer[];
  exitCode: number;
}
