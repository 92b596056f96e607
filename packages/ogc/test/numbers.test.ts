import { fromGeoJson, fromWkt, toGeoJson, toWkt } from "@ringwork/ogc";
import fc from "fast-check";
import { expect, test } from "vitest";

// The engine's own conversions are the judge of our faster ones.

function stepped(value: number, steps: bigint) {
  const cell = Float64Array.of(value);
  new BigInt64Array(cell.buffer)[0] += steps;
  return cell[0];
}

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const withNeighbours = (values) =>
  values.flatMap((value) => [-2n, -1n, 0n, 1n, 2n].map((steps) => stepped(value, steps)));

function expectWritten(values: number[]) {
  const text = toWkt(fromGeoJson({ type: "LineString", coordinates: values.map((value) => [value, -value]) }));
  const spell = (value) => (Math.abs(value) >= 1e15 ? value.toExponential() : String(value));
  const written = text.slice("LINESTRING(".length, -1).split(",");
  expect(values.filter((value, i) => written[i] !== `${spell(value)} ${spell(-value)}`)).toEqual([]);
  expectRead(values.map(String));
}

function expectRead(spellings: string[]) {
  const { coordinates } = toGeoJson(fromWkt(`LINESTRING(${spellings.map((text) => `${text} -${text}`)})`));
  expect(
    spellings.filter((text, i) => !Object.is(coordinates[i][0], +text) || !Object.is(coordinates[i][1], -text)),
  ).toEqual([]);
}

test("powers of two and ten and their neighbours get the shortest digits", () => {
  expectWritten(withNeighbours(range(-40, 70).map((n) => 2 ** n)));
  expectWritten(
    withNeighbours(range(-10, 22).flatMap((n) => ["1", "5", "9.99999999", "1.00000001"].map((m) => +`${m}e${n}`))),
  );
  expectWritten([Number.MIN_VALUE, Number.MAX_VALUE]);
});

test("so do numbers of every size and length", () => {
  const seeds = fc.sample(fc.noBias(fc.tuple(fc.nat(), fc.nat(), fc.nat(23))), 15_000);
  const values = seeds.map(([high, low, size]) => (1 + (9 * (high + low / 2 ** 31)) / 2 ** 31) * 10 ** (size - 7));
  expectWritten(values);
  expectWritten(values.map((value, i) => Number(value.toPrecision(1 + (i % 16)))));
  // With few bits, the exact digits often end in a 5 that makes a tie.
  expectWritten(values.map(Math.fround));
  expectRead(values.map((value, i) => value.toFixed(i % 30)));
});

test("digits at or next to the midpoint of two doubles are rounded rightly", () => {
  const midpoints = range(0, 8).flatMap((decimals) =>
    range(1, 50).map((n) => ({ digits: (2n ** 53n + BigInt(2 * n * 7919 + 1)) * 5n ** BigInt(decimals), decimals })),
  );
  const spell = (digits, decimals) => `${digits}`.replace(new RegExp(`\\d{${decimals}}$`), ".$&");
  expectRead(midpoints.flatMap(({ digits, decimals }) => [-1n, 0n, 1n].map((off) => spell(digits + off, decimals))));
  expectRead(["0", "0.000", `0.${"0".repeat(400)}1`, `${"0".repeat(400)}1`, `1.${"3".repeat(400)}`, "9".repeat(300)]);
});
