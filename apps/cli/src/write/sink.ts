import { rmSync } from "node:fs";
import { access, constants, type FileHandle, open, realpath, rename, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Writable } from "node:stream";
import { codeOf, inFile } from "../errors.js";

/** Where the output goes. */
export interface Sink {
  /** Settles when more may be written. */
  write(data: string | Uint8Array): Promise<void>;
  /** Makes the output final. */
  commit(): Promise<void>;
  /** Lets go of the output, and drops it if it can and it is not final. */
  discard(): Promise<void>;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Sees to it that a file goes if the process ends early, and returns the function that calls that off. A signal with a
 * listener has to wait for the step under way, so the listeners are there only while the file is.
 */
function removeOnExit(path: string): () => void {
  const remove = (): void => rmSync(path, { force: true });
  const onSignal = (signal: NodeJS.Signals): void => {
    remove();
    cancel();
    process.kill(process.pid, signal);
  };
  const cancel = (): void => {
    process.off("exit", remove);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
  process.on("exit", remove);
  for (const signal of SIGNALS) process.on(signal, onSignal);
  return cancel;
}

/** A sink on a stream that stays open. */
export function streamSink(stream: Writable): Sink {
  return {
    write: (text) =>
      new Promise((resolve, reject) => {
        stream.write(text, (error) => (error ? reject(error) : resolve()));
      }),
    commit: async () => {},
    discard: async () => {},
  };
}

/** A sink on a device or a named pipe, which must be written to and not replaced. */
async function deviceSink(path: string): Promise<Sink> {
  const file = await open(path, "w");
  return { write: (text) => file.writeFile(text), commit: async () => {}, discard: () => file.close() };
}

/** A sink that writes beside `target` and renames at the end, so that the file is never seen half-written. */
async function atomicSink(target: string, mode: number | undefined): Promise<Sink> {
  const folder = dirname(target);
  await access(folder, constants.W_OK);
  const draft = join(folder, `.ringwork-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  let cancel: (() => void) | undefined;
  let opened: Promise<FileHandle> | undefined;
  // Opened late, so that Ctrl-C is prompt during the long steps before there is anything to write.
  const file = (): Promise<FileHandle> => {
    cancel ??= removeOnExit(draft);
    opened ??= open(draft, "wx", mode);
    return opened;
  };
  return {
    write: async (text) => (await file()).writeFile(text),
    commit: async () => {
      const handle = await file();
      // Some file systems have no permissions to set.
      if (mode !== undefined) await handle.chmod(mode).catch(() => {});
      await handle.datasync();
      await handle.close();
      await rename(draft, target);
    },
    discard: async () => {
      await opened?.then((handle) => handle.close()).catch(() => {});
      rmSync(draft, { force: true });
      cancel?.();
    },
  };
}

/** A sink on a path. A file that is there keeps its permissions, and a link stays a link. */
export async function fileSink(path: string): Promise<Sink> {
  const named = (error: unknown): never => {
    throw codeOf(error) === "EPIPE" ? error : inFile(path, error);
  };
  const existing = await stat(path).catch(() => undefined);
  const target = existing?.isFile() ? await realpath(path) : path;
  const sink = await (existing && !existing.isFile() ? deviceSink(path) : atomicSink(target, existing?.mode)).catch(
    named,
  );
  return { ...sink, write: (text) => sink.write(text).catch(named), commit: () => sink.commit().catch(named) };
}
