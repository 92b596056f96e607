/** The longitude of the antimeridian, and a whole turn round the globe. */
export const SEAM = 180;
export const TURN = 360;

/** The latitude of the north pole. */
export const POLE = 90;

/** Published data misses the antimeridian and the poles by rounding, as in 180.00000000000014. This much is forgiven. */
export const NOISE = 1e-9;

/** An edge with one end on the antimeridian may be this wide, and still be a side of a box that was cut there. */
const WIDEST_FROM_SEAM = 300;

/** A lone step back of this much, in a ring whose longitudes run on past 180, closes a lap round a pole. */
const NARROWEST_LAP = 270;

/** A vertex of a path that runs on across the antimeridian. The turns are kept apart so that no longitude is rounded. */
export interface Stop {
  readonly lon: number;
  readonly lat: number;
  /** How many times 360 to add to `lon`. */
  turns: number;
}

/** The longitude of a stop on the copy of the map that lies `sheet` turns to the east. */
export function lonOn({ lon, turns }: Stop, sheet: number): number {
  return turns === sheet ? lon : lon + TURN * (turns - sheet);
}

/** The sheet on which a stop's longitude is from -180 to 180. */
export function sheetOf({ lon, turns }: Stop): number {
  return Math.abs(lon) <= SEAM ? turns : turns + Math.round(lon / TURN);
}

function isOnSeam({ lon }: Stop): boolean {
  return Math.abs(Math.abs(lon) - SEAM) <= NOISE;
}

function isAtPole({ lat }: Stop): boolean {
  return Math.abs(lat) >= POLE - NOISE;
}

function withoutOvershoot(value: number, limit: number): number {
  return Math.abs(value) > limit && Math.abs(value) <= limit + NOISE ? Math.sign(value) * limit : value;
}

/** The stops of a path as it is written, with none repeated in a row. A ring is closed. */
export function stopsOf(xy: Float64Array, start: number, end: number, isRing: boolean): Stop[] {
  const stops: Stop[] = [];
  for (let i = start; i < (isRing && start < end ? end + 1 : end); i++) {
    const at = 2 * (i < end ? i : start);
    const stop = { lon: withoutOvershoot(xy[at], SEAM), lat: withoutOvershoot(xy[at + 1], POLE), turns: 0 };
    const last = stops.at(-1);
    if (last?.lon !== stop.lon || last.lat !== stop.lat) stops.push(stop);
  }
  return stops;
}

/** An edge that is more than 180° wide as it is written, with the stops on either side of it where there are any. */
interface WideEdge {
  readonly before: Stop | undefined;
  readonly from: Stop;
  readonly to: Stop;
  readonly after: Stop | undefined;
  readonly width: number;
  /** The turns that it adds if it goes the short way. */
  readonly jump: number;
}

function wideEdgesOf(stops: readonly Stop[], isRing: boolean): WideEdge[] {
  const edges: WideEdge[] = [];
  for (let i = 1; i < stops.length; i++) {
    const [from, to] = [stops[i - 1], stops[i]];
    const width = Math.abs(to.lon - from.lon);
    if (width <= SEAM + NOISE) continue;
    const before = stops[i === 1 && isRing ? stops.length - 2 : i - 2];
    const after = stops[i === stops.length - 1 && isRing ? 1 : i + 1];
    edges.push({ before, from, to, after, width, jump: Math.round((from.lon - to.lon) / TURN) });
  }
  return edges;
}

function runsAlongPole({ from, to }: WideEdge): boolean {
  return isAtPole(from) && isAtPole(to) && from.lat * to.lat > 0;
}

/** Whether an edge is the top or bottom of a shape that reaches both sides of the map. */
function spansMap({ before, from, to, after }: WideEdge): boolean {
  if (!before || !after || ![before, from, to, after].every(isOnSeam)) return false;
  if (before.lon * from.lon < 0 || after.lon * to.lon < 0) return false;
  // Read as a mere change of sign, the edge would have the path go down the antimeridian and straight back up.
  return (before.lat - from.lat) * (after.lat - to.lat) > 0;
}

/** Whether an edge looks like what a cut leaves: where it reaches the antimeridian, the path ends or turns along it. */
function endsAtCut({ before, from, to, after, width }: WideEdge): boolean {
  const [end, beyond] = isOnSeam(from) ? [from, before] : [to, after];
  return width <= WIDEST_FROM_SEAM && isOnSeam(end) && isOnSeam(beyond ?? end);
}

