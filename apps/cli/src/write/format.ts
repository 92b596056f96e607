import type { Crs } from "../geo/crs.js";
import type { Members, Row } from "../row.js";
import type { Sink } from "./sink.js";

/** How much text a writer gathers before it writes. */
export const WRITE_SIZE = 65_536;

/** What a format needs to know besides the features. Plain data, so that it can go to a worker. */
export interface Heading {
  /** Absent where no input states one. */
  readonly crs?: Crs;
  readonly foreign?: Members;
  /** Of a picture, in pixels. */
  readonly width?: number;
}

/** Takes the pieces of one output, in order. */
export interface Writer<Piece> {
  write(pieces: Piece[]): Promise<void>;
  end(): Promise<void>;
  /** Lets go of what it holds, whether or not `end` was reached. */
  close?(): Promise<void>;
}

/** An output format in two halves: `encode` may run on any thread, and the writer runs on the main one. */
export interface Format<Piece = unknown> {
  encode(row: Row, heading: Heading): Piece;
  writer(sink: Sink, heading: Heading): Writer<Piece>;
}

/** A writer of one piece a line. */
export function lineWriter(sink: Sink): Writer<string> {
  return {
    write: (pieces) => sink.write(`${pieces.join("\n")}\n`),
    end: async () => {},
  };
}

/** A writer of the items of a JSON array, one a line. It writes nothing before the first, in case that fails. */
export function listWriter(sink: Sink, opening: string, closing: string): Writer<string> {
  let started = false;
  return {
    write: (pieces) => {
      const before = started ? "," : opening;
      started = true;
      return sink.write(`${before}\n${pieces.join(",\n")}`);
    },
    end: () => sink.write(`${started ? "\n" : opening}${closing}\n`),
  };
}
