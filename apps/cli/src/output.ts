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

/** The formats that state a CRS by its code or not at all. */
const NEED_A_CODE: readonly unknown[] = [FORMATS.wkt, FORMATS.wkb, FORMATS.csv];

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
  // Where the shell appends standard output to a file, /dev/stdout is a link to that file, which must not be replaced.
  const isStdout = path === undefined || path === "-" || path === "/dev/stdout";
  const sink = isStdout ? streamSink(stdout) : await fileSink(path);
  const write = (text: string): Promise<void> => {
    if (stdout.isTTY && isStdout) session.status.clear();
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
  if (heading.crs && heading.crs.code === undefined && NEED_A_CODE.includes(format)) {
    session.status.note("The CRS has no EPSG code, so the output does not state it. GeoJSON would");
  }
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
