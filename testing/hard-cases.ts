// Seeded pairs of the kinds that break overlay engines.
import { type Area, close, moved, placed, type Random, radial, rectangle, repeat } from "./shapes.js";

export type Pair = [Area, Area];

export const below = (random: Random, count: number): number => Math.floor(random() * count);

/** A number from `10 ** low` to `10 ** high`, each order of magnitude as likely as the next. */
export const magnitude = (random: Random, low: number, high: number): number => 10 ** (low + (high - low) * random());

export function blob(random: Random): Area {
  return [[radial(random(), random(), 3 + below(random, 14), () => 0.3 + random(), random())]];
}

/** A triangle whose width is next to nothing. */
export function sliver(random: Random): Area {
  const triangle = close([
    [-1, 0],
    [1, 0],
    [2 * random() - 1, magnitude(random, -17, -6)],
  ]);
  return placed([[triangle]], 7 * random(), 1, random(), random());
}

function scrawl(random: Random, size: number): Area {
  const ring = (): number[][] => close(repeat(3 + below(random, 7), () => [below(random, size), below(random, size)]));
  return repeat(1 + below(random, 3), () => repeat(1 + below(random, 2), ring));
}

/** Every other cell of a chessboard at random, so that cells touch at corners only. */
function tiles(random: Random, shift: number): Area {
  const cells = repeat(36, (i) => [i % 6, Math.floor(i / 6)]).filter(([x, y]) => (x + y) % 2 === 0 && random() < 0.8);
  return cells.map(([x, y]) => [rectangle(x + shift, y, 1, 1)]);
}

export const hardPairs: Record<string, (random: Random) => Pair> = {
  "copies a few bits apart"(random) {
    const area = blob(random);
    const noise = magnitude(random, -16, -13);
    return [area, moved(area, (x, y) => [x + noise * (random() - 0.5), y + noise * (random() - 0.5)])];
  },
  "copies turned by a hair"(random) {
    const area = blob(random);
    return [area, placed(area, magnitude(random, -16, -8))];
  },
  "vertices on the other's edges"(random) {
    const [[ring]] = blob(random);
    const between = (p: number[], q: number[], share: number): number[] => p.map((v, i) => v + share * (q[i] - v));
    const points = ring
      .slice(1)
      .flatMap((q, i) => [random() / 2, 0.5 + random() / 2].map((t) => between(ring[i], q, t)));
    return [[[ring]], [[close(points)]]];
  },
  "slanted tiles"(random) {
    const angle = 7 * random();
    return [placed(tiles(random, 0), angle), placed(tiles(random, below(random, 4) / 2), angle)];
  },
  "slivers through one point"(random) {
    const [angle, spread, width] = [7 * random(), magnitude(random, -15, 0), magnitude(random, -16, -1)];
    const fan = (): Area =>
      repeat(
        1 + below(random, 6),
        () => placed([[rectangle(-random(), 0, 1.5, width)]], angle + spread * random(), 1, 0.3, 0.6)[0],
      );
    return [fan(), fan()];
  },
  "scrawls on a small grid"(random) {
    const size = 3 + below(random, 6);
    return [scrawl(random, size), scrawl(random, size)];
  },
  "scrawls among neighbouring doubles"(random) {
    const size = 4 + below(random, 40);
    const shrink = (area: Area): Area => moved(area, (x, y) => [1 + x * Number.EPSILON, 1 + y * Number.EPSILON]);
    return [shrink(scrawl(random, size)), shrink(scrawl(random, size))];
  },
};

/** A pair of any of the kinds. */
export function hardPair(random: Random): Pair {
  const kinds = Object.values(hardPairs);
  return kinds[below(random, kinds.length)](random);
}
