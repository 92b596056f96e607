import type { Format } from "@ringwork/formats";
import { formats } from "@ringwork/formats/all";

/** The width of a picture in pixels, unless another is asked for. */
export const DEFAULT_WIDTH = 960;

/** The formats of files that can be written. Pictures are the command's own. */
export const WRITABLE: readonly Format[] = formats.filter(({ write }) => write);

/** The names that --format takes. */
export const FORMAT_NAMES: readonly string[] = [...new Set(WRITABLE.map(({ name }) => name)), "svg"];
