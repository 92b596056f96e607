import { lstatSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { access, constants, type FileHandle, open, readdir, realpath, stat } from "node:fs/promises";
import { basename, dirname, extname, join } from "node:path";
import type { Writable } from "node:stream";
import type { Sink as ByteSink } from "@ringwork/formats";
import { codeOf, inFile } from "../errors.js";

/** Where the output goes. */
export interface Sink extends ByteSink {
  /** Settles when more may be written. */
  write(data: string | Uint8Array): Promise<void>;
  /** Makes the output final. */
  commit(): Promise<void>;
  /** Lets go of the output, and drops it if it can and it is not final. */
  discard(): Promise<void>;
}

/** The disk is told to take what has been written after this many bytes, so that little is left for the end. */
const FLUSH_SIZE = 1 << 21;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * Sees to it that files go if the process ends early, and returns the function that calls that off. A signal with a
 * listener has to wait for the step under way, so the listeners are there only while the files are.
 */
function removeOnExit(remove: () => void): () => void {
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

/** Runs `work`, and puts the path in front of its error. */
async function onPath<T>(path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw codeOf(error) === "EPIPE" ? error : inFile(path, error);
  }
}

/** A name for a file that waits beside `path`. */
function hiddenBeside(path: string): string {
  return join(dirname(path), `.ringwork-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** A file that is written beside its target, so that it is never seen half-written. */
class Draft {
  readonly draft: string;
  private opened?: Promise<FileHandle>;
  /** The flush that is under way or was last, and the bytes since it began. */
  private flushed = Promise.resolve();
  private isFlushing = false;
  private unflushed = 0;

  /** @param isReplacing - Whether it takes the place of other data. It then goes to the disk first, or a power cut could lose both. */
  private constructor(
    private readonly path: string,
    readonly target: string,
    private readonly mode: number | undefined,
    readonly isReplacing: boolean,
  ) {
    this.draft = hiddenBeside(target);
  }

  /** A file that is there keeps its permissions, and a link stays a link. */
  static for(path: string, beside?: Draft): Promise<Draft> {
    return onPath(path, async () => {
      const existing = await stat(path).catch(() => undefined);
      if (existing && !existing.isFile()) throw new Error("This is not a file that can be replaced");
      const target = existing ? await realpath(path) : path;
      await access(dirname(target), constants.W_OK);
      return new Draft(path, target, existing?.mode, Boolean(existing || beside?.isReplacing));
    });
  }

  /** The system takes the bytes sooner than another thread could be asked to, and the disk works while more are made. */
  write(data: string | Uint8Array): Promise<void> {
    return onPath(this.path, async () => {
      const file = await this.file();
      writeFileSync(file.fd, data);
      this.unflushed += data.length;
      if (this.isReplacing && this.unflushed >= FLUSH_SIZE && !this.isFlushing) await this.startFlush(file);
      // Signals get their turn.
      await new Promise((resolve) => setImmediate(resolve));
    });
  }

  private async startFlush(file: FileHandle): Promise<void> {
    // The failure of a flush is reported before the next.
    await this.flushed;
    this.unflushed = 0;
    this.isFlushing = true;
    this.flushed = file.datasync();
    this.flushed.catch(() => {}).then(() => (this.isFlushing = false));
  }

  finish(): Promise<void> {
    return onPath(this.path, async () => {
      await this.flushed;
      const handle = await this.file();
      // Some file systems have no permissions to set.
      if (this.mode !== undefined) await handle.chmod(this.mode).catch(() => {});
      if (this.isReplacing) await handle.datasync();
      await handle.close();
    });
  }

  async close(): Promise<void> {
    await this.flushed.catch(() => {});
    await this.opened?.then((handle) => handle.close()).catch(() => {});
  }

  /** Opened late, so that Ctrl-C is prompt during the long steps before there is anything to write. */
  private file(): Promise<FileHandle> {
    this.opened ??= open(this.draft, "wx", this.mode);
    return this.opened;
  }
}

/** Puts drafts in the place of their targets and removes `outdated`, all or none. No signal gets between the steps. */
function publish([main, ...others]: readonly Draft[], outdated: readonly string[]): void {
  const moves: [from: string, to: string][] = [];
  const backups: string[] = [];
  const move = (from: string, to: string): void => {
    renameSync(from, to);
    moves.push([from, to]);
  };
  try {
    for (const path of [...outdated, ...others.map(({ target }) => target)]) {
      if (lstatSync(path, { throwIfNoEntry: false })?.isDirectory() !== false) continue;
      backups.unshift(hiddenBeside(path));
      move(path, backups[0]);
    }
    for (const { draft, target } of [...others, main]) move(draft, target);
  } catch (error) {
    for (const [from, to] of moves.reverse()) renameSync(to, from);
    throw error;
  }
  for (const backup of backups) rmSync(backup, { force: true });
}

/** The files that there are with a stem and an extension, the latter in any letter case. */
async function spellings(stem: string, extension: string): Promise<string[]> {
  const name = basename(stem);
  // A folder may take files and not show them.
  const names = await readdir(dirname(stem)).catch(() => []);
  const endings = names.filter((other) => other.startsWith(name)).map((other) => other.slice(name.length));
  return endings.filter((ending) => ending.toLowerCase() === extension).map((ending) => stem + ending);
}

/** A sink on a file, and on any that go beside it. They appear together at the end. */
async function atomicSink(path: string, logs: readonly string[]): Promise<Sink> {
  const drafts = [await Draft.for(path)];
  const outdated = logs.map((suffix) => drafts[0].target + suffix);
  const removeDrafts = (): void => {
    for (const { draft } of drafts) rmSync(draft, { force: true });
  };
  let cancel: (() => void) | undefined;
  const writeTo = (draft: Draft, data: string | Uint8Array): Promise<void> => {
    cancel ??= removeOnExit(removeDrafts);
    return draft.write(data);
  };
  const own = extname(path);
  const stem = path.slice(0, path.length - own.length);
  return {
    write: (data) => writeTo(drafts[0], data),
    borrows: true,
    sibling: async (extension) => {
      const isUpperCase = own && own === own.toUpperCase();
      const usual = stem + (isUpperCase ? extension.toUpperCase() : extension);
      // Readers take any spelling, so an earlier file that stayed could be read in the place of this one.
      const earlier = await spellings(stem, extension);
      const name = earlier.includes(usual) ? usual : (earlier[0] ?? usual);
      outdated.push(...earlier.filter((other) => other !== name));
      const draft = await Draft.for(name, drafts[0]);
      drafts.push(draft);
      return { write: (data) => writeTo(draft, data) };
    },
    remove: async (extension) => {
      // A file system that ignores the letter case may list the stem in another spelling.
      outdated.push(stem + extension, stem + extension.toUpperCase(), ...(await spellings(stem, extension)));
    },
    commit: async () => {
      cancel ??= removeOnExit(removeDrafts);
      for (const draft of drafts) await draft.finish();
      await onPath(path, async () => publish(drafts, outdated));
    },
    discard: async () => {
      for (const draft of drafts) await draft.close();
      removeDrafts();
      cancel?.();
    },
  };
}

/**
 * A sink on a path.
 *
 * @param logs - What is added to its name for the files that an earlier one may have left, and that go with that one.
 */
export async function fileSink(path: string, logs: readonly string[] = []): Promise<Sink> {
  const existing = await stat(path).catch(() => undefined);
  if (!existing || existing.isFile()) return atomicSink(path, logs);
  const sink = await onPath(path, () => deviceSink(path));
  return { ...sink, write: (data) => onPath(path, () => sink.write(data)) };
}
