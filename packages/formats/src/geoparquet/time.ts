// Parquet counts days, or fractions of a second, from 1970 or from midnight.

/** The decimal places of each unit. */
export const PLACES = { MILLIS: 3, MICROS: 6, NANOS: 9 } as const;
export type Unit = keyof typeof PLACES;

export const DAY_SECONDS = 86_400;

const MOMENT = /^(\d{4}-\d\d-\d\d)T(\d\d:\d\d)(:\d\d)?(?:\.(\d+))?(Z|[-+]\d\d:?\d\d)?$/;

/** A moment in ISO 8601, without a zone. There is none outside the years 0 to 9999. */
export function momentText(ticks: bigint, unit: Unit): string | undefined {
  const second = 10n ** BigInt(PLACES[unit]);
  const fraction = ((ticks % second) + second) % second;
  const date = new Date(Number((ticks - fraction) / second) * 1000);
  if (!(date.getUTCFullYear() >= 0 && date.getUTCFullYear() <= 9999)) return undefined;
  const digits = String(fraction).padStart(PLACES[unit], "0");
  return date.toISOString().slice(0, 19) + `.${digits}`.replace(/(000)+$/, "").replace(/^\.$/, "");
}

/** A moment as nanoseconds and its zone, if the calendar has it and it is no finer. */
export function parseMoment(text: string): { nanos: bigint; zone?: string } | undefined {
  const [, date, time, seconds = ":00", fraction = "", zone] = MOMENT.exec(text) ?? [];
  const local = `${date}T${time}${seconds}`;
  const asUtc = new Date(`${local}Z`);
  const millis = Date.parse(local + (zone ?? "Z").replace(/(\d\d)(\d\d)$/, "$1:$2"));
  if (Number.isNaN(millis) || !asUtc.toISOString().startsWith(local) || fraction.length > PLACES.NANOS)
    return undefined;
  return { nanos: BigInt(millis) * 1_000_000n + BigInt(fraction.padEnd(PLACES.NANOS, "0")), zone };
}
