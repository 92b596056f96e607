// Dates and times for --where. As text, those that are spelled differently or lie in different zones sort wrongly.

/** A month, a day or a time of day. */
export interface Moment {
  /** The year, the month and any day, as they are written. */
  readonly date: readonly number[];
  /** Seconds since midnight. */
  readonly time?: number;
  /** Seconds ahead of UTC. */
  readonly offset?: number;
}

const DATE = /^(\d{4})([-/])(0?[1-9]|1[0-2])(?:\2(0?[1-9]|[12]\d|3[01])(?:[T ](.+))?)?$/i;
const TIME = /^(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?(?:(Z)|([-+])(\d\d):?(\d\d)?)?$/i;

/** Reads a date that starts with its year, in the spelling of ISO 8601, of SQL or of GDAL. */
export function momentOf(text: string): Moment | undefined {
  const [, year, , month, day, clock] = DATE.exec(text) ?? [];
  // Without its day, and spelled otherwise, it is more likely a serial number such as 2020/7.
  if (!year || (!day && !/-\d\d$/.test(text))) return undefined;
  const date = (day ? [year, month, day] : [year, month]).map(Number);
  if (!clock) return { date };
  const [, hours, minutes, seconds = 0, utc, sign, zoneHours, zoneMinutes = 0] = TIME.exec(clock) ?? [];
  if (!hours) return undefined;
  const time = 3600 * Number(hours) + 60 * Number(minutes) + Number(seconds);
  if (!sign) return { date, time, offset: utc ? 0 : undefined };
  return { date, time, offset: (sign === "-" ? -60 : 60) * (60 * Number(zoneHours) + Number(zoneMinutes)) };
}

function midnightOf([year, month, day = 1]: readonly number[]): number {
  // Date.UTC would put the years below 100 in the 20th century.
  return new Date(0).setUTCFullYear(year, month - 1, day) / 1000;
}

/** A number with the sign of `cell` less `value`. A value without a time stands for its whole day or month. */
export function compareMoments(cell: Moment, value: Moment): number {
  const days = midnightOf(cell.date.slice(0, value.date.length)) - midnightOf(value.date);
  if (value.time === undefined) return days;
  const zones = cell.offset === undefined || value.offset === undefined ? 0 : cell.offset - value.offset;
  // To the microsecond, so that the rounding of a fraction does not part one instant in two zones.
  return Math.round((days - zones + ((cell.time ?? 0) - value.time)) * 1e6);
}