/** The edges of a path that go the short way, across the antimeridian, and not as they are written. */
function crossingEdges(stops: readonly Stop[], isRing: boolean): WideEdge[] {
  if (stops.every(isOnSeam)) return [];
  const wide = wideEdgesOf(stops, isRing);
  if (stops.some(({ lon }) => Math.abs(lon) > SEAM)) {
    const isLap = isRing && wide.length === 1 && wide[0].width >= NARROWEST_LAP && Math.abs(wide[0].jump) === 1;
    return isLap && !stops.some(isAtPole) ? wide : [];
  }
  const open = wide.filter((edge) => !spansMap(edge));
  const doubtful = open.filter((edge) => !runsAlongPole(edge));
  if (doubtful.length > 0) {
    if (doubtful.every(endsAtCut)) return [];
    // A spike along the antimeridian can pass for an edge that spans the map, but leaves the ring a turn short.
    const offPole = wide.filter((edge) => !runsAlongPole(edge));
    return isRing && offPole.reduce((sum, { jump }) => sum + jump, 0) === 0 ? offPole : doubtful;
  }
  // A box from pole to pole has no other edges to show that it is wrapped.
  const isLune = open.length === 2 && open[0].jump === -open[1].jump;
  return isLune && !open.some(({ from, to }) => isOnSeam(from) || isOnSeam(to)) ? open : [];
}

/** Sets the turns of a path's stops. A ring that goes round a pole then ends some turns away from where it starts. */
export function unwrap(stops: Stop[], isRing: boolean): Stop[] {
  for (const { to, jump } of crossingEdges(stops, isRing)) to.turns = jump;
  for (let i = 1; i < stops.length; i++) stops[i].turns += stops[i - 1].turns;
  return stops;
}

/** The path with a stop wherever an edge crosses the antimeridian, so that both sides of a cut get the same latitude. */
export function withSeamStops(stops: readonly Stop[]): Stop[] {
  const all = stops.slice(0, 1);
  for (let i = 1; i < stops.length; i++) {
    const isEastward = lonOn(stops[i - 1], stops[i].turns) < stops[i].lon;
    // Working from the western end gives neighbours that share the edge the same point.
    const [west, east] = isEastward ? [stops[i - 1], stops[i]] : [stops[i], stops[i - 1]];
    const crossings: Stop[] = [];
    for (let sheet = sheetOf(west); sheet < sheetOf(east); sheet++) {
      const [before, after] = [SEAM - lonOn(west, sheet), lonOn(east, sheet + 1) + SEAM];
      if (before <= 0 || after <= 0) continue;
      const lat = west.lat + (east.lat - west.lat) * (before / (before + after));
      crossings.push({ lon: SEAM, lat: withoutOvershoot(lat, POLE), turns: sheet });
    }
    all.push(...(isEastward ? crossings : crossings.reverse()), stops[i]);
  }
  return all;
}

/** How many times a ring goes round the poles, eastward. */
export function lapsOf(ring: readonly Stop[]): number {
  return ring.length === 0 ? 0 : ring[ring.length - 1].turns - ring[0].turns;
}

/** The mean sine of a ring's latitude over its longitudes: positive when less of the globe lies north of it. */
export function meanHeight(ring: readonly Stop[]): number {
  // A ring that reaches one pole does not go round it, but only seems to. Closing it there adds nothing.
  const polar = ring.filter(isAtPole);
  if (polar.length > 0 && polar.every(({ lat }) => lat * polar[0].lat > 0)) return Math.sign(polar[0].lat);
  const height = ({ lat }: Stop): number => Math.sin((lat * Math.PI) / SEAM);
  let sum = 0;
  for (let i = 1; i < ring.length; i++) {
    sum += (ring[i].lon - lonOn(ring[i - 1], ring[i].turns)) * (height(ring[i - 1]) + height(ring[i]));
  }
  return sum / (2 * TURN * lapsOf(ring));
}

/** A ring that goes round a pole, with a way back along the pole at latitude `pole`. */
export function closedOverPole(ring: readonly Stop[], pole: number): Stop[] {
  const laps = lapsOf(ring);
  const count = ring.length - 1;
  const stopAt = (i: number): Stop => ({
    ...ring[i % count],
    turns: ring[i % count].turns + laps * Math.floor(i / count),
  });
  // From the stop that is nearest to the pole, the way there crosses no edge.
  let nearest = 0;
  for (let i = 1; i < count; i++) if ((ring[i].lat - ring[nearest].lat) * pole > 0) nearest = i;
  const lap = ring.map((_, i) => stopAt(nearest + i));
  // The longitude of a lone stop at the pole means nothing: the ring comes and goes along the meridians of its
  // neighbours. An edge along the pole says where the ring arrives and where it leaves.
  const isLone = isAtPole(lap[0]) && [lap[1], lap[count - 1]].every(({ lat }) => Math.abs(lat - lap[0].lat) > NOISE);
  const path = isLone ? lap.slice(1, -1) : lap;
  return [...path, { ...path[path.length - 1], lat: pole }, { ...path[0], lat: pole }, path[0]];
}
