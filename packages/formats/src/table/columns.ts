import type { Column, ColumnType, Members } from "../feature.js";
import { quote } from "../words.js";

/** The kinds of value that a column has been seen to hold, as bits. */
const BOOLEAN = 1;
const INTEGER = 2;
/** Beyond 32 bits, and still exact as a double. */
const SAFE_LONG = 4;
const LONG = 8;
const BEYOND_LONG = 16;
const FRACTION = 32;
const STRING = 64;
/** A string that is not the date, the time or the base64 that its column declares. */
const MISFIT = 128;
const NESTED = 256;

const WHOLE = /^-?\d+$/;
const TIME = String.raw`([01]\d|2[0-3]):[0-5]\d(:[0-6]\d(\.\d+)?)?`;
const DATE = String.raw`\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])`;
const SPELLINGS: Readonly<Partial<Record<ColumnType, RegExp>>> = {
  date: /* @__PURE__ */ new RegExp(`^"${DATE}"$`),
  time: /* @__PURE__ */ new RegExp(`^"${TIME}"$`),
  datetime: /* @__PURE__ */ new RegExp(String.raw`^"${DATE}T${TIME}(Z|[-+]\d\d:?\d\d)?"$`),
  binary: /^"[A-Za-z\d+/]*={0,2}"$/,
};

/** What each type can hold without loss, from the narrowest on. */
const HOLDS: Readonly<Record<ColumnType, number>> = {
  boolean: BOOLEAN,
  integer: INTEGER,
  long: INTEGER | SAFE_LONG | LONG,
  number: INTEGER | SAFE_LONG | FRACTION,
  string: STRING | MISFIT,
  date: STRING,
  time: STRING,
  datetime: STRING,
  binary: STRING,
  json: ~0,
};

function kindOf(json: string, declared: ColumnType | undefined): number {
  const first = json[0];
  if (first === '"') return !declared || (SPELLINGS[declared]?.test(json) ?? true) ? STRING : MISFIT;
  if (first === "n") return 0;
  if (first === "t" || first === "f") return BOOLEAN;
  if (first === "{" || first === "[") return NESTED;
  const value = Number(json);
  if (!WHOLE.test(json)) return Number.isFinite(value) ? FRACTION : BEYOND_LONG;
  if (value === (value | 0)) return INTEGER;
  if (Number.isSafeInteger(value)) return SAFE_LONG;
  // A column of doubles spells its large values as whole numbers.
  if (declared === "number" && String(value) === json) return FRACTION;
  return BigInt.asIntN(64, BigInt(json)) === BigInt(json) ? LONG : BEYOND_LONG;
}

/** Finds the columns that can hold the properties of all features. */
export class ColumnSurvey {
  private readonly seen = new Map<string, { kinds: number; declared?: Column }>();
  private readonly declared: ReadonlyMap<string, Column>;
  private features = 0;

  constructor(declared: readonly Column[] = []) {
    this.declared = new Map(declared.map((column) => [column.name, column]));
  }

  add(properties: Members | null): void {
    this.features++;
    for (const [name, value] of properties ?? []) {
      let column = this.seen.get(name);
      if (!column) {
        column = { kinds: 0, declared: this.declared.get(name) };
        this.seen.set(name, column);
      }
      column.kinds |= kindOf(value, column.declared?.type);
    }
  }

  /** In the order in which they were met. A declared type stays if every value fits it. Strings are never guessed at. */
  columns(warn?: (message: string) => void): Column[] {
    if (this.features === 0) return [...this.declared.values()];
    return Array.from(this.seen, ([name, { kinds, declared }]): Column => {
      if (declared && (kinds & ~HOLDS[declared.type]) === 0) return declared;
      if (kinds === 0) return { name, type: "string" };
      const type = (Object.keys(HOLDS) as ColumnType[]).find((type) => (kinds & ~HOLDS[type]) === 0) ?? "json";
      const losesType = type === "json" ? !(kinds & NESTED) : kinds & MISFIT;
      if (!losesType) return { name, type };
      warn?.(`No one type holds all the values of ${quote(name)}, so they are written as text`);
      return { name, type: "string" };
    });
  }
}
