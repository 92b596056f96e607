import { RingworkError } from "../errors.js";

/**
 * A value on its way to another thread. The host's copy would leave out members that are not enumerable, such as a
 * layer's `report`, so they travel beside it. Objects keep their identity within one message.
 */
export interface Parcel {
  readonly value: unknown;
  readonly hidden: [owner: object, name: string, member: unknown][];
}

/** What cannot cross, and the way to it from the value that holds it. */
interface Obstacle {
  readonly what: string;
  readonly path: string;
}

/** A copy of an instance would arrive without its methods. The host's own classes have a tag, and it copies or refuses them. */
function isInstance(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  return !isPlain && Object.prototype.toString.call(value) === "[object Object]";
}

class Inspection {
  readonly hidden: Parcel["hidden"] = [];
  /** The objects above the one in hand. A set of all that were seen would cost more than the copy. */
  private readonly above: object[] = [];

  obstacleIn(value: unknown): Obstacle | undefined {
    if (typeof value === "function") return { what: "a function", path: "" };
    if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return undefined;
    if (this.above.includes(value)) return undefined;
    this.above.push(value);
    const obstacle = this.obstacleBelow(value);
    this.above.pop();
    return obstacle;
  }

  private obstacleBelow(value: object): Obstacle | undefined {
    if (Array.isArray(value)) return this.obstacleAmong(value);
    if (value instanceof Map || value instanceof Set) return this.obstacleAmong([...value]);
    if (isInstance(value)) return { what: `an instance of ${value.constructor.name}`, path: "" };
    for (const name of Object.getOwnPropertyNames(value)) {
      const member = (value as Record<string, unknown>)[name];
      const obstacle = this.obstacleIn(member);
      if (obstacle) return { ...obstacle, path: `.${name}${obstacle.path}` };
      if (!Object.prototype.propertyIsEnumerable.call(value, name)) this.hidden.push([value, name, member]);
    }
    return undefined;
  }

  private obstacleAmong(items: readonly unknown[]): Obstacle | undefined {
    for (let i = 0; i < items.length; i++) {
      const obstacle = typeof items[i] === "number" ? undefined : this.obstacleIn(items[i]);
      if (obstacle) return { ...obstacle, path: `[${i}]${obstacle.path}` };
    }
    return undefined;
  }
}

/** Refuses what would not arrive whole. `role` is what the value is to the function `name`. */
export function pack(value: unknown, name: string, role: "arguments" | "result"): Parcel {
  const inspection = new Inspection();
  const obstacle = inspection.obstacleIn(value);
  if (!obstacle) return { value, hidden: inspection.hidden };
  throw new RingworkError(
    "WRONG_TYPE",
    `In ${name}, ${role}${obstacle.path} is ${obstacle.what}, which cannot cross to another thread. ` +
      "Serve a function of your own that takes and returns plain data",
  );
}

/** The value as it was packed. */
export function unpack({ value, hidden }: Parcel): unknown {
  for (const [owner, name, member] of hidden) {
    if (!Object.hasOwn(owner, name))
      Object.defineProperty(owner, name, { value: member, writable: true, configurable: true });
  }
  return value;
}
