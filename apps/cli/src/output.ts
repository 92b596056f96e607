import { extname } from "node:path";
import { quote, usageError } from "./errors.js";
import type { InputFormat } from "./row.js";
import type { Session } from "./session.js";
import type { Format, Heading } from "./write/format.js";
import { FORMATS, type OutputFormat } from "./write/formats.js";
import { fileSink, type Sink, streamSink } from "./write/sink.js";

/** The flags about writing. */
export interface OutputFlags {
  readonly output?: string;
  readonly format?: OutputFormat;
}

const EXTENSIONS: Readonly<Record<string, OutputFormat>> = {
  ".geojson": "geojson",
  ".json": "geojson",
  ".ndjson": "ndjson",
  ".jsonl": "ndjson",
  ".geojsonl": "ndjson",
  ".geojsons": "ndjson",
  ".wkt": "wkt",
  ".wkb": "wkb",
  ".hex": "wkb",
  ".csv": "csv",
  ".svg": "svg",
};

/** The format that the flags ask for, if they do. Call it before the work, so that a mistake shows at once. */
export function askedFormat({ output = "-", format }: OutputFlags): OutputFormat | undefined {
  const extension = extname(output).toLowerCase();
  if (format || extension === "" || extension in EXTENSIONS) return format ?? EXTENSIONS[extension];
  const names = Object.keys(FORMATS).join(", ");
  throw usageError(`Cannot write ${quote(extension)} files. Use one of ${names} as the extension, or with --format`);
}

/** The format that is written when none is asked for. */
export function formatLike(input: InputFormat): OutputFormat {
  return input === "topojson" || input === "shapefile" ? "geojson" : input;
}

/** Runs `fill` on a file or on standard output. A file appears only if all goes well. */
export async function withSink(
  session: Session,
  path: string | undefined,
  fill: (sink: Sink) => Promise<void>,
): Promise<void> {
  const { stdout } = session.host;
  const sink = path === undefined || path === "-" ? streamSink(stdout) : await fileSink(path);
  const write = (text: string): Promise<void> => {
    if (stdout.isTTY && (path ?? "-") === "-") session.status.clear();
    return sink.write(text);
  };
  try {
    await fill({ ...sink, write });
    await sink.commit();
  } finally {
    await sink.discard();
  }
}

/** Writes one output, whose pieces `produce` hands to the function it is given. */
export function writeOutput<Piece>(
  session: Session,
  path: string | undefined,
  format: Format<Piece>,
  heading: Heading,
  produce: (write: (pieces: Piece[]) => Promise<void>) => Promise<void>,
): Promise<void> {
  return withSink(session, path, async (sink) => {
    const writer = format.writer(sink, heading);
    try {
      await produce(async (pieces) => (pieces.length > 0 ? writer.write(pieces) : undefined));
      await writer.end();
    } finally {
      await writer.close?.();
    }
  });
}
