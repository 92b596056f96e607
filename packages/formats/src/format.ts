import type { Batch, Crs, Heading } from "./feature.js";

/** Bytes that can be read in any order. */
export interface RandomAccess {
  readonly size: number;
  /** Gives fewer bytes than `length` only at the end. They are the caller's to keep, and not to change. */
  read(offset: number, length: number): Promise<Uint8Array>;
}

/** A file or a stream to read. It has `chunks`, or `size` and `read`, or all three. */
export interface Source extends Partial<RandomAccess> {
  /** The name of the file. Its extension settles doubts about the format. */
  readonly name?: string;
  /** The bytes from start to end. It is called once at most. */
  chunks?(): AsyncIterable<Uint8Array>;
  /** The file beside this one that has another extension, such as `".dbf"`, in any letter case. */
  sibling?(extension: string): Promise<Source | undefined>;
}

/** Where one file goes. */
export interface Sink {
  /** Settles when more may be written. The sink may keep the bytes, unless it `borrows`. */
  write(bytes: Uint8Array): Promise<void>;
  /** Whether it is done with the bytes once `write` has settled, which spares a writer a copy of them. */
  readonly borrows?: boolean;
  /** A further file of the same output, with another extension. Absent where there can be only one, as in a pipe. */
  sibling?(extension: string): Promise<Sink>;
  /** Sees to it that no file with this extension is left beside this one from an earlier output. */
  remove?(extension: string): Promise<void>;
}

/** Room for bytes that have to wait, such as a temporary file. */
export interface Scratch {
  /** The scratch may keep the bytes. */
  append(bytes: Uint8Array): Promise<void>;
  read(offset: number, length: number): Promise<Uint8Array>;
  close(): Promise<void>;
}

/** What reading and writing both take. */
export interface Options {
  /** Hears what the user should know: a doubt about a file, or what a format could not hold. */
  readonly warn?: (message: string) => void;
  /** Makes room for what has to wait. That is memory by default. */
  readonly scratch?: () => Scratch;
}

/** Options of {@link openLayer}. */
export interface ReadOptions extends Options {
  /** Which layer of a file that has several: its name, or a function that picks one of the names or the usual one. */
  readonly layer?: string | ((names: string[], usual?: string) => string);
  /** The encoding of text that is not Unicode, such as `"windows-1252"`. */
  readonly encoding?: string;
  /** The column of a table that holds the geometry, if several could. */
  readonly geometryColumn?: string;
  /**
   * Says which properties are needed. To save time and memory, a format may leave out the others and let features share
   * one `Map`. The first feature with any properties keeps them all.
   */
  readonly needs?: (property: string) => boolean;
}

/** The ways to write the definition of a CRS. `"esri"` is the WKT of a `.prj` file. */
export type CrsDialect = "esri" | "wkt1" | "wkt2" | "projjson";

/** Options of {@link createWriter}. */
export interface WriteOptions extends Options {
  /**
   * Rounds x and y to this many decimal places, from 0 to 15. A valid polygon that rounding would make invalid is
   * repaired, with a warning.
   */
  readonly precision?: number;
  /** Gives the definition of a CRS to a format that must state one. Without it, that of the heading has to do. */
  readonly defineCrs?: (crs: Crs, dialect: CrsDialect) => string | undefined | Promise<string | undefined>;
}

/** A source as a format sees it. Looking at it uses nothing up, but `chunks` does. */
export interface Input {
  /** The name of the file without its folder and its extension. It is empty for a stream without a name. */
  readonly stem: string;
  /** In lower case and with its dot, or empty. */
  readonly extension: string;
  /** In bytes, where it is known. */
  readonly size?: number;
  readonly options: ReadOptions;
  /** The first `length` bytes or more, or all of a shorter input. */
  peek(length: number): Promise<Uint8Array>;
  /**
   * The start of the input as text, with `"\n"` for every line end. It grows until `enough` says so or the text ends.
   * Bytes that are not text do no harm.
   */
  peekText(enough: (head: string) => boolean): Promise<string>;
  /** The bytes from start to end. Call it once at most. */
  chunks(): AsyncIterable<Uint8Array>;
  /** The bytes in any order. A stream is first read to its end, into scratch. */
  random(): Promise<RandomAccess>;
  /** All the bytes at once, or an error that calls the file `kind` if there are more than `limit`. */
  bytes(kind: string, limit: number): Promise<Uint8Array>;
  /** The file beside this one that has another extension, such as `".dbf"`. */
  sibling(extension: string): Promise<Input | undefined>;
  /** The one of the file's layers that the user wants, or else the `usual` one. It throws if that is in doubt. */
  pickLayer(names: string[], usual?: string): string;
  /** Tells the user. */
  warn(message: string): void;
  /** Has `work` done when the layer is closed, or fails to open. */
  onClose(work: () => unknown): void;
}

/** What a format makes of an input. */
export interface Content extends Heading {
  /** The features in order. They can be gone through once. */
  readonly batches: AsyncIterable<Batch> | Iterable<Batch>;
  /** How many there are, where the file says. */
  readonly count?: number;
  /** Whether edges take the short way round the globe, so that a polygon may lie across the antimeridian uncut. */
  readonly spherical?: boolean;
}

/** Takes the features of one layer, in order. Wait for each call before the next. */
export interface Writer {
  write(features: Batch): Promise<void>;
  /** Writes all that is still to be written. */
  end(): Promise<void>;
  /** Lets go of what it holds. Call it last, whether or not `end` was reached. */
  close?(): Promise<void>;
}

/** A file format. It is a plain value, and is registered nowhere. */
export interface Format {
  readonly name: string;
  /** Those that a file to be written may have, in lower case and with their dots. The first is the usual one. */
  readonly extensions: readonly string[];
  /** Whether the input is in this format, going by what it holds. A damaged file of the format counts. */
  recognise(input: Input): boolean | Promise<boolean>;
  read(input: Input): Promise<Content>;
  write?(sink: Sink, heading: Heading, options: WriteOptions): Promise<Writer>;
}
