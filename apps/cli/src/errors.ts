import { type Place, RingworkError } from "@ringwork/core";

const SYSTEM_REASONS: Readonly<Record<string, string>> = {
  EACCES: "Permission denied",
  EISDIR: "This is a folder, not a file",
  ENOENT: "No such file or folder",
  ENOSPC: "The disk is full",
  ENOTDIR: "A part of the path is not a folder",
  EPERM: "Permission denied",
  EROFS: "The file system is read-only",
};

const LONGEST_QUOTE = 40;

/** The `code` of an error of Node's or of a library's. */
export function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | null)?.code);
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A piece of the user's text for a message: quoted, and cut short. */
export function quote(text: string): string {
  return JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
}

/** Text as one line that cannot steer a terminal. */
export function oneLine(text: string): string {
  return text.trim().replace(/\s*\p{Cc}+\s*/gu, " ");
}

/** A whole number such as "1,200". `toLocaleString` would load the data of locales, which takes as long as a small job. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A count with its noun, such as "1,200 features". */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** The error for a command line that cannot be carried out. */
export function usageError(reason: string, place?: Place): RingworkError {
  return new RingworkError("INVALID_ARGUMENT", reason, place);
}

/** An error with the name of its file in front, for rethrowing. */
export function inFile(name: string, error: unknown): Error {
  const message = SYSTEM_REASONS[codeOf(error)] ?? messageOf(error);
  return message.startsWith(`${name}: `) ? (error as Error) : new Error(`${name}: ${message}`, { cause: error });
}

/** A caught error, with the place of its feature if it is a `RingworkError`. */
export function withPlace(error: unknown, place: Place): unknown {
  if (!(error instanceof RingworkError)) return error;
  // A line that the error names itself lies within the feature, and is the closer of the two.
  const { line, column, ...inner } = { ...place, ...error.place };
  return error.within({ ...(line && { line }), ...(column && { column }), ...inner });
}

/** A message of the libraries, with flags in the place of their options. */
export function withFlags(message: string): string {
  return message
    .replace(/(the )?maxCrossings( option)?/, "--max-crossings")
    .replace("the geometryColumn option", "--geometry-column")
    .replace(/the (encoding|layer) option/, "--$1")
    .replace("Repair it to write", "Use ringwork repair to write");
}
